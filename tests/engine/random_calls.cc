#include "tests/engine/random_calls.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>
#include <utility>

#include "api/vocabulary.h"
#include "core/state.h"
#include "formats/extension.h"
#include "formats/token_name.h"
#include "formats/upload_table.h"

namespace texgate::tests {
namespace {

constexpr std::array kIntegers = {0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 4, 4, 8, 3, -1};
constexpr std::array kSizes = {1, 1, 1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 3, 0, -1};
constexpr std::array kFloats = {0.0F, 0.25F, 0.5F,
                                1.0F, -3.0F, std::numeric_limits<float>::quiet_NaN()};

// Completeness needs images and attachments, so the calls that make them come up more often.
size_t WeightOf(const Call& call) {
  if (call.name == "tgLoseContext") return 0;  // Nothing would happen after it.
  if (call.result || call.name.starts_with("glGet")) return 1;
  for (const Parameter& parameter : call.parameters()) {
    if (parameter.name == "attachment") return 24;
    if (parameter.name == "internalformat") return 12;
  }
  return call.name.starts_with("glBind") || call.name.starts_with("glGen") ? 5 : 1;
}

}  // namespace

std::vector<Argument> RandomCall::ArgumentsIn(Memory& place) const {
  std::vector<Argument> placed = arguments;
  for (Argument& argument : placed) {
    auto* pointer = std::get_if<Pointer>(&argument);
    if (pointer != nullptr && pointer->kind == Pointer::Kind::kClient) pointer->address = &place;
  }
  return placed;
}

std::string RandomCall::Text() const {
  std::string text = std::string(call->name) + "(";
  for (size_t i = 0; i < arguments.size(); ++i) {
    if (i > 0) text += ", ";
    if (const auto* pointer = std::get_if<Pointer>(&arguments[i])) {
      text += pointer->kind == Pointer::Kind::kClient
                  ? "blob(" + std::to_string(pointer->size) + ")"
                  : std::to_string(pointer->offset());
    } else if (const auto* real = std::get_if<double>(&arguments[i])) {
      text += std::to_string(*real);
    } else if (call->parameters()[i].meaning == Meaning::kToken) {
      text += TokenName(static_cast<GLenum>(std::get<int64_t>(arguments[i])));
    } else {
      text += std::to_string(std::get<int64_t>(arguments[i]));
    }
  }
  return text + ")";
}

RandomCalls::RandomCalls(uint32_t seed) : random_(seed) {
  for (const Call& call : AllCalls()) {
    weighted_calls_.insert(weighted_calls_.end(), WeightOf(call), &call);
    for (const Parameter& parameter : call.parameters()) {
      if (!tokens_.contains(parameter.vocabulary)) {
        tokens_[parameter.vocabulary] = TokensOf(parameter.vocabulary);
      }
    }
  }
}

RandomCall RandomCalls::Next(const State& state) {
  if (Below(5) == 0) return Draw(*Pick(weighted_calls_));
  while (true) {
    const Call& call = *Pick(weighted_calls_);
    for (int tries = state.Has(*call.when) ? 3 : 0; tries > 0; --tries) {
      RandomCall drawn = Draw(call);
      if (!call.judge(state, drawn.ArgumentsIn(drawn.memory)).refused) return drawn;
    }
  }
}

RandomCall RandomCalls::Draw(const Call& call) {
  RandomCall drawn = {&call, {}};
  drawn.arguments.reserve(Call::kMaxParameters);
  for (const Parameter& parameter : call.parameters()) {
    if (parameter.passing != Passing::kValue) {
      drawn.arguments.emplace_back(DrawPointer(parameter, drawn.memory));
    } else if (parameter.scalar != Scalar::kFloat) {
      drawn.arguments.emplace_back(DrawInteger(parameter));
    } else if (parameter.vocabulary == Vocabulary::kNone) {
      drawn.arguments.emplace_back(double{Pick(kFloats)});
    } else {
      drawn.arguments.emplace_back(static_cast<double>(DrawInteger(parameter)));
    }
  }
  MatchFormats(drawn);
  return drawn;
}

int64_t RandomCalls::DrawInteger(const Parameter& parameter) {
  if (KindNamedBy(parameter.meaning)) return Below(6) == 0 ? 0 : Pick(kNames);
  if (parameter.meaning == Meaning::kBoolean) return Below(4) != 0;
  if (parameter.name == "border") return Below(16) == 0;
  if (parameter.name == "width" || parameter.name == "height") return Pick(kSizes);
  const std::vector<GLenum>& tokens = tokens_[parameter.vocabulary];
  if (tokens.empty() || (parameter.meaning == Meaning::kNumber && Below(3) == 0)) {
    const int value = Pick(kIntegers);
    return parameter.scalar == Scalar::kUint32 ? int64_t{static_cast<uint32_t>(value)} : value;
  }
  // The tables begin with their commonest tokens.
  const GLenum token = tokens[Below(Below(tokens.size()) + 1)];
  return parameter.meaning == Meaning::kBits ? token | Pick(tokens) : token;
}

Pointer RandomCalls::DrawPointer(const Parameter& parameter, RandomCall::Memory& memory) {
  if (parameter.meaning == Meaning::kText) {
    const std::string_view name = kExtensions[Below(kExtensions.size())].name;
    std::memcpy(memory.data(), name.data(), name.size());
    return Pointer::Client(&memory, static_cast<int64_t>(name.size()) + 1);
  }
  if (parameter.scalar == Scalar::kVoid && Below(3) == 0) {
    return Pointer::Offset(static_cast<int64_t>(Below(3) / 2));
  }
  std::generate_n(memory.begin(), 4, [&] {
    if (parameter.scalar == Scalar::kVoid) return static_cast<uint32_t>(random_());
    if (parameter.scalar == Scalar::kFloat) return std::bit_cast<uint32_t>(Pick(kFloats));
    return static_cast<uint32_t>(DrawInteger(parameter));
  });
  return Pointer::Client(&memory, Below(16) == 0 ? 3 : int64_t{sizeof(memory)});
}

// Formats and types that were drawn one by one would hardly ever go together.
void RandomCalls::MatchFormats(RandomCall& drawn) {
  if (!drawn.call->FindParameter("format") || !drawn.call->FindParameter("type")) return;
  const Upload upload = Pick(AllUploads());
  for (const auto& [name, token] : {std::pair{"internalformat", upload.internalformat},
                                    {"format", upload.pixels.format},
                                    {"type", upload.pixels.type}}) {
    const std::optional<size_t> index = drawn.call->FindParameter(name);
    if (index && Below(16) != 0) drawn.arguments[*index] = int64_t{token};
  }
}

}  // namespace texgate::tests
