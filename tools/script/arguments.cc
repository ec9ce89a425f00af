#include "tools/script/arguments.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>

#include "tools/text/phrases.h"

namespace texgate::script {
namespace {

constexpr size_t kUnspelledValues = 4;

Problem MustBe(const Parameter& parameter, std::string_view wanted, std::string_view text) {
  return {text, fmt::format("'{}' must be {}, not {}", parameter.name, wanted, Excerpt(text))};
}

// The heap aligns it for any element.
Pointer ClientMemory(std::vector<std::byte>& memory, size_t bytes) {
  if (memory.capacity() == 0) memory.reserve(1);  // Even empty memory is not null.
  return Pointer::Client(memory.data(), static_cast<int64_t>(bytes));
}

size_t BlobSize(const CallLine& line, const Value& blob) {
  return static_cast<size_t>(line.TermsOf(blob).front().number.integer);
}

}  // namespace

Failure ArgumentBinder::Bind(const Signature& signature, const CallLine& line,
                             const ObjectNames& names) {
  RefillOutputBlob();
  written_ = {};
  signature_ = &signature;
  if (Failure failure = CheckShape(line)) return failure;

  // Pointers come last: pixels need their type, and a blob that grows moves.
  const std::span parameters = signature.call->parameters();
  for (size_t i = 0; i < signature.spelled_count; ++i) {
    if (parameters[i].passing == Passing::kValue) {
      if (Failure failure = BindValue(i, line, names)) return failure;
    } else if (line.arguments[i].kind == Value::Kind::kBlob) {
      Bytes& blob = BlobFor(parameters[i]);
      if (const size_t size = BlobSize(line, line.arguments[i]); size > blob.size()) {
        blob.resize(size, kBlobByte);
      }
    }
  }
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (const Meaning meaning = MeaningOf(*signature.call, arguments_, i);
        meaning != parameters[i].meaning) {
      arguments_[i] =
          names.ToEngine(meaning, Number::Integer(std::get<int64_t>(arguments_[i]))).integer;
    }
    if (parameters[i].passing == Passing::kValue) continue;
    if (Failure failure = BindPointer(i, line, names)) return failure;
  }
  if (signature.output) std::get<Pointer>(arguments_[*signature.output]).written = &written_;
  return std::nullopt;
}

ElementType ArgumentBinder::TypeOf(size_t index) const {
  const Parameter& parameter = signature_->call->parameters()[index];
  if (parameter.meaning != Meaning::kPixels || !signature_->pixel_type) {
    return ElementType::Of(parameter.scalar);
  }
  const int64_t type = std::get<int64_t>(arguments_[*signature_->pixel_type]);
  return ElementType::OfPixels(static_cast<GLenum>(type));
}

Failure ArgumentBinder::CheckShape(const CallLine& line) const {
  const size_t wanted = signature_->spelled_count;
  const size_t given = line.arguments.size();
  if (given != wanted) {
    return Problem{given < wanted ? line.closing : line.arguments[wanted].text,
                   fmt::format("{} takes {}, but has {}", signature_->Usage(),
                               Counted(wanted, "argument"), given)};
  }
  // apitrace does not always use the specification's names, so only a misplaced one is wrong.
  for (size_t i = 0; i < given; ++i) {
    const std::string_view label = line.arguments[i].label;
    if (label.empty() || signature_->call->FindParameter(label).value_or(i) == i) continue;
    return Problem{
        label, fmt::format("'{}' is out of place: the order is {}", label, signature_->Usage())};
  }
  if (!line.answers.empty() && !signature_->is_query()) {
    return Problem{line.answers.front().text,
                   fmt::format("{} is not a query, so it has no answer; for its error, put "
                               "'glGetError() = ...' on the next line",
                               line.name)};
  }
  return std::nullopt;
}

Failure ArgumentBinder::BindValue(size_t index, const CallLine& line, const ObjectNames& names) {
  const Parameter& parameter = signature_->call->parameters()[index];
  const Value& value = line.arguments[index];
  const bool is_null = value.kind == Value::Kind::kNull && parameter.meaning == Meaning::kAddress;
  if (value.kind != Value::Kind::kNumber && !is_null) {
    return MustBe(parameter, "a number or a token", value.text);
  }
  const ElementType type = ElementType::Of(parameter.scalar);
  const std::optional<Number> number = type.Convert(line.TermsOf(value).front().number);
  if (!number) return MustBe(parameter, type.Describe(), value.text);
  if (parameter.scalar == Scalar::kFloat) {
    arguments_[index] = number->real;
  } else {
    arguments_[index] = names.ToEngine(parameter.meaning, *number).integer;
  }
  return std::nullopt;
}

Failure ArgumentBinder::BindPointer(size_t index, const CallLine& line, const ObjectNames& names) {
  const Parameter& parameter = signature_->call->parameters()[index];
  Bytes& list = lists_[index];
  if (!parameter.in_scripts) {
    list.assign(kUnspelledValues * TypeOf(index).bytes, std::byte{0});
    arguments_[index] = ClientMemory(list, list.size());
    return std::nullopt;
  }

  const Value& value = line.arguments[index];
  const bool wants_text = parameter.meaning == Meaning::kText;
  const std::string_view wanted =
      wants_text ? "\"text\"" : "a pointer (&x, {x, y}, blob(N), NULL or an offset)";
  if (value.kind != Value::Kind::kNull && wants_text != (value.kind == Value::Kind::kText)) {
    return MustBe(parameter, wanted, value.text);
  }
  switch (value.kind) {
    case Value::Kind::kNull:
    case Value::Kind::kNumber: {
      const Number& offset = line.TermsOf(value).front().number;
      if (!offset.whole) return MustBe(parameter, wanted, value.text);
      arguments_[index] = Pointer::Offset(offset.integer);
      return std::nullopt;
    }
    case Value::Kind::kBlob:
      arguments_[index] = ClientMemory(BlobFor(parameter), BlobSize(line, value));
      if (parameter.passing == Passing::kOut)
        lent_output_bytes_ = std::max(lent_output_bytes_, BlobSize(line, value));
      return std::nullopt;
    case Value::Kind::kText: {
      const std::string text = Unquote(value.text);
      const std::span bytes = std::as_bytes(std::span(text.c_str(), text.size() + 1));
      list.assign(bytes.begin(), bytes.end());
      break;
    }
    case Value::Kind::kList:
      if (Failure failure = StoreList(index, line.TermsOf(value), names)) return failure;
      break;
  }
  arguments_[index] = ClientMemory(list, list.size());
  return std::nullopt;
}

Failure ArgumentBinder::StoreList(size_t index, std::span<const Term> terms,
                                  const ObjectNames& names) {
  const Parameter& parameter = signature_->call->parameters()[index];
  const ElementType array_type = TypeOf(index);
  lists_[index].resize(terms.size() * array_type.bytes);
  for (size_t i = 0; i < terms.size(); ++i) {
    const ElementType type = array_type.At(i);
    const std::optional<Number> number = type.Convert(terms[i].number);
    if (!number) {
      return Problem{terms[i].text,
                     fmt::format("this element of '{}' must be {}, not {}", parameter.name,
                                 type.Describe(), Excerpt(terms[i].text))};
    }
    type.Store(names.ToEngine(parameter.meaning, *number), &lists_[index][i * type.bytes]);
  }
  return std::nullopt;
}

ArgumentBinder::Bytes& ArgumentBinder::BlobFor(const Parameter& parameter) {
  return parameter.passing == Passing::kOut ? output_blob_ : input_blob_;
}

// glReadPixels leaves pixels outside the framebuffer as they were, so they show in its answer.
void ArgumentBinder::RefillOutputBlob() {
  size_t bytes = std::exchange(lent_output_bytes_, 0);
  if (bytes == 0) return;
  // Of other calls, `written_` may not cover all outputs.
  if (signature_->pixel_type) {
    if (written_.rows == 0) return;
    const int64_t last_row = written_.offset + (written_.rows - 1) * written_.row_pitch;
    bytes = std::min(bytes, static_cast<size_t>(last_row + written_.row_bytes));
  }
  std::fill_n(output_blob_.begin(), bytes, kBlobByte);
}

}  // namespace texgate::script
