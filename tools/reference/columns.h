// Lays rows of plain text out in columns.
#ifndef TEXGATE_TOOLS_REFERENCE_COLUMNS_H_
#define TEXGATE_TOOLS_REFERENCE_COLUMNS_H_

#include <string>
#include <vector>

namespace texgate::reference {

using Rows = std::vector<std::vector<std::string>>;

// Indented, and a last column that would pass 80 characters wraps under itself.
std::string Columns(const Rows& rows);

// One line for each row, however long, for other programs to read.
std::string Listing(const Rows& rows);

}  // namespace texgate::reference

#endif  // TEXGATE_TOOLS_REFERENCE_COLUMNS_H_
