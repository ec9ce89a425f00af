// The pixel storage modes, and where they put a transfer's pixels in memory.
#ifndef TEXGATE_CORE_PIXEL_STORE_H_
#define TEXGATE_CORE_PIXEL_STORE_H_

#include <array>
#include <cstdint>

#include "formats/byte_count.h"
#include "formats/features.h"
#include "formats/geometry.h"
#include "formats/pixel_format.h"

namespace texgate {

struct PixelStore {
  GLint alignment = 4;
  GLint row_length = 0;
  GLint image_height = 0;
  GLint skip_pixels = 0;
  GLint skip_rows = 0;
  GLint skip_images = 0;
  GLint flip_y = 0;
  GLint premultiply_alpha = 0;
  GLint colorspace_conversion = GL_BROWSER_DEFAULT_WEBGL;
};

enum class Direction : uint8_t { kUnpack, kPack };

struct PixelStoreMode {
  enum class Values : uint8_t { kAlignment, kCount, kFlag, kColorspace };

  GLenum token;
  Direction direction;
  GLint PixelStore::*value;
  Values values;
  Condition when;
};

// clang-format off
// ES 3.0 tables 3.1 and 4.4, and WebGL's "Pixel Storage Parameters".
inline constexpr auto kPixelStoreModes = [] {
  using S = PixelStore;
  using V = PixelStoreMode::Values;
  constexpr Direction kUnpack = Direction::kUnpack;
  constexpr Direction kPack = Direction::kPack;
  return std::to_array<PixelStoreMode>({
      {GL_UNPACK_ALIGNMENT,                   kUnpack, &S::alignment,             V::kAlignment,  kAlways},
      {GL_UNPACK_ROW_LENGTH,                  kUnpack, &S::row_length,            V::kCount,      kUnpackSubimage},
      {GL_UNPACK_IMAGE_HEIGHT,                kUnpack, &S::image_height,          V::kCount,      kEs30},
      {GL_UNPACK_SKIP_PIXELS,                 kUnpack, &S::skip_pixels,           V::kCount,      kUnpackSubimage},
      {GL_UNPACK_SKIP_ROWS,                   kUnpack, &S::skip_rows,             V::kCount,      kUnpackSubimage},
      {GL_UNPACK_SKIP_IMAGES,                 kUnpack, &S::skip_images,           V::kCount,      kEs30},
      {GL_UNPACK_FLIP_Y_WEBGL,                kUnpack, &S::flip_y,                V::kFlag,       kWebgl},
      {GL_UNPACK_PREMULTIPLY_ALPHA_WEBGL,     kUnpack, &S::premultiply_alpha,     V::kFlag,       kWebgl},
      {GL_UNPACK_COLORSPACE_CONVERSION_WEBGL, kUnpack, &S::colorspace_conversion, V::kColorspace, kWebgl},
      {GL_PACK_ALIGNMENT,                     kPack,   &S::alignment,             V::kAlignment,  kAlways},
      {GL_PACK_ROW_LENGTH,                    kPack,   &S::row_length,            V::kCount,      kPackSubimage},
      {GL_PACK_SKIP_PIXELS,                   kPack,   &S::skip_pixels,           V::kCount,      kPackSubimage},
      {GL_PACK_SKIP_ROWS,                     kPack,   &S::skip_rows,             V::kCount,      kPackSubimage},
  });
}();
// clang-format on

// The token of a mode that the direction has.
constexpr GLenum PixelStoreToken(Direction direction, GLint PixelStore::*value) {
  for (const PixelStoreMode& mode : kPixelStoreModes) {
    if (mode.direction == direction && mode.value == value) return mode.token;
  }
  return GL_NONE;
}

// A rectangle or box of pixels on its way to or from memory.
struct Transfer {
  Direction direction = Direction::kUnpack;
  int dimensions = 2;  // The modes for images apply to three only.
  PixelFormat pixels = {};
  Extent extent = {};
};

struct TransferLayout {
  ByteCount skipped;  // Before the first pixel.
  ByteCount row_bytes;
  ByteCount row_pitch;
  ByteCount image_pitch;
  ByteCount end;  // Just past the last pixel, so the last row has no padding. Zero if empty.
};

// ES 3.0 sections 3.7.2.1 and 3.8.3.
inline TransferLayout LayOut(const PixelStore& store, const Transfer& transfer) {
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

#endif  // TEXGATE_CORE_PIXEL_STORE_H_
