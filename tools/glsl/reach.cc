#include "tools/glsl/reach.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>
#include <utility>

namespace texgate::glsl {
namespace {

constexpr size_t kLongestIndex = 64;
constexpr std::array<Token, 8> kBranches = {"if",     "else", "for", "while",
                                            "switch", "?",    "&&",  "||"};

// Tells, token by token, whether the code of a function may be skipped.
class Guard {
 public:
  bool conditional() const { return in_branch_ || may_have_returned_; }

  void Pass(Token token) {
    if (token == "{" || token == "(") ++depth_;
    if (token == "}" || token == ")") --depth_;
    if (!in_branch_) depth_of_branch_ = depth_;
    in_branch_ = in_branch_ || std::ranges::count(kBranches, token) != 0;
    if (!in_branch_) return;
    may_have_returned_ = may_have_returned_ || token == "return";
    if ((token == ";" || token == "}") && depth_ <= depth_of_branch_) in_branch_ = false;
  }

 private:
  int depth_ = 0;
  int depth_of_branch_ = 0;
  bool in_branch_ = false;
  bool may_have_returned_ = false;
};

class Walk {
 public:
  explicit Walk(const ByName<std::vector<Function>>& functions) : functions_(functions) {}

  std::vector<Mention> From(Token entry) {
    Reach(entry, false);
    while (!to_read_.empty()) {
      const auto [function, conditional] = to_read_.back();
      to_read_.pop_back();
      Read(*function, conditional);
    }
    return std::move(mentions_);
  }

 private:
  void Reach(Token name, bool conditional) {
    const auto found = functions_.find(name);
    if (found == functions_.end()) return;
    // Telling overloads apart would take their types.
    conditional = conditional || found->second.size() > 1;
    const auto [reached, is_new] = reached_.try_emplace(name, conditional);
    if (!is_new && (conditional || !reached->second)) return;
    reached->second = conditional;
    for (const Function& function : found->second) to_read_.emplace_back(&function, conditional);
  }

  void Read(const Function& function, bool called_conditionally) {
    const Tokens body = function.body;
    absl::flat_hash_set<Token, std::hash<Token>> locals(function.parameters.begin(),
                                                        function.parameters.end());
    std::vector<Token> declared;  // A variable hides a global only after its initialiser.
    Guard guard;
    for (size_t i = 0; i + 1 < body.size(); ++i) {
      const Token token = body[i];
      guard.Pass(token);
      if (token == ";") {
        locals.insert(declared.begin(), declared.end());
        declared.clear();
      }
      if (!IsName(token)) continue;
      const Token before = i > 0 ? body[i - 1] : ";";
      const bool conditional = called_conditionally || guard.conditional();
      if (body[i + 1] == "(") {
        Reach(token, conditional);
      } else if (IsName(before) && before != "return" && before != "else") {
        declared.push_back(token);
      } else if ((before == "(" || before == ",") && !locals.contains(token)) {
        Note(body.subspan(i, std::min(kLongestIndex, body.size() - i)), conditional);
      }
    }
  }

  void Note(Tokens from_name, bool conditional) {
    if (from_name[1] == "[") {
      mentions_.push_back(
          {from_name[0], from_name.subspan(2, Closing(from_name, 1) - 2), conditional});
    } else if (from_name[1] == "," || from_name[1] == ")") {
      mentions_.push_back({from_name[0], {}, conditional});
    }
  }

  const ByName<std::vector<Function>>& functions_;
  ByName<bool> reached_;  // Whether only conditionally.
  std::vector<std::pair<const Function*, bool>> to_read_;
  std::vector<Mention> mentions_;
};

}  // namespace

std::vector<Mention> MentionsFromMain(const ByName<std::vector<Function>>& functions) {
  return Walk(functions).From("main");
}

}  // namespace texgate::glsl
