// The Vulkan backend's storage: the images of one texture or renderbuffer.
//
// GL lets them have unrelated sizes and formats, so each starts in a VkImage of its own, unless a
// whole chain is defined at once. A lookup that needs several moves them into one.
#ifndef TEXGATE_BACKENDS_VULKAN_IMAGE_SET_H_
#define TEXGATE_BACKENDS_VULKAN_IMAGE_SET_H_

#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "backends/vulkan/commands.h"
#include "backends/vulkan/gpu.h"

namespace texgate::vulkan {

// One GL image, and where it lives.
struct TexelImage {
  Image image = {};
  std::shared_ptr<DeviceImage> home = {};
  int32_t level = 0;
  int32_t first_layer = 0;
  // Its initial contents are written only when it is first used, which for many is never.
  bool blank = true;

  // For a decompressed format. The blocks are empty until one is written.
  std::vector<std::byte> blocks = {};
  Box stale = {{}, {0, 0, 0}};  // Texels whose blocks have changed since they were decoded.
  bool decoded_as_hdr = false;

  const Layout& layout() const { return image.format->layout; }
  const StoredFormat& stored() const { return *home->shape().format; }
  Box bounds() const { return {{}, image.extent}; }
  Region At(const Box& box) const {
    return {
        home.get(), level, {{box.offset.x, box.offset.y, first_layer + box.offset.z}, box.extent}};
  }
  Region whole() const { return At(bounds()); }
};

class ImageSet final : public Storage {
 public:
  using Images = std::map<std::pair<int32_t, int32_t>, TexelImage>;  // By face and level.

  explicit ImageSet(TextureType type) : type_(type) {}

  static ImageSet& Of(Storage& storage) { return static_cast<ImageSet&>(storage); }

  TextureType type() const { return type_; }
  TexelImage& at(ImageIndex index) { return images_.at({index.face, index.level}); }
  // Whether every image of the chain is there, with the chain's format and size.
  bool Has(const MipChain& chain) const;

  // Blank images that are not yet in the set: one, or a chain in one VkImage.
  Images NewImage(Gpu& gpu, ImageIndex index, const Image& image) const;
  static Images NewChain(Gpu& gpu, const MipChain& chain);

  // None of these can fail.
  void Replace(Images images);
  void Remove(ImageIndex index) { images_.erase({index.face, index.level}); }
  void Clear() { images_.clear(); }

  // Gathers the chain in one VkImage, ready for use, and returns its base level with all faces.
  Region Assemble(Gpu& gpu, const MipChain& chain);

 private:
  bool IsAssembled(const MipChain& chain);

  TextureType type_;
  Images images_;
};

inline TexelImage& ImageOf(const ImageRef& image) {
  return ImageSet::Of(*image.storage).at(image.index);
}

// Gives a blank image its initial contents, in a submission of its own.
TexelImage& Ready(Gpu& gpu, TexelImage& image);

// The regions of an area in some layers, or faces of a cube map, ready for use.
struct Part {
  TexelImage* image;
  Box box;

  Region region() const { return image->At(box); }
};
std::vector<Part> ReadyLayers(Gpu& gpu, const Plane& planes, const Rect& area);

// Calls `visit` with the index of each image of the chain, level by level.
template <typename Visitor>
void ForEachImage(const MipChain& chain, const Visitor& visit) {
  for (int level = chain.base_level; level <= chain.last_level; ++level) {
    for (int face = 0; face < FaceCount(chain.type); ++face) visit(ImageIndex{face, level});
  }
}

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_IMAGE_SET_H_
