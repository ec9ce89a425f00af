// The answer of a rule: nothing, or the rule that is broken and the values that break it.
#ifndef TEXGATE_CORE_VERDICT_H_
#define TEXGATE_CORE_VERDICT_H_

#include <array>
#include <cstdint>
#include <span>
#include <variant>

#include "core/image.h"
#include "core/object_name.h"
#include "formats/condition.h"

namespace texgate {

// Declared with the rules. The state only caches verdicts, and never looks inside one.
struct Rule;

// The name of the call's parameter that is at fault.
struct ParameterName {
  const char* name;

  bool operator==(const ParameterName&) const = default;
};

struct Bits {
  GLbitfield value;

  bool operator==(const Bits&) const = default;
};

// An image as calls name it: GL_TEXTURE_2D or a cube face, say, and a level.
struct ImageName {
  GLenum target;
  int32_t level;

  bool operator==(const ImageName&) const = default;
};

// An int64_t is a number and a GLenum a token.
using Operand = std::variant<int64_t, GLenum, Bits, Format, PixelFormat, Extent, Corners, ImageName,
                             ObjectName, ParameterName, const char*>;

class [[nodiscard]] Verdict {
 public:
  static constexpr size_t kMaxOperands = 5;
  using Operands = std::array<Operand, kMaxOperands>;

  // A pass writes one word, as nearly every verdict is one.
  Verdict() {}  // NOLINT(modernize-use-equals-default): that would construct the union.
  template <typename... Values>
  explicit Verdict(const Rule& rule, Values... values)
      : rule_(&rule), details_(Gather(values...)) {}

  // True if a rule is broken.
  explicit operator bool() const { return __builtin_expect(rule_ != nullptr, false); }
  bool Is(const Rule& rule) const { return rule_ == &rule; }
  bool operator==(const Verdict& other) const {
    return rule_ == other.rule_ && (rule_ == nullptr || operands() == other.operands());
  }

  // The rest is for a broken rule only.
  const Rule& rule() const { return *rule_; }
  const Operands& operands() const { return details_.operands; }

  // A condition of the profile under which the rule would not apply; null if there is none.
  const Condition* unmet() const { return details_.unmet; }
  Verdict Unless(const Condition& condition) const {
    Verdict verdict = *this;
    verdict.details_.unmet = &condition;
    return verdict;
  }
  Verdict Unless(const Condition&& temporary) const = delete;

 private:
  struct Details {
    const Condition* unmet;
    Operands operands;
  };

  // Out of line, to keep checks small. Pure, so that it is dropped where only "is it broken?" is
  // asked.
  template <typename... Values>
  [[gnu::noinline, gnu::pure]] static Details Gather(Values... values) noexcept {
    return {nullptr, {Operand(values)...}};
  }

  const Rule* rule_ = nullptr;
  union {
    Details details_;  // NOLINT(readability-identifier-naming): private, through the union.
  };
};

// A verdict that is kept until what it was computed from changes. Until then it is unknown, which
// is neither a pass nor a fault.
class VerdictCache {
 public:
  // `revision` is positive, and differs whenever the inputs do.
  template <typename Compute>
  const Verdict& Get(uint64_t revision, Compute compute) const {
    if (revision != revision_) {
      verdict_ = compute();
      revision_ = revision;
    }
    return verdict_;
  }

  void Forget() { revision_ = 0; }

 private:
  mutable uint64_t revision_ = 0;
  mutable Verdict verdict_;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_VERDICT_H_
