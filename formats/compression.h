// The ways of compressing blocks, and what each allows.
#ifndef TEXGATE_FORMATS_COMPRESSION_H_
#define TEXGATE_FORMATS_COMPRESSION_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "formats/features.h"

namespace texgate {

enum class Compression : uint8_t { kNone, kEtc1, kEtc2, kDxt1, kDxt3, kDxt5, kRgtc, kBptc, kAstc };

struct CompressionInfo {
  // Besides 2D textures and cube maps, the textures that can have such images.
  Condition array = kAlways;
  Condition cube_array = kAlways;
  Condition volume = kNever;
  Condition updatable = kAlways;  // By the SubImage calls.
  bool webgl_aligned = false;     // WebGL wants level 0 to be whole blocks.
};

// In the order of Compression. ES 3.2 table 8.17, and the rows that extensions add to it.
inline constexpr auto kCompressions = std::to_array<CompressionInfo>({
    {.volume = kAlways},
    {.array = kNever, .cube_array = kNever, .updatable = kExtTextureStorage},
    {},
    {.array = kWebgl | kExtTextureCompressionS3tc,
     .cube_array = kExtTextureCompressionS3tc,
     .webgl_aligned = true},
    {.webgl_aligned = true},
    {.webgl_aligned = true},
    {.cube_array = kNever, .webgl_aligned = true},
    {.volume = kAlways, .webgl_aligned = true},
    {.volume = kKhrTextureCompressionAstcHdr},
});

constexpr const CompressionInfo& Info(Compression compression) {
  return kCompressions[static_cast<size_t>(compression)];
}

}  // namespace texgate

#endif  // TEXGATE_FORMATS_COMPRESSION_H_
