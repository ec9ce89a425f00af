// The pairs of format and type that ReadPixels accepts, besides the device's own.
#ifndef TEXGATE_FORMATS_READ_TABLE_H_
#define TEXGATE_FORMATS_READ_TABLE_H_

#include <array>
#include <cstdint>

#include "formats/features.h"
#include "formats/format.h"

namespace texgate {

struct ReadPair {
  ComponentType source = ComponentType::kNone;
  uint8_t red_bits = 0;  // Of the colour buffers that it applies to; zero for all.
  PixelFormat pixels = {};
  Condition when = kAlways;

  constexpr bool AppliesTo(const FormatInfo& format) const {
    return source == format.layout.type && (red_bits == 0 || red_bits == format.layout.color[0]);
  }
};

// clang-format off
// ES 3.0 section 4.3.2, and what extensions add. The first row for a format is its portable pair.
inline constexpr auto kReadPairs = std::to_array<ReadPair>({
    {ComponentType::kUnorm, 0,  {GL_RGBA,         GL_UNSIGNED_BYTE}},
    {ComponentType::kUnorm, 10, {GL_RGBA,         GL_UNSIGNED_INT_2_10_10_10_REV},    kEs30},
    {ComponentType::kUnorm, 16, {GL_RGBA,         GL_UNSIGNED_SHORT},                 kNorm16},
    {ComponentType::kUnorm, 0,  {GL_BGRA_EXT,     GL_UNSIGNED_BYTE},                  kExtReadFormatBgra},
    {ComponentType::kSnorm, 8,  {GL_RGBA,         GL_BYTE},                           kEs30},
    {ComponentType::kSnorm, 16, {GL_RGBA,         GL_SHORT},                          kEs30},
    {ComponentType::kInt,   0,  {GL_RGBA_INTEGER, GL_INT},                            kEs30},
    {ComponentType::kUint,  0,  {GL_RGBA_INTEGER, GL_UNSIGNED_INT},                   kEs30},
    {ComponentType::kFloat, 0,  {GL_RGBA,         GL_FLOAT}},
    {ComponentType::kFloat, 11, {GL_RGB,          GL_UNSIGNED_INT_10F_11F_11F_REV},   kAppleColorBufferPackedFloat},
    {ComponentType::kFloat, 9,  {GL_RGB,          GL_UNSIGNED_INT_5_9_9_9_REV},       kAppleColorBufferPackedFloat},
    // Tokens that the call knows, for a device that makes them its own pair.
    {ComponentType::kNone,  0,  {GL_BGRA_EXT,     GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT}, kExtReadFormatBgra},
    {ComponentType::kNone,  0,  {GL_BGRA_EXT,     GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT}, kExtReadFormatBgra},
});

// NV_read_depth_stencil. `source` is the type of the depth; none if depth is not read.
inline constexpr auto kDepthStencilReadPairs = std::to_array<ReadPair>({
    {ComponentType::kUnorm, 0, {GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},                 kNvReadDepth},
    {ComponentType::kUnorm, 0, {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8},              kNvReadDepth & kNvReadDepthStencil},
    {ComponentType::kFloat, 0, {GL_DEPTH_COMPONENT, GL_FLOAT},                          kNvReadDepth},
    {ComponentType::kUnorm, 0, {GL_DEPTH_STENCIL,   GL_UNSIGNED_INT_24_8},              kNvReadDepthStencil},
    {ComponentType::kFloat, 0, {GL_DEPTH_STENCIL,   GL_FLOAT_32_UNSIGNED_INT_24_8_REV}, kNvReadDepthStencil},
    {ComponentType::kNone,  0, {GL_STENCIL_INDEX,   GL_UNSIGNED_BYTE},                  kNvReadStencil},
});
// clang-format on

}  // namespace texgate

#endif  // TEXGATE_FORMATS_READ_TABLE_H_
