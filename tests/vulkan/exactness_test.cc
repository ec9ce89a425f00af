// Where the backend promises the reference's very bits, and the kit would allow others.
#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "backends/cpu/cpu_backend.h"
#include "formats/codecs/pixel_codec.h"
#include "tests/vulkan/fixture.h"

namespace texgate::vulkan {
namespace {

constexpr std::array<GLenum, 4> kSmallFloats = {GL_RGBA16F, GL_RGB16F, GL_R11F_G11F_B10F,
                                                GL_RGB9_E5};
constexpr double kInfinity = std::numeric_limits<double>::infinity();

class ExactnessTest : public VulkanTest {
 protected:
  void SetUp() override { Start(); }

  // `run` takes a backend, and returns the texture to compare.
  template <typename Run>
  void ExpectSameBits(GLenum format, Extent extent, const Run& run) {
    const auto bits = [&](Backend& backend) {
      return ReadBack(backend, *run(backend), format, extent);
    };
    EXPECT_EQ(bits(*backend_), bits(*MakeCpuBackend())) << std::hex << format;
  }
};

std::vector<std::byte> Pixels(GLenum format, const std::vector<Texel>& texels) {
  const PixelCodec codec(Format::Sized(format)->transfer());
  std::vector<std::byte> pixels(texels.size() * codec.pixel_bytes());
  codec.Encode(texels, pixels.data());
  return pixels;
}

// Around each power of two: ties for every size of mantissa, and their neighbours.
std::vector<Texel> HardValues() {
  std::vector<Texel> texels = {
      {kInfinity, -kInfinity, std::numeric_limits<double>::quiet_NaN(), -0.0},
      {1e30, -1e30, 1e-30, 0}};
  for (int exponent = -27; exponent <= 17; ++exponent) {
    for (const int bit : {6, 7, 9, 11}) {
      const double power = std::ldexp(1, exponent);
      const double half_step = std::ldexp(power, -bit);
      texels.push_back({power + half_step, power + 3 * half_step, 2 * power - half_step,
                        -power - 1.001 * half_step});
    }
  }
  return texels;
}

TEST_F(ExactnessTest, CopiesRoundAndClampFloats) {
  const std::vector<Texel> values = HardValues();
  const Extent extent = {static_cast<int32_t>(values.size()), 1};
  for (const GLenum format : kSmallFloats) {
    ExpectSameBits(format, extent, [&](Backend& backend) {
      const auto source = MakeTexture(backend, GL_RGBA32F, extent, Pixels(GL_RGBA32F, values));
      auto target = MakeTexture(backend, format, extent);
      EXPECT_FALSE(
          backend.Copy({target.get()}, {{{source.get()}}, {0, 0, extent.width, 1}}).failed());
      return target;
    });
    ExpectSameBits(GL_RGBA32F, extent, [&](Backend& backend) {
      const auto source = MakeTexture(backend, format, extent, Pixels(format, values));
      auto target = MakeTexture(backend, GL_RGBA32F, extent);
      EXPECT_FALSE(
          backend.Copy({target.get()}, {{{source.get()}}, {0, 0, extent.width, 1}}).failed());
      return target;
    });
  }
}

TEST_F(ExactnessTest, BlendingOverflowsToTheLargestFiniteValue) {
  const BlendState add = {.destination_rgb = GL_ONE, .destination_alpha = GL_ONE};
  for (const GLenum format :
       std::to_array<GLenum>({GL_RGBA16F, GL_R11F_G11F_B10F, GL_RGB9_E5, GL_RGBA32F})) {
    ExpectSameBits(format, {2, 1}, [&](Backend& backend) {
      auto texture = MakeTexture(backend, format, {2, 1},
                                 Pixels(format, {{3e38, -3e38, 1, 1}, {kInfinity, 0, 2, 0}}));
      const ColorTarget target = {.plane = {{texture.get()}}, .blend = &add};
      EXPECT_FALSE(
          backend.Fill({{0, 0, 2, 1}, {&target, 1}, {0x1p127, -0x1p127, 0.5, 2}}).failed());
      return texture;
    });
  }
}

TEST_F(ExactnessTest, PixelsThatEndInsideABlockReplaceItWhole) {
  ExpectSameBits(GL_RG32UI, {2, 2}, [&](Backend& backend) {
    const auto texture =
        MakeTexture(backend, GL_COMPRESSED_RED_RGTC1_EXT, {8, 8}, RandomBytes(32, 1));
    const std::vector<std::byte> pixels = RandomBytes(4, 2);
    EXPECT_FALSE(
        backend
            .Upload({texture.get()}, {{}, {2, 2}}, {pixels.data(), {GL_RED, GL_UNSIGNED_BYTE}, 2})
            .failed());
    auto blocks = MakeTexture(backend, GL_RG32UI, {2, 2});
    EXPECT_FALSE(backend.CopyImage({{{texture.get()}}, {0, 0, 8, 8}, {{blocks.get()}}}).failed());
    return blocks;
  });
}

TEST_F(ExactnessTest, BlitsKeepEveryBitOfDepthAndStencil) {
  constexpr Rect kAll = {0, 0, 32, 32};
  for (const GLenum format :
       std::to_array<GLenum>({GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH24_STENCIL8})) {
    ExpectSameBits(format, {32, 32}, [&](Backend& backend) {
      const auto source = MakeTexture(backend, format, {32, 32}, RandomBytes(4096, 1));
      auto target = MakeTexture(backend, format, {32, 32});
      const BlitRequest::Pair pair = {{{source.get()}}, {{target.get()}}};
      BlitRequest request = {.source = {0, 0, 32, 32},
                             .destination = {32, 0, 0, 32},
                             .readable = kAll,
                             .writable = kAll,
                             .depth = pair};
      if (format == GL_DEPTH24_STENCIL8) request.stencil = pair;
      EXPECT_FALSE(backend.Blit(request).failed());
      return target;
    });
  }
}

}  // namespace
}  // namespace texgate::vulkan
