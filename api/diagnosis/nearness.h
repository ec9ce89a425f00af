// Which substitute is closest to what the application asked for. Lower is closer.
#ifndef TEXGATE_API_DIAGNOSIS_NEARNESS_H_
#define TEXGATE_API_DIAGNOSIS_NEARNESS_H_

#include <algorithm>
#include <utility>
#include <vector>

#include "formats/format.h"

namespace texgate::diagnosis {

int FormatDistance(Format wanted, Format substitute);

// By how little their names have in common.
int TokenDistance(GLenum wanted, GLenum substitute);

// Stable, and asks for each distance once.
template <typename T, typename Distance>
void SortByDistance(std::vector<T>& items, Distance distance) {
  std::vector<std::pair<int64_t, size_t>> order;
  order.reserve(items.size());
  for (const T& item : items) order.emplace_back(distance(item), order.size());
  std::sort(order.begin(), order.end());
  std::vector<T> sorted;
  sorted.reserve(items.size());
  for (const auto& entry : order) sorted.push_back(std::move(items[entry.second]));
  items = std::move(sorted);
}

// The few formats nearest to `wanted` among those that `accept` takes.
template <typename Accept>
std::vector<Format> NearestFormats(Format wanted, Accept accept) {
  constexpr size_t kFew = 2;
  std::vector<Format> formats;
  for (const Format format : AllFormats()) {
    if (format != wanted && accept(format)) formats.push_back(format);
  }
  SortByDistance(formats, [wanted](Format format) { return FormatDistance(wanted, format); });
  formats.resize(std::min(formats.size(), kFew));
  return formats;
}

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_NEARNESS_H_
