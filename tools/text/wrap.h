// Breaks text into lines.
#ifndef TEXGATE_TOOLS_TEXT_WRAP_H_
#define TEXGATE_TOOLS_TEXT_WRAP_H_

#include <cstddef>
#include <string>
#include <string_view>

namespace texgate {

// Lines of at most `width` characters, with no final newline. Each later line begins with `margin`,
// and the first is taken to follow as many characters.
//
// A line ends at a newline or at a `separator`, whose last character, a space, it loses. What is
// longer than a line stays whole, so that it can be copied, and a wide margin leaves half the
// width.
std::string Wrap(std::string_view text, std::string_view margin, size_t width,
                 std::string_view separator = " ");

// The same for a whole paragraph of 100 columns: with the first margin and the final newline.
std::string Paragraph(std::string_view margin, std::string_view text,
                      std::string_view separator = " ");

}  // namespace texgate

#endif  // TEXGATE_TOOLS_TEXT_WRAP_H_
