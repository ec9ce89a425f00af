// Images, and how a texture arranges them.
#ifndef TEXGATE_CORE_IMAGE_H_
#define TEXGATE_CORE_IMAGE_H_

#include <algorithm>
#include <bit>
#include <cstdint>

#include "formats/format.h"
#include "formats/geometry.h"

namespace texgate {

enum class TextureType : uint8_t {
  k2D,
  kCubeMap,
  k3D,
  k2DArray,
  kCubeMapArray,  // Its layers are the faces of one cube after another.
  k2DMultisample,
  k2DMultisampleArray,
  kBuffer,    // Has no images, and so no storage in a backend.
  kExternal,  // Its storage is an imported one, of type k2D.
};
inline constexpr size_t kTextureTypeCount = 9;

inline constexpr int kCubeFaces = 6;
constexpr int FaceCount(TextureType type) { return type == TextureType::kCubeMap ? kCubeFaces : 1; }

struct ImageIndex {
  int32_t face = 0;  // From GL_TEXTURE_CUBE_MAP_POSITIVE_X; 0 in any other texture.
  int32_t level = 0;

  constexpr bool operator==(const ImageIndex&) const = default;
};

// What an image is, apart from its texels. One that was never defined has no format.
struct Image {
  Format format = {};
  Extent extent = {0, 0, 0};  // The depth is an array's layers, and 1 for a flat image.
  uint8_t samples = 0;
  bool fixed_sample_locations = true;
  // The type that ES 2.0's TexImage was given for a sized format, which completeness compares.
  uint16_t given_type = GL_NONE;

  constexpr bool operator==(const Image&) const = default;
};

constexpr int Log2(int32_t size) {
  return static_cast<int>(std::bit_width(static_cast<uint32_t>(size))) - 1;
}

// ES 3.0 section 3.8.10.4: the levels from one of this extent down to a single texel.
constexpr int FullLevelCount(TextureType type, Extent extent) {
  const int32_t depth = type == TextureType::k3D ? extent.depth : 1;
  return Log2(std::max({extent.width, extent.height, depth})) + 1;
}

constexpr Extent MipExtent(TextureType type, Extent base, int steps) {
  const auto halved = [steps](int32_t size) { return std::max(1, size >> steps); };
  return {halved(base.width), halved(base.height),
          type == TextureType::k3D ? halved(base.depth) : base.depth};
}

// Levels base_level through last_level of every face, each half the size of the one before.
struct MipChain {
  TextureType type = TextureType::k2D;
  Image base = {};
  int base_level = 0;
  int last_level = 0;

  constexpr Image Level(int level) const {
    Image image = base;
    image.extent = MipExtent(type, base.extent, level - base_level);
    return image;
  }
};

}  // namespace texgate

#endif  // TEXGATE_CORE_IMAGE_H_
