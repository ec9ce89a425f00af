#include "backends/cpu/transfer.h"

#include <deque>
#include <vector>

#include "backends/cpu/band.h"
#include "backends/cpu/image_set.h"
#include "backends/cpu/write_batch.h"

namespace texgate::cpu {
namespace {

void WriteBlocks(TileGrid& cells, const Box& box, const std::byte* blocks) {
  ForEachRow(box, [&](Offset row) {
    cells.WriteRow(row, box.extent.width, blocks);
    blocks += cells.RowBytes(box.extent.width);
  });
}

// The piece lies in one tile.
inline void WritePiece(TileGrid& cells, const Box& piece, Rows<const std::byte> pixels,
                       const RowConverter& converter) {
  const Rows<std::byte> rows = cells.WritableRows(piece.offset);
  for (int32_t y = 0; y < piece.extent.height; ++y) {
    converter.Convert(pixels[y], rows[y], static_cast<size_t>(piece.extent.width));
  }
}

void WritePixels(TileGrid& cells, const Box& box, const PixelSource& pixels,
                 const RowConverter& converter) {
  Band band(converter);
  TileGrid::ForEachPiece(box, [&](const Box& piece) {
    const std::byte* const first =
        Locate(pixels, converter.from().pixel_bytes(), box, piece.offset);
    band.Add({first, pixels.row_pitch}, cells.WritableRows(piece.offset), piece.extent);
  });
  band.Flush();
}

void WriteLimitedDepths(TexelImage& image, const Box& box, const PixelSource& pixels) {
  const PixelCodec codec(pixels.format);
  ForEachRun(box, [&](Offset start, size_t length) {
    Run run;
    codec.Decode(Locate(pixels, codec.pixel_bytes(), box, start), {run.data(), length});
    image.StoreRun(start, {run.data(), length});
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

// Apart from UploadPixels, whose small case would otherwise pay for this one's stack frame.
[[gnu::noinline]] void ReserveAndWrite(TexelImage& image, const Box& box, const PixelSource& pixels,
                                       ConverterCache& converters) {
  const CellFormat& format = image.cell_format();
  image.cells().ReserveForWrite(image.CellsOf(box));
  if (format.any_pixel) {
    WritePixels(image.cells(), box, pixels, converters.Get(pixels.format, format.pixels));
  } else if (!format.compressed) {
    WriteLimitedDepths(image, box, pixels);
  } else if (pixels.format == PixelFormat{}) {
    WriteBlocks(image.cells(), image.CellsOf(box), pixels.data);
  } else {
    CompressPixels(image, box, pixels);
  }
}

}  // namespace

void UploadPixels(TexelImage& image, const Box& box, const PixelSource& pixels,
                  ConverterCache& converters) {
  const CellFormat& format = image.cell_format();
  if (format.any_pixel && TileGrid::FirstPiece(box) == box.extent) {
    // One tile takes its memory before it is written, with no need to reserve it.
    WritePiece(image.cells(), box, {pixels.data, pixels.row_pitch},
               converters.Get(pixels.format, format.pixels));
  } else {
    ReserveAndWrite(image, box, pixels, converters);
  }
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

void ReadPixels(const TexelImage& image, const Box& box, const PixelDestination& pixels,
                ConverterCache& converters) {
  const RowConverter& converter = converters.Get(image.cell_format().pixels, pixels.format);
  const PixelCodec& codec = converter.to();
  if (box.extent.height > 1 &&
      pixels.row_pitch < codec.pixel_bytes() * static_cast<size_t>(box.extent.width)) {
    // GL_PACK_ROW_LENGTH makes the rows overlap, and the later one must win.
    ForEachRow(box, [&](Offset start) {
      PixelDestination row = pixels;
      row.data = Locate(pixels, codec.pixel_bytes(), box, start);
      ReadPixels(image, {start, {box.extent.width, 1}}, row, converters);
    });
    return;
  }
  if (image.cell_format().any_pixel || converter.copies()) {
    Band band(converter);
    TileGrid::ForEachPiece(box, [&](const Box& piece) {
      TileGrid::TileRow scratch;
      const Rows<const std::byte> from = image.cells().ReadableRows(piece.offset, scratch);
      const Rows<std::byte> to = {Locate(pixels, codec.pixel_bytes(), box, piece.offset),
                                  pixels.row_pitch};
      band.Add(from, to, piece.extent);
      if (from.data == scratch.data()) band.Flush();
    });
    band.Flush();
    return;
  }
  ForEachRun(box, [&](Offset start, size_t length) {
    Run run;
    image.LoadRun(start, {run.data(), length});
    codec.Encode({run.data(), length}, Locate(pixels, codec.pixel_bytes(), box, start));
  });
}

}  // namespace texgate::cpu
