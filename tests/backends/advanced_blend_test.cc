#include <vector>

#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

class AdvancedBlendTest : public BackendTest {
 protected:
  Texel Blended(GLenum equation, const Texel& source, const Texel& destination,
                GLenum format = GL_RGBA32F) {
    const BlendState blend = {equation, equation};
    const TestImage image = NewImage(format, {1, 1}, {destination});
    Fill({.plane = image.plane(), .blend = &blend}, image.area(), source);
    return ReadOne(image);
  }
};

TEST_F(AdvancedBlendTest, OpaqueColorsGiveEachEquationsFunction) {
  // clang-format off
  const std::vector<std::pair<GLenum, Texel>> expected = {
      {GL_MULTIPLY,   {0.16, 0.12,   0.576, 1}},
      {GL_SCREEN,     {0.84, 0.68,   0.964, 1}},
      {GL_OVERLAY,    {0.68, 0.24,   0.928, 1}},
      {GL_DARKEN,     {0.2,  0.2,    0.64,  1}},
      {GL_LIGHTEN,    {0.8,  0.6,    0.9,   1}},
      {GL_COLORDODGE, {1,    0.5,    1,     1}},
      {GL_COLORBURN,  {0,    0,      0.6,   1}},
      {GL_HARDLIGHT,  {0.32, 0.36,   0.928, 1}},
      {GL_SOFTLIGHT,  {0.704, 0.2496, 0.768, 1}},
      {GL_DIFFERENCE, {0.6,  0.4,    0.26,  1}},
      {GL_EXCLUSION,  {0.68, 0.56,   0.388, 1}},
  };
  // clang-format on
  for (const auto& [equation, color] : expected) {
    EXPECT_THAT(Blended(equation, {0.2, 0.6, 0.9, 1}, {0.8, 0.2, 0.64, 1}), Near(color))
        << equation;
  }
}

TEST_F(AdvancedBlendTest, DodgeAndBurnNeverDivideByZero) {
  EXPECT_EQ(Blended(GL_COLORDODGE, {1, 1, 0, 1}, {0, 0.5, 0, 1}), (Texel{0, 1, 0, 1}));
  EXPECT_EQ(Blended(GL_COLORBURN, {0, 0, 1, 1}, {1, 0.5, 1, 1}), (Texel{1, 0, 1, 1}));
}

// The source has saturation 0.2 and luminosity 0.46; the destination 0.4 and 0.362.
TEST_F(AdvancedBlendTest, HslEquationsTakeEachPropertyFromOneSide) {
  const auto blended = [&](GLenum equation) {
    return Blended(equation, {0.6, 0.4, 0.4, 1}, {0.2, 0.4, 0.6, 1});
  };
  EXPECT_THAT(blended(GL_HSL_HUE), Near(Texel{0.642, 0.242, 0.242, 1}));
  EXPECT_THAT(blended(GL_HSL_SATURATION), Near(Texel{0.281, 0.381, 0.481, 1}));
  EXPECT_THAT(blended(GL_HSL_COLOR), Near(Texel{0.502, 0.302, 0.302, 1}));
  EXPECT_THAT(blended(GL_HSL_LUMINOSITY), Near(Texel{0.298, 0.498, 0.698, 1}));
}

TEST_F(AdvancedBlendTest, HslResultsAreClippedAtTheSameLuminosity) {
  EXPECT_THAT(Blended(GL_HSL_COLOR, {1, 0, 0, 1}, {0.65, 0.65, 0.65, 1}),
              Near(Texel{1, 0.5, 0.5, 1}));
  EXPECT_THAT(Blended(GL_HSL_COLOR, {1, 0, 0, 1}, {0.15, 0.15, 0.15, 1}),
              Near(Texel{0.5, 0, 0, 1}));
  EXPECT_THAT(Blended(GL_HSL_HUE, {0.5, 0.5, 0.5, 1}, {1, 0, 0, 1}), Near(Texel{0.3, 0.3, 0.3, 1}));
}

TEST_F(AdvancedBlendTest, AlphaIsCoverageOfPremultipliedColors) {
  EXPECT_THAT(Blended(GL_MULTIPLY, {0.5, 0.25, 0, 0.5}, {0.1, 0.2, 0.2, 0.2}),
              Near(Texel{0.5, 0.35, 0.1, 0.6}));
  EXPECT_THAT(Blended(GL_DIFFERENCE, {}, {0.1, 0.2, 0.2, 0.2}), Near(Texel{0.1, 0.2, 0.2, 0.2}));
}

TEST_F(AdvancedBlendTest, AFixedPointTargetClampsTheSourceFirst) {
  EXPECT_EQ(Blended(GL_MULTIPLY, {4, 4, 4, 2}, {0.2, 0.2, 0.2, 1}, GL_RGBA8),
            (Texel{0.2, 0.2, 0.2, 1}));
}

}  // namespace
}  // namespace texgate
