// A three-dimensional array that takes memory only where its contents vary.
#ifndef TEXGATE_BACKENDS_CPU_TILE_GRID_H_
#define TEXGATE_BACKENDS_CPU_TILE_GRID_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "backends/common/regions.h"
#include "formats/geometry.h"

namespace texgate::cpu {

// The bytes of one pixel or compressed block, padded with zeros.
using Cell = std::array<std::byte, 16>;

// Cells are kept in tiles. A tile whose cells are all equal holds only that value, and one that
// was never written is absent. A change may throw std::bad_alloc unless its box was reserved;
// reserving changes no contents.
class TileGrid {
 public:
  static constexpr int32_t kTileWidth = 128;
  static constexpr int32_t kTileHeight = 32;

  // Changes whole cells in place, each as a function of its own value alone.
  using Updater = std::function<void(std::span<std::byte>)>;

  TileGrid(Extent extent, size_t cell_bytes, const Cell& value);

  size_t cell_bytes() const { return cell_bytes_; }
  size_t RowBytes(int32_t cells) const { return static_cast<size_t>(cells) * cell_bytes_; }

  // The value of all the cells of the box, if that is known without looking at each.
  std::optional<Cell> UniformValue(const Box& box) const;
  void ReadRow(Offset start, int32_t count, std::byte* destination) const;

  void ReserveForWrite(const Box& box);
  void WriteRow(Offset start, int32_t count, const std::byte* source);

  // Tiles that these cover take no new memory.
  void ReserveForUpdate(const Box& box);
  void Update(const Box& box, const Updater& update);
  void Fill(const Box& box, const Cell& value);

  // The box, cut along the edges of the tiles.
  static std::vector<Box> Pieces(const Box& box);

 private:
  struct Tile {
    Cell value = {};                    // Of every cell, while `cells` is empty.
    std::vector<std::byte> cells = {};  // By rows.
  };

  // All of these take any cell of the tile.
  int64_t TileKey(Offset cell) const;
  Extent TileExtent(Offset cell) const;
  size_t OffsetInTile(Offset cell) const;
  const Tile& FindTile(Offset cell) const;
  Tile& InsertTile(Offset cell);
  std::byte* WritableCell(Offset cell);

  void UpdateTile(Tile& tile, const Updater& update) const;

  Extent extent_;
  size_t cell_bytes_;
  Tile absent_tile_;
  std::unordered_map<int64_t, Tile> tiles_;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_TILE_GRID_H_
