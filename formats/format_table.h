// The rows behind Format, and behind the unsized half of the upload table.
#ifndef TEXGATE_FORMATS_FORMAT_TABLE_H_
#define TEXGATE_FORMATS_FORMAT_TABLE_H_

#include <array>
#include <cstdint>

#include "formats/features.h"
#include "formats/format.h"

namespace texgate::format_table {

template <ComponentType kType, bool kSrgb = false>
struct ColorLayout {
  constexpr Layout operator()(uint8_t r, uint8_t g = 0, uint8_t b = 0, uint8_t a = 0) const {
    return {.type = kType, .color = {r, g, b, a}, .srgb = kSrgb};
  }
};
// NOLINTBEGIN(readability-identifier-naming): used as functions.
inline constexpr ColorLayout<ComponentType::kUnorm> Unorm;
inline constexpr ColorLayout<ComponentType::kUnorm, true> Srgb;
inline constexpr ColorLayout<ComponentType::kSnorm> Snorm;
inline constexpr ColorLayout<ComponentType::kFloat> Float;
inline constexpr ColorLayout<ComponentType::kInt> Int;
inline constexpr ColorLayout<ComponentType::kUint> Uint;
// NOLINTEND(readability-identifier-naming)

constexpr Layout Depth(uint8_t depth, uint8_t stencil = 0) {
  return {.type = ComponentType::kUnorm, .depth = depth, .stencil = stencil};
}
constexpr Layout FloatDepth(uint8_t depth, uint8_t stencil = 0) {
  return {.type = ComponentType::kFloat, .depth = depth, .stencil = stencil};
}
constexpr Layout Stencil(uint8_t bits) { return {.type = ComponentType::kUint, .stencil = bits}; }

inline constexpr Condition kRedGreen = kEs30 | kExtTextureRg;
inline constexpr Condition kFloatStorage = kExtTextureStorage & kOesTextureFloat;
inline constexpr Condition kHalfFloatStorage = kExtTextureStorage & kOesTextureHalfFloat;
inline constexpr Condition kDepthStencilTextures =
    (kOesDepthTexture & kOesPackedDepthStencil) | kWebglDepthTexture;

// Before ES 3.0, a texture gets a sized format from one of these two extensions.
inline constexpr Condition kSizedByExtension = kExtTextureStorage | kOesRequiredInternalformat;
inline constexpr Condition kSizedTextures = kEs30 | kSizedByExtension;
inline constexpr Condition kSizedTenBits = kSizedByExtension & kExtTextureType2101010Rev;
inline constexpr Condition kSizedDepth = kSizedByExtension & kOesDepthTexture;
inline constexpr Condition kRequiredDepth = kOesRequiredInternalformat & kOesDepthTexture;

// An unsized format takes all else from its effective format.
struct UnsizedRow {
  PixelFormat pixels = {};
  GLenum effective = GL_NONE;
  Condition texture = kNever;
  Condition filter = kNever;
  Condition render = kNever;
  Condition renderbuffer = kNever;
};

// clang-format off
inline constexpr auto kSized = std::to_array<FormatInfo>({
    // ES 3.0 table 3.13: normalized fixed-point.
    {.name = GL_R8, .base = GL_RED, .layout = Unorm(8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30 | (kSizedByExtension & kExtTextureRg), .filter = kAlways,
     .render = kRedGreen},
    {.name = GL_RG8, .base = GL_RG, .layout = Unorm(8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30 | (kSizedByExtension & kExtTextureRg), .filter = kAlways,
     .render = kRedGreen},
    {.name = GL_RGB8, .base = GL_RGB, .layout = Unorm(8, 8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kSizedTextures, .filter = kAlways, .render = kAlways,
     .renderbuffer = kEs30 | kOesRgb8Rgba8},
    {.name = GL_RGBA8, .base = GL_RGBA, .layout = Unorm(8, 8, 8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kSizedTextures, .filter = kAlways, .render = kAlways,
     .renderbuffer = kEs30 | kOesRgb8Rgba8 | kOesRequiredInternalformat},
    {.name = GL_RGB565, .base = GL_RGB, .layout = Unorm(5, 6, 5), .type = GL_UNSIGNED_SHORT_5_6_5,
     .texture = kSizedTextures, .filter = kAlways, .render = kAlways},
    {.name = GL_RGBA4, .base = GL_RGBA, .layout = Unorm(4, 4, 4, 4),
     .type = GL_UNSIGNED_SHORT_4_4_4_4,
     .texture = kSizedTextures, .filter = kAlways, .render = kAlways},
    {.name = GL_RGB5_A1, .base = GL_RGBA, .layout = Unorm(5, 5, 5, 1),
     .type = GL_UNSIGNED_SHORT_5_5_5_1,
     .texture = kSizedTextures, .filter = kAlways, .render = kAlways},
    {.name = GL_RGB10_A2, .base = GL_RGBA, .layout = Unorm(10, 10, 10, 2),
     .type = GL_UNSIGNED_INT_2_10_10_10_REV,
     .texture = kEs30 | kSizedTenBits, .filter = kAlways, .render = kEs30},
    {.name = GL_SRGB8, .base = GL_RGB, .layout = Srgb(8, 8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30, .filter = kAlways, .copy_to = kEs30},
    {.name = GL_SRGB8_ALPHA8, .base = GL_RGBA, .layout = Srgb(8, 8, 8, 8),
     .type = GL_UNSIGNED_BYTE,
     .texture = kEs30, .filter = kAlways, .render = kEs30 | kExtSrgb, .copy_to = kEs30},
    {.name = GL_R8_SNORM, .base = GL_RED, .layout = Snorm(8), .type = GL_BYTE,
     .texture = kEs30, .filter = kAlways, .render = kSnormTargets},
    {.name = GL_RG8_SNORM, .base = GL_RG, .layout = Snorm(8, 8), .type = GL_BYTE,
     .texture = kEs30, .filter = kAlways, .render = kSnormTargets},
    {.name = GL_RGB8_SNORM, .base = GL_RGB, .layout = Snorm(8, 8, 8), .type = GL_BYTE,
     .texture = kEs30, .filter = kAlways},
    {.name = GL_RGBA8_SNORM, .base = GL_RGBA, .layout = Snorm(8, 8, 8, 8), .type = GL_BYTE,
     .texture = kEs30, .filter = kAlways, .render = kSnormTargets},

    // ES 3.0 table 3.13: floating-point, with what the float extensions change.
    {.name = GL_R16F, .base = GL_RED, .layout = Float(16), .type = GL_HALF_FLOAT,
     .texture = kEs30 | (kHalfFloatStorage & kExtTextureRg),
     .filter = kEs30 | kOesTextureHalfFloatLinear,
     .render = kFloatTargets | (kHalfFloatTargets & kRedGreen), .copy_to = kFloatCopies},
    {.name = GL_RG16F, .base = GL_RG, .layout = Float(16, 16), .type = GL_HALF_FLOAT,
     .texture = kEs30 | (kHalfFloatStorage & kExtTextureRg),
     .filter = kEs30 | kOesTextureHalfFloatLinear,
     .render = kFloatTargets | (kHalfFloatTargets & kRedGreen), .copy_to = kFloatCopies},
    {.name = GL_RGB16F, .base = GL_RGB, .layout = Float(16, 16, 16), .type = GL_HALF_FLOAT,
     .texture = kEs30 | kHalfFloatStorage, .filter = kEs30 | kOesTextureHalfFloatLinear,
     .render = kHalfFloatTargets & (kNative | kWebgl1), .copy_to = kFloatCopies,
     .multisample_optional = true},
    {.name = GL_RGBA16F, .base = GL_RGBA, .layout = Float(16, 16, 16, 16), .type = GL_HALF_FLOAT,
     .texture = kEs30 | kHalfFloatStorage, .filter = kEs30 | kOesTextureHalfFloatLinear,
     .render = kFloatTargets | kHalfFloatTargets, .copy_to = kFloatCopies,
     .multisample_optional = true},
    {.name = GL_R32F, .base = GL_RED, .layout = Float(32), .type = GL_FLOAT,
     .texture = kEs30 | (kFloatStorage & kExtTextureRg), .filter = kOesTextureFloatLinear,
     .render = kFloatTargets, .blend = kExtFloatBlend, .copy_to = kFloatCopies,
     .multisample_optional = true},
    {.name = GL_RG32F, .base = GL_RG, .layout = Float(32, 32), .type = GL_FLOAT,
     .texture = kEs30 | (kFloatStorage & kExtTextureRg), .filter = kOesTextureFloatLinear,
     .render = kFloatTargets, .blend = kExtFloatBlend, .copy_to = kFloatCopies,
     .multisample_optional = true},
    {.name = GL_RGB32F, .base = GL_RGB, .layout = Float(32, 32, 32), .type = GL_FLOAT,
     .texture = kEs30 | kFloatStorage, .filter = kOesTextureFloatLinear, .copy_to = kFloatCopies},
    {.name = GL_RGBA32F, .base = GL_RGBA, .layout = Float(32, 32, 32, 32), .type = GL_FLOAT,
     .texture = kEs30 | kFloatStorage, .filter = kOesTextureFloatLinear,
     .render = kFloatTargets | kWebglColorBufferFloat, .blend = kExtFloatBlend,
     .copy_to = kFloatCopies, .multisample_optional = true},
    {.name = GL_R11F_G11F_B10F, .base = GL_RGB, .layout = Float(11, 11, 10),
     .type = GL_UNSIGNED_INT_10F_11F_11F_REV,
     .texture = kEs30 | (kExtTextureStorage & kAppleTexturePackedFloat), .filter = kAlways,
     .render = kFloatTargets | kAppleColorBufferPackedFloat, .copy_to = kFloatCopies},
    {.name = GL_RGB9_E5, .base = GL_RGB, .layout = Float(9, 9, 9),
     .type = GL_UNSIGNED_INT_5_9_9_9_REV,
     .texture = kEs30 | (kExtTextureStorage & kAppleTexturePackedFloat), .filter = kAlways,
     .render = kSharedExponentTargets | kAppleColorBufferPackedFloat,
     .copy_to = kSharedExponentTargets, .multisample_optional = true},

    // ES 3.0 table 3.13: integer.
    {.name = GL_R8I, .base = GL_RED, .layout = Int(8), .type = GL_BYTE,
     .texture = kEs30, .render = kEs30},
    {.name = GL_R8UI, .base = GL_RED, .layout = Uint(8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30, .render = kEs30},
    {.name = GL_R16I, .base = GL_RED, .layout = Int(16), .type = GL_SHORT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_R16UI, .base = GL_RED, .layout = Uint(16), .type = GL_UNSIGNED_SHORT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_R32I, .base = GL_RED, .layout = Int(32), .type = GL_INT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_R32UI, .base = GL_RED, .layout = Uint(32), .type = GL_UNSIGNED_INT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RG8I, .base = GL_RG, .layout = Int(8, 8), .type = GL_BYTE,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RG8UI, .base = GL_RG, .layout = Uint(8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RG16I, .base = GL_RG, .layout = Int(16, 16), .type = GL_SHORT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RG16UI, .base = GL_RG, .layout = Uint(16, 16), .type = GL_UNSIGNED_SHORT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RG32I, .base = GL_RG, .layout = Int(32, 32), .type = GL_INT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RG32UI, .base = GL_RG, .layout = Uint(32, 32), .type = GL_UNSIGNED_INT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGB8I, .base = GL_RGB, .layout = Int(8, 8, 8), .type = GL_BYTE,
     .texture = kEs30},
    {.name = GL_RGB8UI, .base = GL_RGB, .layout = Uint(8, 8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30},
    {.name = GL_RGB16I, .base = GL_RGB, .layout = Int(16, 16, 16), .type = GL_SHORT,
     .texture = kEs30},
    {.name = GL_RGB16UI, .base = GL_RGB, .layout = Uint(16, 16, 16), .type = GL_UNSIGNED_SHORT,
     .texture = kEs30},
    {.name = GL_RGB32I, .base = GL_RGB, .layout = Int(32, 32, 32), .type = GL_INT,
     .texture = kEs30},
    {.name = GL_RGB32UI, .base = GL_RGB, .layout = Uint(32, 32, 32), .type = GL_UNSIGNED_INT,
     .texture = kEs30},
    {.name = GL_RGBA8I, .base = GL_RGBA, .layout = Int(8, 8, 8, 8), .type = GL_BYTE,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGBA8UI, .base = GL_RGBA, .layout = Uint(8, 8, 8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGBA16I, .base = GL_RGBA, .layout = Int(16, 16, 16, 16), .type = GL_SHORT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGBA16UI, .base = GL_RGBA, .layout = Uint(16, 16, 16, 16),
     .type = GL_UNSIGNED_SHORT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGBA32I, .base = GL_RGBA, .layout = Int(32, 32, 32, 32), .type = GL_INT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGBA32UI, .base = GL_RGBA, .layout = Uint(32, 32, 32, 32), .type = GL_UNSIGNED_INT,
     .texture = kEs30, .render = kEs30},
    {.name = GL_RGB10_A2UI, .base = GL_RGBA, .layout = Uint(10, 10, 10, 2),
     .type = GL_UNSIGNED_INT_2_10_10_10_REV,
     .texture = kEs30, .render = kEs30},

    // EXT_texture_storage: luminance and alpha.
    {.name = GL_ALPHA8_EXT, .base = GL_ALPHA, .layout = Unorm(0, 0, 0, 8),
     .type = GL_UNSIGNED_BYTE,
     .texture = kSizedByExtension, .filter = kAlways},
    {.name = GL_LUMINANCE8_EXT, .base = GL_LUMINANCE, .layout = Unorm(8), .type = GL_UNSIGNED_BYTE,
     .texture = kSizedByExtension, .filter = kAlways},
    {.name = GL_LUMINANCE8_ALPHA8_EXT, .base = GL_LUMINANCE_ALPHA, .layout = Unorm(8, 0, 0, 8),
     .type = GL_UNSIGNED_BYTE,
     .texture = kSizedByExtension, .filter = kAlways},
    {.name = GL_ALPHA16F_EXT, .base = GL_ALPHA, .layout = Float(0, 0, 0, 16),
     .type = GL_HALF_FLOAT,
     .texture = kHalfFloatStorage, .filter = kOesTextureHalfFloatLinear, .copy_to = kFloatCopies},
    {.name = GL_LUMINANCE16F_EXT, .base = GL_LUMINANCE, .layout = Float(16), .type = GL_HALF_FLOAT,
     .texture = kHalfFloatStorage, .filter = kOesTextureHalfFloatLinear, .copy_to = kFloatCopies},
    {.name = GL_LUMINANCE_ALPHA16F_EXT, .base = GL_LUMINANCE_ALPHA, .layout = Float(16, 0, 0, 16),
     .type = GL_HALF_FLOAT,
     .texture = kHalfFloatStorage, .filter = kOesTextureHalfFloatLinear, .copy_to = kFloatCopies},
    {.name = GL_ALPHA32F_EXT, .base = GL_ALPHA, .layout = Float(0, 0, 0, 32), .type = GL_FLOAT,
     .texture = kFloatStorage, .filter = kOesTextureFloatLinear, .copy_to = kFloatCopies},
    {.name = GL_LUMINANCE32F_EXT, .base = GL_LUMINANCE, .layout = Float(32), .type = GL_FLOAT,
     .texture = kFloatStorage, .filter = kOesTextureFloatLinear, .copy_to = kFloatCopies},
    {.name = GL_LUMINANCE_ALPHA32F_EXT, .base = GL_LUMINANCE_ALPHA, .layout = Float(32, 0, 0, 32),
     .type = GL_FLOAT,
     .texture = kFloatStorage, .filter = kOesTextureFloatLinear, .copy_to = kFloatCopies},

    // OES_required_internalformat.
    {.name = GL_LUMINANCE4_ALPHA4_OES, .base = GL_LUMINANCE_ALPHA, .layout = Unorm(4, 0, 0, 4),
     .type = GL_UNSIGNED_BYTE,
     .texture = kOesRequiredInternalformat, .filter = kAlways},
    {.name = GL_RGB10_EXT, .base = GL_RGB, .layout = Unorm(10, 10, 10),
     .type = GL_UNSIGNED_INT_2_10_10_10_REV,
     .texture = kSizedTenBits, .filter = kAlways},

    // EXT_texture_format_BGRA8888.
    {.name = GL_BGRA8_EXT, .base = GL_RGBA, .layout = Unorm(8, 8, 8, 8), .type = GL_UNSIGNED_BYTE,
     .pixel_format = GL_BGRA_EXT,
     .texture = kExtTextureFormatBgra8888, .filter = kAlways, .render = kExtTextureFormatBgra8888},

    // EXT_texture_sRGB_R8 and EXT_texture_sRGB_RG8.
    {.name = GL_SR8_EXT, .base = GL_RED, .layout = Srgb(8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30 & kExtTextureSrgbR8, .filter = kAlways},
    {.name = GL_SRG8_EXT, .base = GL_RG, .layout = Srgb(8, 8), .type = GL_UNSIGNED_BYTE,
     .texture = kEs30 & kExtTextureSrgbRg8, .filter = kAlways},

    // EXT_texture_norm16. The unsigned ones also hold window surfaces of more than 10 bits.
    {.name = GL_R16_EXT, .base = GL_RED, .layout = Unorm(16), .type = GL_UNSIGNED_SHORT,
     .texture = kNorm16, .filter = kAlways, .render = kNorm16},
    {.name = GL_RG16_EXT, .base = GL_RG, .layout = Unorm(16, 16), .type = GL_UNSIGNED_SHORT,
     .texture = kNorm16, .filter = kAlways, .render = kNorm16},
    {.name = GL_RGB16_EXT, .base = GL_RGB, .layout = Unorm(16, 16, 16), .type = GL_UNSIGNED_SHORT,
     .texture = kNorm16, .filter = kAlways},
    {.name = GL_RGBA16_EXT, .base = GL_RGBA, .layout = Unorm(16, 16, 16, 16),
     .type = GL_UNSIGNED_SHORT,
     .texture = kNorm16, .filter = kAlways, .render = kNorm16},
    {.name = GL_R16_SNORM_EXT, .base = GL_RED, .layout = Snorm(16), .type = GL_SHORT,
     .texture = kNorm16, .filter = kAlways, .render = kNorm16 & kSnormTargets},
    {.name = GL_RG16_SNORM_EXT, .base = GL_RG, .layout = Snorm(16, 16), .type = GL_SHORT,
     .texture = kNorm16, .filter = kAlways, .render = kNorm16 & kSnormTargets},
    {.name = GL_RGB16_SNORM_EXT, .base = GL_RGB, .layout = Snorm(16, 16, 16), .type = GL_SHORT,
     .texture = kNorm16, .filter = kAlways},
    {.name = GL_RGBA16_SNORM_EXT, .base = GL_RGBA, .layout = Snorm(16, 16, 16, 16),
     .type = GL_SHORT,
     .texture = kNorm16, .filter = kAlways, .render = kNorm16 & kSnormTargets},

    // ES 3.0 table 3.14. From ES 3.0 on, depth is filtered only while it is compared.
    {.name = GL_DEPTH_COMPONENT16, .base = GL_DEPTH_COMPONENT, .layout = Depth(16),
     .type = GL_UNSIGNED_SHORT,
     .texture = kEs30 | kSizedDepth, .filter = kBeforeEs30,
     .render = kAlways, .copy_to = kNever},
    {.name = GL_DEPTH_COMPONENT24, .base = GL_DEPTH_COMPONENT, .layout = Depth(24),
     .type = GL_UNSIGNED_INT,
     .texture = kEs30 | (kRequiredDepth & kOesDepth24), .filter = kBeforeEs30,
     .render = kEs30 | kOesDepth24, .copy_to = kNever},
    {.name = GL_DEPTH_COMPONENT32_OES, .base = GL_DEPTH_COMPONENT, .layout = Depth(32),
     .type = GL_UNSIGNED_INT,
     .texture = (kExtTextureStorage & kOesDepthTexture) | (kRequiredDepth & kOesDepth32),
     .filter = kBeforeEs30, .render = kOesDepthTexture | kOesDepth32, .renderbuffer = kOesDepth32,
     .copy_to = kNever},
    {.name = GL_DEPTH_COMPONENT32F, .base = GL_DEPTH_COMPONENT, .layout = FloatDepth(32),
     .type = GL_FLOAT,
     .texture = kEs30, .render = kEs30, .copy_to = kNever},
    {.name = GL_DEPTH24_STENCIL8, .base = GL_DEPTH_STENCIL, .layout = Depth(24, 8),
     .type = GL_UNSIGNED_INT_24_8,
     .texture = kEs30 | (kSizedDepth & kOesPackedDepthStencil), .filter = kBeforeEs30,
     .render = kAlways, .renderbuffer = kEs30 | kOesPackedDepthStencil, .copy_to = kNever},
    {.name = GL_DEPTH32F_STENCIL8, .base = GL_DEPTH_STENCIL, .layout = FloatDepth(32, 8),
     .type = GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
     .texture = kEs30, .render = kEs30, .copy_to = kNever},
    {.name = GL_STENCIL_INDEX8, .base = GL_STENCIL_INDEX, .layout = Stencil(8),
     .type = GL_UNSIGNED_BYTE,
     .texture = kStencilTextures, .render = kAlways, .copy_to = kNever},
});

inline constexpr auto kUnsized = std::to_array<UnsizedRow>({
    // ES 3.0 tables 3.3 and 3.12.
    {.pixels = {GL_RGBA, GL_UNSIGNED_BYTE}, .effective = GL_RGBA8,
     .texture = kAlways, .filter = kAlways, .render = kAlways},
    {.pixels = {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}, .effective = GL_RGBA4,
     .texture = kAlways, .filter = kAlways, .render = kAlways},
    {.pixels = {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}, .effective = GL_RGB5_A1,
     .texture = kAlways, .filter = kAlways, .render = kAlways},
    {.pixels = {GL_RGB, GL_UNSIGNED_BYTE}, .effective = GL_RGB8,
     .texture = kAlways, .filter = kAlways, .render = kAlways},
    {.pixels = {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}, .effective = GL_RGB565,
     .texture = kAlways, .filter = kAlways, .render = kAlways},
    {.pixels = {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE}, .effective = GL_LUMINANCE8_ALPHA8_EXT,
     .texture = kAlways, .filter = kAlways},
    {.pixels = {GL_LUMINANCE, GL_UNSIGNED_BYTE}, .effective = GL_LUMINANCE8_EXT,
     .texture = kAlways, .filter = kAlways},
    {.pixels = {GL_ALPHA, GL_UNSIGNED_BYTE}, .effective = GL_ALPHA8_EXT,
     .texture = kAlways, .filter = kAlways},

    // OES_texture_float.
    {.pixels = {GL_RGBA, GL_FLOAT}, .effective = GL_RGBA32F,
     .texture = kOesTextureFloat, .filter = kOesTextureFloatLinear,
     .render = kWebglColorBufferFloat},
    {.pixels = {GL_RGB, GL_FLOAT}, .effective = GL_RGB32F,
     .texture = kOesTextureFloat, .filter = kOesTextureFloatLinear},
    {.pixels = {GL_LUMINANCE_ALPHA, GL_FLOAT}, .effective = GL_LUMINANCE_ALPHA32F_EXT,
     .texture = kOesTextureFloat, .filter = kOesTextureFloatLinear},
    {.pixels = {GL_LUMINANCE, GL_FLOAT}, .effective = GL_LUMINANCE32F_EXT,
     .texture = kOesTextureFloat, .filter = kOesTextureFloatLinear},
    {.pixels = {GL_ALPHA, GL_FLOAT}, .effective = GL_ALPHA32F_EXT,
     .texture = kOesTextureFloat, .filter = kOesTextureFloatLinear},

    // OES_texture_half_float.
    {.pixels = {GL_RGBA, GL_HALF_FLOAT_OES}, .effective = GL_RGBA16F,
     .texture = kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear,
     .render = kExtColorBufferHalfFloat},
    {.pixels = {GL_RGB, GL_HALF_FLOAT_OES}, .effective = GL_RGB16F,
     .texture = kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear,
     .render = kExtColorBufferHalfFloat},
    {.pixels = {GL_LUMINANCE_ALPHA, GL_HALF_FLOAT_OES}, .effective = GL_LUMINANCE_ALPHA16F_EXT,
     .texture = kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear},
    {.pixels = {GL_LUMINANCE, GL_HALF_FLOAT_OES}, .effective = GL_LUMINANCE16F_EXT,
     .texture = kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear},
    {.pixels = {GL_ALPHA, GL_HALF_FLOAT_OES}, .effective = GL_ALPHA16F_EXT,
     .texture = kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear},

    // EXT_texture_rg.
    {.pixels = {GL_RG, GL_UNSIGNED_BYTE}, .effective = GL_RG8,
     .texture = kExtTextureRg, .filter = kAlways, .render = kExtTextureRg},
    {.pixels = {GL_RG, GL_FLOAT}, .effective = GL_RG32F,
     .texture = kExtTextureRg & kOesTextureFloat, .filter = kOesTextureFloatLinear},
    {.pixels = {GL_RG, GL_HALF_FLOAT_OES}, .effective = GL_RG16F,
     .texture = kExtTextureRg & kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear,
     .render = kExtColorBufferHalfFloat},
    {.pixels = {GL_RED, GL_UNSIGNED_BYTE}, .effective = GL_R8,
     .texture = kExtTextureRg, .filter = kAlways, .render = kExtTextureRg},
    {.pixels = {GL_RED, GL_FLOAT}, .effective = GL_R32F,
     .texture = kExtTextureRg & kOesTextureFloat, .filter = kOesTextureFloatLinear},
    {.pixels = {GL_RED, GL_HALF_FLOAT_OES}, .effective = GL_R16F,
     .texture = kExtTextureRg & kOesTextureHalfFloat, .filter = kOesTextureHalfFloatLinear,
     .render = kExtColorBufferHalfFloat},

    // APPLE_texture_packed_float.
    {.pixels = {GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV}, .effective = GL_R11F_G11F_B10F,
     .texture = kAppleTexturePackedFloat, .filter = kAlways, .render = kAppleColorBufferPackedFloat},
    {.pixels = {GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV}, .effective = GL_RGB9_E5,
     .texture = kAppleTexturePackedFloat, .filter = kAlways, .render = kAppleColorBufferPackedFloat},

    // EXT_texture_type_2_10_10_10_REV.
    {.pixels = {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV}, .effective = GL_RGB10_A2,
     .texture = kExtTextureType2101010Rev, .filter = kAlways},
    {.pixels = {GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV}, .effective = GL_RGB10_EXT,
     .texture = kExtTextureType2101010Rev, .filter = kAlways},

    // EXT_texture_format_BGRA8888.
    {.pixels = {GL_BGRA_EXT, GL_UNSIGNED_BYTE}, .effective = GL_BGRA8_EXT,
     .texture = kExtTextureFormatBgra8888, .filter = kAlways, .render = kExtTextureFormatBgra8888,
     .renderbuffer = kExtTextureFormatBgra8888},

    // EXT_sRGB.
    {.pixels = {GL_SRGB_ALPHA_EXT, GL_UNSIGNED_BYTE}, .effective = GL_SRGB8_ALPHA8,
     .texture = kExtSrgb, .filter = kAlways, .render = kExtSrgb},
    {.pixels = {GL_SRGB_EXT, GL_UNSIGNED_BYTE}, .effective = GL_SRGB8,
     .texture = kExtSrgb, .filter = kAlways},

    // OES_depth_texture, OES_packed_depth_stencil and WEBGL_depth_texture.
    {.pixels = {GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT}, .effective = GL_DEPTH_COMPONENT16,
     .texture = kDepthTextures, .filter = kAlways, .render = kDepthTextures},
    {.pixels = {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT}, .effective = GL_DEPTH_COMPONENT32_OES,
     .texture = kDepthTextures, .filter = kAlways, .render = kDepthTextures},
    {.pixels = {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}, .effective = GL_DEPTH24_STENCIL8,
     .texture = kDepthStencilTextures, .filter = kAlways, .render = kDepthStencilTextures},
});
// clang-format on

}  // namespace texgate::format_table

#endif  // TEXGATE_FORMATS_FORMAT_TABLE_H_
