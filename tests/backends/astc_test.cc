#include <array>
#include <cstdint>

#include "backends/astc/astc_decoder.h"
#include "formats/codecs/block_bits.h"
#include "formats/codecs/block_codec.h"
#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

using Bytes = std::array<std::byte, 16>;

Bytes VoidExtent(bool hdr, std::array<int, 4> color) {
  Bytes block = {};
  BitWriter writer(block.data());
  for (const int word : {hdr ? 0xFFFC : 0xFDFC, 0xFFFF, 0xFFFF, 0xFFFF}) writer.Put(word, 16);
  for (const int value : color) writer.Put(value, 16);
  return block;
}

// One partition, whose two endpoints are the same luminance, and 4 x 4 weights of two bits.
Bytes Luminance(int endpoint_mode, int value) {
  Bytes block = {};
  BitWriter writer(block.data());
  writer.Put(0x42, 11);
  writer.Put(0, 2);
  writer.Put(endpoint_mode, 4);
  writer.Put(value, 8);
  writer.Put(value, 8);
  return block;
}

class AstcTest : public BackendTest {
 protected:
  Texel Decoded(const Bytes& block, bool hdr, GLenum format = GL_COMPRESSED_RGBA_ASTC_6x5) {
    const TestImage image = NewImage(format, {12, 5});
    ExpectOk(backend().Upload(image.ref, {{6, 0}, {6, 5}}, {block.data()}));
    SampleRequest request = NearestLookup(image, {0.99F, 0.99F});
    request.sampler.srgb_decode = GL_SKIP_DECODE_EXT;
    request.astc_hdr = hdr;
    return Sample(request);
  }
};

TEST_F(AstcTest, LdrBlocksAreTheSameInBothProfiles) {
  for (const bool hdr : {false, true}) {
    EXPECT_EQ(Decoded(VoidExtent(false, {0x8000, 0x4000, 0, 0xFFFF}), hdr),
              (Texel{0.5, 0.25, 0, 1}));
    EXPECT_THAT(Decoded(Luminance(0, 51), hdr), Near(Texel{0.2, 0.2, 0.2, 1}, 2e-4));
  }
}

TEST_F(AstcTest, OneBackendDecodesEveryBlockSizeInTurn) {
  for (const Format format : AllFormats()) {
    if (format->layout.block.compression != Compression::kAstc || format->layout.srgb) continue;
    const TestImage image = NewImage(format, {1, 1});
    ExpectOk(backend().Upload(image.ref, {{}, {1, 1}}, {Luminance(0, 255).data()}));
    EXPECT_EQ(Sample(NearestLookup(image)), (Texel{1, 1, 1, 1})) << format->name;
  }
}

TEST_F(AstcTest, HdrBlocksNeedTheHdrProfile) {
  const Bytes constant = VoidExtent(true, {0x4400, 0xC000, 0, 0x3C00});
  EXPECT_EQ(Decoded(constant, true), (Texel{4, -2, 0, 1}));
  EXPECT_EQ(Decoded(Luminance(2, 0x88), true), (Texel{4, 4, 4, 1}));
  for (const Bytes& block : {constant, Luminance(2, 0x88)}) {
    EXPECT_EQ(Decoded(block, false), kAstcErrorColor);
    EXPECT_EQ(Decoded(block, true, GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5), kAstcErrorColor);
  }
}

TEST_F(AstcTest, SrgbTakesTheTopEightBits) {
  EXPECT_EQ(Decoded(VoidExtent(false, {0x33FF, 0x6600, 0x00FF, 0xFFFF}), false,
                    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5),
            (Texel{0.2, 0.4, 0, 1}));
}

TEST_F(AstcTest, AnIllegalBlockHasTheErrorColor) {
  EXPECT_EQ(Decoded({}, false), kAstcErrorColor);
  EXPECT_EQ(Decoded({}, true), kAstcErrorColor);
}

TEST_F(AstcTest, WithoutTheLibraryOnlyInitialContentsDecode) {
  const Layout& layout = Format::Sized(GL_COMPRESSED_RGBA_ASTC_4x4)->layout;
  Bytes zero = {};
  EncodeZeroBlock(layout, zero.data());
  EXPECT_EQ(zero, VoidExtent(false, {}));
  for (const char* library : {"/nonexistent/libastcenc.so", "libm.so.6"}) {
    AstcDecoder decoder(library);
    EXPECT_EQ(decoder.DecodeTexel(layout, false, Luminance(0, 51).data(), 0, 0), kAstcErrorColor);
    EXPECT_EQ(decoder.DecodeTexel(layout, false, zero.data(), 0, 0), Texel{});
  }
}

}  // namespace
}  // namespace texgate
