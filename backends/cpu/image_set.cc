#include "backends/cpu/image_set.h"

#include <algorithm>

namespace texgate::cpu {
namespace {

bool IsEmpty(const Image& image) { return !image.format || image.extent.empty(); }

inline ByteCount ChargedBytes(const Image& image) {
  if (IsEmpty(image)) return 0;
  const CellFormat& cells = CellFormat::Of(image.format);
  const auto [width, height, depth] = image.extent;
  const int64_t samples = std::max<int64_t>(1, image.samples);
  if (cells.compressed) return ImageBytes(image.format, image.extent) * samples;
  // ImageBytes would look the size of a pixel up. Neither factor can overflow.
  return ByteCount(int64_t{width} * height) * (depth * samples * static_cast<int64_t>(cells.bytes));
}

ByteCount ChargedBytes(std::span<const ImageSet::Entry> entries) {
  ByteCount bytes;
  for (const ImageSet::Entry& entry : entries) bytes = bytes + ChargedBytes(entry.image);
  return bytes;
}

}  // namespace

TexelImage* ImageSet::FindAlike(ImageIndex index, const Image& image) {
  if (SlotOf(index) >= slots_.size()) return nullptr;
  Slot& slot = slots_[SlotOf(index)];
  return slot && slot->image() == image ? &*slot : nullptr;
}

Status ImageSet::Define(ImageIndex index, const Image& image) {
  const int64_t freed = BytesAt(index);
  const ByteCount needed = ChargedBytes(image);
  if (const Status status = account_.Check(needed, freed); status.out_of_memory) return status;
  const size_t slot = SlotOf(index);
  if (slot >= slots_.size()) slots_.resize(slot + 1);
  if (IsEmpty(image)) {
    slots_[slot].reset();
  } else {
    slots_[slot].emplace(image);
  }
  account_.Charge(needed.value() - freed);
  return {};
}

Status ImageSet::Replace(std::span<const Entry> entries, const Initializer& initialize) {
  int64_t freed = 0;
  for (const Entry& entry : entries) freed += BytesAt(entry.index);
  const ByteCount needed = ChargedBytes(entries);
  if (const Status status = account_.Check(needed, freed); status.out_of_memory) return status;

  slots_.resize(std::max(slots_.size(), SlotsFor(entries)));
  std::vector<Slot> fresh(entries.size());
  for (size_t i = 0; i < entries.size(); ++i) {
    const auto& [index, image] = entries[i];
    if (!IsEmpty(image)) initialize(index, fresh[i].emplace(image));
  }

  // Nothing from here on allocates.
  for (size_t i = 0; i < entries.size(); ++i) slots_[SlotOf(entries[i].index)].swap(fresh[i]);
  account_.Charge(needed.value() - freed);
  return {};
}

Status ImageSet::ReplaceAll(std::span<const Entry> entries) {
  const int64_t freed = account_.bytes();
  const ByteCount needed = ChargedBytes(entries);
  if (const Status status = account_.Check(needed, freed); status.out_of_memory) return status;

  std::vector<Slot> fresh(SlotsFor(entries));
  for (const auto& [index, image] : entries) {
    if (!IsEmpty(image)) fresh[SlotOf(index)].emplace(image);
  }
  slots_.swap(fresh);
  account_.Charge(needed.value() - freed);
  return {};
}

inline int64_t ImageSet::BytesAt(ImageIndex index) const {
  const size_t slot = SlotOf(index);
  return slot < slots_.size() && slots_[slot] ? ChargedBytes(slots_[slot]->image()).value() : 0;
}

size_t ImageSet::SlotsFor(std::span<const Entry> entries) const {
  size_t count = 0;
  for (const Entry& entry : entries) count = std::max(count, SlotOf(entry.index) + 1);
  return count;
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
