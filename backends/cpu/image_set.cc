#include "backends/cpu/image_set.h"

#include <algorithm>

namespace texgate::cpu {
namespace {

bool IsEmpty(const Image& image) { return !image.format || image.extent.empty(); }

ByteCount ChargedBytes(const Image& image) {
  if (IsEmpty(image)) return 0;
  return ImageBytes(image.format, image.extent) * std::max<int64_t>(1, image.samples);
}

}  // namespace

Status ImageSet::Replace(std::span<const Entry> entries, const Initializer& initialize) {
  std::vector<Key> removed;
  for (const Entry& entry : entries) {
    const Key key = {entry.index.face, entry.index.level};
    if (images_.contains(key)) removed.push_back(key);
  }
  return Exchange(removed, entries, initialize);
}

Status ImageSet::ReplaceAll(std::span<const Entry> entries) {
  std::vector<Key> removed;
  removed.reserve(images_.size());
  for (const auto& [key, image] : images_) removed.push_back(key);
  return Exchange(removed, entries, [](ImageIndex /*index*/, TexelImage& /*image*/) {});
}

Status ImageSet::Exchange(std::span<const Key> removed, std::span<const Entry> added,
                          const Initializer& initialize) {
  int64_t freed = 0;
  for (const Key& key : removed) freed += ChargedBytes(images_.at(key).image()).value();
  ByteCount needed;
  for (const Entry& entry : added) needed = needed + ChargedBytes(entry.image);
  if (const Status status = account_.Check(needed, freed); status.out_of_memory) return status;

  std::map<Key, TexelImage> fresh;
  for (const auto& [index, image] : added) {
    if (IsEmpty(image)) continue;
    initialize(index, fresh.try_emplace({index.face, index.level}, image).first->second);
  }

  // Nothing from here on allocates.
  for (const Key& key : removed) images_.erase(key);
  images_.merge(fresh);
  account_.Release(freed);
  account_.Charge(needed.value());
  return {};
}

std::vector<ImageSet::Entry> EntriesOf(const MipChain& chain, int first_level) {
  std::vector<ImageSet::Entry> entries;
  for (int face = 0; face < FaceCount(chain.type); ++face) {
    for (int level = first_level; level <= chain.last_level; ++level) {
      entries.push_back({{face, level}, chain.Level(level)});
    }
  }
  return entries;
}

}  // namespace texgate::cpu
