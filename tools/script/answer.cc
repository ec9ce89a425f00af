#include "tools/script/answer.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>

#include "formats/token_name.h"
#include "tools/script/limits.h"
#include "tools/script/problem.h"

namespace texgate::script {
namespace {

bool NearlyEqual(double left, double right) {
  constexpr double kRelativeTolerance = 1e-5;
  if (std::isnan(left) || std::isnan(right)) return std::isnan(left) && std::isnan(right);
  if (std::isinf(left) || std::isinf(right)) return left == right;
  return std::abs(left - right) <= kRelativeTolerance * std::max(std::abs(left), std::abs(right));
}

bool Equal(const Number& got, const Number& expected, Meaning meaning) {
  if (meaning == Meaning::kAddress) return (got.real == 0) == (expected.real == 0);
  if (!got.floating && expected.whole) {
    if (!got.fits_32_bits() || !expected.fits_32_bits()) return got.integer == expected.integer;
    return static_cast<uint32_t>(got.integer) == static_cast<uint32_t>(expected.integer);
  }
  // The shortest spelling of a denormal float is further from it than the tolerance.
  const std::optional<float> rounded = expected.AsFloat();
  return NearlyEqual(got.real, expected.real) || (got.floating && rounded && *rounded == got.real);
}

// The index of the first value that differs, or the count if none does.
size_t FirstDifference(const Answer& answer, std::span<const Term> expected) {
  size_t index = 0;
  while (index < answer.values.size() && index < expected.size() &&
         Equal(answer.values[index], expected[index].number, answer.meaning)) {
    ++index;
  }
  return index;
}

// False if the number has no name under that meaning.
bool AppendName(const Number& number, Meaning meaning, std::string& out) {
  if (meaning == Meaning::kAddress) {
    out += number.integer == 0 ? "NULL" : "0x1";
    return true;
  }
  if (!number.fits_32_bits() || number.integer < 0) return false;
  if (meaning == Meaning::kError && number.integer == GL_NO_ERROR) {
    out += "GL_NO_ERROR";
  } else if (meaning == Meaning::kBoolean && number.integer <= GL_TRUE) {
    out += number.integer == GL_TRUE ? "GL_TRUE" : "GL_FALSE";
  } else if (meaning == Meaning::kToken || meaning == Meaning::kError) {
    out += TokenName(static_cast<GLenum>(number.integer));
  } else {
    return false;
  }
  return true;
}

void AppendValue(const Answer& answer, size_t index, std::string& out) {
  const Number& number = answer.values[index];
  if (AppendName(number, answer.meaning, out)) return;
  const ElementType type = answer.type.At(index);
  const auto end = std::back_inserter(out);
  if (std::isnan(number.real)) {
    out += "nan";
  } else if (number.floating) {
    fmt::format_to(end, "{}", static_cast<float>(number.real));
  } else if (type.kind == ElementType::Kind::kHalf || type.kind == ElementType::Kind::kPacked) {
    fmt::format_to(end, "0x{:0{}X}", number.integer, 2 * type.bytes);
  } else {
    out += fmt::format_int(number.integer).c_str();
  }
}

}  // namespace

void Answer::SetResult(int64_t result, Meaning result_meaning) {
  meaning = result_meaning;
  type = ElementType::Of(Scalar::kInt64);
  count = 1;
  values.assign(1, Number::Integer(result));
  shown = true;
}

void Answer::SetOutput(const std::byte* memory, const Written& written, ElementType element,
                       size_t most) {
  meaning = written.meaning;
  type = element;
  const size_t per_row = static_cast<size_t>(written.row_bytes) / type.bytes;
  count = per_row * static_cast<size_t>(written.rows);
  values.resize(std::min(count, most));
  for (size_t i = 0; i < values.size(); ++i) {
    const std::byte* row =
        memory + written.offset + static_cast<int64_t>(i / per_row) * written.row_pitch;
    values[i] = type.At(i).Load(row + i % per_row * type.bytes);
  }
  shown = true;
}

bool Answer::Matches(const CallLine& line) const {
  return std::any_of(line.answers.begin(), line.answers.end(), [&](const Value& expected) {
    return expected.term_count == count && FirstDifference(*this, line.TermsOf(expected)) == count;
  });
}

void Answer::AppendTo(std::string& out) const {
  const size_t printed = shown ? values.size() : std::min(values.size(), kMaxPrintedPixelValues);
  if (count != 1) out += '{';
  for (size_t i = 0; i < printed; ++i) {
    if (i > 0) out += ", ";
    AppendValue(*this, i, out);
  }
  if (printed < count) out += ", ...";
  if (count != 1) out += '}';
}

std::string Answer::ToString() const {
  std::string text;
  AppendTo(text);
  return text;
}

std::string Answer::DescribeMismatch(const CallLine& line) const {
  std::string expected;
  line.AppendAnswers(expected);
  std::string text = fmt::format("expected {}, got {}", Excerpt(expected), ToString());

  // A short list can be compared by eye.
  const std::span terms = line.TermsOf(line.answers.front());
  if (line.answers.size() > 1 || std::max(count, terms.size()) <= 4) return text;
  if (count != terms.size())
    return fmt::format("{} ({} values, not {})", text, count, terms.size());
  const size_t index = FirstDifference(*this, terms);
  text += fmt::format(" (at index {}: ", index);
  AppendValue(*this, index, text);
  return fmt::format("{}, not {})", text, Excerpt(terms[index].text));
}

}  // namespace texgate::script
