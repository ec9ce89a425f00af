#include "core/pixel_store.h"

namespace texgate {

TransferLayout LayOut(const PixelStore& store, const Transfer& transfer) {
  const Extent& extent = transfer.extent;
  if (extent.empty()) return {};
  const bool volume = transfer.dimensions == 3;
  const ByteCount pixel = BytesPerPixel(transfer.pixels);

  TransferLayout layout;
  layout.row_bytes = pixel * extent.width;
  layout.row_pitch = (pixel * (store.row_length > 0 ? store.row_length : extent.width))
                         .RoundedUpTo(store.alignment);
  layout.image_pitch =
      layout.row_pitch * (volume && store.image_height > 0 ? store.image_height : extent.height);
  layout.skipped = layout.image_pitch * (volume ? store.skip_images : 0) +
                   layout.row_pitch * store.skip_rows + pixel * store.skip_pixels;
  layout.end = layout.skipped + layout.image_pitch * (extent.depth - 1) +
               layout.row_pitch * (extent.height - 1) + layout.row_bytes;
  return layout;
}

}  // namespace texgate
