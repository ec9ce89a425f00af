// The cells of the tables of the query API, and what that API says of each.
#ifndef TEXGATE_TOOLS_DRIVER_CELL_H_
#define TEXGATE_TOOLS_DRIVER_CELL_H_

#include <cstdint>
#include <string>
#include <vector>

#include "texgate/query.h"

namespace texgate::driver {

// The columns of `formats`, then the other tables. Each depends only on earlier ones.
enum class Column : uint8_t {
  kTexture,
  kFilter,
  kMipmap,
  kRenderbuffer,
  kRender,
  kBlend,
  kSamples,
  kUpload,
  kOwnReadPair,
  kRead,
  kCopy,
  kBlitNearest,
  kBlitLinear,
  kBlitResolve,
};

// "texture", "blit (linear)".
const char* ColumnName(Column column);

constexpr bool IsBlit(Column column) { return column >= Column::kBlitNearest; }

// A row of query::Formats(), or the window's colour buffer. It lives as long as the program.
using Subject = const query::FormatFacts*;

Subject WindowSubject();

struct Cell {
  Column column;
  Subject subject = nullptr;        // The format, or the source. None for an upload.
  Subject destination = nullptr;    // Of a blit.
  query::Token internalformat = 0;  // Of an upload or a copy.
  query::Pixels pixels = {};        // Of an upload or a read.
};

// Where the cell stands in its table. `across` is empty for a column of `formats`.
struct CellName {
  std::string row;
  std::string across;
};
CellName NameOf(const Cell& cell);

// Every cell, in the order of Column. Where the device has no buffer of a format, the whole row or
// column is "no" for that one reason, and one of its cells stands for the rest.
std::vector<Cell> AllCells(const query::Device& device, bool has_window);

struct Expectation {
  query::Answer answer;
  // The sample counts; the format and type of the own pair; or the RGBA bits of a copy.
  std::vector<int> values = {};
};
Expectation Expect(const query::Device& device, const Cell& cell);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_CELL_H_
