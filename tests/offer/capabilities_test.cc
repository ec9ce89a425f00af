// What hardware changes in a context's answers.
#include "core/capabilities.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <memory>

#include "tests/offer/fake_hardware.h"

namespace texgate {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

Capabilities On(const Hardware& hardware, const Profile& profile) {
  return Capabilities(profile, std::make_shared<Hardware>(hardware));
}

TEST(HardwareSamples, AreTheHardwaresWithinTheLimit) {
  Hardware hardware = FullHardware();
  const Format format = Format::Sized(GL_RGBA8);
  hardware.Of(format).renderbuffer_samples = 2 | 8 | 16;
  hardware.Of(format).texture_samples = 4;
  Profile profile(Api::kEs31);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_SAMPLES, 8));
  const Capabilities caps = On(hardware, profile);
  EXPECT_THAT(caps.SampleCounts(format), ElementsAre(8, 2));
  EXPECT_THAT(caps.SampleCounts(format, GL_TEXTURE_2D_MULTISAMPLE), ElementsAre(4));
  std::vector<int> granted;
  for (const int requested : {0, 1, 2, 3, 4, 8})
    granted.push_back(caps.RoundSamples(requested, format));
  EXPECT_THAT(granted, ElementsAre(0, 2, 2, 8, 8, 8));
  EXPECT_EQ(caps.RoundSamplesWithin(1, 4), 2);
  EXPECT_EQ(caps.RoundSamplesWithin(3, 4), 4);
}

TEST(HardwareSamples, AreNoneUnlessTheLimitIsOne) {
  Hardware hardware = FullHardware();
  SupportOf(hardware, GL_RGBA32F).renderbuffer_samples = 0;
  SupportOf(hardware, GL_R8I).renderbuffer_samples = 0;
  Profile profile(Api::kEs32);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_INTEGER_SAMPLES, 1));
  const Capabilities caps = On(hardware, profile);
  EXPECT_THAT(caps.SampleCounts(Format::Sized(GL_RGBA32F)), IsEmpty());
  EXPECT_THAT(caps.SampleCounts(Format::Sized(GL_R8I)), ElementsAre(1));
}

TEST(HardwareSamples, BeginAtFourWithoutHardware) {
  Profile profile(Api::kEs30);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_SAMPLES, 12));
  const Capabilities caps(profile);
  const Format format = Format::Sized(GL_RGBA8);
  EXPECT_THAT(caps.SampleCounts(format), ElementsAre(12, 8, 4));
  EXPECT_EQ(caps.RoundSamples(1, format), 4);
  EXPECT_EQ(caps.RoundSamples(9, format), 12);
}

TEST(HardwareReadPair, IsNamedOnlyWhereItIsLegal) {
  struct Row {
    const char* profile;
    GLenum format;
    PixelFormat preferred;
    PixelFormat named;
  };
  const PixelFormat bgra = {GL_BGRA_EXT, GL_UNSIGNED_BYTE};
  const PixelFormat rgba = {GL_RGBA, GL_UNSIGNED_BYTE};
  const PixelFormat half = {GL_RGBA, GL_HALF_FLOAT};
  const PixelFormat shorts = {GL_RGBA_INTEGER, GL_SHORT};
  const std::vector<Row> rows = {
      {"es2.0", GL_RGB565, rgba, rgba},
      {"es2.0", GL_RGB565, {}, {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}},
      {"es2.0+EXT_read_format_bgra", GL_RGBA8, bgra, bgra},
      {"es2.0+EXT_texture_format_BGRA8888", GL_RGBA8, bgra, rgba},
      {"es2.0", GL_RGBA8, {GL_LUMINANCE, GL_UNSIGNED_BYTE}, rgba},
      {"es2.0", GL_RGBA8, half, rgba},
      {"es2.0+OES_texture_half_float", GL_RGB16F, half, {GL_RGBA, GL_HALF_FLOAT_OES}},
      {"es3.0", GL_RGBA8, {GL_DEPTH_COMPONENT, GL_FLOAT}, rgba},
      {"es3.0", GL_RGBA8, {GL_RGB, GL_UNSIGNED_SHORT_4_4_4_4}, rgba},
      {"es3.0", GL_RGBA8, shorts, rgba},
      {"es3.0", GL_R8I, shorts, shorts},
      {"es3.0", GL_R8UI, shorts, {GL_RED_INTEGER, GL_UNSIGNED_BYTE}},
  };
  for (const Row& row : rows) {
    Hardware hardware = FullHardware();
    SupportOf(hardware, row.format).read_pair = row.preferred;
    EXPECT_EQ(On(hardware, ProfileOf(row.profile)).OwnReadPair(Format::Sized(row.format)),
              row.named)
        << "row " << &row - rows.data();
  }
}

}  // namespace
}  // namespace texgate
