#include "tools/sequence/near_miss.h"

#include <vector>

#include "tools/sequence/draft.h"
#include "tools/sequence/values.h"

namespace texgate::sequence {
namespace {

// Leans to the limits of sizes, as most numbers are sizes or offsets.
int64_t DrawLimit(const State& state, Random& random, const Parameter& parameter) {
  const Limits& limits = state.caps.limits();
  const std::string_view name = parameter.name;
  if (random.OneIn(3)) return limits.*random.Pick(kLimits).value;
  if (name == "samples") return limits.samples;
  if (name == "unit" || name == "units") return limits.combined_texture_units;
  if (name == "buf" || name == "index" || name == "n" || name == "drawbuffer")
    return limits.draw_buffers;
  const int32_t size =
      random.Pick({limits.texture_size, limits.texture_size, limits.cube_map_size,
                   limits.renderbuffer_size, limits.texture_3d_size, limits.array_layers});
  return name.ends_with("evel") || name == "levels" ? Log2(size) : size;
}

int64_t MissNumber(const State& state, Random& random, const Parameter& parameter, int64_t old) {
  switch (random.Below(8)) {
    case 0:
    case 1:
      return old < INT64_MAX ? old + 1 : 0;
    case 2:
      return old > INT64_MIN ? old - 1 : 0;
    case 3:
      return random.Pick({0, -1, -1});
    case 4:
    case 5:
      return DrawLimit(state, random, parameter) + random.Between(-1, 1);
    case 6:
      return random.Between(0, 17);
    default:
      break;
  }
  if (parameter.scalar == Scalar::kInt64 || parameter.scalar == Scalar::kVoid) {
    if (random.OneIn(2)) return random.Pick<int64_t>({INT64_MAX, INT64_MIN, int64_t{1} << 32});
  }
  return random.Pick({INT32_MAX, INT32_MAX, INT32_MAX - 1, INT32_MIN, 1 << 30, 1 << 16});
}

int64_t MissInteger(const State& state, Random& random, const Parameter& parameter, int64_t old) {
  const std::span<const GLenum> tokens = Tokens(parameter.vocabulary);
  if (KindNamedBy(parameter.meaning) || parameter.meaning == Meaning::kImageObject ||
      parameter.meaning == Meaning::kLabelledObject || parameter.meaning == Meaning::kAddress)
    return random.Between(0, kLastName + 1);
  if (parameter.meaning == Meaning::kBits) {
    return old ^ (tokens.empty() || random.OneIn(2) ? 1U << random.Below(32) : random.Pick(tokens));
  }
  if (parameter.vocabulary == Vocabulary::kTextureUnits && random.OneIn(2))
    return GL_TEXTURE0 + state.caps.limits().combined_texture_units - random.Between(0, 1);
  if (tokens.empty() || (parameter.meaning == Meaning::kNumber && random.OneIn(2)))
    return MissNumber(state, random, parameter, old);
  if (random.OneIn(8)) return old + random.Pick({-1, 1});
  return random.OneIn(3) ? AnyToken(random) : random.Pick(tokens);
}

void MissElement(const State& state, Random& random, Step& step, size_t index) {
  const Parameter& parameter = step.call->parameters()[index];
  std::vector<script::Number> numbers = step.Elements(index);
  script::Number& number = numbers[random.Below(numbers.size())];
  number = script::Number::Integer(MissInteger(state, random, parameter, number.integer));
  if (random.OneIn(8)) numbers.pop_back();
  step.SetElements(index, numbers);
}

void MissPointer(const State& state, Random& random, Step& step, size_t index) {
  const Parameter& parameter = step.call->parameters()[index];
  Value& value = step.values[index];
  const bool is_array = parameter.scalar != Scalar::kVoid && parameter.meaning != Meaning::kText;
  if (is_array && !value.contents.empty() && !random.OneIn(16)) {
    MissElement(state, random, step, index);
  } else if (value.client) {
    value = {.integer = parameter.scalar == Scalar::kVoid && random.OneIn(4)};
  } else if (parameter.scalar == Scalar::kVoid) {
    value = random.OneIn(3) ? Value{.client = true}
                            : Value{.integer = MissNumber(state, random, parameter, value.integer)};
  }
}

}  // namespace

void MissNarrowly(const State& state, Random& random, Step& step) {
  if (step.values.empty() || step.call->invoke == nullptr) return;
  const size_t index = random.Below(step.values.size());
  const Parameter& parameter = step.call->parameters()[index];
  Value& value = step.values[index];
  if (!parameter.in_scripts) return;
  if (parameter.passing != Passing::kValue) {
    MissPointer(state, random, step, index);
  } else if (parameter.scalar == Scalar::kFloat && random.OneIn(2)) {
    value.real = DrawFloat(random);
  } else {
    step.SetAt(index, MissInteger(state, random, parameter, value.integer));
  }
}

}  // namespace texgate::sequence
