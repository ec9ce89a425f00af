#include <bit>
#include <cfenv>
#include <cmath>
#include <cstdint>
#include <random>

#include "formats/codecs/vector/row_halver.h"
#include "tests/codecs/vector_support.h"

namespace texgate {
namespace {

constexpr PixelFormat kFloats = {GL_RGBA, GL_FLOAT};

std::vector<PixelFormat> AllShapes() {
  std::vector<PixelFormat> shapes;
  for (const PixelFormat encoding : kEncodings) {
    shapes.push_back(encoding);
    if (FindPixelType(encoding.type)->packed_elements != 0) continue;
    for (const GLenum format : std::to_array<GLenum>(
             {GL_RGB, GL_RG, GL_RED, GL_BGRA_EXT, GL_LUMINANCE_ALPHA, GL_LUMINANCE, GL_ALPHA}))
      shapes.push_back({format, encoding.type});
  }
  return shapes;
}

Bytes RandomBytes(size_t count, std::mt19937& random) {
  Bytes bytes(count);
  for (std::byte& byte : bytes) byte = static_cast<std::byte>(random());
  return bytes;
}

// Random bits would nearly all be floats far out of any other format's range.
Bytes OrdinaryPixels(PixelFormat format, size_t count, double brightest, std::mt19937& random) {
  std::uniform_real_distribution<double> value(-0.1 * brightest, brightest);
  std::vector<Texel> texels(count);
  for (Texel& texel : texels) texel = {value(random), value(random), value(random), value(random)};
  Bytes bytes(count * PixelCodec(format).pixel_bytes());
  EncodePixels(format, texels, bytes.data());
  return bytes;
}

// The ties of every narrower format with their neighbours, and all that is not an ordinary number.
std::vector<uint32_t> HardFloats() {
  std::vector<uint32_t> floats;
  const auto add_around = [&](uint32_t bits) {
    floats.insert(floats.end(), {bits - 1, bits, bits + 1});
  };
  for (uint32_t exponent = 0; exponent < 256; ++exponent) {
    const bool in_range = exponent >= 127 - 26 && exponent <= 127 + 16;
    for (uint32_t fraction = 0; fraction < 1U << 23U;
         fraction += in_range ? 1U << 12U : 1U << 21U) {
      add_around(exponent << 23U | fraction);
      if (fraction % (1U << 19U) == 0) add_around(1U << 31U | exponent << 23U | fraction);
    }
  }
  for (const int largest : {1, 3, 15, 31, 63, 255, 1023, 65535}) {
    for (int code = 0; code < largest; code += 1 + largest / 4096)
      add_around(std::bit_cast<uint32_t>(static_cast<float>((code + 0.5) / largest)));
  }
  return floats;
}

class VectorTest : public testing::Test {
 protected:
  void SetUp() override {
    if (simd::SupportedKernels().empty()) GTEST_SKIP() << "there are no kernels for this processor";
  }

  std::mt19937 random_{1};
};

TEST_F(VectorTest, EverydayConversionsHaveKernels) {
  for (const PixelFormat format : std::span(kEncodings).first(kEncodings.size() - 1)) {
    EXPECT_TRUE(RowConverter(kFloats, format).vectorized()) << NameOf(format);
    EXPECT_TRUE(RowConverter(format, kFloats).vectorized()) << NameOf(format);
    EXPECT_TRUE(RowConverter({GL_RGB, GL_UNSIGNED_BYTE}, format).vectorized()) << NameOf(format);
    EXPECT_TRUE(RowHalver(format).usable()) << NameOf(format);
  }
  EXPECT_FALSE(RowConverter(kFloats, kEncodings[0], nullptr).vectorized());
}

TEST_F(VectorTest, EveryPairOfShapesConvertsAsScalar) {
  const std::vector<PixelFormat> shapes = AllShapes();
  for (const PixelFormat from : shapes) {
    Bytes pixels = OrdinaryPixels(from, 70, 1.1, random_);
    const Bytes noise = RandomBytes(pixels.size(), random_);
    pixels.insert(pixels.end(), noise.begin(), noise.end());
    for (const PixelFormat to : shapes) EXPECT_TRUE(ConvertsAsScalar(from, to, pixels, 1));
  }
}

TEST_F(VectorTest, RowsOfAnyLengthAndAlignmentConvertAsScalar) {
  for (const PixelFormat shape : AllShapes()) {
    for (size_t count = 1; count <= 35; ++count) {
      for (const PixelFormat other : {kFloats, PixelFormat{GL_RGBA, GL_UNSIGNED_BYTE}}) {
        const size_t skew = random_() % 32;
        EXPECT_TRUE(ConvertsAsScalar(shape, other, OrdinaryPixels(shape, count, 1, random_), skew));
        EXPECT_TRUE(ConvertsAsScalar(other, shape, OrdinaryPixels(other, count, 1, random_), skew));
      }
    }
  }
}

// Twice each, so that they also give every value of every field of the 32-bit pixels.
TEST_F(VectorTest, EverySixteenBitCodeConvertsAsScalar) {
  std::vector<uint32_t> codes;
  for (uint32_t code = 0; code <= UINT16_MAX; ++code)
    codes.push_back(code | std::rotl(static_cast<uint16_t>(code), 5) * 0x10000U);
  for (const PixelFormat from : kEncodings) {
    for (const PixelFormat to : kEncodings)
      EXPECT_TRUE(ConvertsAsScalar(from, to, std::as_bytes(std::span(codes))));
  }
}

TEST_F(VectorTest, TiesAndSpecialFloatsConvertAsScalar) {
  std::vector<uint32_t> floats = HardFloats();
  // In order, a vector's lanes are alike and take a kernel's short cuts. Shuffled, they do not.
  for (int pass = 0; pass < 2; ++pass) {
    for (const PixelFormat to : kEncodings) {
      for (size_t channel = 0; channel < (pass == 0 ? 3U : 1U); ++channel) {
        EXPECT_TRUE(ConvertsAsScalar({to.format, GL_FLOAT}, to,
                                     std::as_bytes(std::span(floats).subspan(channel))));
      }
    }
    std::shuffle(floats.begin(), floats.end(), random_);
  }
}

TEST_F(VectorTest, AnotherRoundingModeConvertsAsScalar) {
  const Bytes pixels = OrdinaryPixels(kFloats, 100, 1, random_);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    for (const PixelFormat to : kEncodings) EXPECT_TRUE(ConvertsAsScalar(kFloats, to, pixels));
    EXPECT_FALSE(RowHalver(kFloats).usable());
    std::fesetround(FE_TONEAREST);
  }
}

// `rows` is the lower row and then the upper.
void ExpectHalvesAsScalar(PixelFormat format, const Bytes& rows) {
  const PixelCodec codec(format);
  const size_t count = rows.size() / codec.pixel_bytes() / 4;
  std::vector<Texel> texels(4 * count);
  codec.Decode(rows.data(), texels);
  std::vector<Texel> means(count, {-0.0, -0.0, -0.0, -0.0});
  bool finite = true;
  for (size_t i = 0; i < texels.size(); ++i) {
    for (size_t channel = 0; channel < 4; ++channel) {
      means[i / 2 % count][channel] += 0.25 * texels[i][channel];
      finite = finite && std::isfinite(texels[i][channel]);
    }
  }
  Bytes expected(count * codec.pixel_bytes());
  codec.Encode(means, expected.data());
  for (const simd::Kernels* kernels : simd::SupportedKernels()) {
    SCOPED_TRACE(std::string(kernels->name) + " " + NameOf(format));
    Bytes found(expected.size());
    ASSERT_EQ(
        RowHalver(format, kernels).Halve(rows.data(), &rows[rows.size() / 2], found.data(), count),
        finite);
    if (finite) {
      ASSERT_EQ(found, expected);
    }
  }
}

TEST_F(VectorTest, RowsHalveAsScalar) {
  for (const PixelFormat shape : AllShapes()) {
    const size_t bytes = PixelCodec(shape).pixel_bytes();
    for (size_t count = 1; count <= 70; count += 1 + count / 20) {
      for (const double brightest : {1e-4, 1.0, 6e4})
        ExpectHalvesAsScalar(shape, OrdinaryPixels(shape, 4 * count, brightest, random_));
      // Short rows of random bits are often finite, with exponents far apart.
      ExpectHalvesAsScalar(shape, RandomBytes(4 * count * bytes, random_));
      ExpectHalvesAsScalar(shape, RandomBytes(4 * bytes, random_));
    }
  }
}

}  // namespace
}  // namespace texgate
