#include "backends/cpu/tile_grid.h"

#include <algorithm>
#include <cstring>

namespace texgate::cpu {
namespace {

void Replicate(const Cell& value, size_t cell_bytes, std::span<std::byte> cells) {
  if (value == Cell{}) {
    std::memset(cells.data(), 0, cells.size());
    return;
  }
  std::memcpy(cells.data(), value.data(), cell_bytes);
  for (size_t done = cell_bytes; done < cells.size(); done *= 2) {
    std::memcpy(cells.data() + done, cells.data(), std::min(done, cells.size() - done));
  }
}

int64_t TileCount(int32_t cells, int32_t tile_size) { return (cells - 1) / tile_size + 1; }

}  // namespace

std::optional<Cell> TileGrid::UniformValue(const Box& box) const {
  const Tile& first = FindTile(box.offset);
  if (first.cells) return std::nullopt;
  if (!tiles_) return first.value;
  bool uniform = true;
  ForEachPiece(box, [&](const Box& piece) {
    if (!uniform) return;
    const Tile& tile = FindTile(piece.offset);
    uniform = !tile.cells && tile.value == first.value;
  });
  return uniform ? std::optional(first.value) : std::nullopt;
}

void TileGrid::ReadRow(Offset start, int32_t count, std::byte* destination) const {
  ForEachPiece({start, {count, 1}}, [&](const Box& piece) {
    const Tile& tile = FindTile(piece.offset);
    const size_t bytes = RowBytes(piece.extent.width);
    if (tile.cells) {
      std::memcpy(destination, RowsOf(tile, piece.offset).data, bytes);
    } else {
      Replicate(tile.value, cell_bytes_, {destination, bytes});
    }
    destination += bytes;
  });
}

Rows<const std::byte> TileGrid::ReadableRows(Offset start, TileRow& scratch) const {
  const Tile& tile = FindTile(start);
  if (!tile.cells) {
    Replicate(tile.value, cell_bytes_, {scratch.data(), RowBytes(TileExtent(start).width)});
    return {scratch.data(), 0};
  }
  const Rows<std::byte> rows = RowsOf(tile, start);
  return {rows.data, rows.pitch};
}

void TileGrid::ReserveForWrite(const Box& box) {
  ForEachPiece(box, [&](const Box& piece) { WritableRows(piece.offset); });
}

void TileGrid::ReserveUninitialized() {
  ForEachPiece({{}, extent_}, [&](const Box& piece) {
    InsertTile(piece.offset).cells =
        std::make_unique_for_overwrite<std::byte[]>(TileBytes(piece.offset));
  });
}

bool TileGrid::IsFullyReserved() const {
  if (!tiles_) return rest_.cells != nullptr;
  const int64_t tiles =
      TileCount(extent_.width, kTileWidth) * TileCount(extent_.height, kTileHeight) * extent_.depth;
  return std::ssize(*tiles_) == tiles &&
         std::all_of(tiles_->begin(), tiles_->end(),
                     [](const auto& entry) { return entry.second.cells != nullptr; });
}

void TileGrid::WriteRow(Offset start, int32_t count, const std::byte* source) {
  ForEachPiece({start, {count, 1}}, [&](const Box& piece) {
    std::memcpy(WritableRows(piece.offset).data, source, RowBytes(piece.extent.width));
    source += RowBytes(piece.extent.width);
  });
}

void TileGrid::ReserveForUpdate(const Box& box) {
  if (box.extent == extent_) return;
  ForEachPiece(box, [&](const Box& piece) {
    InsertTile(piece.offset);
    if (piece.extent != TileExtent(piece.offset)) WritableRows(piece.offset);
  });
}

void TileGrid::Update(const Box& box, const Updater& update) {
  if (box.extent == extent_) {
    UpdateTile(rest_, {}, update);
    if (!tiles_) return;
    for (auto& [key, tile] : *tiles_) UpdateTile(tile, FirstCellOf(key), update);
    return;
  }
  ForEachPiece(box, [&](const Box& piece) {
    if (piece.extent == TileExtent(piece.offset)) {
      UpdateTile(InsertTile(piece.offset), piece.offset, update);
      return;
    }
    const Rows<std::byte> rows = WritableRows(piece.offset);
    for (int32_t y = 0; y < piece.extent.height; ++y) {
      update({rows[y], RowBytes(piece.extent.width)});
    }
  });
}

void TileGrid::Fill(const Box& box, const Cell& value) {
  if (box.extent == extent_) {
    rest_ = {.value = value};
    tiles_.reset();
    return;
  }
  ForEachPiece(box, [&](const Box& piece) {
    if (piece.extent == TileExtent(piece.offset)) {
      InsertTile(piece.offset) = {.value = value};
      return;
    }
    const Rows<std::byte> rows = WritableRows(piece.offset);
    for (int32_t y = 0; y < piece.extent.height; ++y) {
      Replicate(value, cell_bytes_, {rows[y], RowBytes(piece.extent.width)});
    }
  });
}

int64_t TileGrid::TileKey(Offset cell) const {
  const int64_t columns = TileCount(extent_.width, kTileWidth);
  const int64_t rows = TileCount(extent_.height, kTileHeight);
  return (cell.z * rows + cell.y / kTileHeight) * columns + cell.x / kTileWidth;
}

Offset TileGrid::FirstCellOf(int64_t key) const {
  const int64_t columns = TileCount(extent_.width, kTileWidth);
  const int64_t rows = TileCount(extent_.height, kTileHeight);
  return {static_cast<int32_t>(key % columns * kTileWidth),
          static_cast<int32_t>(key / columns % rows * kTileHeight),
          static_cast<int32_t>(key / columns / rows)};
}

size_t TileGrid::TileBytes(Offset cell) const {
  const Extent extent = TileExtent(cell);
  return RowBytes(extent.width * extent.height);
}

const TileGrid::Tile& TileGrid::FindTile(Offset cell) const {
  if (!tiles_) return rest_;
  const auto found = tiles_->find(TileKey(cell));
  return found == tiles_->end() ? rest_ : found->second;
}

TileGrid::Tile& TileGrid::InsertTile(Offset cell) {
  if (HasOneTile()) return rest_;
  if (!tiles_) tiles_ = std::make_unique<Tiles>();
  const auto [entry, inserted] = tiles_->try_emplace(TileKey(cell));
  if (inserted) entry->second.value = rest_.value;
  return entry->second;
}

void TileGrid::Expand(Tile& tile, Offset cell) const {
  tile.cells = std::make_unique_for_overwrite<std::byte[]>(TileBytes(cell));
  Replicate(tile.value, cell_bytes_, {tile.cells.get(), TileBytes(cell)});
}

void TileGrid::UpdateTile(Tile& tile, Offset cell, const Updater& update) const {
  update(tile.cells ? std::span(tile.cells.get(), TileBytes(cell))
                    : std::span(tile.value.data(), cell_bytes_));
}

}  // namespace texgate::cpu
