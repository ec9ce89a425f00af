// Fitting a profile to hardware, and refusing it.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "api/offer/offer.h"
#include "tests/offer/fake_hardware.h"

namespace texgate::offer {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::SizeIs;
using ::testing::StartsWith;

class ObstaclesTest : public ::testing::Test {
 protected:
  FormatSupport& Of(GLenum internalformat) { return SupportOf(hardware_, internalformat); }
  Profile Fitted(const Profile& profile) const {
    return Fit(profile, hardware_, UnstatedLimits::kDefaultsAtMost);
  }
  std::vector<std::string> Texts(const Profile& profile) const {
    std::vector<std::string> texts;
    for (const Obstacle& obstacle : ObstaclesTo(Fitted(profile), hardware_))
      texts.push_back(obstacle.text);
    return texts;
  }
  std::vector<std::string> Texts(std::string_view text) const { return Texts(ProfileOf(text)); }
  std::string RefusalOf(const Profile& profile) const {
    return Refusal(profile, ObstaclesTo(Fitted(profile), hardware_));
  }

  Hardware hardware_ = FullHardware();
};

TEST_F(ObstaclesTest, NamesTheFormatTheUsageAndTheExtension) {
  Of(GL_RGBA32F).filter = false;
  EXPECT_THAT(Texts("es3.2"), IsEmpty());
  const std::vector found = ObstaclesTo(ProfileOf("es3.0+OES_texture_float_linear"), hardware_);
  ASSERT_THAT(found, SizeIs(1));
  EXPECT_EQ(found[0].kind, Obstacle::Kind::kFormat);
  EXPECT_EQ(found[0].format, Format::Sized(GL_RGBA32F));
  EXPECT_EQ(found[0].usage, Usage::kFilter);
  EXPECT_THAT(found[0].extensions, ElementsAre(Extension::kOesTextureFloatLinear));
  EXPECT_EQ(found[0].text,
            "OES_texture_float_linear needs filtering of GL_RGBA32F, which the hardware lacks");
}

TEST_F(ObstaclesTest, AsksOnlyForTheUsagesThatTheProfileHas) {
  Of(GL_STENCIL_INDEX8).texture = false;
  Of(GL_DEPTH_COMPONENT16).texture = false;
  Of(GL_DEPTH24_STENCIL8).render = false;
  EXPECT_THAT(Texts("es2.0"), IsEmpty());
  EXPECT_THAT(Texts("webgl1"),
              ElementsAre(StartsWith("WebGL 1 needs rendering to GL_DEPTH24_STENCIL8")));
}

TEST_F(ObstaclesTest, AnUnsizedFormatNeedsItsEffectiveOneOnce) {
  Of(GL_LUMINANCE8_EXT) = {};
  EXPECT_THAT(Texts("es2.0+EXT_texture_storage"),
              ElementsAre(StartsWith("OpenGL ES 2.0 needs textures of GL_LUMINANCE8")));
}

TEST_F(ObstaclesTest, BlendingIsNeededUnlessTheProfileRefusesIt) {
  Of(GL_R32F).blend = Of(GL_R8I).blend = Of(GL_DEPTH_COMPONENT16).blend = false;
  Of(GL_SRGB8).blend = false;
  EXPECT_THAT(Texts("es3.2"), IsEmpty());
  EXPECT_THAT(Texts("es3.2+EXT_float_blend"), ElementsAre(HasSubstr("blending into GL_R32F")));
  Of(GL_R16F).blend = false;
  EXPECT_THAT(Texts("es3.2"), ElementsAre(HasSubstr("blending into GL_R16F")));
}

TEST_F(ObstaclesTest, OnlyUnsizedDepthIsFilteredFromEs30On) {
  Of(GL_DEPTH_COMPONENT16).filter = false;
  EXPECT_THAT(Texts("es3.0"), IsEmpty());
  EXPECT_THAT(Texts("es3.0+OES_depth_texture"), ElementsAre(HasSubstr("filtering of")));
}

TEST_F(ObstaclesTest, WebglCountsWhatItSupportsAndIgnoresWhatItCannotHave) {
  hardware_.Set(Feature::kStencilSampling, false);
  hardware_.Set(Feature::kSwizzle, false);
  hardware_.Set(Feature::kBorderClamp, false);
  Profile profile(Api::kWebgl2);
  profile.AddExtension(Extension::kOesTextureBorderClamp);
  EXPECT_THAT(Texts(profile), IsEmpty());
  EXPECT_THAT(Texts("webgl2+WEBGL_stencil_texturing"),
              ElementsAre(StartsWith("WEBGL_stencil_texturing needs sampling of stencil")));
}

TEST_F(ObstaclesTest, TheSurfaceMustBeRenderable) {
  Of(GL_RGB32F).render = Of(GL_DEPTH32F_STENCIL8).render = false;
  Profile profile(Api::kEs20);
  Surface surface = {ComponentType::kFloat, {32, 32, 32, 0}, 32, 8};
  ASSERT_FALSE(profile.SetSurface(surface));
  EXPECT_THAT(Texts(profile),
              ElementsAre(StartsWith("the window surface needs rendering to GL_RGB32F"),
                          HasSubstr("GL_DEPTH32F_STENCIL8")));
  EXPECT_THAT(RefusalOf(profile), EndsWith("fix: choose another window surface"));
  surface.present = false;
  ASSERT_FALSE(profile.SetSurface(surface));
  EXPECT_THAT(Texts(profile), IsEmpty());
}

TEST_F(ObstaclesTest, UnstatedLimitsFollowTheHardwareEvenBelowTheMinima) {
  hardware_.limits.texture_size = 512;
  hardware_.limits.cube_map_size = 1 << 20;
  hardware_.limits.texture_buffer_alignment = 4;
  Profile profile(Api::kEs32);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_ARRAY_TEXTURE_LAYERS, 3));
  const auto some = [&](UnstatedLimits unstated) {
    const Limits limits = Fit(profile, hardware_, unstated).limits();
    return std::vector{limits.texture_size, limits.cube_map_size, limits.array_layers,
                       limits.samples, limits.texture_buffer_alignment};
  };
  EXPECT_THAT(some(UnstatedLimits::kDefaultsAtMost), ElementsAre(512, 16384, 3, 4, 16));
  EXPECT_THAT(some(UnstatedLimits::kHardwares), ElementsAre(512, 65536, 3, 8, 4));
  EXPECT_THAT(Texts(profile), IsEmpty());
}

TEST_F(ObstaclesTest, AStatedLimitIsKeptEvenIfItIsTheDefault) {
  hardware_.limits.texture_size = 4096;
  hardware_.limits.texture_buffer_alignment = 64;
  Profile profile(Api::kEs32);
  EXPECT_EQ(Fitted(profile).limits().texture_buffer_alignment, 64);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_TEXTURE_SIZE, 16384));
  ASSERT_FALSE(profile.SetLimit(GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT, 96));
  EXPECT_THAT(Texts(profile), ElementsAre(EndsWith("of 16384, but the hardware's is 4096"),
                                          EndsWith("takes only multiples of 64")));
  EXPECT_THAT(RefusalOf(profile), EndsWith("fix: set GL_MAX_TEXTURE_SIZE to 4096; set "
                                           "GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT to 64"));
}

TEST_F(ObstaclesTest, ALimitCountsOnlyWhereItCanBeQueried) {
  hardware_.limits.texture_3d_size = 0;
  EXPECT_THAT(Texts("es2.0"), IsEmpty());
  EXPECT_THAT(RefusalOf(ProfileOf("es2.0+OES_texture_3D")), EndsWith("fix: drop OES_texture_3D"));
}

TEST_F(ObstaclesTest, EachSampleLimitIsWhatAllItsFormatsShare) {
  Of(GL_RGB565).renderbuffer_samples = 2 | 4;
  Of(GL_RGBA32F).renderbuffer_samples = 2;
  Of(GL_R32F).renderbuffer_samples = Of(GL_R32F).texture_samples = 0;
  Of(GL_R32I).texture_samples = 0;
  Of(GL_DEPTH_COMPONENT24).texture_samples = 2;
  const Profile fitted = Fit(Profile(Api::kEs32), hardware_, UnstatedLimits::kHardwares);
  const Limits& limits = fitted.limits();
  EXPECT_THAT((std::vector{limits.samples, limits.integer_samples, limits.color_texture_samples,
                           limits.depth_texture_samples}),
              ElementsAre(4, 1, 8, 2));
  std::vector<std::pair<GLenum, int>> lowered;
  for (const auto& [format, samples] : fitted.sample_limits())
    lowered.emplace_back(format->name, samples);
  EXPECT_EQ(lowered, (decltype(lowered){{GL_R32F, 0}, {GL_RGBA32F, 2}}));
  EXPECT_THAT(ObstaclesTo(fitted, hardware_), IsEmpty());
}

TEST_F(ObstaclesTest, StatedSamplesMustBeTheHardwares) {
  Of(GL_RGBA8).renderbuffer_samples = 2 | 8;
  Of(GL_RGBA32F).renderbuffer_samples = 0;
  Profile profile(Api::kEs32);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_SAMPLES, 4));
  ASSERT_FALSE(profile.LimitSamples(GL_RGBA32F, 2));
  EXPECT_THAT(Texts(profile),
              ElementsAre("the profile needs 4 samples (GL_MAX_SAMPLES) in renderbuffers of "
                          "GL_RGBA8, but the hardware's next lower count is 2",
                          AllOf(HasSubstr("2 samples"), HasSubstr("GL_RGBA32F"))));
  EXPECT_THAT(RefusalOf(profile), EndsWith("fix: leave GL_MAX_SAMPLES to the hardware; leave the "
                                           "samples of GL_RGBA32F to the hardware"));
}

TEST_F(ObstaclesTest, ARefusalHasOneFixForEachLimit) {
  Profile profile(Api::kEs30);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_SAMPLES, 64));
  EXPECT_THAT(RefusalOf(profile), EndsWith("fix: leave GL_MAX_SAMPLES to the hardware"));
}

TEST_F(ObstaclesTest, ARefusalDropsEveryExtensionThatWouldStillBeRefused) {
  hardware_.Set(Feature::kBufferTextures, false);
  Of(GL_RGBA16F).texture = false;
  EXPECT_THAT(RefusalOf(ProfileOf("es2.0+OES_texture_half_float+OES_texture_half_float_linear")),
              EndsWith("fix: drop OES_texture_half_float and OES_texture_half_float_linear"));
  Of(GL_RGBA16F).texture = true;
  EXPECT_EQ(RefusalOf(ProfileOf("es3.2+OES_texture_buffer+EXT_texture_buffer+EXT_sRGB")),
            "the backend cannot honour this OpenGL ES 3.2 profile\n"
            "  OpenGL ES 3.2 needs buffer textures, which the hardware lacks\n"
            "  fix: use es3.1, and drop EXT_texture_buffer and OES_texture_buffer");
}

TEST_F(ObstaclesTest, ARefusalIsBoundedAndOffersNoFixWhereThereIsNone) {
  hardware_ = {};
  const std::string refusal = RefusalOf(ProfileOf("es3.2+all"));
  EXPECT_EQ(std::count(refusal.begin(), refusal.end(), '\n'), 7);
  EXPECT_THAT(refusal, AllOf(EndsWith(" more"), Not(HasSubstr("fix:"))));
}

TEST(ProfileString, IsReadBack) {
  EXPECT_EQ(ProfileString(ProfileOf("ES3.0+gl_ext_srgb")), "es3.0+EXT_sRGB");
  for (const ApiInfo& api : kApis) {
    Profile profile(api.api);
    profile.AddAllExtensions();
    const Profile read = ProfileOf(ProfileString(profile));
    EXPECT_EQ(read.api(), api.api);
    EXPECT_EQ(read.extensions(), profile.extensions());
  }
}

}  // namespace
}  // namespace texgate::offer
