// The box filter of an sRGB mipmap whose width and height are both even.
#ifndef TEXGATE_FORMATS_CODECS_SRGB_HALVER_H_
#define TEXGATE_FORMATS_CODECS_SRGB_HALVER_H_

#include <cstddef>

namespace texgate {

// Makes `count` pixels of `components` bytes, each the mean in linear light of two of `lower` and
// two of `upper`. By tables, it gives the bytes that the functions of srgb.h would.
void HalveSrgbRows(const std::byte* lower, const std::byte* upper, std::byte* destination,
                   size_t components, size_t count);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_SRGB_HALVER_H_
