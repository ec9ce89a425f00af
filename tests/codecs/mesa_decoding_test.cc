// Compares every decoder with Mesa's. Each round of --gtest_repeat takes new random blocks.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <random>
#include <vector>

#include "backends/astc/astc_decoder.h"
#include "formats/codecs/block_bits.h"
#include "formats/codecs/block_codec.h"
#include "formats/token_name.h"
#include "tools/driver/egl_context.h"

namespace texgate {
namespace {

constexpr int kBlocksAcross = 16;

using Bytes = std::array<std::byte, 16>;
using Color = std::array<float, 4>;

constexpr const char* kShader = R"(#version 310 es
layout(local_size_x = 1) in;
layout(binding = 0) uniform highp sampler2D image;
layout(binding = 0, std430) buffer Colors { highp vec4 colors[]; };
void main() {
  ivec2 size = textureSize(image, 0);
  ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
  colors[texel.y * size.x + texel.x] = textureLod(image, (vec2(texel) + 0.5) / vec2(size), 0.0);
})";

// Has the current context decode images, with no sRGB conversion.
class DriverDecoder {
 public:
  explicit DriverDecoder(driver::Lookup lookup) : find_(std::move(lookup)) {
    use_program_(create_shader_program_(GL_COMPUTE_SHADER, 1, &kShader));
    GLuint buffer = 0;
    gen_buffers_(1, &buffer);
    bind_buffer_base_(GL_SHADER_STORAGE_BUFFER, 0, buffer);
    tex_parameter_(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    tex_parameter_(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    tex_parameter_(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
  }

  // Empty if the driver raises an error.
  std::vector<Color> Decode(GLenum format, Extent extent, const std::vector<std::byte>& blocks) {
    std::vector<Color> colors(static_cast<size_t>(extent.width) *
                              static_cast<size_t>(extent.height));
    const auto bytes = static_cast<GLsizeiptr>(colors.size() * sizeof(Color));
    compressed_tex_image_(GL_TEXTURE_2D, 0, format, extent.width, extent.height, 0,
                          static_cast<GLsizei>(blocks.size()), blocks.data());
    buffer_data_(GL_SHADER_STORAGE_BUFFER, bytes, nullptr, GL_STREAM_READ);
    dispatch_(static_cast<GLuint>(extent.width), static_cast<GLuint>(extent.height), 1);
    barrier_(GL_ALL_BARRIER_BITS);
    const void* const mapped = map_(GL_SHADER_STORAGE_BUFFER, 0, bytes, GL_MAP_READ_BIT);
    if (get_error_() != GL_NO_ERROR) return {};
    std::memcpy(colors.data(), mapped, static_cast<size_t>(bytes));
    unmap_(GL_SHADER_STORAGE_BUFFER);
    return colors;
  }

 private:
  driver::FunctionFinder find_;
  PFNGLMEMORYBARRIERPROC barrier_ = find_.Required("glMemoryBarrier");
  PFNGLBINDBUFFERBASEPROC bind_buffer_base_ = find_.Required("glBindBufferBase");
  PFNGLBUFFERDATAPROC buffer_data_ = find_.Required("glBufferData");
  PFNGLCOMPRESSEDTEXIMAGE2DPROC compressed_tex_image_ = find_.Required("glCompressedTexImage2D");
  PFNGLCREATESHADERPROGRAMVPROC create_shader_program_ = find_.Required("glCreateShaderProgramv");
  PFNGLDISPATCHCOMPUTEPROC dispatch_ = find_.Required("glDispatchCompute");
  PFNGLGENBUFFERSPROC gen_buffers_ = find_.Required("glGenBuffers");
  PFNGLGETERRORPROC get_error_ = find_.Required("glGetError");
  PFNGLMAPBUFFERRANGEPROC map_ = find_.Required("glMapBufferRange");
  PFNGLTEXPARAMETERIPROC tex_parameter_ = find_.Required("glTexParameteri");
  PFNGLUNMAPBUFFERPROC unmap_ = find_.Required("glUnmapBuffer");
  PFNGLUSEPROGRAMPROC use_program_ = find_.Required("glUseProgram");
};

// In 255ths. Mesa works in bytes where S3TC and RGTC have real numbers, and ASTC has halves.
double Tolerance(const Layout& layout) {
  switch (layout.block.compression) {
    case Compression::kDxt1:
    case Compression::kDxt3:
    case Compression::kDxt5:
      return 2;
    case Compression::kRgtc:
      return layout.type == ComponentType::kSnorm ? 2 * 255 / 127.0 : 2;
    case Compression::kAstc:
      return 1;
    default:
      // EAC's 11 bits may be widened to 16. All the rest is exact, but for rounding to float.
      return layout.color[0] == 11 ? 255 / 32767.0 : 1e-4;
  }
}

class Decoder {
 public:
  explicit Decoder(const Layout& layout) : layout_(layout) {}

  Texel Decode(const std::byte* block, int x, int y) {
    return is_astc() ? astc_.DecodeTexel(layout_, /*hdr=*/false, block, x, y)
                     : DecodeBlockTexel(layout_, block, x, y);
  }

  std::vector<std::byte> RandomBlocks(int count) {
    static std::mt19937 random(1);
    std::vector<std::byte> blocks;
    for (int i = 0; i < count;) {
      Bytes block = {};
      for (std::byte& byte : block) byte = static_cast<std::byte>(random());
      if (!Steer(i, block)) continue;
      blocks.insert(blocks.end(), block.begin(), block.begin() + layout_.block.bytes);
      ++i;
    }
    return blocks;
  }

 private:
  bool is_astc() const { return layout_.block.compression == Compression::kAstc; }

  // Reaches what chance seldom does. False if another block should be drawn.
  bool Steer(int i, Bytes& block) {
    if (layout_.block.compression == Compression::kBptc && layout_.type == ComponentType::kUnorm) {
      block[0] = (block[0] | std::byte{1}) << (i % 9);
    }
    if (layout_.block.compression == Compression::kEtc1 &&
        (block[3] & std::byte{2}) != std::byte{}) {
      // ETC1 does not define a differential block whose second colour overflows.
      return std::all_of(block.begin(), block.begin() + 3, [](std::byte byte) {
        const int sum = BitsAt(&byte, 3, 5) + SignExtend(BitsAt(&byte, 0, 3), 3);
        return sum >= 0 && sum <= 31;
      });
    }
    if (!is_astc() || i % 8 == 0) return true;
    if (i % 32 == 1) std::memcpy(block.data(), kAstcZeroBlock.data(), 8);
    return Decode(block.data(), 0, 0) != kAstcErrorColor || ++rejected_ > kMostRejected;
  }

  // So that a decoder which finds no legal block fails the comparison instead of hanging.
  static constexpr int kMostRejected = 100'000;

  Layout layout_;
  AstcDecoder astc_;
  int rejected_ = 0;
};

// The largest difference in any component, in 255ths.
double WorstDifference(Format format, DriverDecoder& driver) {
  const Block& block = format->layout.block;
  // Larger blocks are fewer, to keep the time down.
  const int rows = std::max(
      2, 256 / (block.width * block.height * (block.compression == Compression::kAstc ? 4 : 1)));
  const Extent extent = {kBlocksAcross * block.width, rows * block.height};
  Decoder decoder(format->layout);
  const std::vector<std::byte> blocks = decoder.RandomBlocks(kBlocksAcross * rows);
  const std::vector<Color> colors = driver.Decode(format->name, extent, blocks);
  EXPECT_FALSE(colors.empty());
  double worst = 0;
  for (size_t i = 0; i < colors.size(); ++i) {
    const int x = static_cast<int>(i) % extent.width;
    const int y = static_cast<int>(i) / extent.width;
    const int index = y / block.height * kBlocksAcross + x / block.width;
    const Texel ours = decoder.Decode(&blocks[static_cast<size_t>(index) * block.bytes],
                                      x % block.width, y % block.height);
    for (size_t channel = 0; channel < ours.size(); ++channel) {
      if (ours[channel] == colors[i][channel]) continue;
      const double difference = 255 * std::abs(ours[channel] - colors[i][channel]);
      worst = std::isnan(difference) ? HUGE_VAL : std::max(worst, difference);
    }
  }
  return worst;
}

TEST(MesaDecodingTest, RandomBlocksOfEveryFormatDecodeAlike) {
  setenv("LIBGL_ALWAYS_SOFTWARE", "1", /*replace=*/1);
  const auto context = driver::EglContext::Open(driver::kSystemEgl);
  ASSERT_EQ(context.index(), 0) << std::get<driver::Failure>(context).message;
  DriverDecoder driver(std::get<0>(context)->lookup());
  for (const Format format : AllFormats()) {
    if (!format->compressed()) continue;
    SCOPED_TRACE(TokenName(format->name));
    const double worst = WorstDifference(format, driver);
    std::cout << TokenName(format->name) << " " << worst << "\n";
    EXPECT_LE(worst, Tolerance(format->layout));
  }
}

}  // namespace
}  // namespace texgate
