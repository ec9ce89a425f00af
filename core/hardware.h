// What a backend says that its hardware can do.
#ifndef TEXGATE_CORE_HARDWARE_H_
#define TEXGATE_CORE_HARDWARE_H_

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>

#include "core/limits.h"
#include "formats/format.h"

namespace texgate {

// What some versions and extensions need, besides formats and limits. The C API numbers them in
// this order, so new ones go last.
enum class Feature : uint8_t {
  kNpotMipmaps,  // Mipmaps and repeating for sizes that are not powers of two.
  kTexture3D,
  kTextureArrays,
  kCubeMapArrays,
  kMultisampleTextures,
  kMultisampleArrays,
  kBufferTextures,
  kLevelRange,  // Base and maximum level, and the range of the level of detail.
  kSwizzle,
  kSeamlessCubeMaps,
  kDepthComparison,
  kStencilSampling,
  kBorderClamp,
  kMirrorClampToEdge,
  kAnisotropy,
  kSkipSrgbDecode,
  kAstcHdr,
  kCompressedVolumes,  // 3D textures of BPTC, and of ASTC with kAstcHdr.
  kRenderToMipmap,
  kLayeredRendering,
  kImplicitResolve,  // EXT_multisampled_render_to_texture.
  kIndependentBlend,
  kAdvancedBlend,
  kBlit,
  kCopyImage,
  kReadDepthStencil,
  kImageUnits,
  kImportedImages,  // OES_EGL_image.
  kExternalImages,  // OES_EGL_image_external.
};
inline constexpr size_t kFeatureCount = static_cast<size_t>(Feature::kExternalImages) + 1;

// What the backend can do with one sized or compressed format, natively or by emulation.
struct FormatSupport {
  bool texture = false;
  bool filter = false;  // For depth, with or without comparison.
  bool render = false;
  bool blend = false;
  // Each count of 2 or more, a power of two, is its own bit: 4 | 8.
  uint32_t renderbuffer_samples = 0;
  uint32_t texture_samples = 0;
  PixelFormat read_pair = {};  // The cheapest to read into. If unset, the format's own.
};

struct Hardware {
  bool Has(Feature feature) const { return features[static_cast<size_t>(feature)]; }
  void Set(Feature feature, bool has = true) { features[static_cast<size_t>(feature)] = has; }

  // An unsized format is stored as its effective one.
  const FormatSupport& Of(Format format) const {
    return formats[Format::Sized(format->effective).index()];
  }
  FormatSupport& Of(Format format) { return formats[Format::Sized(format->effective).index()]; }

  Limits limits;
  std::bitset<kFeatureCount> features;
  std::array<FormatSupport, kMaxFormats> formats = {};
};

}  // namespace texgate

#endif  // TEXGATE_CORE_HARDWARE_H_
