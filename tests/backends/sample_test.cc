#include <array>
#include <cmath>
#include <limits>

#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

constexpr float kInfinity = std::numeric_limits<float>::infinity();
constexpr float kNan = std::numeric_limits<float>::quiet_NaN();

using Coordinates = std::array<float, 4>;

SampleRequest Lookup(const TestTexture& texture, GLenum filter, Coordinates coordinates = {}) {
  return {.storage = texture.storage,
          .levels = texture.chain,
          .sampler = {.min_filter = filter, .mag_filter = filter},
          .coordinates = coordinates};
}

class SampleTest : public BackendTest {
 protected:
  double Red(const SampleRequest& request) { return Sample(request)[0]; }

  TestTexture NewRamp(TextureType type, Extent extent) {
    const TestTexture texture = NewTexture(type, GL_R32F, extent);
    Write(texture.Level(0), Reds(Ramp(extent.width * extent.height * extent.depth)));
    return texture;
  }

  // Two by two, with texel i of face f holding 10f + i.
  TestTexture NewCube() {
    const TestTexture cube = NewTexture(TextureType::kCubeMap, GL_R32F, {2, 2});
    for (int face = 0; face < kCubeFaces; ++face) {
      const double first = 10 * face;
      Write(cube.Level(0, face), Reds({first, first + 1, first + 2, first + 3}));
    }
    return cube;
  }

  double Seamless(const TestTexture& cube, GLenum filter, Coordinates direction) {
    SampleRequest request = Lookup(cube, filter, direction);
    request.seamless = true;
    return Red(request);
  }
};

TEST_F(SampleTest, EachAxisHasItsOwnWrapMode) {
  const auto wrapped = [&](size_t axis, GLenum mode) {
    const TestTexture line =
        NewRamp(TextureType::k3D, {axis == 0 ? 3 : 1, axis == 1 ? 3 : 1, axis == 2 ? 3 : 1});
    SampleRequest request = Lookup(line, GL_NEAREST);
    *std::array{&request.sampler.wrap_s, &request.sampler.wrap_t, &request.sampler.wrap_r}[axis] =
        mode;
    request.sampler.border_color = {9};
    Values values;
    for (int texel = -4; texel < 7; ++texel) {
      request.coordinates[axis] = (static_cast<float>(texel) + 0.5F) / 3;
      values.push_back(Red(request));
    }
    return values;
  };
  for (size_t axis = 0; axis < 3; ++axis) {
    EXPECT_EQ(wrapped(axis, GL_REPEAT), (Values{2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0}));
    EXPECT_EQ(wrapped(axis, GL_MIRRORED_REPEAT), (Values{2, 2, 1, 0, 0, 1, 2, 2, 1, 0, 0}));
    EXPECT_EQ(wrapped(axis, GL_CLAMP_TO_EDGE), (Values{0, 0, 0, 0, 0, 1, 2, 2, 2, 2, 2}));
    EXPECT_EQ(wrapped(axis, GL_MIRROR_CLAMP_TO_EDGE_EXT),
              (Values{2, 2, 1, 0, 0, 1, 2, 2, 2, 2, 2}));
    EXPECT_EQ(wrapped(axis, GL_CLAMP_TO_BORDER), (Values{9, 9, 9, 9, 0, 1, 2, 9, 9, 9, 9}));
  }
}

TEST_F(SampleTest, LinearFilteringWeighsEightTexelsAndWraps) {
  const TestTexture volume = NewRamp(TextureType::k3D, {2, 2, 2});
  EXPECT_EQ(Red(Lookup(volume, GL_LINEAR, {0.375F, 0.5F, 0.625F})), 0.25 + 1 + 3);
  EXPECT_EQ(Red(Lookup(volume, GL_LINEAR, {0.125F, 0.25F, 0.25F})), 0.25);
}

TEST_F(SampleTest, LayersAreRoundedToEvenAndClampedButNotFiltered) {
  const TestTexture array = NewRamp(TextureType::k2DArray, {1, 1, 4});
  Values values;
  for (const float layer : {-3.0F, 0.5F, 0.75F, 1.5F, 2.5F, 9.0F, kInfinity, kNan}) {
    values.push_back(Red(Lookup(array, GL_LINEAR, {0, 0, layer})));
  }
  EXPECT_EQ(values, (Values{0, 0, 1, 2, 2, 3, 3, 0}));
}

class LevelTest : public SampleTest {
 protected:
  // Levels 1 to 3. At the coordinates, level n is 10n if nearest and 10n + 0.5 if linear.
  SampleRequest NewLookup(GLenum min_filter, GLenum mag_filter = GL_NEAREST) {
    TestTexture texture = NewTexture(TextureType::k2D, GL_R32F, {16, 1});
    for (int level = 0; level <= 3; ++level) {
      const TestImage image = texture.Level(level);
      Fill({image.plane()}, image.area(), {10.0 * level + 1});
      Write(image, {{}, {1, 1}}, Reds({10.0 * level}));
    }
    texture.chain = {.base = texture.chain.Level(1), .base_level = 1, .last_level = 3};
    SampleRequest request = Lookup(texture, min_filter);
    request.sampler.mag_filter = mag_filter;
    return request;
  }

  Values AtLods(SampleRequest request, const std::vector<float>& lods) {
    Values values;
    for (const float lod : lods) {
      request.lod = lod;
      values.push_back(Red(request));
    }
    return values;
  }
};

TEST_F(LevelTest, EachFilterSelectsItsLevels) {
  const std::vector<float> lods = {0, 0.5F, 0.75F, 1.5F, 2, 50};
  EXPECT_EQ(AtLods(NewLookup(GL_NEAREST, GL_LINEAR), lods), (Values{10.5, 10, 10, 10, 10, 10}));
  EXPECT_EQ(AtLods(NewLookup(GL_LINEAR), lods), (Values{10, 10.5, 10.5, 10.5, 10.5, 10.5}));
  EXPECT_EQ(AtLods(NewLookup(GL_NEAREST_MIPMAP_NEAREST), lods), (Values{10, 10, 20, 20, 30, 30}));
  EXPECT_EQ(AtLods(NewLookup(GL_LINEAR_MIPMAP_NEAREST), lods),
            (Values{10, 10.5, 20.5, 20.5, 30.5, 30.5}));
  EXPECT_EQ(AtLods(NewLookup(GL_NEAREST_MIPMAP_LINEAR), lods), (Values{10, 15, 17.5, 25, 30, 30}));
  EXPECT_EQ(AtLods(NewLookup(GL_LINEAR_MIPMAP_LINEAR), lods),
            (Values{10, 15.5, 18, 25.5, 30.5, 30.5}));
}

TEST_F(LevelTest, TheLodIsClampedBeforeItDecidesOnMagnification) {
  SampleRequest request = NewLookup(GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR);
  request.sampler.min_lod = 0.25F;
  request.sampler.max_lod = 1.5F;
  EXPECT_EQ(AtLods(request, {-kInfinity, kNan, 1, kInfinity}), (Values{12.5, 12.5, 20, 25}));
  request.sampler.min_lod = -2;
  request.sampler.max_lod = -1;
  EXPECT_EQ(AtLods(request, {2}), Values{10.5});
  request.sampler.min_lod = request.sampler.max_lod = kNan;
  EXPECT_EQ(AtLods(request, {1, kNan}), (Values{20, 10.5}));
}

TEST_F(SampleTest, TexelsAndLevelsOfNoWeightHaveNoEffect) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_R32F, {4, 2});
  Write(texture.Level(1), Reds({5, std::numeric_limits<double>::infinity()}));
  Write(texture.Level(2), Reds({kNan}));
  SampleRequest request = Lookup(texture, GL_LINEAR_MIPMAP_LINEAR, {0.25F, 0.5F});
  request.lod = 1;
  EXPECT_EQ(Red(request), 5);
  request.coordinates[0] = 0.5F;
  EXPECT_EQ(Red(request), kInfinity);
}

TEST_F(SampleTest, AnyCoordinatesLandInTheTexture) {
  const auto extremes = {kNan, kInfinity, -kInfinity, 3e38F, -1e10F, -1e-40F, 0.0F};
  const TestTexture volume = NewRamp(TextureType::k3D, {3, 3, 3});
  const TestTexture cube = NewCube();
  for (const float a : extremes) {
    for (const float b : extremes) {
      SampleRequest request = Lookup(volume, GL_LINEAR, {a, b, a});
      request.sampler.wrap_t = GL_MIRRORED_REPEAT;
      request.sampler.wrap_r = GL_CLAMP_TO_EDGE;
      EXPECT_NEAR(Red(request), 13, 13) << a << " " << b;
      EXPECT_NEAR(Seamless(cube, GL_LINEAR, {a, b, a}), 26.5, 26.5) << a << " " << b;
    }
  }
}

TEST_F(SampleTest, DirectionsSelectFacesAndTheirOrientation) {
  const TestTexture cube = NewCube();
  // For each face of table 3.21, towards high s and low t.
  const std::vector<Coordinates> directions = {{2, 1, -1}, {-2, 1, 1}, {1, 2, -1},
                                               {1, -2, 1}, {1, 1, 2},  {-1, 1, -2}};
  Values values;
  for (const Coordinates& direction : directions) {
    values.push_back(Red(Lookup(cube, GL_NEAREST, direction)));
  }
  EXPECT_EQ(values, (Values{1, 11, 21, 31, 41, 51}));
}

TEST_F(SampleTest, CubeEdgesWrapWithinTheFaceUnlessSeamless) {
  const TestTexture cube = NewCube();
  constexpr Coordinates kEdge = {1, 0.5F, 1};
  EXPECT_EQ(Red(Lookup(cube, GL_NEAREST, kEdge)), 40);
  EXPECT_EQ(Red(Lookup(cube, GL_LINEAR, kEdge)), (41 + 40) / 2.0);
  EXPECT_EQ(Seamless(cube, GL_NEAREST, kEdge), 41);
  EXPECT_EQ(Seamless(cube, GL_LINEAR, kEdge), (41 + 0) / 2.0);
  EXPECT_NEAR(Seamless(cube, GL_LINEAR, {1, 1, 1}), (41 + 0 + 23) / 3.0, 1e-9);
}

TEST_F(SampleTest, SeamlessFilteringIsContinuousAcrossEveryEdge) {
  const TestTexture cube = NewTexture(TextureType::kCubeMap, GL_R32F, {5, 5});
  for (int face = 0; face < kCubeFaces; ++face) {
    Values values = Ramp(25);
    for (double& value : values) value += 25 * face;
    Write(cube.Level(0, face), Reds(values));
  }
  for (size_t edge = 0; edge < 12; ++edge) {
    const size_t first = edge % 3;
    const size_t second = (edge + 1) % 3;
    for (const float along : {-0.95F, -0.5F, 0.1F, 0.7F, 0.99F}) {
      Coordinates one_side = {along, along, along};
      one_side[first] = edge % 2 == 0 ? 1 : -1;
      one_side[second] = edge % 4 < 2 ? 1 : -1;
      Coordinates other_side = one_side;
      one_side[first] *= 1.00001F;
      other_side[second] *= 1.00001F;
      EXPECT_NEAR(Seamless(cube, GL_LINEAR, one_side), Seamless(cube, GL_LINEAR, other_side), 0.02)
          << "edge " << edge << " at " << along;
    }
  }
}

TEST_F(SampleTest, SrgbIsDecodedBeforeFiltering) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_SRGB8_ALPHA8, {2, 1});
  Write(texture.Level(0), {{0, 0.2, 0, 0.2}, {1, 0.2, 0, 0.2}});
  EXPECT_THAT(Sample(Lookup(texture, GL_LINEAR)), Near(Texel{0.5, 0.033105, 0, 0.2}));
}

TEST_F(SampleTest, IntegersAreExactAndSwizzled) {
  SampleRequest request = NearestLookup(NewImage(GL_RGB32I, {1, 1}, {{-2147483647, 2, 3}}));
  request.swizzle = {GL_BLUE, GL_ALPHA, GL_GREEN, GL_RED};
  EXPECT_EQ(Sample(request), (Texel{3, 1, 2, -2147483647}));
  request.swizzle = {GL_ONE, GL_ZERO, GL_GREEN, GL_ZERO};
  EXPECT_EQ(Sample(request), (Texel{1, 0, 2, 0}));
}

TEST_F(SampleTest, DepthOrElseStencilLandsInRed) {
  EXPECT_EQ(Sample(NearestLookup(NewImage(GL_DEPTH24_STENCIL8, {1, 1}, {{0.2, 7}}))),
            (Texel{0.2, 0, 0, 1}));
  EXPECT_EQ(Sample(NearestLookup(NewImage(GL_STENCIL_INDEX8, {1, 1}, {{0, 7}}))),
            (Texel{7, 0, 0, 1}));
}

TEST_F(SampleTest, EveryFunctionComparesTheReferenceWithTheDepth) {
  SampleRequest request = NearestLookup(NewImage(GL_DEPTH_COMPONENT16, {1, 1}, Reds({0.2})));
  const std::vector<std::pair<GLenum, Values>> functions = {
      {GL_NEVER, {0, 0, 0}},  {GL_LESS, {1, 0, 0}},    {GL_EQUAL, {0, 1, 0}},
      {GL_LEQUAL, {1, 1, 0}}, {GL_GREATER, {0, 0, 1}}, {GL_NOTEQUAL, {1, 0, 1}},
      {GL_GEQUAL, {0, 1, 1}}, {GL_ALWAYS, {1, 1, 1}}};
  for (const auto& [function, expected] : functions) {
    request.sampler.compare_func = function;
    Values results;
    for (const float reference : {0.1F, 0.2F, 0.3F}) {
      request.reference = reference;
      results.push_back(Red(request));
    }
    EXPECT_EQ(results, expected) << function;
  }
}

TEST_F(SampleTest, ComparisonsAreFilteredAndOnlyFixedPointClampsTheReference) {
  const auto compared = [&](GLenum format, float reference) {
    SampleRequest request = NearestLookup(NewImage(format, {2, 1}, Reds({0.25, 1})), {0.375F});
    request.sampler.mag_filter = GL_LINEAR;
    request.reference = reference;
    return Red(request);
  };
  EXPECT_EQ(compared(GL_DEPTH_COMPONENT32F, 0.5F), 0.25);
  EXPECT_EQ(compared(GL_DEPTH_COMPONENT32F, 2), 0);
  EXPECT_EQ(compared(GL_DEPTH_COMPONENT24, 2), 0.25);
}

}  // namespace
}  // namespace texgate
