#include "formats/format.h"

#include <algorithm>

#include "formats/compressed_table.h"
#include "formats/format_table.h"
#include "formats/token_index.h"

namespace texgate {
namespace {

using format_table::kCompressed;
using format_table::kSized;
using format_table::kUnsized;

constexpr FormatInfo Expand(const format_table::UnsizedRow& row) {
  FormatInfo info;
  for (const FormatInfo& sized : kSized) {
    if (sized.name == row.effective) info = sized;
  }
  info.name = row.pixels.format;
  info.type = row.pixels.type;
  info.pixel_format = row.pixels.format;
  info.texture = row.texture;
  info.filter = row.filter;
  info.render = row.render;
  info.renderbuffer = row.renderbuffer;
  return info;
}

constexpr auto kRows = [] {
  std::array<FormatInfo, 1 + kSized.size() + kCompressed.size() + kUnsized.size()> rows;
  auto* next = std::copy(kSized.begin(), kSized.end(), rows.begin() + 1);
  next = std::copy(kCompressed.begin(), kCompressed.end(), next);
  std::transform(kUnsized.begin(), kUnsized.end(), next, Expand);
  return rows;
}();

constexpr auto kAllFormats = [] {
  std::array<Format, kRows.size() - 1> formats = {};
  for (size_t i = 0; i < formats.size(); ++i) formats[i] = Format(i + 1);
  return formats;
}();

constexpr TokenIndex kIndex(kRows, [](const FormatInfo& row) {
  return TokenKey(row.name, row.sized() ? GL_NONE : row.type);
});

// Of a pixel or a block.
constexpr auto kCellBytes = [] {
  std::array<uint8_t, kRows.size()> bytes = {};
  std::transform(kRows.begin(), kRows.end(), bytes.begin(), [](const FormatInfo& row) {
    return row.compressed() ? row.layout.block.bytes
                            : static_cast<uint8_t>(BytesPerPixel(row.transfer()));
  });
  return bytes;
}();

constexpr bool IsConsistent(const FormatInfo& row) {
  const Layout& layout = row.layout;
  const int colors = 4 - static_cast<int>(std::count(layout.color.begin(), layout.color.end(), 0));
  const int components = colors + (layout.depth != 0 ? 1 : 0) + (layout.stencil != 0 ? 1 : 0);
  if (components != FindPixelFormat(row.base)->components) return false;
  if (!row.sized() && FindPixelFormat(row.name)->base != row.base) return false;
  if (row.compressed() == (layout.block.compression == Compression::kNone)) return false;
  if (IsInteger(layout.type) && !row.filter.never()) return false;
  if (row.compressed()) return row.render.never() && row.copy_to.never();
  int bits = layout.depth + layout.stencil;
  for (const uint8_t size : layout.color) bits += size;
  return bits <= 8 * BytesPerPixel(row.transfer());
}

static_assert(kRows.size() <= kMaxFormats);
static_assert(kIndex.keys_are_unique());
static_assert(std::all_of(kRows.begin() + 1, kRows.end(), IsConsistent));

}  // namespace

constinit const std::span<const FormatInfo> kFormats = kRows;

Format Format::Sized(GLenum internalformat) {
  return Format(kIndex.Find(TokenKey(internalformat)).value_or(0));
}

Format Format::Unsized(PixelFormat pixels) {
  if (pixels.type == GL_NONE) return {};
  return Format(kIndex.Find(TokenKey(pixels.format, pixels.type)).value_or(0));
}

Format Format::ForStorage(GLenum internalformat) {
  return internalformat == GL_BGRA_EXT ? Unsized({GL_BGRA_EXT, GL_UNSIGNED_BYTE})
                                       : Sized(internalformat);
}

std::span<const Format> AllFormats() { return kAllFormats; }

ByteCount ImageBytes(Format format, Extent extent) {
  const int bytes = kCellBytes[format.index()];
  if (!format->compressed()) return ByteCount(extent.width) * extent.height * extent.depth * bytes;
  const Block& block = format->layout.block;
  const int64_t columns = (int64_t{extent.width} + block.width - 1) / block.width;
  const int64_t rows = (int64_t{extent.height} + block.height - 1) / block.height;
  return ByteCount(columns) * rows * extent.depth * bytes;
}

}  // namespace texgate
