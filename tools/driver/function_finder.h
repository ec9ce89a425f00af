// Looks up functions by name, as pointers of the type that they are assigned to.
#ifndef TEXGATE_TOOLS_DRIVER_FUNCTION_FINDER_H_
#define TEXGATE_TOOLS_DRIVER_FUNCTION_FINDER_H_

#include <functional>
#include <string>
#include <utility>

namespace texgate::driver {

// Null if there is no such function.
using Lookup = std::function<void*(const char* name)>;

class FunctionFinder {
 public:
  struct Address {
    template <typename Function>
    operator Function*() const {  // NOLINT(google-explicit-constructor): the target names the type.
      return reinterpret_cast<Function*>(value);
    }

    void* value = nullptr;
  };

  explicit FunctionFinder(Lookup lookup) : lookup_(std::move(lookup)) {}

  Address Optional(const char* name) const { return {lookup_(name)}; }
  Address Required(const char* name) {
    const Address address = Optional(name);
    if (address.value == nullptr && missing_.empty()) missing_ = name;
    return address;
  }

  const Lookup& lookup() const { return lookup_; }

  // The first required function that was not found; empty if all were.
  const std::string& missing() const { return missing_; }

 private:
  Lookup lookup_;
  std::string missing_;
};

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_FUNCTION_FINDER_H_
