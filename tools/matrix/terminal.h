// The room and the colours that text has.
#ifndef TEXGATE_TOOLS_MATRIX_TERMINAL_H_
#define TEXGATE_TOOLS_MATRIX_TERMINAL_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace texgate::matrix {

enum class Ink : uint8_t {
  kPlain = 0,
  kBold = 1,
  kFaint = 2,
  kRed = 31,
  kGreen = 32,
  kYellow = 33
};

struct Terminal {
  // Reads COLUMNS, NO_COLOR and TERM too. A negative descriptor stands for any stream but a file.
  static Terminal Of(int descriptor);

  std::string Paint(Ink ink, std::string_view text) const;

  // `lead`, which shows as `margin` characters, then the text, wrapped under itself.
  std::string Wrap(std::string_view lead, size_t margin, std::string_view text) const;

  size_t width = 100;
  bool color = false;
};

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_TERMINAL_H_
