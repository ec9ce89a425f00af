#include <limits>
#include <tuple>
#include <vector>

#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

using TexelFetchTest = BackendTest;

SampleRequest BorderLookup(const TestImage& image, const Texel& border) {
  SampleRequest request = NearestLookup(image, {-1, 0});
  request.sampler.wrap_s = GL_CLAMP_TO_BORDER;
  request.sampler.border_color = border;
  return request;
}

TEST_F(TexelFetchTest, TheBorderHasTheComponentsAndRangeOfTheFormat) {
  constexpr Texel kWide = {-1e6, 0.3, 1e6, -0.3};
  // clang-format off
  const std::vector<std::tuple<GLenum, Texel, Texel>> rows = {
      {GL_RGBA4,                    kWide, {0, 0.3, 1, 0}},
      {GL_SRGB8_ALPHA8,             kWide, {0, 0.3, 1, 0}},
      {GL_RGBA16_SNORM_EXT,         kWide, {-1, 0.3, 1, -0.3}},
      {GL_RG8_SNORM,                kWide, {-1, 0.3, 0, 1}},
      {GL_RGBA16F,                  kWide, {-65504, 0.3, 65504, -0.3}},
      {GL_RGBA32F,                  kWide, kWide},
      {GL_R11F_G11F_B10F,           kWide, {0, 0.3, 64512, 1}},
      {GL_RGB9_E5,                  kWide, {0, 0.3, 65408, 1}},
      {GL_R16F,                     {kInfinity},           {kInfinity, 0, 0, 1}},
      {GL_RGBA8I,                   {-999, 5, 999, -5},    {-128, 5, 127, -5}},
      {GL_RGB10_A2UI,               {-1, 5, 9999, 9},      {0, 5, 1023, 3}},
      {GL_BGRA8_EXT,                {0.1, 0.2, 0.3, 0.4},  {0.1, 0.2, 0.3, 0.4}},
      {GL_LUMINANCE8_ALPHA8_EXT,    {0.1, 0.2, 0.3, 0.4},  {0.1, 0.1, 0.1, 0.4}},
      {GL_ALPHA8_EXT,               {0.1, 0.2, 0.3, 0.4},  {0, 0, 0, 0.4}},
      {GL_DEPTH24_STENCIL8,         {7, 0.2, 0.3, 0.4},    {1, 0, 0, 1}},
      {GL_STENCIL_INDEX8,           {999, 2},              {255, 0, 0, 1}},
      {GL_COMPRESSED_RGB8_ETC2,                   kWide, {0, 0.3, 1, 1}},
      {GL_COMPRESSED_SIGNED_RG11_EAC,             kWide, {-1, 0.3, 0, 1}},
      {GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT,   kWide, {-65504, 0.3, 65504, 1}},
      {GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT, kWide, {0, 0.3, 65504, 1}},
  };
  // clang-format on
  for (const auto& [format, border, expected] : rows) {
    EXPECT_EQ(Sample(BorderLookup(NewImage(format, {1, 1}), border)), expected) << format;
  }
}

TEST_F(TexelFetchTest, TheBorderIsComparedFilteredAndSwizzledLikeATexel) {
  SampleRequest request = BorderLookup(NewImage(GL_DEPTH_COMPONENT16, {1, 1}, {{0.2}}), {0.8});
  request.sampler.mag_filter = GL_LINEAR;
  request.coordinates = {0.25F, 0.5F};
  request.reference = 0.5F;
  request.swizzle = {GL_ZERO, GL_RED, GL_ZERO, GL_ONE};
  EXPECT_EQ(Sample(request), (Texel{0, 0.25, 0, 1}));
}

TEST_F(TexelFetchTest, SrgbIsDecodedUnlessThatIsSkipped) {
  for (const GLenum format : std::to_array<GLenum>({GL_SR8_EXT, GL_SRG8_EXT, GL_SRGB8})) {
    SampleRequest request = NearestLookup(NewImage(format, {1, 1}, {{0.6, 0.6}}));
    const double green = format == GL_SR8_EXT ? 0 : 1;
    EXPECT_THAT(Sample(request), Near(Texel{0.318547, 0.318547 * green, 0, 1}));
    request.sampler.srgb_decode = GL_SKIP_DECODE_EXT;
    EXPECT_EQ(Sample(request), (Texel{0.6, 0.6 * green, 0, 1}));
  }
}

TEST_F(TexelFetchTest, StencilIsLookedUpInsteadOfDepthAndNeverCompared) {
  SampleRequest request = NearestLookup(NewImage(GL_DEPTH32F_STENCIL8, {1, 1}, {{0.5, 77}}));
  request.stencil = true;
  request.reference = 0.25F;
  EXPECT_EQ(Sample(request), (Texel{77, 0, 0, 1}));
}

TEST_F(TexelFetchTest, TheLastCoordinateSelectsACubeWhoseEdgesAreSeamless) {
  const TestTexture cubes =
      NewTexture(TextureType::kCubeMapArray, GL_DEPTH_COMPONENT32F, {1, 1, 18});
  Values depths = Ramp(18);
  for (double& depth : depths) depth /= 32;
  Write(cubes.Level(0), Reds(depths));
  SampleRequest request = {.storage = cubes.storage, .levels = cubes.chain};
  const auto layer = [&](std::array<float, 4> coordinates) {
    request.coordinates = coordinates;
    return 32 * Sample(request)[0];
  };
  EXPECT_EQ(layer({0, -1, 0, -5}), 3);
  EXPECT_EQ(layer({0, -1, 0, 0.5F}), 3);
  EXPECT_EQ(layer({0, -1, 0, 0.6F}), 9);
  EXPECT_EQ(layer({0, 0, -1, 1e30F}), 17);
  EXPECT_EQ(layer({1, 0, 1, 1}), (6 + 10) / 2);
  request.reference = 7.0F / 32;
  EXPECT_EQ(Sample(request)[0], 0.5);
}

TEST_F(TexelFetchTest, MultisampleTexturesAreNeverFiltered) {
  for (const TextureType type : {TextureType::k2DMultisample, TextureType::k2DMultisampleArray}) {
    const int32_t layers = type == TextureType::k2DMultisample ? 1 : 3;
    const TestTexture texture = {NewStorage(type),
                                 {type, {Format::Sized(GL_R16F), {2, 1, layers}, 4}}};
    ExpectOk(backend().DefineLevels(*texture.storage, texture.chain, /*initialize=*/true));
    Fill({texture.Level(0).plane(layers - 1)}, {1, 0, 1, 1}, {8});
    EXPECT_EQ(
        Sample(
            {.storage = texture.storage, .levels = texture.chain, .coordinates = {0.55F, 0, 2}})[0],
        8);
  }
}

}  // namespace
}  // namespace texgate
