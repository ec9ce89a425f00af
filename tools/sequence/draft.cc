#include "tools/sequence/draft.h"

#include <algorithm>
#include <array>

#include "tools/sequence/values.h"

namespace texgate::sequence {
namespace {

using script::Number;

// The values that a query may write, until its memory is fitted.
constexpr int64_t kOutputBytes = 64;

}  // namespace

GLuint DrawName(const State& state, Random& random, ObjectKind kind) {
  const auto first = static_cast<GLuint>(random.Below(kLastName));
  // Starting anywhere would favour the name after a gap.
  std::array<GLuint, kLastName> live = {};
  size_t count = 0;
  for (GLuint name = 1; name <= kLastName; ++name) {
    if (state.NameInUse({kind, name})) live[count++] = name;
  }
  return count == 0 || random.OneIn(12) ? first : live[random.Below(count)];
}

int32_t DrawSize(Random& random) { return random.Pick({1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 3, 5, 6}); }

Draft::Draft(const Intent& intent, const State& met, Random& dice)
    : state(met), random(dice), format(intent.format), step(*intent.call) {
  for (const auto& [parameter, value] : intent.pins) {
    const std::optional<size_t> index = step.call->FindParameter(parameter);
    if (!index) continue;
    const Parameter& described = step.call->parameters()[*index];
    if (described.passing == Passing::kValue || described.scalar == Scalar::kVoid) {
      step.SetAt(*index, value);
    } else {
      SetList(*index, {&value, 1});
    }
    pinned_[*index] = true;
  }
  for (size_t i = 0; i < step.values.size(); ++i) {
    if (!pinned_[i]) DrawBlindly(i);
  }
}

bool Draft::Takes(std::string_view parameter, Vocabulary vocabulary) const {
  const std::optional<size_t> index = step.call->FindParameter(parameter);
  return index && step.call->parameters()[*index].vocabulary == vocabulary;
}

bool Draft::IsOpen(std::string_view parameter) const {
  const std::optional<size_t> index = step.call->FindParameter(parameter);
  return index && !pinned_[*index];
}

void Draft::Offer(std::string_view parameter, int64_t value) {
  const std::optional<size_t> index = step.call->FindParameter(parameter);
  if (index && !pinned_[*index]) step.SetAt(*index, value);
}

void Draft::OfferList(std::string_view parameter, std::span<const int64_t> values) {
  const std::optional<size_t> index = step.call->FindParameter(parameter);
  if (index && !pinned_[*index]) SetList(*index, values);
}

void Draft::OfferRange(std::string_view offset, std::string_view size, int32_t limit,
                       int32_t unit) {
  constexpr int32_t kLongest = 16;
  const bool whole = limit <= kLongest && random.OneIn(2);
  const int32_t start = whole ? 0 : random.Between(0, limit - 1) / unit * unit;
  const int32_t length = whole ? limit : random.Between(1, kLongest / unit + 1) * unit;
  Offer(offset, start);
  Offer(size, std::min(length, limit - start));
}

void Draft::SetList(size_t index, std::span<const int64_t> values) {
  std::vector<Number> numbers;
  numbers.reserve(values.size());
  for (const int64_t value : values) numbers.push_back(Number::Integer(value));
  step.SetElements(index, numbers);
}

void Draft::DrawBlindly(size_t index) {
  const Parameter& parameter = step.call->parameters()[index];
  Value& value = step.values[index];
  if (parameter.passing == Passing::kValue) {
    if (parameter.scalar == Scalar::kFloat) {
      value.real = DrawFloat(random);
    } else {
      step.SetAt(index, BlindInteger(parameter));
    }
  } else if (parameter.passing == Passing::kOut || parameter.scalar == Scalar::kVoid) {
    value = {.integer = kOutputBytes, .client = true};
  } else if (parameter.meaning == Meaning::kText) {
    constexpr std::array<int64_t, 4> kWord = {'t', 'e', 'x', 0};
    SetList(index, kWord);
  } else {
    std::array<Number, 4> numbers;
    for (Number& number : numbers) {
      number = parameter.scalar == Scalar::kFloat ? Number::Float(DrawFloat(random))
                                                  : Number::Integer(BlindInteger(parameter));
    }
    step.SetElements(index, numbers);
  }
}

int64_t Draft::BlindInteger(const Parameter& parameter) {
  if (const std::optional<ObjectKind> kind = KindNamedBy(parameter.meaning))
    return DrawName(state, random, *kind);
  const std::span<const GLenum> tokens = Tokens(parameter.vocabulary);
  switch (parameter.meaning) {
    case Meaning::kBoolean:
      return !random.OneIn(4);
    case Meaning::kBits:
      if (tokens.empty()) return random.Pick({0xFF, 0xFF, 0x0F, 1, 0, -1});
      return random.PickEarly(tokens) | (random.OneIn(2) ? random.Pick(tokens) : 0);
    case Meaning::kAddress:
      return random.Between(0, 2);
    default:
      break;
  }
  if (!tokens.empty()) return random.OneIn(2) ? random.Pick(tokens) : random.PickEarly(tokens);
  if (parameter.name == "border") return 0;
  if (parameter.name == "width" || parameter.name == "height") return DrawSize(random);
  return random.Pick({0, 0, 0, 0, 0, 1, 1, 1, 2, 3, 4});
}

}  // namespace texgate::sequence
