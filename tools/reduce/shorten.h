// Takes items out of a list for as long as it keeps some property.
#ifndef TEXGATE_TOOLS_REDUCE_SHORTEN_H_
#define TEXGATE_TOOLS_REDUCE_SHORTEN_H_

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace texgate::reduce {

// Takes out runs of `length`, from the end, as later items depend on earlier ones. True if any
// went.
template <typename Item, typename Holds>
bool DropRuns(std::vector<Item>& items, size_t length, Holds& holds) {
  const size_t before = items.size();
  for (size_t end = items.size(); end > 0; end -= std::min(end, length)) {
    std::vector<Item> fewer = items;
    fewer.erase(fewer.begin() + static_cast<ptrdiff_t>(end - std::min(end, length)),
                fewer.begin() + static_cast<ptrdiff_t>(end));
    if (holds(fewer)) items = std::move(fewer);
  }
  return items.size() < before;
}

// `holds` is true of `items`. It is of the result too, and not once any one item, or any two or
// three neighbours, are taken from that.
template <typename Item, typename Holds>
std::vector<Item> Shorten(std::vector<Item> items, Holds holds) {
  for (size_t length = items.size(); length > 3; length /= 2) DropRuns(items, length, holds);
  while (DropRuns(items, 1, holds) || DropRuns(items, 2, holds) || DropRuns(items, 3, holds)) {
  }
  return items;
}

}  // namespace texgate::reduce

#endif  // TEXGATE_TOOLS_REDUCE_SHORTEN_H_
