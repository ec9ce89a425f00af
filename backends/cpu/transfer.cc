#include "backends/cpu/transfer.h"

#include <deque>
#include <vector>

#include "backends/cpu/image_set.h"
#include "backends/cpu/write_batch.h"

namespace texgate::cpu {
namespace {

void WriteCells(TileGrid& cells, const Box& box, const PixelSource& pixels) {
  ForEachRow(box, [&](Offset row) {
    cells.WriteRow(row, box.extent.width, Locate(pixels, cells.cell_bytes(), box, row));
  });
}

void CompressPixels(TexelImage& image, const Box& box, const PixelSource& pixels) {
  const PixelCodec codec(pixels.format);
  const Box blocks = image.CellsOf(box);
  ForEachRow(blocks, [&](Offset block) {
    for (; block.x < blocks.offset.x + blocks.extent.width; ++block.x) {
      Cell cell = {};
      CompressBlock(image.layout(), codec, box, pixels, block, cell.data());
      image.cells().WriteRow(block, 1, cell.data());
    }
  });
}

void CopyDisjoint(TexelImage& destination, Offset offset, const TexelImage& source,
                  const Box& source_box) {
  WriteBatch batch;
  batch.Copy(destination, {offset, source_box.extent}, source, source_box.offset);
  batch.Commit();
}

}  // namespace

void UploadPixels(TexelImage& image, const Box& box, const PixelSource& pixels) {
  TileGrid& cells = image.cells();
  const Box cell_box = image.CellsOf(box);
  cells.ReserveForWrite(cell_box);
  if (pixels.format == PixelFormat{}) {
    const size_t row_pitch = cells.RowBytes(cell_box.extent.width);
    const size_t image_pitch = row_pitch * static_cast<size_t>(cell_box.extent.height);
    WriteCells(cells, cell_box,
               {.data = pixels.data, .row_pitch = row_pitch, .image_pitch = image_pitch});
    return;
  }
  if (image.image().format->compressed()) {
    CompressPixels(image, box, pixels);
    return;
  }
  const PixelCodec codec(pixels.format);
  if (image.StoresVerbatim(codec)) {
    WriteCells(cells, box, pixels);
    return;
  }
  ForEachRun(box, [&](Offset start, size_t length) {
    Run run;
    codec.Decode(Locate(pixels, codec.pixel_bytes(), box, start), {run.data(), length});
    image.StoreRun(start, {run.data(), length});
  });
}

void CopyTexels(TexelImage& image, const CopyRegion& region) {
  const TexelImage& source = ImageOf(region.source.image);
  const Box source_box = BoxOf(region.source, region.area);
  if (&source != &image) {
    CopyDisjoint(image, region.destination, source, source_box);
    return;
  }
  TexelImage snapshot({source.image().format, source_box.extent});
  CopyDisjoint(snapshot, {}, source, source_box);
  CopyDisjoint(image, region.destination, snapshot, snapshot.bounds());
}

void CopyBits(const ImageCopy& copy) {
  const std::vector<Plane> sources = LayersOf(copy.source);
  const std::vector<Plane> destinations = LayersOf(copy.destination);
  const bool may_overlap = copy.source.image.storage == copy.destination.image.storage;
  std::deque<TileGrid> snapshots;
  WriteBatch batch;
  for (size_t i = 0; i < sources.size(); ++i) {
    const TexelImage& source = ImageOf(sources[i].image);
    const Box from = source.CellsOf(BoxOf(sources[i], copy.area));
    TexelImage& destination = ImageOf(destinations[i].image);
    const Box corner = destination.CellsOf(BoxOf(destinations[i], {copy.x, copy.y, 1, 1}));
    const Box to = {corner.offset, from.extent};
    if (!may_overlap) {
      batch.CopyCells(destination.cells(), to, source.cells(), from.offset);
      continue;
    }
    TileGrid& snapshot = snapshots.emplace_back(from.extent, source.cells().cell_bytes(), Cell{});
    WriteBatch at_once;
    at_once.CopyCells(snapshot, {{}, from.extent}, source.cells(), from.offset);
    at_once.Commit();
    batch.CopyCells(destination.cells(), to, snapshot, {});
  }
  batch.Commit();
}

void ReadPixels(const TexelImage& image, const Box& box, const PixelDestination& pixels) {
  const PixelCodec codec(pixels.format);
  if (codec == image.codec()) {
    ForEachRow(box, [&](Offset row) {
      image.cells().ReadRow(row, box.extent.width, Locate(pixels, codec.pixel_bytes(), box, row));
    });
    return;
  }
  ForEachRun(box, [&](Offset start, size_t length) {
    Run run;
    image.LoadRun(start, {run.data(), length});
    codec.Encode({run.data(), length}, Locate(pixels, codec.pixel_bytes(), box, start));
  });
}

}  // namespace texgate::cpu
