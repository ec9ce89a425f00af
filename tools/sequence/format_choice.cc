#include "tools/sequence/format_choice.h"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <vector>

namespace texgate::sequence {
namespace {

using Kinds = std::vector<std::vector<Format>>;

Kinds SortIntoKinds() {
  std::map<std::tuple<bool, bool, bool, ComponentType, int>, std::vector<Format>> kinds;
  for (const Format format : AllFormats()) {
    const Layout& layout = format->layout;
    const bool floats = layout.type == ComponentType::kFloat;
    if (format->compressed()) {
      kinds[{true, true, true, ComponentType::kNone, layout.block.width == 4}].push_back(format);
    } else {
      // Floats filter, render and blend by their size, so each size is a kind.
      kinds[{false, format->is_color(), format->sized(), layout.type,
             floats ? std::max(layout.color[0], layout.color[3]) / 16 : 0}]
          .push_back(format);
    }
  }
  Kinds sorted;
  for (auto& [key, formats] : kinds) sorted.push_back(std::move(formats));
  return sorted;
}

template <typename Suits>
Format DrawSuitable(Random& random, Suits suits) {
  static const Kinds& kinds = *new Kinds(SortIntoKinds());
  constexpr int kTries = 64;
  Format format;
  for (int tries = 0; tries < kTries; ++tries) {
    format = random.Pick(random.Pick(kinds));
    if (suits(format)) break;
  }
  return format;
}

using UploadsByFormat = std::array<std::vector<const Upload*>, kMaxFormats>;

UploadsByFormat SortUploads() {
  UploadsByFormat sorted;
  for (const Upload& upload : AllUploads())
    sorted[UploadedFormat(upload.internalformat, upload.pixels).index()].push_back(&upload);
  return sorted;
}

}  // namespace

Format DrawFormat(const Capabilities& caps, Random& random, Usage usage, bool sized) {
  return DrawSuitable(random, [&](Format format) {
    return caps.Can(usage, format) && (format->sized() || !sized);
  });
}

Format DrawColorFormat(const Capabilities& caps, Random& random, Usage usage, bool sized) {
  return DrawSuitable(random, [&](Format format) {
    return caps.Can(usage, format) && format->is_color() && (format->sized() || !sized);
  });
}

const Upload* DrawUpload(const Capabilities& caps, Random& random, Format format) {
  static const UploadsByFormat& uploads = *new UploadsByFormat(SortUploads());
  const std::vector<const Upload*>& rows = uploads[format.index()];
  if (rows.empty()) return nullptr;
  const size_t first = random.Below(rows.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    const Upload* row = rows[(first + i) % rows.size()];
    if (caps.Has(row->when)) return row;
  }
  return rows[first];
}

}  // namespace texgate::sequence
