#include <cmath>
#include <limits>
#include <numeric>
#include <random>

#include "formats/codecs/srgb.h"
#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

class MipmapTest : public BackendTest {
 protected:
  void Generate(const TestTexture& texture, bool decode_srgb = true) {
    ExpectOk(backend().GenerateMipmaps(*texture.storage, texture.chain, decode_srgb));
  }

  TestTexture Generated(TextureType type, Extent extent, const Values& base) {
    const TestTexture texture = NewTexture(type, GL_R32F, extent);
    Write(texture.Level(0), Reds(base));
    Generate(texture);
    return texture;
  }
};

TEST_F(MipmapTest, EvenSizesAverageTwoByTwo) {
  const TestTexture texture = Generated(TextureType::k2D, {4, 2}, Ramp(8));
  EXPECT_EQ(ReadReds(texture.Level(0)), Ramp(8));
  EXPECT_EQ(ReadReds(texture.Level(1)), (Values{2.5, 4.5}));
  EXPECT_EQ(ReadReds(texture.Level(2)), Values{3.5});
}

TEST_F(MipmapTest, OddSizesShareTheTexelsInBetweenAlongEachAxis) {
  for (const Extent extent : {Extent{5, 1, 1}, Extent{1, 5, 1}, Extent{1, 1, 5}}) {
    const TestTexture texture = Generated(TextureType::k3D, extent, {5, 0, 10, 0, 20});
    EXPECT_EQ(ReadReds(texture.Level(1)), (Values{4, 10}));
  }
}

TEST_F(MipmapTest, EveryLevelOfALargeOddImageKeepsTheMean) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_R32F, {1027, 131});
  Fill({texture.Level(0).plane()}, {0, 0, 600, 131}, {2});
  Write(texture.Level(0), {{500, 60}, {30, 10}}, Reds(Ramp(300)));
  Generate(texture);
  const double mean = (2.0 * (600 * 131 - 300) + 299 * 150) / (1027 * 131);
  for (int level = 1; level <= texture.chain.last_level; ++level) {
    const Values values = ReadReds(texture.Level(level));
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    EXPECT_NEAR(sum / static_cast<double>(values.size()), mean, 1e-5) << level;
  }
}

TEST_F(MipmapTest, SlicesAreMergedButLayersAreNot) {
  EXPECT_EQ(ReadReds(Generated(TextureType::k3D, {2, 2, 2}, Ramp(8)).Level(1)), Values{3.5});
  EXPECT_EQ(ReadReds(Generated(TextureType::k2DArray, {2, 2, 2}, Ramp(8)).Level(1)),
            (Values{1.5, 5.5}));
}

TEST_F(MipmapTest, EachFaceIsReducedByItself) {
  const TestTexture cube = NewTexture(TextureType::kCubeMap, GL_R16F, {4, 4});
  for (int face = 0; face < kCubeFaces; ++face) {
    Write(cube.Level(0, face), {{}, {1, 1}}, Reds({16.0 * face}));
  }
  Generate(cube);
  for (int face = 0; face < kCubeFaces; ++face) EXPECT_EQ(ReadOne(cube.Level(2, face))[0], face);
}

TEST_F(MipmapTest, SrgbHalvesAsTheFormulaHasIt) {
  constexpr int32_t kSide = 160;
  std::mt19937 random(1);
  Texels base(size_t{kSide} * kSide);
  for (Texel& texel : base) {
    for (double& value : texel) value = static_cast<double>(random() % 256) / 255;
  }
  const TestTexture texture = NewTexture(TextureType::k2D, GL_SRGB8_ALPHA8, {kSide, kSide});
  Write(texture.Level(0), base);
  Generate(texture);
  Texels means(base.size() / 4);
  for (size_t i = 0; i < base.size(); ++i) {
    Texel& mean = means[i / kSide / 2 * (kSide / 2) + i % kSide / 2];
    for (size_t channel = 0; channel < 4; ++channel)
      mean[channel] += 0.25 * SrgbToLinear(base[i])[channel];
  }
  for (Texel& mean : means) mean = LinearToSrgb(mean);
  EXPECT_EQ(Read(texture.Level(1)),
            Pixels({GL_RGBA, GL_UNSIGNED_BYTE}, {kSide / 2, kSide / 2}, means).Decode());
}

TEST_F(MipmapTest, SrgbIsAveragedInLinearLight) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_SRGB8_ALPHA8, {2, 1});
  Write(texture.Level(0), {{0, 0.2, 0, 0}, {1, 0.2, 0, 0.8}});
  Generate(texture);
  EXPECT_EQ(ReadOne(texture.Level(1)), (Texel{188 / 255.0, 0.2, 0, 0.4}));
}

TEST_F(MipmapTest, SrgbIsAveragedAsStoredIfDecodingIsSkipped) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_SRGB8_ALPHA8, {2, 1});
  Write(texture.Level(0), {{0, 0.2, 0, 0}, {0.8, 0.2, 0, 0.8}});
  Generate(texture, /*decode_srgb=*/false);
  EXPECT_EQ(ReadOne(texture.Level(1)), (Texel{0.4, 0.2, 0, 0.4}));
}

TEST_F(MipmapTest, ExtremeValuesNeitherOverflowNorSpread) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const TestTexture texture =
      Generated(TextureType::k2D, {6, 1}, {kLargest, kLargest, kInfinity, 0, 1, 3});
  EXPECT_EQ(ReadReds(texture.Level(1)), (Values{kLargest, kInfinity, 2}));
}

TEST_F(MipmapTest, LevelsOutsideTheChainAreKept) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_R32F, {8, 1});
  Write(texture.Level(1), Reds(Ramp(4)));
  Write(texture.Level(3), Reds({9}));
  Generate({texture.storage, {.base = texture.chain.Level(1), .base_level = 1, .last_level = 2}});
  EXPECT_EQ(ReadReds(texture.Level(0)), Values(8));
  EXPECT_EQ(ReadReds(texture.Level(2)), (Values{0.5, 2.5}));
  EXPECT_EQ(ReadReds(texture.Level(3)), Values{9});
}

}  // namespace
}  // namespace texgate
