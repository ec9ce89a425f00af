#include "tools/glsl/preprocessor.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "tools/glsl/expression.h"

namespace texgate::glsl {
namespace {

constexpr int kDeepestExpansion = 32;
constexpr size_t kMostWorkPerByte = 32;

struct Macro {
  std::vector<Token> body;
  std::optional<std::vector<Token>> parameters = {};
  bool expanding = false;
};

struct Group {
  bool active;
  bool settled;  // No later branch can be taken.
};

class Preprocessor {
 public:
  Preprocessor(DriverMacros& driver, size_t most_work) : driver_(driver), work_left_(most_work) {}

  std::optional<std::vector<Token>> Run(std::string_view source) {
    std::vector<Token> waiting;
    std::vector<Token> output;
    while (!source.empty() && !failed_) {
      const size_t size = std::min(source.find('\n'), source.size() - 1) + 1;
      const std::vector<Token> line = Tokenize(source.substr(0, size));
      source.remove_prefix(size);
      if (line.size() > 1 && line[0] == "#") {
        Expand(std::exchange(waiting, {}), output, 0);
        Obey(line[1], Tokens(line).subspan(2));
      } else if (active()) {
        waiting.insert(waiting.end(), line.begin(), line.end());
      }
    }
    Expand(waiting, output, 0);
    if (failed_ || !groups_.empty()) return std::nullopt;
    return output;
  }

 private:
  bool active() const { return groups_.empty() || groups_.back().active; }

  void Obey(Token directive, Tokens rest) {
    if (directive.starts_with("if")) {
      groups_.push_back({false, !active()});
      return Branch(directive, rest);
    }
    if (directive == "elif" || directive == "else" || directive == "endif") {
      failed_ = failed_ || groups_.empty();
      if (groups_.empty()) return;
      return directive == "endif" ? groups_.pop_back() : Branch(directive, rest);
    }
    if (!active() || rest.empty()) return;
    if (directive == "define") Define(rest[0], rest.subspan(1));
    if (directive == "undef") macros_.erase(rest[0]);
    if (directive == "version") macros_["__VERSION__"] = {{rest[0]}};
  }

  void Branch(Token directive, Tokens rest) {
    Group& group = groups_.back();
    group.active = !group.settled && Holds(directive, rest);
    group.settled = group.settled || group.active;
  }

  bool Holds(Token directive, Tokens rest) {
    if (directive == "else") return true;
    if (directive.ends_with("def"))
      return !rest.empty() && IsDefined(rest[0]) == (directive == "ifdef");
    std::vector<Token> asked;
    for (size_t i = 0; i < rest.size(); ++i) {
      const size_t brackets = i + 3 < rest.size() && rest[i + 1] == "(" ? 1 : 0;
      if (rest[i] != "defined" || i + 1 == rest.size()) {
        asked.push_back(rest[i]);
      } else {
        asked.emplace_back(IsDefined(rest[i + 1 + brackets]) ? "1" : "0");
        i += 1 + 2 * brackets;
      }
    }
    std::vector<Token> expanded;
    Expand(asked, expanded, 0);
    const Constant value = Evaluate(expanded, [&](Token name) { return IsDefined(name) ? 1 : 0; });
    failed_ = failed_ || !value;
    return value.value_or(0) != 0;
  }

  bool IsDefined(Token name) {
    if (macros_.contains(name)) return true;
    if (!name.starts_with("GL_")) return false;
    std::vector<Token>& asked = driver_.asked;
    const auto bit = static_cast<size_t>(std::ranges::find(asked, name) - asked.begin());
    failed_ = failed_ || bit >= 32;
    if (failed_) return false;
    if (bit == asked.size()) asked.push_back(name);
    return (driver_.defined >> bit & 1U) != 0;
  }

  void Define(Token name, Tokens rest) {
    Macro macro;
    if (!rest.empty() && rest[0] == "(" && rest[0].data() == name.data() + name.size()) {
      const size_t close = std::min(Closing(rest, 0), rest.size() - 1);
      std::ranges::copy_if(rest.first(close), std::back_inserter(macro.parameters.emplace()),
                           IsName);
      rest = rest.subspan(close + 1);
    }
    macro.body.assign(rest.begin(), rest.end());
    macros_[name] = std::move(macro);
  }

  bool Spend(size_t work) {
    failed_ = failed_ || work > work_left_;
    if (!failed_) work_left_ -= work;
    return !failed_;
  }

  // NOLINTBEGIN(misc-no-recursion): bounded by kDeepestExpansion.
  void Expand(Tokens input, std::vector<Token>& output, int depth) {
    failed_ = failed_ || depth > kDeepestExpansion;
    for (size_t i = 0; i < input.size() && Spend(1); ++i) {
      failed_ = input[i] == "##";
      const auto found = macros_.find(input[i]);
      Macro* macro = found != macros_.end() && !found->second.expanding ? &found->second : nullptr;
      const bool is_called = i + 1 < input.size() && input[i + 1] == "(";
      if (macro == nullptr || (macro->parameters && !is_called)) {
        output.push_back(input[i]);
        continue;
      }
      std::vector<Tokens> arguments;
      if (macro->parameters) {
        const size_t close = Closing(input, i + 1);
        arguments = SplitAtCommas(input.subspan(i + 2, close - i - 2));
        i = close;
      }
      const std::vector<Token> body = Substitute(*macro, arguments, depth);
      macro->expanding = true;
      Expand(body, output, depth + 1);
      macro->expanding = false;
    }
  }

  std::vector<Token> Substitute(const Macro& macro, std::span<const Tokens> arguments, int depth) {
    const Tokens parameters = macro.parameters ? Tokens(*macro.parameters) : Tokens();
    std::vector<Token> body;
    for (const Token& token : macro.body) {
      if (!Spend(1 + parameters.size())) break;
      const auto index =
          static_cast<size_t>(std::ranges::find(parameters, token) - parameters.begin());
      if (index < std::min(parameters.size(), arguments.size())) {
        Expand(arguments[index], body, depth + 1);
      } else {
        body.push_back(token);
      }
    }
    return body;
  }
  // NOLINTEND(misc-no-recursion)

  DriverMacros& driver_;
  size_t work_left_;
  bool failed_ = false;
  std::vector<Group> groups_;
  absl::flat_hash_map<Token, Macro, std::hash<Token>> macros_ = {{"GL_ES", {{"1"}}},
                                                                 {"__VERSION__", {{"100"}}}};
};

}  // namespace

std::optional<std::vector<Token>> Preprocess(std::string_view source, DriverMacros& driver) {
  return Preprocessor(driver, kMostWorkPerByte * source.size()).Run(source);
}

}  // namespace texgate::glsl
