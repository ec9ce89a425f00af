#include "api/diagnosis/held_call.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstring>

#include "api/diagnosis/spelling.h"
#include "core/parameter_table.h"
#include "validation/parameters.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

// No call reads more of an array than this to be judged, but for lists of names and attachments.
constexpr int64_t kLongestArray = 4096;

int64_t Decode(Scalar scalar, uint32_t word) {
  if (scalar == Scalar::kFloat) return RoundToInt(std::bit_cast<float>(word));
  return scalar == Scalar::kInt32 ? int64_t{static_cast<int32_t>(word)} : int64_t{word};
}

uint32_t Encode(Scalar scalar, int64_t value) {
  return scalar == Scalar::kFloat ? std::bit_cast<uint32_t>(static_cast<float>(value))
                                  : static_cast<uint32_t>(value);
}

std::span<const uint32_t> Words(const Pointer& pointer) {
  // Of memory whose size is not known, only what every call reads.
  const int64_t bytes = pointer.kind == Pointer::Kind::kRaw
                            ? std::min<int64_t>(pointer.room(), sizeof(uint32_t))
                            : pointer.room();
  return {static_cast<const uint32_t*>(pointer.address),
          static_cast<size_t>(std::min(bytes, kLongestArray)) / sizeof(uint32_t)};
}

}  // namespace

bool IsArray(const Parameter& parameter) {
  return parameter.passing != Passing::kValue &&
         (parameter.scalar == Scalar::kInt32 || parameter.scalar == Scalar::kUint32 ||
          parameter.scalar == Scalar::kFloat);
}

HeldCall::HeldCall(const Report& report)
    : call_(&report.call), arguments_(report.arguments.begin(), report.arguments.end()) {
  for (size_t i = 0; i < arguments_.size(); ++i) {
    const Parameter& parameter = call_->parameters()[i];
    if (!IsArray(parameter) || parameter.passing != Passing::kIn) continue;
    auto& pointer = std::get<Pointer>(arguments_[i]);
    if (pointer.kind != Pointer::Kind::kRaw || pointer.null()) continue;
    pointer = Pointer::Client(pointer.address,
                              ImpliedLength(i, report.finding.verdict) * int64_t{sizeof(uint32_t)});
  }
}

int64_t HeldCall::ImpliedLength(size_t parameter, const Verdict& verdict) const {
  const std::span parameters = call_->parameters();
  if (Has("pname")) return ValueCount(Token("pname"));
  if (Has("drawbuffer")) return Token("buffer") == GL_COLOR ? 4 : 1;
  // A count that is itself refused says nothing of its array.
  if (verdict.Is(rules::kTooManyDrawBuffers) || verdict.Is(rules::kProgramTooLarge)) return 0;
  size_t count = parameter - 1;
  while (parameters[count].passing != Passing::kValue) --count;
  return std::max<int64_t>(0, std::get<int64_t>(arguments_[count]));
}

void HeldCall::DropRawMemory() {
  for (Argument& argument : arguments_) {
    auto* pointer = std::get_if<Pointer>(&argument);
    if (pointer != nullptr && pointer->kind == Pointer::Kind::kRaw) *pointer = Pointer();
  }
}

HeldCall::HeldCall(std::string_view name, std::initializer_list<int64_t> arguments)
    : call_(FindCall(name)) {
  for (const int64_t value : arguments) {
    const size_t index = arguments_.size();
    const Parameter& parameter = call_->parameters()[index];
    arguments_.emplace_back(Pointer());
    Apply({index, IsArray(parameter) ? Edit::Part::kElement : Edit::Part::kValue, value});
  }
}

int64_t HeldCall::Value(std::string_view parameter, int64_t otherwise) const {
  const std::optional<size_t> index = call_->FindParameter(parameter);
  if (!index) return otherwise;
  if (const auto* pointer = std::get_if<Pointer>(&arguments_[*index])) return pointer->offset();
  return Values(*index).front();
}

std::vector<int64_t> HeldCall::Values(size_t parameter) const {
  const Argument& argument = arguments_[parameter];
  if (const auto* integer = std::get_if<int64_t>(&argument)) return {*integer};
  if (const auto* real = std::get_if<double>(&argument)) return {RoundToInt(*real)};
  const Parameter& described = call_->parameters()[parameter];
  std::vector<int64_t> values;
  if (!IsArray(described)) return values;
  for (const uint32_t word : Words(std::get<Pointer>(argument)))
    values.push_back(Decode(described.scalar, word));
  return values;
}

std::vector<ObjectName> HeldCall::Objects() const {
  std::vector<ObjectName> objects;
  for (size_t i = 0; i < arguments_.size(); ++i) {
    const Parameter& parameter = call_->parameters()[i];
    const std::optional<ObjectKind> kind = KindNamedBy(MeaningOf(*call_, arguments_, i));
    if (kind && parameter.passing == Passing::kValue)
      objects.push_back({*kind, static_cast<GLuint>(Values(i).front())});
  }
  return objects;
}

uint32_t* HeldCall::Own(size_t parameter, int64_t bytes) {
  auto& pointer = std::get<Pointer>(arguments_[parameter]);
  auto array =
      std::make_shared<std::vector<uint32_t>>(static_cast<size_t>(bytes) / sizeof(uint32_t) + 1);
  if (IsArray(call_->parameters()[parameter])) {
    const std::span old = Words(pointer);
    std::copy_n(old.begin(), std::min(old.size(), array->size()), array->begin());
  }
  pointer = Pointer::Client(array->data(), bytes);
  return arrays_.emplace_back(std::move(array))->data();
}

void HeldCall::Apply(const Edit& edit) {
  const Parameter& parameter = call_->parameters()[edit.parameter];
  Argument& argument = arguments_[edit.parameter];
  if (parameter.passing == Passing::kValue) {
    argument = parameter.scalar == Scalar::kFloat ? Argument(static_cast<double>(edit.value))
                                                  : Argument(edit.value);
  } else if (edit.part == Edit::Part::kValue) {
    argument = Pointer::Offset(edit.value);
  } else if (edit.part == Edit::Part::kElement) {
    const size_t words = std::max(Words(std::get<Pointer>(argument)).size(), edit.element + 1);
    Own(edit.parameter, static_cast<int64_t>(words * sizeof(uint32_t)))[edit.element] =
        Encode(parameter.scalar, edit.value);
  } else {
    // Judging a call reads its arrays, but only the size of any other memory.
    const int64_t held = std::min(edit.value, kLongestArray);
    uint32_t* memory = Own(edit.parameter, held);
    // Text is spelled up to its first null character, so it needs characters.
    if (parameter.meaning == Meaning::kText) std::memset(memory, '.', static_cast<size_t>(held));
    const bool is_read = IsArray(parameter) && parameter.passing == Passing::kIn;
    if (!is_read) std::get<Pointer>(argument).size = edit.value;
  }
}

std::string HeldCall::Spell(size_t parameter, int64_t value) const {
  return SpellValue(call_->parameters()[parameter], Token("pname"), value);
}

std::string HeldCall::SpellArgument(size_t parameter) const {
  const Parameter& described = call_->parameters()[parameter];
  const Argument& argument = arguments_[parameter];
  const auto spell_float = [&](double real) {
    return real == RoundToInt(real) ? Spell(parameter, RoundToInt(real))
                                    : fmt::format("{}", static_cast<float>(real));
  };
  if (const auto* integer = std::get_if<int64_t>(&argument)) return Spell(parameter, *integer);
  if (const auto* real = std::get_if<double>(&argument)) return spell_float(*real);
  const auto& pointer = std::get<Pointer>(argument);
  if (pointer.null()) return "NULL";
  if (pointer.kind != Pointer::Kind::kClient) return fmt::format("{}", pointer.offset());
  if (described.meaning == Meaning::kText) {
    const auto* text = static_cast<const char*>(pointer.address);
    return fmt::format("{:?}",
                       std::string_view(text, strnlen(text, static_cast<size_t>(pointer.size))));
  }
  const bool lists_values = described.passing == Passing::kIn || KindNamedBy(described.meaning);
  if (!IsArray(described) || !lists_values || pointer.size > kLongestArray)
    return fmt::format("blob({})", pointer.size);
  std::vector<std::string> elements;
  for (const uint32_t word : Words(pointer)) {
    elements.push_back(described.scalar == Scalar::kFloat
                           ? spell_float(std::bit_cast<float>(word))
                           : Spell(parameter, Decode(described.scalar, word)));
  }
  return elements.size() == 1 ? "&" + elements[0]
                              : fmt::format("{{{}}}", fmt::join(elements, ", "));
}

std::string HeldCall::ToScript() const {
  std::vector<std::string> spelled;
  for (size_t i = 0; i < arguments_.size(); ++i) {
    if (call_->parameters()[i].in_scripts) spelled.push_back(SpellArgument(i));
  }
  return fmt::format("{}({})", call_->name, fmt::join(spelled, ", "));
}

}  // namespace texgate::diagnosis
