// The five tables, each filled by asking the query API.
#ifndef TEXGATE_TOOLS_MATRIX_TABLES_H_
#define TEXGATE_TOOLS_MATRIX_TABLES_H_

#include <span>
#include <vector>

#include "core/profile.h"
#include "tools/matrix/selection.h"
#include "tools/matrix/table.h"

namespace texgate::matrix {

struct Scope {
  std::vector<Profile> profiles = {};
  Selection selection = {};
  // Reads, copies and blits are between formats that every device has, rather than some device.
  bool common_formats_only = false;
  // Otherwise a copy or blit has its reason only where the source reaches no destination at all.
  bool explain_every_pair = true;
};

struct Inquiry;

struct TableKind {
  Table Build(const Scope& scope) const;

  Schema schema;
  std::vector<Row> (*make_rows)(const Inquiry&);
};

// formats, upload, read, copy and blit.
std::span<const TableKind> TableKinds();

// Keeps the rows in which two devices differ, and marks their other cells as omitted. A no is the
// same as a no, whatever its reason.
void KeepDifferences(Table& table);

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_TABLES_H_
