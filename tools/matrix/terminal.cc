#include "tools/matrix/terminal.h"

#include <absl/strings/numbers.h>
#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "tools/text/wrap.h"

namespace texgate::matrix {
namespace {

constexpr size_t kNarrowest = 40;

std::string Variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

Terminal Terminal::Of(int descriptor) {
  Terminal terminal;
  int columns = 0;
  if (winsize size = {}; isatty(descriptor) != 0) {
    terminal.color = Variable("NO_COLOR").empty() && Variable("TERM") != "dumb";
    if (ioctl(descriptor, TIOCGWINSZ, &size) == 0) columns = size.ws_col;
  }
  if (columns != 0 || (absl::SimpleAtoi(Variable("COLUMNS"), &columns) && columns > 0))
    terminal.width = std::max(static_cast<size_t>(columns), kNarrowest);
  return terminal;
}

std::string Terminal::Paint(Ink ink, std::string_view text) const {
  if (!color || ink == Ink::kPlain || text.empty()) return std::string(text);
  return fmt::format("\x1B[{}m{}\x1B[0m", static_cast<int>(ink), text);
}

std::string Terminal::Wrap(std::string_view lead, size_t margin, std::string_view text) const {
  return fmt::format("{}{}\n", lead, texgate::Wrap(text, std::string(margin, ' '), width));
}

}  // namespace texgate::matrix
