#include "tools/trace/binding.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <variant>

#include "tools/text/phrases.h"
#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

// Stands for memory whose contents no rule reads, and no shadow touches.
alignas(16) constexpr std::array<std::byte, 16> kSomewhere = {};

}  // namespace

Objection Binding::Bind(const Call& call, const Record& record) {
  count_ = call.parameter_count;
  exact_ = true;
  if (record.arguments.size() != count_) {
    return fmt::format("{} takes {}, but has {}", record.name, Counted(count_, "argument"),
                       record.arguments.size());
  }
  for (size_t i = 0; i < count_; ++i) {
    const Parameter& parameter = call.parameters()[i];
    arguments_[i] = parameter.passing == Passing::kValue
                        ? Value(parameter.scalar, record.arguments[i])
                        : Memory(parameter, record.arguments[i], i);
  }
  return std::nullopt;
}

void Binding::BindLoosely(const Record& record) {
  count_ = std::min(record.arguments.size(), arguments_.size());
  for (size_t i = 0; i < count_; ++i) {
    const std::string_view text = record.arguments[i];
    const bool is_array = text.starts_with('&') || text.starts_with('{');
    arguments_[i] = is_array ? Array(Scalar::kUint32, text, i) : Value(Scalar::kUint32, text);
  }
}

Argument Binding::Value(Scalar scalar, std::string_view text) {
  const std::optional<script::Number> found = NumberOf(text);
  const script::Number number = found.value_or(script::Number());
  exact_ = exact_ && found && (number.whole || scalar == Scalar::kFloat);
  if (!found && text.starts_with("GL_") && unknown_token_.empty())
    unknown_token_ = script::Excerpt(text);
  switch (scalar) {
    case Scalar::kFloat:
      return double{number.AsFloat().value_or(0)};
    case Scalar::kByte:
      return int64_t{static_cast<uint8_t>(number.integer)};
    case Scalar::kInt32:
      return int64_t{static_cast<int32_t>(number.integer)};
    case Scalar::kUint32:
      return int64_t{static_cast<uint32_t>(number.integer)};
    default:
      return number.integer;
  }
}

Pointer Binding::Memory(const Parameter& parameter, std::string_view text, size_t index) {
  const std::optional<script::Number> address = NumberOf(text);
  if (address && address->integer == 0) return Pointer::Raw(nullptr);
  if (parameter.meaning == Meaning::kPixels || parameter.meaning == Meaning::kBytes) {
    const bool is_address = address && address->whole;
    return Pointer::Raw(is_address ? Pointer::Offset(address->integer).address : kSomewhere.data());
  }
  // The outputs of queries are never written, and those of Gen* are read.
  if (parameter.passing == Passing::kOut && !KindNamedBy(parameter.meaning))
    return Pointer::Raw(kSomewhere.data());
  return Array(parameter.scalar, text, index);
}

Pointer Binding::Array(Scalar scalar, std::string_view text, size_t index) {
  std::vector<uint32_t>& words = arrays_[index];
  words.clear();
  words.reserve(1);  // So that an empty one has an address.
  for (const std::string_view element :
       ElementsOf(text).value_or(std::vector<std::string_view>())) {
    const Argument value = Value(scalar, element);
    const auto* real = std::get_if<double>(&value);
    words.push_back(real != nullptr ? std::bit_cast<uint32_t>(static_cast<float>(*real))
                                    : static_cast<uint32_t>(std::get<int64_t>(value)));
  }
  return Pointer::Client(words.data(), std::ssize(words) * int64_t{sizeof(uint32_t)});
}

}  // namespace texgate::trace
