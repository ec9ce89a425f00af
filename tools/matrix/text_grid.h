// Lays a flat table out as text, in the roomiest style that fits the terminal.
#ifndef TEXGATE_TOOLS_MATRIX_TEXT_GRID_H_
#define TEXGATE_TOOLS_MATRIX_TEXT_GRID_H_

#include <string>

#include "tools/matrix/table.h"
#include "tools/matrix/terminal.h"

namespace texgate::matrix {

// With its legend. The table has rows.
std::string TextGrid(const Table& table, const Terminal& terminal);

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_TEXT_GRID_H_
