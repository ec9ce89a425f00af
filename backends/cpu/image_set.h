// The CPU backend's storage: the images of one texture or renderbuffer.
#ifndef TEXGATE_BACKENDS_CPU_IMAGE_SET_H_
#define TEXGATE_BACKENDS_CPU_IMAGE_SET_H_

#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "backends/common/budget.h"
#include "backends/cpu/texel_image.h"
#include "core/backend.h"

namespace texgate::cpu {

class ImageSet final : public Storage {
 public:
  struct Entry {
    ImageIndex index = {};
    Image image = {};  // If it is empty, the index is left with no image.
  };

  // Gives a fresh image its contents. The set still holds the images that are being replaced.
  using Initializer = std::function<void(ImageIndex, TexelImage&)>;

  ImageSet(TextureType type, const Account& budget) : type_(type), account_(budget.Open()) {}

  static ImageSet& Of(Storage& storage) { return static_cast<ImageSet&>(storage); }

  TextureType type() const { return type_; }
  TexelImage& at(ImageIndex index) { return images_.at({index.face, index.level}); }

  // Both do all or nothing, even if they throw std::bad_alloc. Entries are initialized in order.
  Status Replace(std::span<const Entry> entries, const Initializer& initialize);
  Status ReplaceAll(std::span<const Entry> entries);

 private:
  using Key = std::pair<int32_t, int32_t>;

  Status Exchange(std::span<const Key> removed, std::span<const Entry> added,
                  const Initializer& initialize);

  TextureType type_;
  Account account_;
  std::map<Key, TexelImage> images_;
};

inline TexelImage& ImageOf(const ImageRef& image) {
  return ImageSet::Of(*image.storage).at(image.index);
}

inline std::vector<Plane> LayersOf(const Plane& planes) {
  return SplitLayers(ImageSet::Of(*planes.image.storage).type(), planes);
}

// The images of the chain from `first_level` on, face by face.
std::vector<ImageSet::Entry> EntriesOf(const MipChain& chain, int first_level);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_IMAGE_SET_H_
