#include "tools/sequence/values.h"

#include <array>
#include <limits>
#include <vector>

#include "api/vocabulary.h"

namespace texgate::sequence {
namespace {

using TokenLists = std::vector<std::vector<GLenum>>;

const TokenLists& AllTokens() {
  static const TokenLists& lists = *[] {
    auto* gathered = new TokenLists;
    for (const Call& call : AllCalls()) {
      for (const Parameter& parameter : call.parameters()) {
        const auto index = static_cast<size_t>(parameter.vocabulary);
        if (index >= gathered->size()) gathered->resize(index + 1);
        (*gathered)[index] = TokensOf(parameter.vocabulary);
      }
    }
    return gathered;
  }();
  return lists;
}

}  // namespace

std::span<const GLenum> Tokens(Vocabulary vocabulary) {
  return AllTokens()[static_cast<size_t>(vocabulary)];
}

GLenum AnyToken(Random& random) {
  const std::vector<GLenum>& tokens = random.Pick(AllTokens());
  return tokens.empty() ? GL_NONE : random.Pick(tokens);
}

float DrawFloat(Random& random) {
  using Range = std::numeric_limits<float>;
  static constexpr auto kEdges =
      std::to_array({-1.0F, 2.0F, -0.5F, 3.5F, 1000.0F, -1000.0F, 65504.0F, 65520.0F, 65408.0F,
                     0x1p-14F, 0x1p-24F, 0x1p31F, -0x1p31F, Range::denorm_min(), Range::max(),
                     Range::lowest(), Range::infinity(), -Range::infinity(), Range::quiet_NaN()});
  return random.OneIn(8) ? random.Pick(kEdges) : static_cast<float>(random.Below(9)) / 8;
}

script::Number DrawElement(Random& random, script::ElementType type) {
  using Kind = script::ElementType::Kind;
  if (type.kind == Kind::kFloat) return script::Number::Float(DrawFloat(random));
  constexpr int32_t kHalfOfOneEighth = 0x3000;
  constexpr int32_t kHalfOfOne = 0x3C00;
  if (type.kind == Kind::kHalf && !random.OneIn(8))
    return script::Number::Integer(random.Between(kHalfOfOneEighth, kHalfOfOne));
  return script::Number::Integer(static_cast<int64_t>(random.Bits() >> (64 - 8 * type.bytes)));
}

}  // namespace texgate::sequence
