#include "tools/sequence/step.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <variant>

#include "api/diagnosis/spelling.h"
#include "tools/script/arguments.h"

namespace texgate::sequence {
namespace {

using script::ElementType;
using script::Number;

bool IsFiller(std::span<const std::byte> memory) {
  return std::all_of(memory.begin(), memory.end(),
                     [](std::byte each) { return each == script::kBlobByte; });
}

// Of anything but client memory.
Argument PlainArgument(const Parameter& parameter, const Value& value) {
  if (parameter.passing != Passing::kValue) return Pointer::Offset(value.integer);
  return parameter.scalar == Scalar::kFloat ? Argument(value.real) : Argument(value.integer);
}

void AppendText(std::string& script, std::span<const std::byte> text) {
  script += '"';
  for (const std::byte each : text.first(text.size() - 1)) {
    const auto letter = static_cast<unsigned char>(each);
    if (letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\') {
      script += static_cast<char>(letter);
    } else {
      fmt::format_to(std::back_inserter(script), "\\{:03o}", letter);
    }
  }
  script += '"';
}

void AppendInteger(std::string& script, const Parameter& parameter, GLenum pname, int64_t value) {
  if (parameter.meaning == Meaning::kToken || parameter.vocabulary != Vocabulary::kNone ||
      parameter.meaning == Meaning::kBits) {
    script += diagnosis::SpellValue(parameter, pname, value);
  } else {
    const fmt::format_int digits(value);
    script.append(digits.data(), digits.size());
  }
}

void AppendFloat(std::string& script, const Parameter& parameter, GLenum pname, double value) {
  constexpr double kLargestToken = 0xFFFF;
  if (std::isnan(value)) {
    script += "nan";
  } else if (!std::signbit(value) && value <= kLargestToken && value == std::floor(value)) {
    AppendInteger(script, parameter, pname, static_cast<int64_t>(value));
  } else {
    fmt::format_to(std::back_inserter(script), "{}", static_cast<float>(value));
  }
}

void AppendMemory(std::string& script, const Step& step, size_t index, GLenum pname) {
  const Parameter& parameter = step.call->parameters()[index];
  const Value& value = step.values[index];
  if (parameter.meaning == Meaning::kText) return AppendText(script, value.contents);
  const ElementType type = step.ElementAt(index);
  if (value.contents.empty() || type.kind == ElementType::Kind::kUnknown ||
      value.contents.size() % type.bytes != 0) {
    fmt::format_to(std::back_inserter(script), "blob({})", value.integer);
    return;
  }
  const size_t count = value.contents.size() / type.bytes;
  script += count == 1 ? '&' : '{';
  for (size_t i = 0; i < count; ++i) {
    if (i > 0) script += ", ";
    const ElementType element = type.At(i);
    const Number number = element.Load(&value.contents[i * type.bytes]);
    if (element.kind == ElementType::Kind::kFloat) {
      AppendFloat(script, parameter, pname, number.real);
    } else if (element.kind == ElementType::Kind::kHalf ||
               element.kind == ElementType::Kind::kPacked) {
      fmt::format_to(std::back_inserter(script), "0x{:X}", number.integer);
    } else {
      AppendInteger(script, parameter, pname, number.integer);
    }
  }
  if (count != 1) script += '}';
}

}  // namespace

Step::Step(const Call& row, Arguments arguments) : Step(row) {
  for (size_t i = 0; i < values.size(); ++i) {
    Value& value = values[i];
    const auto* pointer = std::get_if<Pointer>(&arguments[i]);
    if (const auto* real = std::get_if<double>(&arguments[i])) {
      value.real = *real;
    } else if (pointer == nullptr) {
      value.integer = std::get<int64_t>(arguments[i]);
    } else if (pointer->kind != Pointer::Kind::kClient) {
      value.integer = pointer->offset();
    } else {
      value = {.integer = pointer->size, .client = true};
      const std::span memory(static_cast<const std::byte*>(pointer->address),
                             static_cast<size_t>(pointer->size));
      if (row.parameters()[i].in_scripts && !IsFiller(memory))
        value.contents.assign(memory.begin(), memory.end());
    }
  }
}

int64_t Step::Get(std::string_view parameter, int64_t otherwise) const {
  const std::optional<size_t> index = call->FindParameter(parameter);
  return index ? values[*index].integer : otherwise;
}

void Step::Set(std::string_view parameter, int64_t number) {
  if (const std::optional<size_t> index = call->FindParameter(parameter)) SetAt(*index, number);
}

void Step::SetAt(size_t index, int64_t number) {
  const Parameter& parameter = call->parameters()[index];
  Value& value = values[index];
  value = {.integer = number};
  if (parameter.passing != Passing::kValue) return;
  switch (parameter.scalar) {
    case Scalar::kFloat:
      value = {.real = static_cast<float>(number)};
      break;
    case Scalar::kByte:
      value.integer = static_cast<uint8_t>(number);
      break;
    case Scalar::kInt32:
      value.integer = static_cast<int32_t>(number);
      break;
    case Scalar::kUint32:
      value.integer = static_cast<uint32_t>(number);
      break;
    default:
      break;
  }
}

ElementType Step::ElementAt(size_t index) const {
  const Parameter& parameter = call->parameters()[index];
  return parameter.meaning == Meaning::kPixels ? ElementType::OfPixels(Token("type"))
                                               : ElementType::Of(parameter.scalar);
}

std::vector<Number> Step::Elements(size_t index) const {
  const ElementType type = ElementAt(index);
  const std::vector<std::byte>& contents = values[index].contents;
  std::vector<Number> numbers(contents.size() / type.bytes);
  for (size_t i = 0; i < numbers.size(); ++i)
    numbers[i] = type.At(i).Load(&contents[i * type.bytes]);
  return numbers;
}

void Step::SetElements(size_t index, std::span<const Number> numbers) {
  const ElementType type = ElementAt(index);
  Value& value = values[index];
  value = {.integer = static_cast<int64_t>(numbers.size() * type.bytes), .client = true};
  value.contents.resize(numbers.size() * type.bytes);
  for (size_t i = 0; i < numbers.size(); ++i)
    type.At(i).Store(numbers[i], &value.contents[i * type.bytes]);
}

void Step::AppendTo(std::string& script) const {
  const GLenum pname = Token("pname");
  script += call->name;
  script += '(';
  for (size_t i = 0; i < values.size() && call->parameters()[i].in_scripts; ++i) {
    const Parameter& parameter = call->parameters()[i];
    const Value& value = values[i];
    if (i > 0) script += ", ";
    if (value.client) {
      AppendMemory(script, *this, i, pname);
    } else if (parameter.passing != Passing::kValue) {
      script += value.integer == 0 ? "NULL" : std::to_string(value.integer);
    } else if (parameter.scalar == Scalar::kFloat) {
      AppendFloat(script, parameter, pname, value.real);
    } else {
      AppendInteger(script, parameter, pname, value.integer);
    }
  }
  script += ')';
}

std::string Step::ToScript() const {
  std::string script;
  AppendTo(script);
  return script;
}

BoundStep::BoundStep(const Step& step) : step_(step) {
  for (size_t i = 0; i < step.values.size(); ++i) {
    const Value& value = step.values[i];
    if (!value.client) {
      arguments_[i] = PlainArgument(step.call->parameters()[i], value);
      continue;
    }
    const auto bytes = static_cast<size_t>(value.integer);
    memory_[i] = std::make_unique_for_overwrite<std::byte[]>(bytes);
    if (value.contents.empty()) std::fill_n(memory_[i].get(), bytes, script::kBlobByte);
    std::copy(value.contents.begin(), value.contents.end(), memory_[i].get());
    arguments_[i] = Pointer::Client(memory_[i].get(), value.integer);
  }
  for (size_t i = step.values.size(); i-- > 0;) {
    if (step.call->parameters()[i].passing != Passing::kOut) continue;
    std::get<Pointer>(arguments_[i]).written = &written_;
    break;
  }
}

std::span<const std::byte> BoundStep::memory(size_t index) const {
  return {memory_[index].get(),
          memory_[index] ? static_cast<size_t>(step_.values[index].integer) : 0};
}

bool BoundStep::Untouched() const {
  for (size_t i = 0; i < step_.values.size(); ++i) {
    const std::vector<std::byte>& contents = step_.values[i].contents;
    const bool same = contents.empty()
                          ? IsFiller(memory(i))
                          : std::equal(contents.begin(), contents.end(), memory(i).begin());
    if (!same) return false;
  }
  return true;
}

Finding Judge(const State& state, const Step& step) {
  static std::byte unread;
  std::array<Argument, Call::kMaxParameters> arguments;
  for (size_t i = 0; i < step.values.size(); ++i) {
    const Parameter& parameter = step.call->parameters()[i];
    const Value& value = step.values[i];
    if (!value.client) {
      arguments[i] = PlainArgument(parameter, value);
    } else if (!value.contents.empty()) {
      arguments[i] = Pointer::Client(const_cast<std::byte*>(value.contents.data()), value.integer);
    } else if (parameter.passing == Passing::kOut || parameter.scalar == Scalar::kVoid) {
      arguments[i] = Pointer::Client(&unread, value.integer);
    } else {
      return step.call->judge(state, BoundStep(step).arguments());
    }
  }
  return step.call->judge(state, {arguments.data(), step.values.size()});
}

}  // namespace texgate::sequence
