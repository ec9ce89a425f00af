#include "backends/cpu/cpu_backend.h"

#include <algorithm>
#include <new>
#include <type_traits>
#include <vector>

#include "backends/common/budget.h"
#include "backends/common/host_buffer.h"
#include "backends/cpu/blit.h"
#include "backends/cpu/converter_cache.h"
#include "backends/cpu/fill.h"
#include "backends/cpu/image_set.h"
#include "backends/cpu/mipmap.h"
#include "backends/cpu/sample.h"
#include "backends/cpu/transfer.h"

namespace texgate {
namespace cpu {
namespace {

// Every operation takes its memory before it changes anything, so there is nothing to undo.
template <typename Operation>
Status Attempt(const Operation& operation) {
  try {
    if constexpr (std::is_void_v<decltype(operation())>) {
      operation();
      return {};
    } else {
      return operation();
    }
  } catch (const std::bad_alloc&) {
    return Status::OutOfMemory(0, 0);
  }
}

class CpuBackend final : public Backend {
 public:
  explicit CpuBackend(int64_t memory_budget) : budget_(memory_budget) {}

  Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) override {
    return Attempt([&] { storage = std::make_shared<ImageSet>(type, budget_); });
  }

  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override {
    return Attempt([&] { return CreateHostBuffer(budget_, bytes, buffer); });
  }

  Status DefineImage(ImageRef image, const ImageDefinition& definition) override {
    if (definition.pixels || definition.copy) return DefineWithTexels(image, definition);
    return Attempt(
        [&] { return ImageSet::Of(*image.storage).Define(image.index, definition.image); });
  }

  Status DefineLevels(Storage& storage, const MipChain& chain, bool /*initialize*/) override {
    return Attempt(
        [&] { return ImageSet::Of(storage).ReplaceAll(EntriesOf(chain, chain.base_level)); });
  }

  Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) override {
    ImageSet& images = ImageSet::Of(storage);
    const int first_level = chain.base_level + 1;
    const TexelImage* previous = nullptr;
    const auto reduce = [&](ImageIndex index, TexelImage& fresh) {
      if (index.level == first_level) previous = &images.at({index.face, chain.base_level});
      Reduce(*previous, fresh, decode_srgb);
      previous = &fresh;
    };
    const auto has_memory = [&](const ImageSet::Entry& entry) {
      const TexelImage* const old = images.FindAlike(entry.index, entry.image);
      return old != nullptr && old->cells().IsFullyReserved();
    };
    return Attempt([&] {
      const std::vector<ImageSet::Entry> levels = EntriesOf(chain, first_level);
      if (!std::all_of(levels.begin(), levels.end(), has_memory)) {
        return images.Replace(levels, reduce);
      }
      // Nothing can fail, so the levels are overwritten where they are.
      for (const ImageSet::Entry& level : levels) reduce(level.index, images.at(level.index));
      return Status{};
    });
  }

  Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) override {
    return Attempt([&] { UploadPixels(ImageOf(image), box, pixels, converters_); });
  }

  Status Copy(ImageRef image, const CopyRegion& region) override {
    return Attempt([&] { CopyTexels(ImageOf(image), region); });
  }

  Status CopyImage(const ImageCopy& copy) override {
    return Attempt([&] { CopyBits(copy); });
  }

  Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) override {
    ReadPixels(ImageOf(plane.image), BoxOf(plane, area), pixels, converters_);
    return {};
  }

  Status Fill(const FillRequest& request) override {
    return Attempt([&] { FillTargets(request); });
  }

  Status Blit(const BlitRequest& request) override {
    return Attempt([&] { BlitPlanes(request); });
  }

  Status Sample(const SampleRequest& request, Texel& result) override {
    return Attempt([&] { result = SampleTexture(request, astc_); });
  }

 private:
  // Not inlined, so that an image with no texels does not pay for this stack frame.
  [[gnu::noinline]] Status DefineWithTexels(ImageRef image, const ImageDefinition& definition) {
    ImageSet& images = ImageSet::Of(*image.storage);
    // An upload does all or nothing by itself, and spares the system new pages.
    if (!definition.copy && images.FindAlike(image.index, definition.image) != nullptr) {
      return Upload(image, {{}, definition.image.extent}, *definition.pixels);
    }
    const ImageSet::Entry entry = {image.index, definition.image};
    const auto initialize = [&](ImageIndex /*index*/, TexelImage& fresh) {
      if (definition.pixels) {
        fresh.cells().ReserveUninitialized();
        UploadPixels(fresh, fresh.bounds(), *definition.pixels, converters_);
      }
      if (definition.copy) CopyTexels(fresh, *definition.copy);
    };
    return Attempt([&] { return images.Replace({&entry, 1}, initialize); });
  }

  Account budget_;
  ConverterCache converters_;
  AstcDecoder astc_;
};

}  // namespace
}  // namespace cpu

std::shared_ptr<Backend> MakeCpuBackend(int64_t memory_budget) {
  return std::make_shared<cpu::CpuBackend>(memory_budget);
}

}  // namespace texgate
