#include "tools/script/syntax.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "tools/script/characters.h"
#include "tools/script/limits.h"

namespace texgate::script {
namespace {

// Whether only a comment is left, once blanks have been skipped.
bool IsOver(std::string_view rest) { return rest.empty() || rest.starts_with("//"); }

// Signs and points are part of a word, so that a number is one.
constexpr auto kWordBytes = [] {
  std::array<bool, UINT8_MAX + 1> in_word = {};
  for (char each = 0; each < INT8_MAX; ++each) {
    in_word[static_cast<uint8_t>(each)] =
        IsNameCharacter(each) || each == '.' || each == '-' || each == '+';
  }
  return in_word;
}();

class CallParser {
 public:
  CallParser(std::string_view line, CallLine& call) : rest_(line), call_(call) {}

  Failure Parse() {
    SkipBlanks(rest_);
    std::string_view name = TakeWord();
    const bool numbered = std::all_of(name.begin(), name.end(), IsDigit);
    if (numbered) name = TakeWord();
    if (name.empty()) return Expected("a call or a directive");
    call_.name = name;
    if (Failure failure = ParseArguments()) return failure;
    SkipSemicolons();
    if (Take('=')) return ParseAnswers();
    return IsOver(rest_) ? Failure() : Expected("'= ANSWER' or the end of the line");
  }

 private:
  // Every Take skips the blanks after what it takes.
  std::string_view TakeBytes(size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    taken_end_ = rest_.data();
    SkipBlanks(rest_);
    return taken;
  }

  bool At(char character) const { return !rest_.empty() && rest_.front() == character; }

  bool Take(char character) { return At(character) && !TakeBytes(1).empty(); }

  std::string_view PeekWord() const {
    size_t size = 0;
    while (size < rest_.size() && kWordBytes[static_cast<uint8_t>(rest_[size])]) ++size;
    return rest_.substr(0, size);
  }

  std::string_view TakeWord() { return TakeBytes(PeekWord().size()); }

  std::string_view TakenSince(const char* start) const {
    return {start, static_cast<size_t>(taken_end_ - start)};
  }

  void SkipSemicolons() {
    while (Take(';')) {
    }
  }

  [[gnu::noinline]] Failure Expected(std::string_view wanted) const {
    if (IsOver(rest_)) return Problem{rest_, fmt::format("expected {}, but the line ends", wanted)};
    const std::string_view found =
        rest_.substr(0, std::max(PeekWord().size(), CharacterSize(rest_)));
    std::string_view hint;
    if (At('#') || At('/')) hint = "; a comment begins with //";
    if (At('\'') || found == "\u201C") hint = "; text goes in straight double quotes";
    if (At('\x1B')) hint = "; the file has a terminal's colour codes, so save it without colour";
    if (At('\0') || At('\x1F') || At('\x7F')) hint = "; this does not look like a text file";
    return Problem{found, fmt::format("expected {}, found '{}'{}", wanted, Excerpt(found), hint)};
  }

  Failure ParseArguments() {
    if (!Take('(')) return Expected("'('");
    if (!At(')')) {
      do {
        if (Failure failure = ParseArgument(call_.arguments.emplace_back())) return failure;
      } while (Take(','));
    }
    if (!At(')')) return Expected("',' or ')'");
    call_.closing = TakeBytes(1);
    return std::nullopt;
  }

  Failure ParseArgument(Value& value) {
    std::string_view word = TakeWord();
    if (!word.empty() && Take('=')) {
      value.label = word;
      word = TakeWord();
    }
    return ParseValue(word, value);
  }

  Failure ParseAnswers() {
    while (true) {
      Value& answer = call_.answers.emplace_back();
      if (Failure failure = ParseValue(TakeWord(), answer)) return failure;
      if (answer.kind == Value::Kind::kText || answer.kind == Value::Kind::kBlob) {
        return Problem{answer.text, "an answer is a number, a token, NULL or a list of them"};
      }
      if (PeekWord() != "or") break;
      TakeWord();
    }
    SkipSemicolons();
    return IsOver(rest_) ? Failure() : Expected("'or' or the end of the line");
  }

  // `word` has been taken already, and is empty if the value does not begin with one.
  Failure ParseValue(std::string_view word, Value& value) {
    value.first_term = call_.terms.size();
    Failure failure;
    if (word == "blob") {
      value.kind = Value::Kind::kBlob;
      failure = ParseBlob();
    } else if (word.empty() && At('"')) {
      value.kind = Value::Kind::kText;
      failure = ParseText();
    } else if (word.empty() && (At('{') || At('&'))) {
      value.kind = Value::Kind::kList;
      failure = ParseList();
    } else {
      value.kind = word == "NULL" && !At('|') ? Value::Kind::kNull : Value::Kind::kNumber;
      failure = ParseTerm(word);
    }
    value.text = TakenSince(word.data());
    value.term_count = call_.terms.size() - value.first_term;
    return failure;
  }

  [[gnu::noinline]] Failure ParseBlob() {
    if (!Take('(')) return Expected("'(' and a size in bytes");
    if (Failure failure = ParseTerm(TakeWord())) return failure;
    const auto& [size, text] = call_.terms.back();
    if (!size.whole || size.real < 0 || size.real > kMaxBlobBytes) {
      return Problem{text, fmt::format("a blob has from 0 to {} bytes ({} MiB), not {}",
                                       kMaxBlobBytes, kMaxBlobBytes >> 20U, Excerpt(text))};
    }
    return Take(')') ? Failure() : Expected("')'");
  }

  Failure ParseText() {
    for (size_t i = 1; i < rest_.size(); i += rest_[i] == '\\' ? 2U : 1U) {
      if (rest_[i] != '"') continue;
      TakeBytes(i + 1);
      return std::nullopt;
    }
    return Problem{rest_, "this text has no closing '\"'"};
  }

  Failure ParseList() {
    if (Take('&')) return ParseTerm(TakeWord());
    Take('{');
    while (!Take('}')) {
      if (Failure failure = ParseTerm(TakeWord())) return failure;
      if (!Take(',') && !At('}')) return Expected("',' or '}'");
    }
    return std::nullopt;
  }

  Failure ParseWord(std::string_view word, Number& number) const {
    if (word.empty()) return Expected("a value");
    if (word != "NULL") return ParseNumber(word, number);
    number = Number::Integer(0);
    return std::nullopt;
  }

  Failure ParseTerm(std::string_view word) {
    Term& term = call_.terms.emplace_back();
    if (Failure failure = ParseWord(word, term.number)) return failure;
    while (Take('|')) {
      Number more;
      if (Failure failure = ParseWord(TakeWord(), more)) return failure;
      if (!term.number.whole || !more.whole) {
        return Problem{word, "only integers and tokens can be joined with '|'"};
      }
      term.number = Number::Integer(term.number.integer | more.integer);
    }
    term.text = TakenSince(word.data());
    return std::nullopt;
  }

  std::string_view rest_;
  const char* taken_end_ = nullptr;
  CallLine& call_;
};

void AppendValue(const Value& value, std::string& out) {
  std::string_view text = value.text;
  if (value.kind == Value::Kind::kText) {
    out += text;
    return;
  }
  // Only blanks and the marks between terms can be spaced in more than one way.
  const auto is_plain = [](char each) { return each > ',' && each < '|'; };
  while (!text.empty()) {
    const auto plain =
        static_cast<size_t>(std::find_if_not(text.begin(), text.end(), is_plain) - text.begin());
    const std::string_view piece = text.substr(0, std::max<size_t>(plain, 1));
    out += piece == "," ? ", " : piece == "|" ? " | " : piece;
    text.remove_prefix(piece.size());
    SkipBlanks(text);
  }
}

void AppendValues(std::span<const Value> values, std::string_view separator, std::string& out) {
  for (const Value& value : values) {
    if (&value != values.data()) out += separator;
    AppendValue(value, out);
  }
}

// Takes what follows a backslash, as C and apitrace write it.
char TakeEscape(std::string_view& text) {
  size_t digits = 0;
  int code = 0;
  for (; digits < std::min<size_t>(3, text.size()) && text[digits] >= '0' && text[digits] <= '7';
       ++digits) {
    code = code * 8 + (text[digits] - '0');
  }
  const char first = text.front();
  text.remove_prefix(std::max<size_t>(digits, 1));
  if (digits > 0) return static_cast<char>(code);
  const size_t named = std::string_view("nrt").find(first);
  return named == std::string_view::npos ? first : "\n\r\t"[named];
}

}  // namespace

void CallLine::AppendCall(std::string& out) const {
  out += name;
  out += '(';
  AppendValues(arguments, ", ", out);
  out += ')';
}

void CallLine::AppendAnswers(std::string& out) const { AppendValues(answers, " or ", out); }

LineKind Classify(std::string_view line) {
  SkipBlanks(line);
  if (line.starts_with('@')) return LineKind::kDirective;
  for (; line.starts_with(';'); SkipBlanks(line)) line.remove_prefix(1);
  return IsOver(line) ? LineKind::kBlank : LineKind::kCall;
}

std::vector<std::string_view> SplitDirective(std::string_view line) {
  std::vector<std::string_view> words;
  line = line.substr(0, line.find("//"));
  for (SkipBlanks(line); !line.empty(); SkipBlanks(line)) {
    size_t size = 0;
    while (size < line.size() && line[size] != ' ' && UnusualBlankSize(line.substr(size)) == 0) {
      size += CharacterSize(line.substr(size));
    }
    words.push_back(line.substr(0, size));
    line.remove_prefix(size);
  }
  while (!words.empty() && words.back().ends_with(';')) {
    words.back().remove_suffix(1);
    if (words.back().empty()) words.pop_back();
  }
  return words;
}

[[gnu::flatten]] Failure ParseCall(std::string_view line, CallLine& call) {
  call.name = {};
  call.arguments.clear();
  call.answers.clear();
  call.terms.clear();
  return CallParser(line, call).Parse();
}

std::string Unquote(std::string_view quoted) {
  std::string text;
  std::string_view rest = quoted.substr(1, quoted.size() - 2);
  while (!rest.empty()) {
    const char character = rest.front();
    rest.remove_prefix(1);
    text += character == '\\' ? TakeEscape(rest) : character;
  }
  return text;
}

}  // namespace texgate::script
