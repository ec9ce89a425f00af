// The arithmetic of bytes, transfers and mipmap levels.

#include <gtest/gtest.h>

#include <cmath>
#include <cstdint>

#include "core/image.h"
#include "core/parameter_table.h"
#include "core/pixel_store.h"
#include "formats/byte_count.h"

namespace texgate {
namespace {

constexpr PixelFormat kRgbBytes = {GL_RGB, GL_UNSIGNED_BYTE};

TEST(ByteCount, IsExactUpToItsLimitAndThenSticks) {
  const ByteCount largest = ByteCount::kTooLarge - 1;
  EXPECT_EQ((ByteCount(int64_t{1} << 31) * (int64_t{1} << 31) + 5).value(), (int64_t{1} << 62) + 5);
  EXPECT_FALSE(largest.too_large());
  EXPECT_TRUE((largest + 2).too_large());
  EXPECT_TRUE((largest * 2 + 1).too_large());
  EXPECT_TRUE((ByteCount(int64_t{1} << 32) * (int64_t{1} << 32)).too_large());
  EXPECT_TRUE(largest.RoundedUpTo(8).too_large());
  EXPECT_TRUE(ByteCount(-1).too_large());
}

TEST(ByteCount, RoundsUpToAMultiple) {
  EXPECT_EQ(ByteCount(0).RoundedUpTo(4).value(), 0);
  EXPECT_EQ(ByteCount(117).RoundedUpTo(4).value(), 120);
  EXPECT_EQ(ByteCount(120).RoundedUpTo(8).value(), 120);
}

TEST(ImageBytes, CountsWholeBlocks) {
  EXPECT_EQ(ImageBytes(Format::Sized(GL_RGB16F), {3, 5, 7}).value(), 3 * 5 * 7 * 6);
  EXPECT_EQ(ImageBytes(Format::Sized(GL_COMPRESSED_RGB8_ETC2), {5, 1, 3}).value(), 2 * 3 * 8);
  for (const Format format : AllFormats()) {
    EXPECT_EQ(ImageBytes(format, {0, 4, 1}).value(), 0) << format->name;
    EXPECT_TRUE(ImageBytes(format, {INT32_MAX, INT32_MAX, INT32_MAX}).too_large()) << format->name;
  }
}

TEST(LayOut, PadsEveryRowButTheLast) {
  const TransferLayout layout = LayOut({}, {.pixels = kRgbBytes, .extent = {39, 35}});
  EXPECT_EQ(layout.row_bytes.value(), 117);
  EXPECT_EQ(layout.row_pitch.value(), 120);
  EXPECT_EQ(layout.end.value(), 34 * 120 + 117);
}

TEST(LayOut, SkipsImagesOnlyInThreeDimensions) {
  const PixelStore store = {.alignment = 8,
                            .row_length = 5,
                            .image_height = 7,
                            .skip_pixels = 1,
                            .skip_rows = 2,
                            .skip_images = 3};
  const TransferLayout flat = LayOut(store, {.pixels = kRgbBytes, .extent = {2, 2}});
  EXPECT_EQ(flat.skipped.value(), 2 * 16 + 3);
  EXPECT_EQ(flat.end.value(), 3 * 16 + 9);
  const TransferLayout deep =
      LayOut(store, {.dimensions = 3, .pixels = kRgbBytes, .extent = {2, 2, 2}});
  EXPECT_EQ(deep.skipped.value(), (3 * 7 + 2) * 16 + 3);
  EXPECT_EQ(deep.end.value(), (4 * 7 + 3) * 16 + 9);
}

TEST(LayOut, NeedsNothingWhenEmptyAndNeverWrapsAround) {
  const PixelStore store = {
      .row_length = INT32_MAX, .image_height = INT32_MAX, .skip_images = INT32_MAX};
  const auto end = [&](Extent extent) {
    return LayOut(store, {.dimensions = 3, .pixels = kRgbBytes, .extent = extent}).end;
  };
  EXPECT_EQ(end({1, 1, 0}).value(), 0);
  EXPECT_TRUE(end({1, 1, 1}).too_large());
}

TEST(MipLevels, HalveDepthButNotLayers) {
  EXPECT_EQ(FullLevelCount(TextureType::k3D, {7, 2, 16}), 5);
  EXPECT_EQ(FullLevelCount(TextureType::k2DArray, {7, 2, 16}), 3);
  EXPECT_TRUE((MipExtent(TextureType::k3D, {7, 2, 16}, 2) == Extent{1, 1, 4}));
  EXPECT_TRUE((MipExtent(TextureType::k2DArray, {7, 2, 16}, 1) == Extent{3, 1, 16}));
}

TEST(RoundToInt, GoesToTheNearestAndSaturates) {
  EXPECT_EQ(RoundToInt(1.25), 1);
  EXPECT_EQ(RoundToInt(-1.75), -2);
  EXPECT_EQ(RoundToInt(1e30), INT32_MAX);
  EXPECT_EQ(RoundToInt(-HUGE_VAL), INT32_MIN);
  EXPECT_EQ(RoundToInt(std::nan("")), 0);
}

}  // namespace
}  // namespace texgate
