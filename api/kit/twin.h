// A storage of the backend under test, with its double in the reference.
#ifndef TEXGATE_API_KIT_TWIN_H_
#define TEXGATE_API_KIT_TWIN_H_

#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <utility>

#include "core/backend.h"

namespace texgate::kit {

enum Side : size_t { kSubject, kReference };
inline constexpr std::array kSides = {kSubject, kReference};

// Requests name it as their storage, and a Trial makes them of each side.
struct Twin final : Storage {
  static Twin& Of(const ImageRef& image) { return static_cast<Twin&>(*image.storage); }

  ImageRef Level(int32_t level, int32_t face = 0) { return {this, {face, level}}; }
  // The layers of a cube map are its faces.
  Plane Layer(int32_t layer, int32_t level = 0, int32_t count = 1) {
    return type == TextureType::kCubeMap ? Plane{Level(level, layer), 0, count}
                                         : Plane{Level(level), layer, count};
  }

  int number = 0;  // For messages.
  TextureType type = TextureType::k2D;
  std::array<std::shared_ptr<Storage>, 2> sides;
  std::map<std::pair<int32_t, int32_t>, Image> images;  // By face and level.
};

inline const Image& ImageOf(const ImageRef& image) {
  return Twin::Of(image).images.at({image.index.face, image.index.level});
}

inline Rect AreaOf(const ImageRef& image) {
  const Extent extent = ImageOf(image).extent;
  return {0, 0, extent.width, extent.height};
}

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_TWIN_H_
