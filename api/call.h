// A row of the table of calls: all that tools need to read, make and print a call by name.
#ifndef TEXGATE_API_CALL_H_
#define TEXGATE_API_CALL_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>

#include "core/object_name.h"
#include "core/pointer.h"
#include "core/verdict.h"

namespace texgate {

class Context;
struct State;

// The C type of a value, or of what a pointer points to.
enum class Scalar : uint8_t { kVoid, kByte, kInt32, kUint32, kInt64, kFloat, kAddress };

enum class Passing : uint8_t { kValue, kIn, kOut };

// The tokens that a parameter accepts in some profile and state.
enum class Vocabulary : uint8_t {
  kNone,
  kTextureTargets,
  kImageTargets,
  kTextureUnits,
  kInternalFormats,
  kPixelFormats,
  kPixelTypes,
  kParameters,
  kParameterValues,
  kPixelStoreModes,
  kBufferTargets,
  kBufferUsages,
  kBufferParameters,
  kFramebufferTargets,
  kRenderbufferTargets,
  kRenderbufferParameters,
  kAttachments,
  kAspects,
  kAttachmentParameters,
  kFormatParameters,
  kStateVariables,
  kSwitches,
  kBlendEquations,
  kBlendFactors,
  kFaces,
  kFilters,
  kHints,
  kPrimitives,
  kIndexTypes,
  kBufferBits,
  kAccessBits,
  kLevelParameters,
  kFramebufferParameters,
  kFormatTargets,
  kCopyTargets,
  kIndexedVariables,
  kImageAccesses,
  kUniformTypes,
  kOutputTypes,
  kDebugSources,
  kDebugTypes,
  kDebugSeverities,
  kDebugPointers,
  kLabelSpaces,
};

struct Parameter {
  std::string_view name = {};  // As the specification has it.
  Meaning meaning = Meaning::kNumber;
  Vocabulary vocabulary = Vocabulary::kNone;
  bool in_scripts = true;  // If not, it is an output of four values that scripts leave out.
  Passing passing = Passing::kValue;
  Scalar scalar = Scalar::kVoid;
};

// An int64_t for every integer type (an unsigned one is not negative), a double for a float, and a
// Pointer for a parameter that is not passed by value.
using Argument = std::variant<int64_t, double, Pointer>;
using Arguments = std::span<const Argument>;

// A verdict, and whether it refuses the call or only warns about its outcome.
struct Finding {
  Verdict verdict;
  bool refused = false;
};

struct Call {
  static constexpr size_t kMaxParameters = 15;

  std::string_view name = {};
  std::array<std::string_view, 2> aliases = {};  // The same call, as extensions name it.
  const Condition* when = nullptr;

  std::optional<Meaning> result = {};  // Empty if it returns nothing.
  std::array<Parameter, kMaxParameters> parameter_room = {};
  size_t parameter_count = 0;

  // Makes the call, and returns what it returns: an integer, a boolean or an address.
  int64_t (*invoke)(Context&, Arguments) = nullptr;
  // What making the call would find, short of a failure in the backend. Changes nothing.
  Finding (*judge)(const State&, Arguments) = nullptr;
  // The function with GL's own signature, which works on the thread's current context.
  void* (*entry_point)() = nullptr;

  constexpr std::span<const Parameter> parameters() const {
    return {parameter_room.data(), parameter_count};
  }

  constexpr std::optional<size_t> FindParameter(std::string_view parameter) const {
    for (size_t i = 0; i < parameter_count; ++i) {
      if (parameter_room[i].name == parameter) return i;
    }
    return std::nullopt;
  }
};

std::span<const Call> AllCalls();

// By name or alias; null if the call is not texgate's.
const Call* FindCall(std::string_view name);

// In the order of ObjectKind.
inline constexpr std::array kObjectMeanings = {Meaning::kTexture, Meaning::kSampler,
                                               Meaning::kRenderbuffer, Meaning::kFramebuffer,
                                               Meaning::kBuffer};

constexpr Meaning MeaningOf(ObjectKind kind) { return kObjectMeanings[static_cast<size_t>(kind)]; }

constexpr std::optional<ObjectKind> KindNamedBy(Meaning meaning) {
  for (size_t kind = 0; kind < kObjectMeanings.size(); ++kind) {
    if (kObjectMeanings[kind] == meaning) return static_cast<ObjectKind>(kind);
  }
  return std::nullopt;
}

// Of an argument, where the others settle what its parameter leaves open.
Meaning MeaningOf(const Call& call, Arguments arguments, size_t index);

// What a context tells its listener, during the call and with the state as the rule saw it.
struct Report {
  const State& state;
  const Call& call;
  Arguments arguments;
  Finding finding;
};

}  // namespace texgate

#endif  // TEXGATE_API_CALL_H_
