// The answers of some devices, side by side, in the one shape that every writer takes.
#ifndef TEXGATE_TOOLS_MATRIX_TABLE_H_
#define TEXGATE_TOOLS_MATRIX_TABLE_H_

#include <cstdint>
#include <memory>
#include <memory_resource>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tools/matrix/store.h"

namespace texgate::matrix {

struct Field {
  enum class Type : uint8_t {
    kAnswer,    // Yes, or no with a reason.
    kFlag,      // True or false, and neither is a fault.
    kCounts,    // Numbers with commas between them.
    kToken,     // The name of a token, if there is one.
    kConstant,  // A number that is the same on every device.
  };

  bool is_boolean() const { return type == Type::kAnswer || type == Type::kFlag; }

  Type type;
  std::string_view name;  // In JSON and CSV.
  std::string_view heading = name;
  std::string_view short_heading = heading;
};

struct Schema {
  std::string_view name;
  std::string_view summary;
  std::vector<std::string_view> keys;  // What names a row.
  std::vector<Field> fields;
  // Source against destination. It has thousands of rows, so people get it grouped or as a grid.
  bool pairwise = false;
};

struct Cell {
  bool yes = false;
  bool omitted = false;         // From a difference, since the devices agree.
  std::string_view value = {};  // Of a field that is not boolean.
  // A no has both, unless it is omitted or follows from a no in the row's first field.
  std::string_view reason = {};
  const Grounds* grounds = nullptr;
};

using Cells = std::pmr::vector<Cell>;  // By field.

struct Row {
  std::pmr::vector<std::string_view> keys;
  std::string_view kinds;         // Of the first key's format, as --only names them.
  std::pmr::vector<Cells> cells;  // By device.
};

struct Table {
  const Schema* schema;
  std::unique_ptr<Store> store = std::make_unique<Store>();  // All that the rows point to.
  std::vector<Row> rows = {};
};

struct Report {
  // Room for its longest form, JSON or HTML, so that megabytes are not copied as they grow.
  size_t Room() const {
    constexpr size_t kBytesPerRow = 1024;
    size_t rows = 0;
    for (const Table& table : tables) rows += table.rows.size();
    return rows * profiles.size() * kBytesPerRow;
  }

  std::vector<std::string> profiles;  // As the user wrote them: any bytes at all.
  std::vector<Table> tables;
  bool is_difference = false;  // Then there are two profiles; otherwise there is one table.
};

// One column of a table that is printed flat.
struct Column {
  const Cell& of(const Row& row) const { return row.cells[device][field]; }

  size_t field;
  size_t device;
};

// A field has a column for each device, unless it is the same on all.
inline std::vector<Column> ColumnsOf(const Schema& schema, size_t field, size_t devices) {
  if (schema.fields[field].type == Field::Type::kConstant) devices = 1;
  std::vector<Column> columns;
  for (size_t device = 0; device < devices; ++device) columns.push_back({field, device});
  return columns;
}

// The runs of rows that have the same first key.
inline std::vector<std::span<const Row>> BySource(std::span<const Row> rows) {
  std::vector<std::span<const Row>> runs;
  while (!rows.empty()) {
    size_t size = 1;
    while (size < rows.size() && rows[size].keys[0] == rows[0].keys[0]) ++size;
    runs.push_back(rows.first(size));
    rows = rows.subspan(size);
  }
  return runs;
}

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_TABLE_H_
