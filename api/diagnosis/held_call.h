// A call with its arguments, which can be changed, made and written as a line of a script.
#ifndef TEXGATE_API_DIAGNOSIS_HELD_CALL_H_
#define TEXGATE_API_DIAGNOSIS_HELD_CALL_H_

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "api/call.h"

namespace texgate::diagnosis {

// A change to one argument.
struct Edit {
  enum class Part : uint8_t {
    kValue,    // Of a pointer, its offset: zero is null.
    kElement,  // Of the array that the argument points to.
    kBytes,    // The size of the client memory that it points to.
  };

  size_t parameter = 0;
  Part part = Part::kValue;
  int64_t value = 0;
  size_t element = 0;
};

class HeldCall {
 public:
  // The memory behind pointers stays the caller's, and is never written.
  // An array from C is given the size that the call implies, so that no changed call reads past it.
  explicit HeldCall(const Report& report);

  // A pointer to names or tokens is given its one element, and a pointer to memory is null.
  HeldCall(std::string_view name, std::initializer_list<int64_t> arguments);

  const Call& call() const { return *call_; }
  Arguments arguments() const { return arguments_; }

  bool Has(std::string_view parameter) const { return call_->FindParameter(parameter).has_value(); }
  // An integer, a token, a rounded float or an offset; `otherwise` if there is no such parameter.
  int64_t Value(std::string_view parameter, int64_t otherwise = 0) const;
  int32_t Int(std::string_view parameter, int32_t otherwise = 0) const {
    return static_cast<int32_t>(Value(parameter, otherwise));
  }
  GLenum Token(std::string_view parameter) const { return static_cast<GLenum>(Value(parameter)); }

  // The argument if it is a value, else the elements of its array. Empty for plain memory.
  std::vector<int64_t> Values(size_t parameter) const;

  // The objects that the arguments name.
  std::vector<ObjectName> Objects() const;

  void Apply(const Edit& edit);
  // Makes null of each pointer from C to pixels or bytes, whose size is not known.
  void DropRawMemory();

  // The value as a script would spell it for that parameter.
  std::string Spell(size_t parameter, int64_t value) const;
  std::string ToScript() const;

 private:
  int64_t ImpliedLength(size_t parameter, const Verdict& verdict) const;

  // Swaps an array for a copy of its own, of this many bytes.
  uint32_t* Own(size_t parameter, int64_t bytes);
  std::string SpellArgument(size_t parameter) const;

  const Call* call_;
  std::vector<Argument> arguments_;
  std::vector<std::shared_ptr<std::vector<uint32_t>>>
      arrays_;  // Shared by copies, so never reused.
};

// Whether the parameter points to 32-bit numbers, tokens or names.
bool IsArray(const Parameter& parameter);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_HELD_CALL_H_
