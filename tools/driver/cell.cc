#include "tools/driver/cell.h"

#include <algorithm>
#include <array>

#include "formats/gl.h"

namespace texgate::driver {
namespace {

using query::Pixels;
using query::Use;

const std::vector<query::FormatFacts>& Catalogue() {
  static const auto* const kCatalogue = new std::vector(query::Formats());
  return *kCatalogue;
}

std::string PixelsName(Pixels pixels) {
  return query::TokenName(pixels.format) + "/" + query::TokenName(pixels.type);
}

void AddOnce(Pixels pixels, std::vector<Pixels>& all) {
  if (std::find(all.begin(), all.end(), pixels) == all.end()) all.push_back(pixels);
}

struct Buffers {
  std::vector<Subject> renderable;
  std::vector<Subject> unrenderable;
  std::vector<Subject> color;
  std::vector<Subject> not_color;
};

Buffers BuffersOf(const query::Device& device, bool has_window) {
  Buffers buffers;
  const auto add = [&](Subject subject) {
    const bool renders = device.Can(Use::kRender, subject->id).yes;
    const bool color = renders && subject->depth_bits + subject->stencil_bits == 0;
    (renders ? buffers.renderable : buffers.unrenderable).push_back(subject);
    (color ? buffers.color : buffers.not_color).push_back(subject);
  };
  for (const query::FormatFacts& format : Catalogue()) add(&format);
  if (has_window) add(WindowSubject());
  return buffers;
}

void AddReads(const query::Device& device, const Buffers& buffers, std::vector<Cell>& cells) {
  std::vector<Pixels> pairs;
  for (const query::Upload& upload : query::Uploads()) AddOnce(upload.pixels, pairs);
  for (const Subject source : buffers.color) {
    cells.push_back({Column::kOwnReadPair, source});
    for (const Pixels pair : device.ReadPairs(source->id)) AddOnce(pair, pairs);
  }
  for (const Subject source : buffers.color) {
    for (const Pixels pair : pairs)
      cells.push_back({.column = Column::kRead, .subject = source, .pixels = pair});
  }
  for (const Subject source : buffers.not_color) {
    cells.push_back(
        {.column = Column::kRead, .subject = source, .pixels = {GL_RGBA, GL_UNSIGNED_BYTE}});
  }
}

void AddCopies(const Buffers& buffers, std::vector<Cell>& cells) {
  const std::vector<query::Token> internalformats = query::InternalFormats();
  for (const Subject source : buffers.color) {
    for (const query::Token to : internalformats)
      cells.push_back({.column = Column::kCopy, .subject = source, .internalformat = to});
  }
  for (const Subject source : buffers.not_color)
    cells.push_back({.column = Column::kCopy, .subject = source, .internalformat = GL_RGBA});
}

void AddBlits(const Buffers& buffers, std::vector<Cell>& cells) {
  for (const Subject subject : buffers.unrenderable) {
    cells.push_back({Column::kBlitNearest, subject, buffers.color.front()});
    cells.push_back({Column::kBlitNearest, buffers.color.front(), subject});
  }
  for (const Column column : {Column::kBlitNearest, Column::kBlitLinear, Column::kBlitResolve}) {
    for (const Subject source : buffers.renderable) {
      for (const Subject to : buffers.renderable) cells.push_back({column, source, to});
    }
  }
}

Expectation Listing(std::vector<int> values) {
  Expectation expectation = {{}, std::move(values)};
  expectation.answer.yes = !expectation.values.empty();
  return expectation;
}

Expectation ExpectCopy(const query::Device& device, const Cell& cell) {
  Expectation expectation = {device.CanCopy(cell.subject->id, cell.internalformat)};
  if (!expectation.answer) return expectation;
  const std::string copied =
      query::TokenName(device.CopiedFormat(cell.subject->id, cell.internalformat).value_or(0));
  for (const query::FormatFacts& format : Catalogue()) {
    if (format.effective != copied) continue;
    expectation.values = {format.red_bits, format.green_bits, format.blue_bits, format.alpha_bits};
    break;
  }
  return expectation;
}

}  // namespace

const char* ColumnName(Column column) {
  static constexpr std::array kNames = {
      "texture", "filter",         "mipmap",        "renderbuffer",  "render",
      "blend",   "samples",        "upload",        "own read pair", "read",
      "copy",    "blit (nearest)", "blit (linear)", "blit (resolve)"};
  static_assert(kNames.size() == static_cast<size_t>(Column::kBlitResolve) + 1);
  return kNames[static_cast<size_t>(column)];
}

Subject WindowSubject() {
  static const auto* const kWindow = [] {
    auto* window = new query::FormatFacts();
    window->id = query::kWindowSurface;
    window->name = "the window";
    return window;
  }();
  return kWindow;
}

CellName NameOf(const Cell& cell) {
  if (cell.column == Column::kUpload)
    return {query::TokenName(cell.internalformat), PixelsName(cell.pixels)};
  if (cell.column == Column::kRead) return {cell.subject->name, PixelsName(cell.pixels)};
  if (cell.column == Column::kCopy)
    return {cell.subject->name, query::TokenName(cell.internalformat)};
  return {cell.subject->name, IsBlit(cell.column) ? cell.destination->name : ""};
}

std::vector<Cell> AllCells(const query::Device& device, bool has_window) {
  std::vector<Cell> cells;
  for (const Column column :
       {Column::kTexture, Column::kFilter, Column::kMipmap, Column::kRenderbuffer, Column::kRender,
        Column::kBlend, Column::kSamples}) {
    for (const query::FormatFacts& format : Catalogue()) cells.push_back({column, &format});
    if (has_window && (column == Column::kRender || column == Column::kBlend))
      cells.push_back({column, WindowSubject()});
  }
  for (const auto& [internalformat, pixels] : query::Uploads())
    cells.push_back(
        {.column = Column::kUpload, .internalformat = internalformat, .pixels = pixels});
  const Buffers buffers = BuffersOf(device, has_window);
  AddReads(device, buffers, cells);
  AddCopies(buffers, cells);
  AddBlits(buffers, cells);
  return cells;
}

Expectation Expect(const query::Device& device, const Cell& cell) {
  const query::FormatId id = cell.subject != nullptr ? cell.subject->id : query::FormatId();
  switch (cell.column) {
    case Column::kTexture:
      return {device.Can(Use::kTexture, id)};
    case Column::kFilter:
      return {device.Can(Use::kFilter, id)};
    case Column::kMipmap:
      return {device.Can(Use::kMipmap, id)};
    case Column::kRenderbuffer:
      return {device.Can(Use::kRenderbuffer, id)};
    case Column::kRender:
      return {device.Can(Use::kRender, id)};
    case Column::kBlend:
      return {device.Can(Use::kBlend, id)};
    case Column::kSamples:
      return Listing(device.SampleCounts(id));
    case Column::kUpload:
      return {device.CanUpload(cell.internalformat, cell.pixels)};
    case Column::kOwnReadPair:
      if (const std::optional<Pixels> own = device.OwnReadPair(id))
        return Listing({static_cast<int>(own->format), static_cast<int>(own->type)});
      return {};
    case Column::kRead:
      return {device.CanRead(id, cell.pixels)};
    case Column::kCopy:
      return ExpectCopy(device, cell);
    case Column::kBlitNearest:
      return {device.CanBlit(id, cell.destination->id, query::BlitKind::kNearest)};
    case Column::kBlitLinear:
      return {device.CanBlit(id, cell.destination->id, query::BlitKind::kLinear)};
    case Column::kBlitResolve:
      return {device.CanBlit(id, cell.destination->id, query::BlitKind::kResolve)};
  }
  return {};
}

}  // namespace texgate::driver
