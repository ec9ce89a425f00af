// Keeps text from being read as markup.
#ifndef TEXGATE_TOOLS_MATRIX_ESCAPE_H_
#define TEXGATE_TOOLS_MATRIX_ESCAPE_H_

#include <string>
#include <string_view>

namespace texgate::matrix {

// With its quotes. Bytes that are not UTF-8 become U+FFFD.
void AppendJsonString(std::string_view text, std::string& out);

// For an element, or an attribute in double quotes.
void AppendHtml(std::string_view text, std::string& out);

// In quotes if it needs them.
void AppendCsvField(std::string_view text, std::string& out);

// A code span, in which nothing is markup or a link. `text` is one line, and is not in a table.
std::string MarkdownCode(std::string_view text);

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_ESCAPE_H_
