#include "tools/glsl/tokens.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <array>

#include "tools/script/characters.h"

namespace texgate::glsl {
namespace {

constexpr std::array<std::string_view, 9> kPairs = {
    "&&", "||", "==", "!=", "<=", ">=", "<<", ">>", "##"};

int Nesting(Token token) {
  if (token == "(" || token == "[" || token == "{") return 1;
  return token == ")" || token == "]" || token == "}" ? -1 : 0;
}

}  // namespace

std::string WithoutComments(std::string_view source) {
  const std::string joined = absl::StrReplaceAll({source.data(), source.size()},
                                                 {{"\\\r\n", ""}, {"\\\n", ""}, {"\r", "\n"}});
  std::string text;
  for (std::string_view rest = joined; !rest.empty();) {
    if (rest.starts_with("//")) {
      rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
    } else if (rest.starts_with("/*")) {
      rest.remove_prefix(std::min(rest.find("*/", 2), rest.size() - 2) + 2);
      text += ' ';
    } else {
      text += rest.front();
      rest.remove_prefix(1);
    }
  }
  return text;
}

std::vector<Token> Tokenize(std::string_view line) {
  std::vector<Token> tokens;
  while (!line.empty()) {
    auto size =
        static_cast<size_t>(std::ranges::find_if_not(line, script::IsNameCharacter) - line.begin());
    if (size == 0) size = std::ranges::count(kPairs, line.substr(0, 2)) != 0 ? 2 : 1;
    if (line.front() > ' ') tokens.push_back(line.substr(0, size));
    line.remove_prefix(size);
  }
  return tokens;
}

bool IsName(Token token) {
  return script::IsNameCharacter(token.front()) && !script::IsDigit(token.front());
}

size_t Closing(Tokens tokens, size_t open) {
  int depth = 0;
  for (size_t i = open; i < tokens.size(); ++i) {
    depth += Nesting(tokens[i]);
    if (depth == 0) return i;
  }
  return tokens.size();
}

std::vector<Tokens> SplitAtCommas(Tokens tokens) {
  std::vector<Tokens> runs;
  size_t start = 0;
  int depth = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    depth += Nesting(tokens[i]);
    if (depth != 0 || tokens[i] != ",") continue;
    runs.push_back(tokens.subspan(start, i - start));
    start = i + 1;
  }
  runs.push_back(tokens.subspan(start));
  return runs;
}

}  // namespace texgate::glsl
