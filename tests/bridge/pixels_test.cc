// <texgate/pixels.h>.
#include "texgate/pixels.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <set>

#include "formats/gl.h"

namespace texgate {
namespace {

using ::testing::ElementsAre;
using ::testing::FieldsAre;
using ::testing::HasSubstr;

tg_format_info Describe(tg_enum format) {
  tg_format_info info = {};
  info.size = sizeof info;
  EXPECT_TRUE(tg_describe_format(format, &info));
  return info;
}

TEST(PixelsTest, DescribesFormats) {
  constexpr size_t kSize = sizeof(tg_format_info);
  EXPECT_THAT(Describe(GL_RGB565),
              FieldsAre(kSize, GL_RGB, GL_UNSIGNED_NORMALIZED, ElementsAre(5, 6, 5, 0), 0, 0, false,
                        false, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 1, 1, 2));
  EXPECT_THAT(Describe(GL_DEPTH32F_STENCIL8),
              FieldsAre(kSize, GL_DEPTH_STENCIL, GL_FLOAT, ElementsAre(0, 0, 0, 0), 32, 8, false,
                        false, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 1, 1, 8));
  EXPECT_THAT(Describe(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x5),
              FieldsAre(kSize, GL_RGBA, GL_UNSIGNED_NORMALIZED, ElementsAre(8, 8, 8, 8), 0, 0, true,
                        true, 0, 0, 8, 5, 16));
  EXPECT_EQ(Describe(GL_R8_SNORM).component_type, GL_SIGNED_NORMALIZED);
  EXPECT_EQ(Describe(GL_R8I).component_type, GL_INT);
  EXPECT_EQ(Describe(GL_R8UI).component_type, GL_UNSIGNED_INT);
}

TEST(PixelsTest, DescribesOnlySizedFormatsAndOnlyAsFarAsThereIsRoom) {
  tg_format_info info = {};
  EXPECT_FALSE(tg_describe_format(GL_RGBA8, &info));
  EXPECT_FALSE(tg_describe_format(GL_RGBA8, nullptr));
  info.size = offsetof(tg_format_info, color_bits);
  EXPECT_FALSE(tg_describe_format(GL_RGBA, &info));
  EXPECT_STREQ(tg_last_error(), "GL_RGBA is not a sized or compressed format");
  EXPECT_TRUE(tg_describe_format(GL_RGBA8, &info));
  EXPECT_EQ(info.base_format, GL_RGBA);
  EXPECT_EQ(info.color_bits[0], 0);
}

TEST(PixelsTest, ListsEachFormatOnceWithAPairThatItCanConvert) {
  std::set<tg_enum> seen;
  for (size_t i = 0; tg_sized_format(i) != 0; ++i) {
    EXPECT_TRUE(seen.insert(tg_sized_format(i)).second);
    const tg_format_info info = Describe(tg_sized_format(i));
    EXPECT_EQ(tg_pixel_bytes(info.pixel_format, info.pixel_type),
              info.compressed ? 0 : info.block_bytes);
  }
  EXPECT_TRUE(seen.contains(GL_R8) && seen.contains(GL_ETC1_RGB8_OES));
}

TEST(PixelsTest, ConvertsRuns) {
  const std::array<uint16_t, 2> packed = {0xF800, 0x001F};
  std::array<uint8_t, 8> bytes = {};
  ASSERT_TRUE(tg_convert_pixels(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, packed.data(), 2, GL_BGRA_EXT,
                                GL_UNSIGNED_BYTE, bytes.data()));
  EXPECT_THAT(bytes, ElementsAre(0, 0, 255, 255, 255, 0, 0, 255));
  std::array<double, 8> values = {};
  ASSERT_TRUE(tg_decode_pixels(GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, &bytes[1], 2, values.data()));
  EXPECT_THAT(values, ElementsAre(0, 0, 0, 1, 1, 1, 1, 1));
  values = {-1, 0.2, 0, 0, 2, 0.6, 0, 0};
  ASSERT_TRUE(tg_encode_pixels(GL_RG, GL_UNSIGNED_BYTE, values.data(), 2, bytes.data()));
  EXPECT_THAT(bytes, ElementsAre(0, 51, 255, 153, 255, 0, 0, 255));
}

TEST(PixelsTest, TheSameLayoutKeepsEveryBit) {
  const uint16_t nan = 0xFD01;
  uint16_t copy = 0;
  ASSERT_TRUE(tg_convert_pixels(GL_RED, GL_HALF_FLOAT, &nan, 1, GL_RED, GL_HALF_FLOAT_OES, &copy));
  EXPECT_EQ(copy, nan);
}

TEST(PixelsTest, RefusesWhatIsNotAPairOrNotThere) {
  std::array<double, 4> values = {7, 7, 7, 7};
  const uint32_t pixel = 0;
  EXPECT_EQ(tg_pixel_bytes(GL_RGBA, GL_UNSIGNED_SHORT_5_6_5), 0);
  EXPECT_FALSE(tg_decode_pixels(GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, &pixel, 1, values.data()));
  EXPECT_THAT(tg_last_error(), HasSubstr("GL_RGBA/GL_UNSIGNED_SHORT_5_6_5"));
  EXPECT_FALSE(tg_decode_pixels(GL_RGBA, GL_UNSIGNED_BYTE, nullptr, 1, values.data()));
  EXPECT_STREQ(tg_last_error(), "the source is NULL, but count is 1");
  EXPECT_FALSE(tg_convert_pixels(GL_RED, GL_FLOAT, &pixel, 1, GL_RED, GL_FLOAT, nullptr));
  EXPECT_TRUE(tg_encode_pixels(GL_RGBA, GL_UNSIGNED_BYTE, nullptr, 0, nullptr));
  EXPECT_THAT(values, ElementsAre(7, 7, 7, 7));
}

}  // namespace
}  // namespace texgate
