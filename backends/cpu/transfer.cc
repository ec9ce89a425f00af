#include "backends/cpu/transfer.h"

#include "backends/cpu/image_set.h"
#include "backends/cpu/write_batch.h"

namespace texgate::cpu {
namespace {

// The pixel in memory that stands for `position` in the box.
template <typename Byte>
Byte* Locate(const PixelMemory<Byte>& pixels, size_t pixel_bytes, const Box& box, Offset position) {
  return pixels.data + static_cast<size_t>(position.z - box.offset.z) * pixels.image_pitch +
         static_cast<size_t>(position.y - box.offset.y) * pixels.row_pitch +
         static_cast<size_t>(position.x - box.offset.x) * pixel_bytes;
}

void WriteCells(TileGrid& cells, const Box& box, const PixelSource& pixels) {
  ForEachRow(box, [&](Offset row) {
    cells.WriteRow(row, box.extent.width, Locate(pixels, cells.cell_bytes(), box, row));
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
  if (image.image().format->compressed()) {
    const size_t row_pitch = cells.RowBytes(cell_box.extent.width);
    const size_t image_pitch = row_pitch * static_cast<size_t>(cell_box.extent.height);
    WriteCells(cells, cell_box,
               {.data = pixels.data, .row_pitch = row_pitch, .image_pitch = image_pitch});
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
