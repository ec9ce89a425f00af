#include "backends/cpu/write_batch.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "formats/codecs/vector/row_converter.h"

namespace texgate::cpu {
namespace {

void Merge(const Cell& value, const Cell& mask, std::span<std::byte> cell) {
  for (size_t i = 0; i < cell.size(); ++i) cell[i] = (cell[i] & ~mask[i]) | (value[i] & mask[i]);
}

// Merges what `next` returns for each cell in turn into that cell.
template <typename Next>
void MergeEach(std::span<std::byte> cells, size_t cell_bytes, const Cell& mask, const Next& next) {
  for (size_t offset = 0; offset < cells.size(); offset += cell_bytes) {
    const std::span<std::byte> cell = cells.subspan(offset, cell_bytes);
    Merge(next(cell), mask, cell);
  }
}

// Where `position` of the box lies in a box of the same extent that starts at `start`.
Offset Corresponding(Offset position, const Box& box, Offset start) {
  return {position.x - box.offset.x + start.x, position.y - box.offset.y + start.y,
          position.z - box.offset.z + start.z};
}

// Calls `move` with a row of the source, one of the destination and their length, until the box
// is covered.
template <typename Move>
void MoveRows(TileGrid& destination, const Box& box, const TileGrid& source, Offset source_offset,
              const Move& move) {
  TileGrid::ForEachPiece(box, [&](const Box& outer) {
    const Box source_box = {Corresponding(outer.offset, box, source_offset), outer.extent};
    TileGrid::ForEachPiece(source_box, [&](const Box& piece) {
      TileGrid::TileRow scratch;
      const Rows<const std::byte> from = source.ReadableRows(piece.offset, scratch);
      const Rows<std::byte> to =
          destination.WritableRows(Corresponding(piece.offset, source_box, outer.offset));
      for (int32_t y = 0; y < piece.extent.height; ++y) move(from[y], to[y], piece.extent.width);
    });
  });
}

}  // namespace

void WriteBatch::Fill(const WriteTarget& target, const Texel& value) {
  FillCells(target, target.image->Encode(target.image->FromLinear(value)));
}

void WriteBatch::Transform(const WriteTarget& target,
                           std::function<Texel(const Texel&)> transform) {
  TexelImage& image = *target.image;
  TileGrid::Updater update = [&image, mask = image.Mask(target.bits),
                              transform = std::move(transform)](std::span<std::byte> cells) {
    MergeEach(cells, image.cells().cell_bytes(), mask, [&](std::span<const std::byte> bytes) {
      Cell cell = {};
      std::copy(bytes.begin(), bytes.end(), cell.begin());
      return image.Encode(image.FromLinear(transform(image.ToLinear(image.Decode(cell)))));
    });
  };
  UpdateCells(target, std::move(update));
}

void WriteBatch::Generate(const WriteTarget& target, std::function<Texel(Offset)> generate) {
  target.image->cells().ReserveForWrite(target.box);
  writes_.emplace_back([target, generate = std::move(generate)] {
    TexelImage& image = *target.image;
    TileGrid& cells = image.cells();
    const Cell mask = image.Mask(target.bits);
    ForEachRun(target.box, [&](Offset start, size_t length) {
      const auto count = static_cast<int32_t>(length);
      RunBytes bytes;
      cells.ReadRow(start, count, bytes.data());
      int32_t x = start.x;
      MergeEach({bytes.data(), cells.RowBytes(count)}, cells.cell_bytes(), mask, [&](auto /*old*/) {
        return image.Encode(image.FromLinear(generate({x++, start.y, start.z})));
      });
      cells.WriteRow(start, count, bytes.data());
    });
  });
}

void WriteBatch::Copy(TexelImage& destination, const Box& box, const TexelImage& source,
                      Offset source_offset) {
  if (source.image().format->effective == destination.image().format->effective) {
    CopyCells(destination.cells(), box, source.cells(), source_offset);
    return;
  }
  if (const auto value = source.cells().UniformValue({source_offset, box.extent})) {
    FillCells({&destination, box}, destination.Encode(source.Decode(*value)));
    return;
  }
  destination.cells().ReserveForWrite(box);
  writes_.emplace_back([&destination, box, &source, source_offset] {
    const RowConverter converter(source.cell_format().pixels, destination.cell_format().pixels);
    const bool depth = source.layout().depth != 0 || destination.layout().depth != 0;
    if (!depth) {
      MoveRows(destination.cells(), box, source.cells(), source_offset,
               [&](const std::byte* from, std::byte* to, int32_t count) {
                 converter.Convert(from, to, static_cast<size_t>(count));
               });
      return;
    }
    ForEachRun(box, [&](Offset to, size_t length) {
      Run run;
      source.LoadRun(Corresponding(to, box, source_offset), {run.data(), length});
      destination.StoreRun(to, {run.data(), length});
    });
  });
}

void WriteBatch::CopyCells(TileGrid& destination, const Box& box, const TileGrid& source,
                           Offset source_offset) {
  if (const auto value = source.UniformValue({source_offset, box.extent})) {
    ReplaceCells(destination, box, *value);
    return;
  }
  destination.ReserveForWrite(box);
  writes_.emplace_back([&destination, box, &source, source_offset] {
    MoveRows(destination, box, source, source_offset,
             [&](const std::byte* from, std::byte* to, int32_t count) {
               std::memmove(to, from, source.RowBytes(count));
             });
  });
}

void WriteBatch::Commit() const {
  for (const std::function<void()>& write : writes_) write();
}

void WriteBatch::FillCells(const WriteTarget& target, const Cell& value) {
  TileGrid& cells = target.image->cells();
  const Cell mask = target.image->Mask(target.bits);
  if (mask == Cell{}) return;
  if (mask == target.image->Mask(kAllBits)) {
    ReplaceCells(cells, target.box, value);
    return;
  }
  UpdateCells(target, [value, mask, cell_bytes = cells.cell_bytes()](std::span<std::byte> bytes) {
    MergeEach(bytes, cell_bytes, mask, [&](auto /*old*/) { return value; });
  });
}

void WriteBatch::ReplaceCells(TileGrid& cells, const Box& box, const Cell& value) {
  cells.ReserveForUpdate(box);
  writes_.emplace_back([&cells, box, value] { cells.Fill(box, value); });
}

void WriteBatch::UpdateCells(const WriteTarget& target, TileGrid::Updater update) {
  target.image->cells().ReserveForUpdate(target.box);
  writes_.emplace_back(
      [target, update = std::move(update)] { target.image->cells().Update(target.box, update); });
}

}  // namespace texgate::cpu
