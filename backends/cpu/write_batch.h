// Writes to several images, of which all happen or none.
#ifndef TEXGATE_BACKENDS_CPU_WRITE_BATCH_H_
#define TEXGATE_BACKENDS_CPU_WRITE_BATCH_H_

#include <cstdint>
#include <functional>
#include <vector>

#include "backends/cpu/texel_image.h"

namespace texgate::cpu {

inline constexpr ChannelBits kDepthBits = {~0U, 0};
constexpr ChannelBits StencilBits(uint32_t mask) { return {0, mask}; }

// Where a write lands. Bits outside `bits` keep their values.
struct WriteTarget {
  TexelImage* image = nullptr;
  Box box = {};
  ChannelBits bits = kAllBits;
};

// Adding a write takes the memory it needs, and may throw std::bad_alloc. Nothing shows until
// Commit. Colours are linear.
class WriteBatch {
 public:
  void Fill(const WriteTarget& target, const Texel& value);
  // Each texel becomes a function of its own value.
  void Transform(const WriteTarget& target, std::function<Texel(const Texel&)> transform);
  // Each texel becomes a function of its position.
  void Generate(const WriteTarget& target, std::function<Texel(Offset)> generate);
  // Makes no sRGB conversion. The two boxes must not overlap.
  void Copy(TexelImage& destination, const Box& box, const TexelImage& source,
            Offset source_offset);
  // Likewise, between cells of the same size, whatever they mean.
  void CopyCells(TileGrid& destination, const Box& box, const TileGrid& source,
                 Offset source_offset);

  void Commit() const;

 private:
  void FillCells(const WriteTarget& target, const Cell& value);
  void ReplaceCells(TileGrid& cells, const Box& box, const Cell& value);
  void UpdateCells(const WriteTarget& target, TileGrid::Updater update);

  std::vector<std::function<void()>> writes_;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_WRITE_BATCH_H_
