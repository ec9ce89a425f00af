#include <array>
#include <cmath>
#include <limits>

#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

class FillTest : public BackendTest {
 protected:
  Texel Blended(GLenum format, const BlendState& blend, const Texel& source,
                const Texel& destination) {
    const TestImage image = NewImage(format, {1, 1}, {destination});
    Fill({.plane = image.plane(), .blend = &blend}, image.area(), source);
    return ReadOne(image);
  }
};

constexpr BlendState Factors(GLenum source, GLenum destination) {
  return {.source_rgb = source,
          .destination_rgb = destination,
          .source_alpha = source,
          .destination_alpha = destination,
          .color = {3, 5, 7, 9}};
}

TEST_F(FillTest, OnlyTheAreaOfTheLayerChanges) {
  const TestImage image = NewImage(GL_R8I, {3, 2, 2});
  Fill({image.plane(1)}, {1, 1, 2, 1}, {-5});
  EXPECT_EQ(ReadReds(image), (Values{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -5, -5}));
}

TEST_F(FillTest, ALayeredTargetIsSeveralLayersOrFaces) {
  const TestImage color = NewImage(GL_R8I, {2, 1, 4});
  const TestTexture cube = NewTexture(TextureType::kCubeMap, GL_DEPTH24_STENCIL8, {1, 1});
  const ColorTarget target = {{color.ref, 1, 2}};
  ExpectOk(backend().Fill({.area = {0, 0, 1, 1},
                           .color_targets = {&target, 1},
                           .color = {7},
                           .depth_target = Plane{cube.Level(0, 0).ref, 0, 3},
                           .depth = 0.2,
                           .stencil_target = Plane{cube.Level(0, 2).ref, 0, 4},
                           .stencil = 5,
                           .stencil_mask = 0xFF}));
  EXPECT_EQ(ReadReds(color), (Values{0, 0, 7, 0, 7, 0, 0, 0}));
  for (int face = 0; face < kCubeFaces; ++face) {
    EXPECT_EQ(ReadOne(cube.Level(0, face)), (Texel{face < 3 ? 0.2 : 1, face < 2 ? 0.0 : 5, 0, 1}));
  }
}

TEST_F(FillTest, SignedTargetsClampColorsAndFactorsToPlusAndMinusOne) {
  const auto blended = [&](const BlendState& blend, const Texel& source) {
    return Blended(GL_RGBA16_SNORM_EXT, blend, source, {0.5, 0.5, -0.5, -0.5});
  };
  EXPECT_THAT(blended(Factors(GL_ONE, GL_ONE), {-3, -0.75, 3, -1}),
              Near(Texel{-0.5, -0.25, 0.5, -1}, 1e-4));
  EXPECT_THAT(blended(Factors(GL_ZERO, GL_ONE_MINUS_SRC_COLOR), {-1, 0.5, -0.5, 1}),
              Near(Texel{0.5, 0.25, -0.5, 0}, 1e-4));
}

TEST_F(FillTest, ASharedExponentFollowsMaskedAndBlendedChannels) {
  const TestImage image = NewImage(GL_RGB9_E5, {1, 1}, {{1, 2, 3}});
  Fill({.plane = image.plane(), .mask = {false, true}}, image.area(), {9, 64, 9});
  EXPECT_EQ(ReadOne(image), (Texel{1, 64, 3, 1}));
  EXPECT_EQ(Blended(GL_RGB9_E5, Factors(GL_ONE, GL_ONE), {100, -5, 1}, {1, 2, 3}),
            (Texel{101, 0, 4, 1}));
}

TEST_F(FillTest, EachTargetClampsAndEncodesTheColorForItself) {
  const TestImage fixed = NewImage(GL_RGBA8, {1, 1});
  const TestImage srgb = NewImage(GL_SRGB8_ALPHA8, {1, 1});
  const TestImage half = NewImage(GL_RGBA16F, {1, 1});
  const std::array<ColorTarget, 3> targets = {{{fixed.plane()}, {srgb.plane()}, {half.plane()}}};
  ExpectOk(backend().Fill(
      {.area = fixed.area(), .color_targets = targets, .color = {-2, 0.5, 1e6, 0.5}}));
  EXPECT_EQ(ReadOne(fixed), (Texel{0, 128 / 255.0, 1, 128 / 255.0}));
  EXPECT_EQ(ReadOne(srgb), (Texel{0, 188 / 255.0, 1, 128 / 255.0}));
  EXPECT_EQ(ReadOne(half), (Texel{-2, 0.5, 65504, 0.5}));
}

TEST_F(FillTest, EveryMaskKeepsItsChannelsInEveryRenderableFormat) {
  const BlendState replace;
  for (const Format format : AllFormats()) {
    if (!format->is_color() || format->render.never()) continue;
    for (unsigned bits = 0; bits < 32; ++bits) {
      const TestImage image = NewImage(format, {1, 1}, {{1, 1, 1, 1}});
      Texel expected = ReadOne(image);
      ColorTarget target = {.plane = image.plane(), .blend = bits < 16 ? nullptr : &replace};
      for (size_t i = 0; i < 4; ++i) {
        target.mask[i] = (bits >> i & 1) != 0;
        if (target.mask[i] && format->layout.color[i] != 0) expected[i] = 0;
      }
      Fill(target, image.area(), {});
      ASSERT_EQ(ReadOne(image), expected) << format->name << " mask " << bits;
    }
  }
}

TEST_F(FillTest, DepthAndStencilShareAnImageButNotTheirBits) {
  for (const GLenum format : std::to_array<GLenum>({GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8})) {
    const TestImage image = NewImage(format, {1, 1}, {{0.2, 0xAA}});
    const Rect area = image.area();
    const Plane plane = image.plane();
    ExpectOk(backend().Fill(
        {.area = area, .stencil_target = plane, .stencil = 0x355, .stencil_mask = 0xF0F}));
    EXPECT_THAT(ReadOne(image), Near(Texel{0.2, 0xA5, 0, 1}));
    ExpectOk(backend().Fill({.area = area, .depth_target = plane, .depth = 7}));
    EXPECT_EQ(ReadOne(image), (Texel{1, 0xA5, 0, 1}));
    ExpectOk(backend().Fill({.area = area,
                             .depth_target = plane,
                             .depth = 0.4,
                             .stencil_target = plane,
                             .stencil = 3,
                             .stencil_mask = ~0U}));
    EXPECT_THAT(ReadOne(image), Near(Texel{0.4, 3, 0, 1}));
  }
}

TEST_F(FillTest, StencilAloneIsMaskedToItsBits) {
  const TestImage image = NewImage(GL_STENCIL_INDEX8, {1, 1});
  ExpectOk(backend().Fill({.area = image.area(),
                           .stencil_target = image.plane(),
                           .stencil = 0x102,
                           .stencil_mask = ~0U}));
  EXPECT_EQ(ReadOne(image)[1], 2);
}

TEST_F(FillTest, EveryFactorWeighsEitherOperand) {
  constexpr Texel kSource = {2, 4, 6, 8};
  constexpr Texel kDestination = {10, 20, 30, 40};
  struct Row {
    GLenum factor;
    Texel weights;
  };
  // clang-format off
  constexpr auto kRows = std::to_array<Row>({
      {GL_ZERO,               {0, 0, 0, 0}},     {GL_ONE,                      {1, 1, 1, 1}},
      {GL_SRC_COLOR,          kSource},          {GL_ONE_MINUS_SRC_COLOR,      {-1, -3, -5, -7}},
      {GL_DST_COLOR,          kDestination},     {GL_ONE_MINUS_DST_COLOR,      {-9, -19, -29, -39}},
      {GL_SRC_ALPHA,          {8, 8, 8, 8}},     {GL_ONE_MINUS_SRC_ALPHA,      {-7, -7, -7, -7}},
      {GL_DST_ALPHA,          {40, 40, 40, 40}}, {GL_ONE_MINUS_DST_ALPHA,      {-39, -39, -39, -39}},
      {GL_CONSTANT_COLOR,     {3, 5, 7, 9}},     {GL_ONE_MINUS_CONSTANT_COLOR, {-2, -4, -6, -8}},
      {GL_CONSTANT_ALPHA,     {9, 9, 9, 9}},     {GL_ONE_MINUS_CONSTANT_ALPHA, {-8, -8, -8, -8}},
      {GL_SRC_ALPHA_SATURATE, {-39, -39, -39, 1}},
  });
  // clang-format on
  for (const auto& [factor, weights] : kRows) {
    const Texel source = Blended(GL_RGBA32F, Factors(factor, GL_ZERO), kSource, kDestination);
    const Texel destination = Blended(GL_RGBA32F, Factors(GL_ZERO, factor), kSource, kDestination);
    for (size_t i = 0; i < 4; ++i) {
      EXPECT_EQ(source[i], weights[i] * kSource[i]) << factor;
      EXPECT_EQ(destination[i], weights[i] * kDestination[i]) << factor;
    }
  }
}

TEST_F(FillTest, ColorAndAlphaHaveTheirOwnEquations) {
  const auto blended = [&](GLenum rgb, GLenum alpha) {
    BlendState blend = Factors(GL_CONSTANT_COLOR, GL_ONE);
    blend.equation_rgb = rgb;
    blend.equation_alpha = alpha;
    blend.source_alpha = GL_ONE;
    return Blended(GL_RGBA16F, blend, {1, 2, 3, 4}, {2, 2, 2, 10});
  };
  EXPECT_EQ(blended(GL_FUNC_ADD, GL_FUNC_SUBTRACT), (Texel{5, 12, 23, -6}));
  EXPECT_EQ(blended(GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT), (Texel{1, 8, 19, 6}));
  EXPECT_EQ(blended(GL_FUNC_REVERSE_SUBTRACT, GL_MIN), (Texel{-1, -8, -19, 4}));
  EXPECT_EQ(blended(GL_MIN, GL_MAX), (Texel{1, 2, 2, 10}));
  EXPECT_EQ(blended(GL_MAX, GL_FUNC_ADD), (Texel{2, 2, 3, 14}));
}

TEST_F(FillTest, FixedPointTargetsClampTheSourceAndTheConstantFirst) {
  const Texel destination = {0.2, 0.2, 0.2, 0.2};
  EXPECT_EQ(Blended(GL_RGBA8, Factors(GL_CONSTANT_COLOR, GL_ONE), {-5, 0.2, std::nan(""), 9},
                    destination),
            (Texel{0.2, 0.4, 0.2, 1}));
  EXPECT_EQ(Blended(GL_RGBA8, Factors(GL_ZERO, GL_SRC_ALPHA), {0, 0, 0, 3}, destination),
            destination);
}

TEST_F(FillTest, SrgbTargetsBlendInLinearLight) {
  // 188 decodes to 0.503, and half of that encodes to 137.
  EXPECT_EQ(Blended(GL_SRGB8_ALPHA8, Factors(GL_ZERO, GL_SRC_ALPHA), {0, 0, 0, 0.5},
                    {1, 188 / 255.0, 0, 0.8}),
            (Texel{188 / 255.0, 137 / 255.0, 0, 0.4}));
}

TEST_F(FillTest, ATargetWithoutAlphaHasAlphaOne) {
  EXPECT_EQ(Blended(GL_RGB8, Factors(GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA), {0.2, 0.4, 0.6, 0},
                    {1, 1, 1, 0}),
            (Texel{0.2, 0.4, 0.6, 1}));
}

TEST_F(FillTest, AZeroFactorDropsInfinityAndNan) {
  EXPECT_EQ(Blended(GL_RGBA32F, {}, {1, 2, kInfinity, 4}, {kInfinity, std::nan(""), 0, 0}),
            (Texel{1, 2, kInfinity, 4}));
}

}  // namespace
}  // namespace texgate
