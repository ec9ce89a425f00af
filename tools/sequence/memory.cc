#include "tools/sequence/memory.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "tools/sequence/values.h"
#include "validation/rules.h"

namespace texgate::sequence {
namespace {

// Longer lists would make scripts hard to read, and slow.
constexpr size_t kMostElements = 128;
// Enough for any query's values.
constexpr int64_t kQueryBytes = 64;

Direction DirectionOf(const Parameter& parameter) {
  return parameter.passing == Passing::kOut ? Direction::kPack : Direction::kUnpack;
}

bool IsSizedHere(const Parameter& parameter) {
  if (parameter.passing == Passing::kValue || KindNamedBy(parameter.meaning)) return false;
  return parameter.passing == Passing::kOut || parameter.scalar == Scalar::kVoid;
}

// What an application would have passed to a call that is refused before its memory counts.
int64_t PlausibleBytes(const State& state, const Step& step, const Parameter& parameter) {
  if (parameter.scalar != Scalar::kVoid) return kQueryBytes;
  const PixelFormat pixels = {step.Token("format"), step.Token("type")};
  if (BytesPerPixel(pixels) == 0) return step.Get("imageSize", step.Get("size", kQueryBytes));
  const auto side = [&](std::string_view name) {
    return static_cast<int32_t>(std::max<int64_t>(step.Get(name, 1), 0));
  };
  const Transfer transfer = {DirectionOf(parameter),
                             step.call->FindParameter("depth") ? 3 : 2,
                             pixels,
                             {side("width"), side("height"), side("depth")}};
  return LayOut(state.Store(transfer.direction), transfer).end.value();
}

// The rule on short memory says how much is needed. Empty if another rule refuses the call first.
std::optional<int64_t> NeededBytes(const State& state, Step& step, size_t index) {
  step.values[index] = {.client = true};
  const auto [verdict, refused] = Judge(state, step);
  if (step.call->FindParameter("messageLog")) {
    // What the log holds depends on who words its messages, so there is room for all that is asked.
    const bool text = step.call->parameters()[index].name == "messageLog";
    return std::max<int64_t>(
        0, text ? step.Get("bufSize") : step.Get("count") * int64_t{sizeof(GLuint)});
  }
  if (!refused) return 0;
  if (!verdict.Is(rules::kClientMemoryTooShort) && !verdict.Is(rules::kArrayTooShort)) return {};
  return std::get<int64_t>(verdict.operands()[NamesOfOperands(verdict.rule()).IndexOf("needed")]);
}

void Fill(Random& random, Step& step, size_t index) {
  const script::ElementType type = step.ElementAt(index);
  const auto bytes = static_cast<size_t>(step.values[index].integer);
  if (type.kind == script::ElementType::Kind::kUnknown || bytes % type.bytes != 0 ||
      bytes / type.bytes > kMostElements || random.OneIn(4))
    return;
  std::vector<script::Number> numbers(bytes / type.bytes);
  for (size_t i = 0; i < numbers.size(); ++i) numbers[i] = DrawElement(random, type.At(i));
  step.SetElements(index, numbers);
}

}  // namespace

void ChoosePixelMemory(const State& state, Random& random, Step& step) {
  if (step.values.empty()) return;
  const Parameter& last = step.call->parameters().back();
  Value& value = step.values.back();
  if (last.scalar != Scalar::kVoid || !value.client) return;
  const bool transfers = last.name == "pixels" || step.call->FindParameter("imageSize");
  if (transfers && state.PixelBuffer(DirectionOf(last)) != nullptr) {
    value = {.integer = random.Pick({0, 0, 0, 4, 8})};
  } else if (step.call->FindParameter("mode") ||
             (random.OneIn(4) &&
              (step.call->FindParameter("border") || step.call->FindParameter("usage")))) {
    value = {};
  }
}

bool FitMemory(const State& state, Random& random, Step& step) {
  const std::span parameters = step.call->parameters();
  const auto is_fitted = [&](size_t i) {
    return step.values[i].client && IsSizedHere(parameters[i]);
  };
  std::vector<Value> fitted = {};
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (!is_fitted(i)) continue;
    // Each is judged while the others have room enough.
    fitted.push_back(std::exchange(step.values[i], {.integer = INT32_MAX, .client = true}));
  }
  bool fits = true;
  for (size_t i = 0, next = 0; i < parameters.size(); ++i) {
    if (!is_fitted(i)) continue;
    Value& before = fitted[next++];
    const std::optional<int64_t> needed = NeededBytes(state, step, i);
    fits = fits && needed <= kMostClientBytes;
    const int64_t bytes = std::clamp<int64_t>(
        needed ? *needed : PlausibleBytes(state, step, parameters[i]), 0, kMostClientBytes);
    if (!parameters[i].in_scripts) {
      step.values[i] = {.integer = 4 * sizeof(GLfloat), .client = true};
    } else if (before.integer == bytes && !before.contents.empty()) {
      step.values[i] = std::move(before);
    } else {
      step.values[i].integer = bytes;
      if (needed && parameters[i].passing == Passing::kIn) Fill(random, step, i);
    }
  }
  return fits;
}

}  // namespace texgate::sequence
