// The pairs of format and type that ReadPixels accepts, besides the device's own.
#ifndef TEXGATE_FORMATS_READ_TABLE_H_
#define TEXGATE_FORMATS_READ_TABLE_H_

#include <array>

#include "formats/format.h"

namespace texgate {

struct ReadPair {
  ComponentType source = ComponentType::kNone;
  GLenum only_format = GL_NONE;  // The one effective format it applies to, if not to all.
  PixelFormat pixels = {};

  constexpr bool AppliesTo(const FormatInfo& format) const {
    return source == format.layout.type &&
           (only_format == GL_NONE || only_format == format.effective);
  }
};

// ES 3.0 section 4.3.2; the last row is from the extensions that render to floats. No row needs a
// condition, since a profile without it has no such colour buffer to read.
// clang-format off
inline constexpr auto kReadPairs = std::to_array<ReadPair>({
    {ComponentType::kUnorm, GL_NONE,     {GL_RGBA,         GL_UNSIGNED_BYTE}},
    {ComponentType::kUnorm, GL_RGB10_A2, {GL_RGBA,         GL_UNSIGNED_INT_2_10_10_10_REV}},
    {ComponentType::kInt,   GL_NONE,     {GL_RGBA_INTEGER, GL_INT}},
    {ComponentType::kUint,  GL_NONE,     {GL_RGBA_INTEGER, GL_UNSIGNED_INT}},
    {ComponentType::kFloat, GL_NONE,     {GL_RGBA,         GL_FLOAT}},
});
// clang-format on

}  // namespace texgate

#endif  // TEXGATE_FORMATS_READ_TABLE_H_
