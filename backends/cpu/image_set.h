// The CPU backend's storage: the images of one texture or renderbuffer.
#ifndef TEXGATE_BACKENDS_CPU_IMAGE_SET_H_
#define TEXGATE_BACKENDS_CPU_IMAGE_SET_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "backends/common/budget.h"
#include "backends/cpu/texel_image.h"
#include "core/backend.h"

namespace texgate::cpu {

// Every change does all or nothing, even if it throws std::bad_alloc. It may move any image.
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
  TexelImage& at(ImageIndex index) { return slots_.at(SlotOf(index)).value(); }
  // The image at the index, if it is just like this one.
  TexelImage* FindAlike(ImageIndex index, const Image& image);

  // Leaves the image with its initial contents.
  Status Define(ImageIndex index, const Image& image);
  // Entries are initialized in order.
  Status Replace(std::span<const Entry> entries, const Initializer& initialize);
  Status ReplaceAll(std::span<const Entry> entries);

 private:
  using Slot = std::optional<TexelImage>;

  size_t SlotOf(ImageIndex index) const {
    return static_cast<size_t>(index.level) * static_cast<size_t>(FaceCount(type_)) +
           static_cast<size_t>(index.face);
  }
  int64_t BytesAt(ImageIndex index) const;
  size_t SlotsFor(std::span<const Entry> entries) const;

  TextureType type_;
  Account account_;
  std::vector<Slot> slots_;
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
