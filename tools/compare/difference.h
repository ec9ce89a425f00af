// One thing that a driver does, and that the specifications do not allow.
#ifndef TEXGATE_TOOLS_COMPARE_DIFFERENCE_H_
#define TEXGATE_TOOLS_COMPARE_DIFFERENCE_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/object_name.h"
#include "tools/allowed/answers.h"
#include "tools/script/element.h"
#include "tools/sequence/sequence.h"

namespace texgate::compare {

// The test that a correct driver passes, after the GL calls of the step.
struct Check {
  enum class Of : uint8_t { kSurvival, kError, kResult, kOutput };

  Of of = Of::kSurvival;
  std::vector<allowed::Interval> allowed = {};
  size_t offset = 0;  // The rest is of an element of the output.
  script::ElementType type = {};
  uint32_t mask = 0;                     // The bits that count, if not all.
  std::optional<ObjectKind> names = {};  // If the allowed value is the sequence's name of one.
};

// What stands for the rule where texgate finds none broken.
inline constexpr auto kDifferenceKinds =
    std::to_array<std::string_view>({"crash", "hang", "valid-call-refused", "framebuffer-complete",
                                     "texture-complete", "query-value", "pixel-values"});

struct Difference {
  // Differences with one key are taken for one fault.
  std::string Key() const;
  // The same without the instance.
  std::string Family() const;

  sequence::Step step;
  std::string rule;      // That texgate finds broken, or else a name for this kind of difference.
  std::string variant;   // What tells it from others of its rule and call.
  std::string expected;  // As a script's answer, but for pixels.
  std::string found;
  std::string reason = {};
  std::string spec = {};
  Check check = {};
  std::string instance = {};  // Of a missing error, as a driver may miss a rule in several ways.
};

// The tokens that a refusal is about, and whether the call has a number that invites overflow.
std::string InstanceOf(const sequence::Step& step, const Verdict& refusal);

// What a driver may go by, besides the rule, in judging the bound texture: whether a sampler object
// applies, and for a format that lacks an extension to be filtered, its size and the version.
std::string KindOfLookup(const State& state, GLenum target);

// The steps lead up to the difference, whose own step is not among them.
struct Reproducer {
  sequence::Sequence lead;
  Difference difference;
};

// "glClear: expected X, found Y", on one line.
std::string Summary(const Difference& difference);

// The section that describes a call.
std::string CitationOf(const Call& call, Api api);

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_DIFFERENCE_H_
