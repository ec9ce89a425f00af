#include "core/parameter_table.h"

#include <array>

namespace texgate {
namespace {

constexpr auto kMagFilters = std::to_array<Choice>({{GL_NEAREST}, {GL_LINEAR}});
constexpr auto kMinFilters = std::to_array<Choice>({{GL_NEAREST},
                                                    {GL_LINEAR},
                                                    {GL_NEAREST_MIPMAP_NEAREST},
                                                    {GL_LINEAR_MIPMAP_NEAREST},
                                                    {GL_NEAREST_MIPMAP_LINEAR},
                                                    {GL_LINEAR_MIPMAP_LINEAR}});
constexpr auto kWraps =
    std::to_array<Choice>({{GL_CLAMP_TO_EDGE},
                           {GL_REPEAT},
                           {GL_MIRRORED_REPEAT},
                           {GL_CLAMP_TO_BORDER, kBorderClamp},
                           {GL_MIRROR_CLAMP_TO_EDGE_EXT, kExtTextureMirrorClampToEdge}});
constexpr auto kSrgbModes = std::to_array<Choice>({{GL_DECODE_EXT}, {GL_SKIP_DECODE_EXT}});
constexpr auto kAspects = std::to_array<Choice>({{GL_DEPTH_COMPONENT}, {GL_STENCIL_INDEX}});
constexpr auto kCompareModes = std::to_array<Choice>({{GL_NONE}, {GL_COMPARE_REF_TO_TEXTURE}});
constexpr auto kCompareFunctions = std::to_array<Choice>({{GL_LEQUAL},
                                                          {GL_GEQUAL},
                                                          {GL_LESS},
                                                          {GL_GREATER},
                                                          {GL_EQUAL},
                                                          {GL_NOTEQUAL},
                                                          {GL_ALWAYS},
                                                          {GL_NEVER}});
constexpr auto kSwizzles =
    std::to_array<Choice>({{GL_RED}, {GL_GREEN}, {GL_BLUE}, {GL_ALPHA}, {GL_ZERO}, {GL_ONE}});

using P = TextureParameters;
constexpr auto kTexture = ParameterInfo::Owner::kTexture;
constexpr auto kReadOnly = ParameterInfo::Owner::kTextureReadOnly;

// clang-format off
constexpr auto kParameters = std::to_array<ParameterInfo>({
    {.token = GL_TEXTURE_MIN_FILTER, .choice = &P::min_filter, .choices = kMinFilters},
    {.token = GL_TEXTURE_MAG_FILTER, .choice = &P::mag_filter, .choices = kMagFilters},
    {.token = GL_TEXTURE_WRAP_S, .choice = &P::wrap_s, .choices = kWraps},
    {.token = GL_TEXTURE_WRAP_T, .choice = &P::wrap_t, .choices = kWraps},
    {.token = GL_TEXTURE_WRAP_R, .when = kTexture3D, .choice = &P::wrap_r, .choices = kWraps},
    {.token = GL_TEXTURE_MIN_LOD, .when = kEs30, .real = &P::min_lod},
    {.token = GL_TEXTURE_MAX_LOD, .when = kEs30, .real = &P::max_lod},
    {.token = GL_TEXTURE_COMPARE_MODE, .when = kShadowSamplers, .choice = &P::compare_mode,
     .choices = kCompareModes},
    {.token = GL_TEXTURE_COMPARE_FUNC, .when = kShadowSamplers, .choice = &P::compare_func,
     .choices = kCompareFunctions},
    {.token = GL_TEXTURE_BORDER_COLOR, .when = kBorderClamp, .color = &P::border_color},
    {.token = GL_TEXTURE_MAX_ANISOTROPY_EXT, .when = kExtTextureFilterAnisotropic,
     .real = &P::max_anisotropy, .least = 1},
    {.token = GL_TEXTURE_SRGB_DECODE_EXT, .when = kExtTextureSrgbDecode, .choice = &P::srgb_decode,
     .choices = kSrgbModes},
    {.token = GL_TEXTURE_BASE_LEVEL, .owner = kTexture, .when = kEs30, .integer = &P::base_level,
     .least = 0},
    {.token = GL_TEXTURE_MAX_LEVEL, .owner = kTexture, .when = kMaxLevel, .integer = &P::max_level,
     .least = 0},
    {.token = GL_DEPTH_STENCIL_TEXTURE_MODE, .owner = kTexture, .when = kStencilTexturing,
     .choice = &P::depth_stencil_mode, .choices = kAspects},
    {.token = GL_TEXTURE_SWIZZLE_R, .owner = kTexture, .when = kNativeEs30,
     .choice = &P::swizzle_r, .choices = kSwizzles},
    {.token = GL_TEXTURE_SWIZZLE_G, .owner = kTexture, .when = kNativeEs30,
     .choice = &P::swizzle_g, .choices = kSwizzles},
    {.token = GL_TEXTURE_SWIZZLE_B, .owner = kTexture, .when = kNativeEs30,
     .choice = &P::swizzle_b, .choices = kSwizzles},
    {.token = GL_TEXTURE_SWIZZLE_A, .owner = kTexture, .when = kNativeEs30,
     .choice = &P::swizzle_a, .choices = kSwizzles},
    {.token = GL_TEXTURE_IMMUTABLE_LEVELS, .owner = kReadOnly, .when = kEs30,
     .integer = &P::immutable_levels},
    {.token = GL_IMAGE_FORMAT_COMPATIBILITY_TYPE, .owner = kReadOnly, .when = kEs31,
     .choice = &P::image_compatibility},
    {.token = GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES, .owner = kReadOnly, .when = kOesEglImageExternal,
     .integer = &P::required_units},
    // Read as a boolean.
    {.token = GL_TEXTURE_IMMUTABLE_FORMAT, .owner = kReadOnly, .when = kTextureStorage,
     .integer = &P::immutable_levels},
});
// clang-format on

}  // namespace

Texel ParameterInfo::Get(const TextureParameters& parameters) const {
  if (choice != nullptr) return {static_cast<double>(parameters.*choice)};
  if (integer != nullptr) return {static_cast<double>(parameters.*integer)};
  return real != nullptr ? Texel{parameters.*real} : parameters.*color;
}

constinit const std::span<const ParameterInfo> kParameterTable = kParameters;

}  // namespace texgate
