// Lays rows of plain text out in columns.
#ifndef TEXGATE_TOOLS_REFERENCE_COLUMNS_H_
#define TEXGATE_TOOLS_REFERENCE_COLUMNS_H_

#include <string>
#include <vector>

namespace texgate::reference {

using Rows = std::vector<std::vector<std::string>>;

// A last column that would pass 100 characters wraps under itself.
std::string Columns(const Rows& rows, size_t indent = 0);

}  // namespace texgate::reference

#endif  // TEXGATE_TOOLS_REFERENCE_COLUMNS_H_
