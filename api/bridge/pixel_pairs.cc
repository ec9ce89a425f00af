#include "api/bridge/pixel_pairs.h"

#include <algorithm>

#include "formats/read_table.h"
#include "formats/token_name.h"
#include "formats/upload_table.h"

namespace texgate::bridge {

bool IsPixelPair(PixelFormat pixels) {
  const auto lists = [pixels](const auto& rows) {
    return std::any_of(rows.begin(), rows.end(),
                       [pixels](const auto& row) { return row.pixels == pixels; });
  };
  const auto holds = [pixels](Format format) {
    return !format->compressed() && format->transfer() == pixels;
  };
  return lists(AllUploads()) || lists(kReadPairs) || lists(kDepthStencilReadPairs) ||
         std::any_of(AllFormats().begin(), AllFormats().end(), holds);
}

std::string PairName(PixelFormat pixels) {
  return TokenName(pixels.format) + "/" + TokenName(pixels.type);
}

}  // namespace texgate::bridge
