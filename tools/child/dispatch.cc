#include "tools/child/dispatch.h"

#include <span>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <utility>

namespace texgate::child {
namespace {

using Kind = GlArgument::Kind;
using Arguments = std::span<const GlArgument>;

template <typename T>
T As(const GlArgument& argument) {
  if constexpr (std::is_pointer_v<T>) {
    return reinterpret_cast<T>(argument.integer);  // NOLINT(performance-no-int-to-ptr): it was one.
  } else if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(argument.real);
  } else {
    return static_cast<T>(argument.integer);
  }
}

template <typename Result, typename... Parameters, size_t... kIndex>
int64_t Apply(Result (*function)(Parameters...), [[maybe_unused]] Arguments arguments,
              std::index_sequence<kIndex...> /*indices*/) {
  if constexpr (std::is_void_v<Result>) {
    function(As<Parameters>(arguments[kIndex])...);
    return 0;
  } else if constexpr (std::is_pointer_v<Result>) {
    return reinterpret_cast<intptr_t>(function(As<Parameters>(arguments[kIndex])...));
  } else {
    return function(As<Parameters>(arguments[kIndex])...);
  }
}

struct Signature {
  size_t parameter_count;
  int64_t (*call)(void* function, Arguments arguments);
};

template <typename Result, typename... Parameters>
constexpr Signature SignatureOf(Result (* /*type*/)(Parameters...)) {
  return {sizeof...(Parameters), [](void* function, Arguments arguments) {
            return Apply(reinterpret_cast<Result (*)(Parameters...)>(function), arguments,
                         std::index_sequence_for<Parameters...>());
          }};
}

// NOLINTNEXTLINE(bugprone-macro-parentheses): a type cannot have them.
#define TEXGATE_FUNCTION(name, type) {#name, SignatureOf(type{})},
constexpr std::pair<std::string_view, Signature> kSignatures[] = {
#include "tools/child/core_functions.inc"
    TEXGATE_FUNCTION(glFramebufferTexture3DOES, PFNGLFRAMEBUFFERTEXTURE3DOESPROC) TEXGATE_FUNCTION(
        glFramebufferTexture2DMultisampleEXT, PFNGLFRAMEBUFFERTEXTURE2DMULTISAMPLEEXTPROC)
        TEXGATE_FUNCTION(glRenderbufferStorageMultisampleEXT,
                         PFNGLRENDERBUFFERSTORAGEMULTISAMPLEEXTPROC)};
#undef TEXGATE_FUNCTION

// A driver that wrongly takes a call may use more memory than the call was given. That should show
// as the missing error, and not as a crash some calls later.
constexpr size_t kSpareBytes = 4096;

}  // namespace

GlReply Dispatch(const driver::Lookup& lookup, GlCall call) {
  static const auto& signatures = *new std::unordered_map<std::string_view, Signature>(
      std::begin(kSignatures), std::end(kSignatures));
  const auto signature = signatures.find(call.name);
  void* function = lookup((call.name + call.suffix).c_str());
  if (function == nullptr || signature == signatures.end() ||
      signature->second.parameter_count != call.arguments.size()) {
    return {.fate = GlReply::Fate::kMissing};
  }
  const std::byte* source = nullptr;
  std::span<const std::byte> output;
  for (GlArgument& argument : call.arguments) {
    if (argument.kind < Kind::kInput) continue;
    const size_t bytes = argument.memory.size();
    argument.memory.resize(bytes + kSpareBytes);
    argument.integer = reinterpret_cast<intptr_t>(argument.memory.data());
    if (argument.kind == Kind::kOutput) output = {argument.memory.data(), bytes};
    if (argument.kind == Kind::kSource) {
      source = argument.memory.data();
      argument.integer = reinterpret_cast<intptr_t>(&source);
    }
  }
  const int64_t result = signature->second.call(function, call.arguments);
  return {.result = result, .output = {output.begin(), output.end()}};
}

}  // namespace texgate::child
