// Keeps the converters that were last used, since making one takes longer than a small transfer.
#ifndef TEXGATE_BACKENDS_CPU_CONVERTER_CACHE_H_
#define TEXGATE_BACKENDS_CPU_CONVERTER_CACHE_H_

#include <array>
#include <cstddef>
#include <optional>

#include "formats/codecs/vector/row_converter.h"
#include "formats/pixel_format.h"

namespace texgate::cpu {

class ConverterCache {
 public:
  // The result lasts until the next call.
  const RowConverter& Get(PixelFormat from, PixelFormat to) {
    for (const Entry& entry : entries_) {
      if (entry.from == from && entry.to == to && entry.converter) return *entry.converter;
    }
    Entry& oldest = entries_[misses_++ % entries_.size()];
    oldest.from = from;
    oldest.to = to;
    return oldest.converter.emplace(from, to);
  }

 private:
  struct Entry {
    PixelFormat from = {};
    PixelFormat to = {};
    std::optional<RowConverter> converter = {};
  };

  std::array<Entry, 8> entries_;
  size_t misses_ = 0;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_CONVERTER_CACHE_H_
