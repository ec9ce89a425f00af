#include "tools/trace/values.h"

#include <algorithm>

#include "tools/script/characters.h"
#include "tools/script/known_names.h"

namespace texgate::trace {
namespace {

using script::Number;

std::string_view WithoutName(std::string_view item) {
  item = Trimmed(item);
  const std::string_view rest =
      Trimmed({std::ranges::find_if_not(item, script::IsNameCharacter), item.end()});
  return rest.starts_with('=') ? Trimmed(rest.substr(1)) : item;
}

std::optional<Number> WordValue(std::string_view word) {
  if (word == "NULL" || word == "false") return Number::Integer(0);
  if (word == "true") return Number::Integer(1);
  if (word.starts_with("GL_")) {
    const std::optional<int64_t> token = script::FindToken(word);
    return token ? std::optional(Number::Integer(*token)) : std::nullopt;
  }
  // Any other name would send the reader of scripts looking for one like it.
  const bool is_name =
      !word.empty() && script::IsNameCharacter(word[0]) && !script::IsDigit(word[0]);
  Number number;
  if ((is_name && word != "inf" && word != "nan") || script::ParseNumber(word, number))
    return std::nullopt;
  return number;
}

// `text` begins after a backslash, and is left after the escape.
char TakeEscape(std::string_view& text) {
  const char letter = text.front();
  text.remove_prefix(1);
  if (letter == 'n') return '\n';
  if (letter == 't') return '\t';
  if (letter == 'r') return '\r';
  if (!script::IsDigit(letter)) return letter;
  // Octal, for a byte outside ASCII, which has no meaning in a shader or a name.
  for (int digits = 1; digits < 3 && !text.empty() && script::IsDigit(text.front()); ++digits)
    text.remove_prefix(1);
  return ' ';
}

}  // namespace

void Nesting::Pass(char character) {
  if (in_string_) {
    in_string_ = escaped_ || character != '"';
    escaped_ = !escaped_ && character == '\\';
  } else if (character == '"') {
    in_string_ = true;
  } else if (character == '(' || character == '{') {
    ++depth_;
  } else if (character == ')' || character == '}') {
    --depth_;
  }
}

std::string_view Trimmed(std::string_view text) {
  const auto is_blank = [](char each) { return each == ' ' || each == '\t' || each == '\n'; };
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

void SplitList(std::string_view list, std::vector<std::string_view>& values) {
  values.clear();
  if (Trimmed(list).empty()) return;
  Nesting nesting;
  size_t start = 0;
  for (size_t i = 0; i < list.size(); ++i) {
    nesting.Pass(list[i]);
    if (list[i] != ',' || !nesting.outside()) continue;
    values.push_back(WithoutName(list.substr(start, i - start)));
    start = i + 1;
  }
  values.push_back(WithoutName(list.substr(start)));
}

std::optional<std::vector<std::string_view>> ElementsOf(std::string_view value) {
  if (value.starts_with('&')) return std::vector{value.substr(1)};
  if (!value.starts_with('{') || !value.ends_with('}')) return std::nullopt;
  std::vector<std::string_view> elements;
  SplitList(value.substr(1, value.size() - 2), elements);
  return elements;
}

std::optional<Number> NumberOf(std::string_view value) {
  if (value.find('|') == std::string_view::npos) return WordValue(value);
  int64_t bits = 0;
  while (!value.empty()) {
    const size_t size = std::min(value.find('|'), value.size());
    const std::optional<Number> part = WordValue(Trimmed(value.substr(0, size)));
    if (!part) return std::nullopt;
    bits |= part->integer;
    value.remove_prefix(std::min(size + 1, value.size()));
  }
  return Number::Integer(bits);
}

std::optional<int64_t> IntegerOf(std::string_view value) {
  const auto elements = ElementsOf(value);
  const std::optional<Number> number =
      NumberOf(elements && !elements->empty() ? elements->front() : value);
  return number && number->whole ? std::optional(number->integer) : std::nullopt;
}

std::string TextOf(std::string_view value) {
  std::string text;
  for (bool inside = false; !value.empty();) {
    const char character = value.front();
    value.remove_prefix(1);
    if (character == '"') {
      inside = !inside;
    } else if (inside) {
      text += character == '\\' && !value.empty() ? TakeEscape(value) : character;
    }
  }
  return text;
}

std::string_view AttributeIn(std::string_view list, std::string_view prefix) {
  const auto elements = ElementsOf(list);
  for (size_t i = 0; elements && i + 1 < elements->size(); i += 2) {
    if ((*elements)[i].starts_with(prefix)) return (*elements)[i + 1];
  }
  return {};
}

}  // namespace texgate::trace
