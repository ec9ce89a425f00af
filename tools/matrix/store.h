// The memory of one table. Allocating and freeing each cell's parts took a third of the time.
#ifndef TEXGATE_TOOLS_MATRIX_STORE_H_
#define TEXGATE_TOOLS_MATRIX_STORE_H_

#include <deque>
#include <map>
#include <memory_resource>
#include <string>
#include <string_view>
#include <vector>

#include "texgate/query.h"

namespace texgate::matrix {

// All of a no but its reason. Thousands of cells share a few.
struct Grounds {
  std::string rule;
  std::string spec;
  std::vector<query::Change> needs;
};

// What it returns lives as long as it does.
class Store {
 public:
  std::string_view Keep(std::string_view text);

  // The same address for the same grounds.
  const Grounds* GroundsOf(const query::Answer& answer);

  std::pmr::memory_resource* memory() { return &memory_; }

 private:
  std::pmr::monotonic_buffer_resource memory_;
  std::map<std::string, std::deque<Grounds>> by_rule_;
};

// Text that a writer makes once for each of the grounds.
template <std::string (*kMake)(const Grounds&)>
class GroundsText {
 public:
  const std::string& Of(const Grounds& grounds) {
    const auto [entry, is_new] = texts_.try_emplace(&grounds);
    if (is_new) entry->second = kMake(grounds);
    return entry->second;
  }

 private:
  std::map<const Grounds*, std::string> texts_;
};

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_STORE_H_
