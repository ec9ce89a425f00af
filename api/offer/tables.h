// What versions and extensions ask of hardware, besides the formats.
#ifndef TEXGATE_API_OFFER_TABLES_H_
#define TEXGATE_API_OFFER_TABLES_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "core/hardware.h"
#include "formats/features.h"

namespace texgate::offer {

struct FeatureInfo {
  Feature feature;
  std::string_view noun;  // Follows "needs".
  Condition when;         // Where a profile uses it.
};

struct Minimum {
  GLenum pname;
  int32_t value;
  Condition when;
};

// clang-format off
inline constexpr std::array<FeatureInfo, kFeatureCount> kFeatures = {{
    {Feature::kNpotMipmaps,         "mipmaps and repeating at any size", kFullNpot},
    {Feature::kTexture3D,           "3D textures",                       kTexture3D},
    {Feature::kTextureArrays,       "2D array textures",                 kEs30},
    {Feature::kCubeMapArrays,       "cube map arrays",                   kCubeMapArrays},
    {Feature::kMultisampleTextures, "multisample textures",              kEs31},
    {Feature::kMultisampleArrays,   "multisample array textures",        kMultisampleArrays},
    {Feature::kBufferTextures,      "buffer textures",                   kBufferTextures},
    {Feature::kLevelRange,          "sampling a range of levels",        kMaxLevel},
    {Feature::kSwizzle,             "texture swizzles",                  kNativeEs30},
    {Feature::kSeamlessCubeMaps,    "seamless cube maps",                kEs30},
    {Feature::kDepthComparison,     "depth comparison",                  kShadowSamplers},
    {Feature::kStencilSampling,     "sampling of stencil",               kStencilTexturing | kStencilTextures},
    {Feature::kBorderClamp,         "border colours",                    kBorderClamp},
    {Feature::kMirrorClampToEdge,   "the wrap mode that mirrors once",   kExtTextureMirrorClampToEdge},
    {Feature::kAnisotropy,          "anisotropic filtering",             kExtTextureFilterAnisotropic},
    {Feature::kSkipSrgbDecode,      "sampling sRGB without decoding",    kExtTextureSrgbDecode},
    {Feature::kAstcHdr,             "HDR blocks of ASTC",                kKhrTextureCompressionAstcHdr},
    {Feature::kCompressedVolumes,   "compressed 3D textures",
     kTexture3D & (kExtTextureCompressionBptc | kKhrTextureCompressionAstcHdr)},
    {Feature::kRenderToMipmap,      "rendering to any level",            kRenderToMipmap},
    {Feature::kLayeredRendering,    "layered attachments",               kEs32},
    {Feature::kImplicitResolve,     "implicit multisample resolves",     kExtMultisampledRenderToTexture},
    {Feature::kIndependentBlend,    "blending for each draw buffer",     kIndexedBlending},
    {Feature::kAdvancedBlend,       "advanced blend equations",          kEs32},
    {Feature::kBlit,                "blits",                             kEs30},
    {Feature::kCopyImage,           "raw copies between images",         kCopyImage},
    {Feature::kReadDepthStencil,    "reading of depth and stencil",
     kNvReadDepth | kNvReadStencil | kNvReadDepthStencil},
    {Feature::kImageUnits,          "image units",                       kEs31},
    {Feature::kImportedImages,      "imported images",                   kOesEglImage},
    {Feature::kExternalImages,      "external images",                   kOesEglImageExternal},
}};

// From the state tables. Of the rows that hold, the largest counts. A minimum that is the least
// value in kLimits has no row, nor has the offset alignment, whose bound is the most there.
inline constexpr auto kMinima = std::to_array<Minimum>({
    // ES 2.0 section 6.2.
    {GL_MAX_TEXTURE_SIZE,                 64,    kAlways},
    {GL_MAX_CUBE_MAP_TEXTURE_SIZE,        16,    kAlways},
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 8,     kAlways},
    {GL_MAX_TEXTURE_IMAGE_UNITS,          8,     kAlways},
    // ES 3.0 section 6.2.
    {GL_MAX_TEXTURE_SIZE,                 2048,  kEs30},
    {GL_MAX_CUBE_MAP_TEXTURE_SIZE,        2048,  kEs30},
    {GL_MAX_RENDERBUFFER_SIZE,            2048,  kEs30},
    {GL_MAX_3D_TEXTURE_SIZE,              256,   kEs30},
    {GL_MAX_ARRAY_TEXTURE_LAYERS,         256,   kEs30},
    {GL_MAX_COLOR_ATTACHMENTS,            4,     kEs30 | kWebglDrawBuffers},
    {GL_MAX_DRAW_BUFFERS,                 4,     kEs30},
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 32,    kEs30},
    {GL_MAX_TEXTURE_IMAGE_UNITS,          16,    kEs30},
    {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS,   16,    kEs30},
    {GL_MAX_TEXTURE_LOD_BIAS,             2,     kEs30},
    {GL_MAX_SAMPLES,                      4,     kEs30},
    // ES 3.1 chapter 20.
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 48,    kEs31},
    {GL_MAX_FRAMEBUFFER_WIDTH,            2048,  kEs31},
    {GL_MAX_FRAMEBUFFER_HEIGHT,           2048,  kEs31},
    {GL_MAX_FRAMEBUFFER_SAMPLES,          4,     kEs31},
    {GL_MAX_IMAGE_UNITS,                  4,     kEs31},
    // ES 3.2 chapter 21.
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 96,    kEs32},
    {GL_MAX_FRAMEBUFFER_LAYERS,           256,   kEs32},
    {GL_MAX_TEXTURE_BUFFER_SIZE,          65536, kBufferTextures},
    // Extensions.
    {GL_MAX_3D_TEXTURE_SIZE,              16,    kOesTexture3D},
    {GL_MAX_SAMPLES,                      2,     kExtMultisampledRenderToTexture},
    {GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT,   2,     kExtTextureFilterAnisotropic},
});
// clang-format on

constexpr const FeatureInfo& InfoOf(Feature feature) {
  return kFeatures[static_cast<size_t>(feature)];
}

static_assert(
    [] {
      for (size_t i = 0; i < kFeatures.size(); ++i) {
        if (static_cast<size_t>(kFeatures[i].feature) != i) return false;
      }
      return true;
    }(),
    "kFeatures has one row for each Feature, in its order");

}  // namespace texgate::offer

#endif  // TEXGATE_API_OFFER_TABLES_H_
