// Fixes that change one argument, found by trying the values that it could have.

#include <algorithm>
#include <cstdlib>

#include "api/diagnosis/nearness.h"
#include "api/diagnosis/proposal.h"
#include "api/vocabulary.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

using Values = std::vector<int64_t>;

// A bound in the verdict, or what is left under it, is most often the number that was needed.
Values NumbersToTry(const Verdict& verdict) {
  Values operands;
  for (const Operand& operand : verdict.operands()) {
    if (const auto* number = std::get_if<int64_t>(&operand)) operands.push_back(*number);
  }
  Values numbers = {0, 1, 2, 4, 8};
  for (const int64_t larger : operands) {
    numbers.push_back(larger);
    for (const int64_t smaller : operands) {
      if (smaller <= 0 || larger <= smaller) continue;
      numbers.push_back(larger - smaller);
      numbers.push_back(larger - larger % smaller);
    }
  }
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return numbers;
}

Values MasksToTry(Vocabulary vocabulary, int64_t mask) {
  const std::vector<GLenum> bits = TokensOf(vocabulary);
  int64_t known = 0;
  for (const GLenum bit : bits) known |= mask & bit;
  Values masks = {known};
  for (const GLenum bit : bits) masks.push_back(known ^ bit);
  masks.insert(masks.end(), bits.begin(), bits.end());
  std::erase(masks, 0);
  return masks;
}

// An unsized internal format is taken as the call's type would make it.
Format FormatNamed(const HeldCall& call, GLenum internalformat) {
  if (const Format sized = Format::Sized(internalformat)) return sized;
  if (const Format unsized = Format::Unsized({internalformat, call.Token("type")})) return unsized;
  const std::span formats = AllFormats();
  const auto named = std::find_if(formats.begin(), formats.end(),
                                  [&](Format format) { return format->name == internalformat; });
  return named != formats.end() ? *named : Format();
}

int64_t InternalFormatDistance(const HeldCall& call, GLenum wanted, GLenum substitute) {
  constexpr int kConvertsTheData = 100;
  const Format format = FormatNamed(call, substitute);
  const Format original = FormatNamed(call, wanted);
  const int distance =
      original ? FormatDistance(original, format) : TokenDistance(wanted, substitute);
  return distance + (call.Has("type") && call.Token("type") != format->type ? kConvertsTheData : 0);
}

class Trial {
 public:
  Trial(const Situation& situation, size_t index)
      : situation_(situation),
        index_(index),
        parameter_(situation.call.call().parameters()[index]) {}

  Idea Propose() const {
    const Values current = situation_.call.Values(index_);
    if (parameter_.passing == Passing::kValue) return Try({index_}, current.front());
    if (IsAboutSize())
      return {{.edits = {{index_, Edit::Part::kBytes, situation_.Get<int64_t>("needed")}}}};
    if (!IsArray(parameter_)) return Try({index_}, situation_.call.Value(parameter_.name));
    // The element at fault is the first whose change makes a difference.
    for (size_t element = 0; element < current.size(); ++element) {
      Idea idea = Try({index_, Edit::Part::kElement, 0, element}, current[element]);
      if (!idea.empty()) return idea;
    }
    return {};
  }

 private:
  bool IsAboutSize() const {
    const Verdict& verdict = situation_.verdict;
    return verdict.Is(rules::kClientMemoryTooShort) || verdict.Is(rules::kArrayTooShort) ||
           verdict.Is(rules::kNullData);
  }

  bool TakesTokens() const {
    return parameter_.meaning == Meaning::kToken ||
           situation_.verdict.Is(rules::kParameterValueInvalid) ||
           situation_.verdict.Is(rules::kExternalParameterInvalid);
  }

  Values Candidates(int64_t current) const {
    if (parameter_.meaning == Meaning::kBits) return MasksToTry(parameter_.vocabulary, current);
    if (TakesTokens()) {
      const std::vector<GLenum> tokens = TokensOf(parameter_.vocabulary);
      return {tokens.begin(), tokens.end()};
    }
    Values numbers = NumbersToTry(situation_.verdict);
    const int64_t most = parameter_.scalar == Scalar::kInt32 ? INT32_MAX : INT64_MAX;
    // A call that is made to do nothing has not been fixed.
    const bool is_size = parameter_.name == "width" || parameter_.name == "height" ||
                         parameter_.name == "depth" || parameter_.name == "size" ||
                         parameter_.name == "srcWidth" || parameter_.name == "srcHeight" ||
                         parameter_.name == "srcDepth";
    std::erase_if(numbers,
                  [&](int64_t number) { return number < (is_size ? 1 : 0) || number > most; });
    return numbers;
  }

  int64_t Distance(int64_t current, int64_t value) const {
    if (parameter_.meaning == Meaning::kBits) return 0;
    if (!TakesTokens()) return std::abs(std::max<int64_t>(current, 0) - value);
    const auto wanted = static_cast<GLenum>(current);
    const auto substitute = static_cast<GLenum>(value);
    if (parameter_.vocabulary == Vocabulary::kInternalFormats)
      return InternalFormatDistance(situation_.call, wanted, substitute);
    return TokenDistance(wanted, substitute);
  }

  // The values that settle the matter if there are any, else those that get past this rule.
  Idea Try(Edit edit, int64_t current) const {
    Values settling;
    Values advancing;
    HeldCall changed = situation_.call;
    for (const int64_t value : Candidates(current)) {
      if (value == current) continue;
      edit.value = value;
      changed.Apply(edit);
      const Finding finding = changed.call().judge(situation_.state, changed.arguments());
      if (!finding.refused || finding.verdict.Is(rules::kClientMemoryTooShort)) {
        settling.push_back(value);
      } else if (HasMovedOn(finding.verdict, value)) {
        advancing.push_back(value);
      }
    }
    Values& values = settling.empty() ? advancing : settling;
    SortByDistance(values, [&](int64_t value) { return Distance(current, value); });
    Idea idea;
    for (const int64_t value : values) {
      edit.value = value;
      idea.push_back({.edits = {edit}});
    }
    return idea;
  }

  // Whether the new verdict is about something else: another rule, or another parameter.
  bool HasMovedOn(const Verdict& verdict, int64_t value) const {
    if (!verdict.Is(situation_.verdict.rule())) return true;
    const auto* before = std::get_if<ParameterName>(&situation_.verdict.operands().front());
    if (before == nullptr) return false;
    if (std::string_view(before->name) != std::get<ParameterName>(verdict.operands().front()).name)
      return true;
    // In an array, a later element may have the same fault.
    const auto* token = std::get_if<GLenum>(&verdict.operands()[1]);
    return IsArray(parameter_) && token != nullptr && *token != value &&
           verdict != situation_.verdict;
  }

  const Situation& situation_;
  size_t index_;
  const Parameter& parameter_;
};

}  // namespace

Ideas ProposeArguments(const Situation& situation) {
  Ideas ideas;
  if (NamesAbsentState(situation)) return ideas;
  for (const size_t index : SuspectParameters(situation))
    ideas.push_back(Trial(situation, index).Propose());
  return ideas;
}

}  // namespace texgate::diagnosis
