// A three-dimensional array that takes memory only where its contents vary.
#ifndef TEXGATE_BACKENDS_CPU_TILE_GRID_H_
#define TEXGATE_BACKENDS_CPU_TILE_GRID_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <unordered_map>

#include "backends/common/regions.h"
#include "formats/geometry.h"

namespace texgate::cpu {

// The bytes of one pixel or compressed block, padded with zeros.
using Cell = std::array<std::byte, 16>;

// Rows in memory, from some cell of the first on.
template <typename Byte>
struct Rows {
  Byte* data = nullptr;
  size_t pitch = 0;

  Byte* operator[](int32_t row) const { return data + static_cast<size_t>(row) * pitch; }
};

// Cells are kept in tiles. A tile whose cells are all equal holds only that value, and one that
// was never written is absent. A change may throw std::bad_alloc unless its box was reserved;
// reserving changes no contents.
class TileGrid {
 public:
  static constexpr int32_t kTileWidth = 128;
  static constexpr int32_t kTileHeight = 32;

  // Changes whole cells in place, each as a function of its own value alone.
  using Updater = std::function<void(std::span<std::byte>)>;
  using TileRow = std::array<std::byte, kTileWidth * sizeof(Cell)>;

  TileGrid(Extent extent, size_t cell_bytes, const Cell& value)
      : extent_(extent), cell_bytes_(static_cast<uint32_t>(cell_bytes)), rest_{.value = value} {}

  size_t cell_bytes() const { return cell_bytes_; }
  size_t RowBytes(int32_t cells) const { return static_cast<size_t>(cells) * cell_bytes_; }

  // The value of all the cells of the box, if that is known without looking at each.
  std::optional<Cell> UniformValue(const Box& box) const;
  void ReadRow(Offset start, int32_t count, std::byte* destination) const;
  // From `start` to the edges of its tile. If the tile holds only a value, every row is `scratch`.
  Rows<const std::byte> ReadableRows(Offset start, TileRow& scratch) const;

  void ReserveForWrite(const Box& box);
  // For a new grid whose every cell is about to be written. It leaves the contents undefined.
  void ReserveUninitialized();
  // Whether no change can need memory, until the next Fill.
  bool IsFullyReserved() const;
  void WriteRow(Offset start, int32_t count, const std::byte* source);
  // From `start` to the edges of its tile.
  Rows<std::byte> WritableRows(Offset start) {
    Tile& tile = HasOneTile() ? rest_ : InsertTile(start);
    if (!tile.cells) Expand(tile, start);
    return RowsOf(tile, start);
  }

  // Tiles that these cover take no new memory.
  void ReserveForUpdate(const Box& box);
  void Update(const Box& box, const Updater& update);
  void Fill(const Box& box, const Cell& value);

  // The part of the box that lies in the tile of its first cell.
  static Extent FirstPiece(const Box& box) {
    return {std::min(box.extent.width, kTileWidth - Column(box.offset)),
            std::min(box.extent.height, kTileHeight - Row(box.offset))};
  }

  // Visits the box, cut along the edges of the tiles.
  template <typename Visitor>
  static void ForEachPiece(const Box& box, const Visitor& visit) {
    const auto& [start, extent] = box;
    for (int32_t z = 0; z < extent.depth; ++z) {
      Box piece = {};
      for (int32_t y = 0; y < extent.height; y += piece.extent.height) {
        for (int32_t x = 0; x < extent.width; x += piece.extent.width) {
          piece.offset = {start.x + x, start.y + y, start.z + z};
          piece.extent = FirstPiece({piece.offset, {extent.width - x, extent.height - y}});
          visit(piece);
        }
      }
    }
  }

 private:
  struct Tile {
    Cell value = {};                          // Of every cell, while there are no `cells`.
    std::unique_ptr<std::byte[]> cells = {};  // By rows.
  };
  using Tiles = std::unordered_map<int64_t, Tile>;

  // Within the tile.
  static int32_t Column(Offset cell) { return cell.x & (kTileWidth - 1); }
  static int32_t Row(Offset cell) { return cell.y & (kTileHeight - 1); }

  bool HasOneTile() const {
    return extent_.width <= kTileWidth && extent_.height <= kTileHeight && extent_.depth == 1;
  }

  Offset FirstCellOf(int64_t key) const;

  // All of these take any cell of the tile.
  int64_t TileKey(Offset cell) const;
  Extent TileExtent(Offset cell) const {
    return {std::min(kTileWidth, extent_.width - (cell.x - Column(cell))),
            std::min(kTileHeight, extent_.height - (cell.y - Row(cell)))};
  }
  size_t TileBytes(Offset cell) const;
  const Tile& FindTile(Offset cell) const;
  Tile& InsertTile(Offset cell);
  void Expand(Tile& tile, Offset cell) const;
  Rows<std::byte> RowsOf(const Tile& tile, Offset start) const {
    const Rows<std::byte> rows = {tile.cells.get(), RowBytes(TileExtent(start).width)};
    return {rows[Row(start)] + RowBytes(Column(start)), rows.pitch};
  }
  void UpdateTile(Tile& tile, Offset cell, const Updater& update) const;

  Extent extent_;
  uint32_t cell_bytes_;
  // Stands for every absent tile. In a grid of one tile it is that tile, and only then has cells.
  Tile rest_;
  std::unique_ptr<Tiles> tiles_;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_TILE_GRID_H_
