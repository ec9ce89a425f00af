// A report in each format of output.
#ifndef TEXGATE_TOOLS_MATRIX_WRITERS_H_
#define TEXGATE_TOOLS_MATRIX_WRITERS_H_

#include <string>

#include "tools/matrix/table.h"
#include "tools/matrix/terminal.h"

namespace texgate::matrix {

// Empty for a difference with no rows.
std::string Text(const Report& report, const Terminal& terminal);

std::string Json(const Report& report);
std::string Csv(const Report& report);
std::string Markdown(const Report& report);
std::string Html(const Report& report);

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_WRITERS_H_
