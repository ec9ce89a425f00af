#include "tools/matrix/store.h"

#include <algorithm>

namespace texgate::matrix {

std::string_view Store::Keep(std::string_view text) {
  if (text.empty()) return {};
  auto* copy = static_cast<char*>(memory_.allocate(text.size(), 1));
  return {copy, text.copy(copy, text.size())};
}

const Grounds* Store::GroundsOf(const query::Answer& answer) {
  const auto same_change = [](const query::Change& a, const query::Change& b) {
    return a.text == b.text;
  };
  std::deque<Grounds>& known = by_rule_[answer.rule];
  for (const Grounds& each : known) {
    if (each.spec == answer.spec &&
        std::equal(each.needs.begin(), each.needs.end(), answer.needs.begin(), answer.needs.end(),
                   same_change))
      return &each;
  }
  return &known.emplace_back(Grounds{answer.rule, answer.spec, answer.needs});
}

}  // namespace texgate::matrix
