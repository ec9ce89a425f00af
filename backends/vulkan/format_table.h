// The Vulkan formats that can stand for GL's. Where several rows fit, the first is preferred.
#ifndef TEXGATE_BACKENDS_VULKAN_FORMAT_TABLE_H_
#define TEXGATE_BACKENDS_VULKAN_FORMAT_TABLE_H_

#include <array>

#include "backends/vulkan/functions.h"
#include "formats/gl.h"

namespace texgate::vulkan {

struct PlainRow {
  GLenum type;
  bool integer;
  std::array<VkFormat, 3> formats;  // Of one, two and four components.
};

struct PackedRow {
  GLenum type;
  VkFormat format;
  bool integer = false;
  bool swaps_red_and_blue = false;
};

struct DepthRow {
  int depth;
  int stencil;
  VkFormat format;
};

struct CompressedRow {
  GLenum name;
  VkFormat format;
  VkFormat undecoded = format;
};

// clang-format off
#define TEXGATE_WIDTHS(bits, kind) \
  {VK_FORMAT_R##bits##_##kind, VK_FORMAT_R##bits##G##bits##_##kind, \
   VK_FORMAT_R##bits##G##bits##B##bits##A##bits##_##kind}
inline constexpr auto kPlainRows = std::to_array<PlainRow>({
    {GL_UNSIGNED_BYTE,  false, TEXGATE_WIDTHS(8, UNORM)},
    {GL_BYTE,           false, TEXGATE_WIDTHS(8, SNORM)},
    {GL_UNSIGNED_SHORT, false, TEXGATE_WIDTHS(16, UNORM)},
    {GL_SHORT,          false, TEXGATE_WIDTHS(16, SNORM)},
    {GL_HALF_FLOAT,     false, TEXGATE_WIDTHS(16, SFLOAT)},
    {GL_FLOAT,          false, TEXGATE_WIDTHS(32, SFLOAT)},
    {GL_UNSIGNED_BYTE,  true,  TEXGATE_WIDTHS(8, UINT)},
    {GL_BYTE,           true,  TEXGATE_WIDTHS(8, SINT)},
    {GL_UNSIGNED_SHORT, true,  TEXGATE_WIDTHS(16, UINT)},
    {GL_SHORT,          true,  TEXGATE_WIDTHS(16, SINT)},
    {GL_UNSIGNED_INT,   true,  TEXGATE_WIDTHS(32, UINT)},
    {GL_INT,            true,  TEXGATE_WIDTHS(32, SINT)},
});
inline constexpr std::array<VkFormat, 3> kSrgbFormats = TEXGATE_WIDTHS(8, SRGB);
#undef TEXGATE_WIDTHS

// For texels of 1, 2, 4, 8 and 16 bytes. Every device can sample them and render to them.
inline constexpr std::array kBitFormats = {
    VK_FORMAT_R8_UINT, VK_FORMAT_R16_UINT, VK_FORMAT_R32_UINT, VK_FORMAT_R32G32_UINT,
    VK_FORMAT_R32G32B32A32_UINT};

inline constexpr auto kPackedRows = std::to_array<PackedRow>({
    {GL_UNSIGNED_SHORT_5_6_5,         VK_FORMAT_R5G6B5_UNORM_PACK16},
    {GL_UNSIGNED_SHORT_4_4_4_4,       VK_FORMAT_B4G4R4A4_UNORM_PACK16, false, true},
    {GL_UNSIGNED_SHORT_5_5_5_1,       VK_FORMAT_R5G5B5A1_UNORM_PACK16},
    {GL_UNSIGNED_INT_2_10_10_10_REV,  VK_FORMAT_A2B10G10R10_UNORM_PACK32},
    {GL_UNSIGNED_INT_2_10_10_10_REV,  VK_FORMAT_A2B10G10R10_UINT_PACK32, true},
    {GL_UNSIGNED_INT_10F_11F_11F_REV, VK_FORMAT_B10G11R11_UFLOAT_PACK32},
    {GL_UNSIGNED_INT_5_9_9_9_REV,     VK_FORMAT_E5B9G9R9_UFLOAT_PACK32},
});

inline constexpr auto kDepthRows = std::to_array<DepthRow>({
    {0,  8, VK_FORMAT_S8_UINT},
    {16, 0, VK_FORMAT_D16_UNORM},
    {24, 0, VK_FORMAT_X8_D24_UNORM_PACK32},
    {32, 0, VK_FORMAT_D32_SFLOAT},
    {24, 8, VK_FORMAT_D24_UNORM_S8_UINT},
    {32, 8, VK_FORMAT_D32_SFLOAT_S8_UINT},
});

// ASTC has no rows: whether its HDR blocks are errors is known only at a lookup.
#define TEXGATE_SRGB(name) VK_FORMAT_##name##_SRGB_BLOCK, VK_FORMAT_##name##_UNORM_BLOCK
inline constexpr auto kCompressedRows = std::to_array<CompressedRow>({
    {GL_ETC1_RGB8_OES,                             VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK},
    {GL_COMPRESSED_R11_EAC,                        VK_FORMAT_EAC_R11_UNORM_BLOCK},
    {GL_COMPRESSED_SIGNED_R11_EAC,                 VK_FORMAT_EAC_R11_SNORM_BLOCK},
    {GL_COMPRESSED_RG11_EAC,                       VK_FORMAT_EAC_R11G11_UNORM_BLOCK},
    {GL_COMPRESSED_SIGNED_RG11_EAC,                VK_FORMAT_EAC_R11G11_SNORM_BLOCK},
    {GL_COMPRESSED_RGB8_ETC2,                      VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK},
    {GL_COMPRESSED_SRGB8_ETC2,                     TEXGATE_SRGB(ETC2_R8G8B8)},
    {GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,  VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK},
    {GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, TEXGATE_SRGB(ETC2_R8G8B8A1)},
    {GL_COMPRESSED_RGBA8_ETC2_EAC,                 VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK},
    {GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,          TEXGATE_SRGB(ETC2_R8G8B8A8)},
    {GL_COMPRESSED_RGB_S3TC_DXT1_EXT,              VK_FORMAT_BC1_RGB_UNORM_BLOCK},
    {GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,             VK_FORMAT_BC1_RGBA_UNORM_BLOCK},
    {GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,             VK_FORMAT_BC2_UNORM_BLOCK},
    {GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,             VK_FORMAT_BC3_UNORM_BLOCK},
    {GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,             TEXGATE_SRGB(BC1_RGB)},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT,       TEXGATE_SRGB(BC1_RGBA)},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT,       TEXGATE_SRGB(BC2)},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,       TEXGATE_SRGB(BC3)},
    {GL_COMPRESSED_RED_RGTC1_EXT,                  VK_FORMAT_BC4_UNORM_BLOCK},
    {GL_COMPRESSED_SIGNED_RED_RGTC1_EXT,           VK_FORMAT_BC4_SNORM_BLOCK},
    {GL_COMPRESSED_RED_GREEN_RGTC2_EXT,            VK_FORMAT_BC5_UNORM_BLOCK},
    {GL_COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT,     VK_FORMAT_BC5_SNORM_BLOCK},
    {GL_COMPRESSED_RGBA_BPTC_UNORM_EXT,            VK_FORMAT_BC7_UNORM_BLOCK},
    {GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT,      TEXGATE_SRGB(BC7)},
    {GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT,      VK_FORMAT_BC6H_SFLOAT_BLOCK},
    {GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT,    VK_FORMAT_BC6H_UFLOAT_BLOCK},
});
#undef TEXGATE_SRGB
// clang-format on

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_FORMAT_TABLE_H_
