#include "tools/allowed/broken_rules.h"

#include <algorithm>
#include <bitset>
#include <optional>
#include <string>
#include <utility>
#include <variant>

#include "api/vocabulary.h"
#include "core/state.h"
#include "validation/rules.h"

namespace texgate::allowed {
namespace {

using ParameterSet = std::bitset<Call::kMaxParameters>;

ParameterSet Blamed(const Call& call, const Verdict& verdict) {
  ParameterSet blamed;
  const std::string suspects = " " + std::string(verdict.rule().suspects) + " ";
  for (size_t i = 0; i < call.parameter_count; ++i) {
    const std::string_view name = call.parameters()[i].name;
    blamed[i] = suspects.find(" " + std::string(name) + " ") != std::string::npos;
    for (const Operand& operand : verdict.operands()) {
      if (const auto* named = std::get_if<ParameterName>(&operand); named && named->name == name)
        blamed[i] = true;
    }
  }
  // These two name their parameter in their text alone.
  const auto blame = [&](const Rule& rule, std::string_view name) {
    if (const auto index = call.FindParameter(name); index && verdict.Is(rule))
      blamed[*index] = true;
  };
  blame(rules::kPixelFormatInvalid, "format");
  blame(rules::kPixelTypeInvalid, "type");
  return blamed;
}

std::vector<Argument> Replacements(const Parameter& parameter, const Verdict& verdict) {
  if (parameter.passing != Passing::kValue) return {};
  // A larger count would read past the caller's array.
  if (parameter.name == "n" || parameter.name == "count" || parameter.name == "numAttachments" ||
      parameter.name == "length") {
    return {int64_t{0}};
  }
  std::vector<int64_t> numbers;
  for (const GLenum token : TokensOf(parameter.vocabulary)) numbers.push_back(token);
  if (parameter.meaning != Meaning::kToken) {
    numbers.insert(numbers.end(), {1, 0, 4, 6});
    // One of them is often the value that is needed.
    for (const Operand& operand : verdict.operands()) {
      if (const auto* number = std::get_if<int64_t>(&operand)) numbers.push_back(*number);
    }
  }
  std::vector<Argument> replacements;
  replacements.reserve(numbers.size());
  for (const int64_t number : numbers) {
    replacements.push_back(parameter.scalar == Scalar::kFloat
                               ? Argument(static_cast<double>(number))
                               : Argument(number));
  }
  return replacements;
}

class Mender {
 public:
  Mender(const State& state, const Call& call, Arguments arguments)
      : state_(state), call_(call), arguments_(arguments.begin(), arguments.end()) {}

  // Whether it gets to a valid call.
  bool Mend(BrokenRules& met) {
    for (Verdict verdict = Refusal(); verdict; verdict = Refusal()) {
      met.rules.push_back(&verdict.rule());
      if (!MendOne(verdict)) return false;
      met.mendings.push_back(arguments_);
    }
    return true;
  }

  // Whether a token that was left as it was is one that its parameter may refuse.
  bool HasDoubtfulToken() const {
    for (size_t i = 0; i < arguments_.size(); ++i) {
      if (call_.parameters()[i].vocabulary != Vocabulary::kNone && !mended_[i] && i > 0)
        return true;
    }
    return false;
  }

 private:
  // Memory is judged last, and another size needs other memory.
  Verdict Refusal() const {
    const auto [verdict, refused] = call_.judge(state_, arguments_);
    return refused && !verdict.Is(rules::kClientMemoryTooShort) ? verdict : Verdict();
  }

  // Takes a value that makes the call valid, or else one that is not itself blamed.
  bool MendOne(const Verdict& verdict) {
    std::optional<std::pair<size_t, Argument>> best;
    const ParameterSet blamed = Blamed(call_, verdict) & ~mended_;
    for (size_t i = 0; i < arguments_.size(); ++i) {
      if (!blamed[i]) continue;
      const Argument given = arguments_[i];
      for (const Argument& replacement : Replacements(call_.parameters()[i], verdict)) {
        arguments_[i] = replacement;
        const Verdict next = Refusal();
        if (!next) return true;
        if (!best && next != verdict && !Blamed(call_, next)[i]) best = {i, replacement};
      }
      arguments_[i] = given;
    }
    if (!best) return false;
    arguments_[best->first] = best->second;
    mended_[best->first] = true;
    return true;
  }

  const State& state_;
  const Call& call_;
  std::vector<Argument> arguments_;
  ParameterSet mended_;
};

}  // namespace

BrokenRules FindBrokenRules(const State& state, const Call& call, Arguments arguments) {
  BrokenRules broken;
  Mender here(state, call, arguments);
  if (here.Mend(broken)) return broken;
  // The state is at fault. A new context has a complete framebuffer and mutable textures.
  const State fresh(state.caps);
  Mender afresh(fresh, call, arguments);
  BrokenRules met;
  if (afresh.Mend(met)) {
    broken.rules.insert(broken.rules.end(), met.rules.begin(), met.rules.end());
  } else {
    broken.may_hide_more = true;
    broken.may_hide_enum = here.HasDoubtfulToken();
  }
  return broken;
}

}  // namespace texgate::allowed
