#include "backends/cpu/tile_grid.h"

#include <algorithm>
#include <cstring>

namespace texgate::cpu {
namespace {

// Cuts [start, start + length) at each multiple of `step`.
template <typename Visitor>
void ForEachSegment(int32_t start, int32_t length, int32_t step, const Visitor& visit) {
  while (length > 0) {
    const int32_t segment = std::min(length, step - start % step);
    visit(start, segment);
    start += segment;
    length -= segment;
  }
}

template <typename Visitor>
void ForEachPiece(const Box& box, const Visitor& visit) {
  const Offset& start = box.offset;
  for (int32_t z = start.z; z < start.z + box.extent.depth; ++z) {
    ForEachSegment(start.y, box.extent.height, TileGrid::kTileHeight, [&](int32_t y, int32_t rows) {
      ForEachSegment(start.x, box.extent.width, TileGrid::kTileWidth,
                     [&](int32_t x, int32_t columns) {
                       visit(Box{{x, y, z}, {columns, rows}});
                     });
    });
  }
}

void Replicate(const Cell& value, size_t cell_bytes, std::span<std::byte> cells) {
  std::memcpy(cells.data(), value.data(), cell_bytes);
  for (size_t done = cell_bytes; done < cells.size(); done *= 2) {
    std::memcpy(cells.data() + done, cells.data(), std::min(done, cells.size() - done));
  }
}

}  // namespace

TileGrid::TileGrid(Extent extent, size_t cell_bytes, const Cell& value)
    : extent_(extent), cell_bytes_(cell_bytes), absent_tile_{.value = value} {}

std::optional<Cell> TileGrid::UniformValue(const Box& box) const {
  const Cell& value = FindTile(box.offset).value;
  if (tiles_.empty()) return value;
  bool uniform = true;
  ForEachPiece(box, [&](const Box& piece) {
    if (!uniform) return;
    const Tile& tile = FindTile(piece.offset);
    uniform = tile.cells.empty() && tile.value == value;
  });
  return uniform ? std::optional(value) : std::nullopt;
}

void TileGrid::ReadRow(Offset start, int32_t count, std::byte* destination) const {
  ForEachSegment(start.x, count, kTileWidth, [&](int32_t x, int32_t length) {
    const Offset cell = {x, start.y, start.z};
    const Tile& tile = FindTile(cell);
    if (tile.cells.empty()) {
      Replicate(tile.value, cell_bytes_, {destination, RowBytes(length)});
    } else {
      std::memcpy(destination, &tile.cells[OffsetInTile(cell)], RowBytes(length));
    }
    destination += RowBytes(length);
  });
}

void TileGrid::ReserveForWrite(const Box& box) {
  ForEachPiece(box, [&](const Box& piece) { WritableCell(piece.offset); });
}

void TileGrid::WriteRow(Offset start, int32_t count, const std::byte* source) {
  ForEachSegment(start.x, count, kTileWidth, [&](int32_t x, int32_t length) {
    std::memcpy(WritableCell({x, start.y, start.z}), source, RowBytes(length));
    source += RowBytes(length);
  });
}

void TileGrid::ReserveForUpdate(const Box& box) {
  if (box.extent == extent_) return;
  ForEachPiece(box, [&](const Box& piece) {
    InsertTile(piece.offset);
    if (piece.extent != TileExtent(piece.offset)) WritableCell(piece.offset);
  });
}

void TileGrid::Update(const Box& box, const Updater& update) {
  if (box.extent == extent_) {
    UpdateTile(absent_tile_, update);
    for (auto& [key, tile] : tiles_) UpdateTile(tile, update);
    return;
  }
  ForEachPiece(box, [&](const Box& piece) {
    if (piece.extent == TileExtent(piece.offset)) {
      UpdateTile(InsertTile(piece.offset), update);
      return;
    }
    ForEachRow(piece, [&](Offset row) {
      update({WritableCell(row), RowBytes(piece.extent.width)});
    });
  });
}

void TileGrid::Fill(const Box& box, const Cell& value) {
  if (box.extent == extent_) {
    absent_tile_.value = value;
    tiles_.clear();
    return;
  }
  ForEachPiece(box, [&](const Box& piece) {
    if (piece.extent == TileExtent(piece.offset)) {
      InsertTile(piece.offset) = {.value = value};
      return;
    }
    ForEachRow(piece, [&](Offset row) {
      Replicate(value, cell_bytes_, {WritableCell(row), RowBytes(piece.extent.width)});
    });
  });
}

std::vector<Box> TileGrid::Pieces(const Box& box) {
  std::vector<Box> pieces;
  ForEachPiece(box, [&](const Box& piece) { pieces.push_back(piece); });
  return pieces;
}

int64_t TileGrid::TileKey(Offset cell) const {
  const int64_t columns = (extent_.width - 1) / kTileWidth + 1;
  const int64_t rows = (extent_.height - 1) / kTileHeight + 1;
  return (cell.z * rows + cell.y / kTileHeight) * columns + cell.x / kTileWidth;
}

Extent TileGrid::TileExtent(Offset cell) const {
  return {std::min(kTileWidth, extent_.width - cell.x / kTileWidth * kTileWidth),
          std::min(kTileHeight, extent_.height - cell.y / kTileHeight * kTileHeight)};
}

size_t TileGrid::OffsetInTile(Offset cell) const {
  return RowBytes(cell.y % kTileHeight * TileExtent(cell).width + cell.x % kTileWidth);
}

const TileGrid::Tile& TileGrid::FindTile(Offset cell) const {
  const auto found = tiles_.find(TileKey(cell));
  return found == tiles_.end() ? absent_tile_ : found->second;
}

TileGrid::Tile& TileGrid::InsertTile(Offset cell) {
  return tiles_.try_emplace(TileKey(cell), absent_tile_).first->second;
}

std::byte* TileGrid::WritableCell(Offset cell) {
  Tile& tile = InsertTile(cell);
  if (tile.cells.empty()) {
    const Extent extent = TileExtent(cell);
    tile.cells.resize(RowBytes(extent.width * extent.height));
    if (tile.value != Cell{}) Replicate(tile.value, cell_bytes_, tile.cells);
  }
  return &tile.cells[OffsetInTile(cell)];
}

void TileGrid::UpdateTile(Tile& tile, const Updater& update) const {
  update(tile.cells.empty() ? std::span(tile.value.data(), cell_bytes_) : std::span(tile.cells));
}

}  // namespace texgate::cpu
