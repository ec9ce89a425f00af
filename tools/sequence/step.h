// A call with its arguments and the contents of its memory, which can be made any number of times.
#ifndef TEXGATE_TOOLS_SEQUENCE_STEP_H_
#define TEXGATE_TOOLS_SEQUENCE_STEP_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "api/call.h"
#include "tools/script/element.h"

namespace texgate::sequence {

// One argument. A pointer is client memory, or else an offset, of which zero is null.
struct Value {
  int64_t integer = 0;  // Or the offset, or the bytes of client memory.
  double real = 0;      // Of a parameter that is a float.
  bool client = false;
  std::vector<std::byte> contents = {};  // All of the client memory, or empty for filler.

  bool operator==(const Value&) const = default;
};

struct Step {
  // With every argument zero.
  explicit Step(const Call& row) : call(&row), values(row.parameter_count) {}
  // Copies what the pointers point to. None may be a pointer from C, whose size is not known.
  Step(const Call& row, Arguments arguments);

  // An integer, a token or an offset; `otherwise` if the call has no such parameter.
  int64_t Get(std::string_view parameter, int64_t otherwise = 0) const;
  GLenum Token(std::string_view parameter) const { return static_cast<GLenum>(Get(parameter)); }
  // Wraps the number as the parameter's C type would. Does nothing if there is no such parameter.
  void Set(std::string_view parameter, int64_t number);
  void SetAt(size_t index, int64_t number);

  // Of what the pointer at `index` points to.
  script::ElementType ElementAt(size_t index) const;
  std::vector<script::Number> Elements(size_t index) const;
  void SetElements(size_t index, std::span<const script::Number> numbers);

  // A line of a script, without its end.
  void AppendTo(std::string& script) const;
  std::string ToScript() const;

  bool operator==(const Step&) const = default;

  const Call* call;
  std::vector<Value> values;  // One for each parameter. A Gen*'s output holds the names it gives.
};

// A step's arguments as the engine takes them. Each piece of client memory is an allocation of
// exactly its size, so a sanitizer sees any access beyond it.
class BoundStep {
 public:
  explicit BoundStep(const Step& step);
  BoundStep(const BoundStep&) = delete;
  BoundStep& operator=(const BoundStep&) = delete;

  const Step& step() const { return step_; }
  Arguments arguments() const { return {arguments_.data(), step_.values.size()}; }
  // Empty unless that argument is client memory.
  std::span<const std::byte> memory(size_t index) const;
  // Where the call wrote to its last output.
  const Written& written() const { return written_; }
  // Whether all its memory still holds what the step says.
  bool Untouched() const;

 private:
  const Step& step_;
  std::array<Argument, Call::kMaxParameters> arguments_;
  std::array<std::unique_ptr<std::byte[]>, Call::kMaxParameters> memory_;
  Written written_;
};

// What making the step would find. Takes no memory for filler that the rules do not read.
Finding Judge(const State& state, const Step& step);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_STEP_H_
