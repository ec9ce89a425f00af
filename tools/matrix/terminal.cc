#include "tools/matrix/terminal.h"

#include <absl/strings/numbers.h>
#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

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
  const size_t room = width - std::min(margin, width / 2);
  std::string out(lead);
  while (text.size() > room) {
    // A word that is longer than a line stays whole, so that it can be copied.
    size_t end = text.rfind(' ', room);
    if (end == std::string_view::npos) end = text.find(' ');
    if (end == std::string_view::npos) break;
    out.append(text.substr(0, end)).append("\n").append(margin, ' ');
    text.remove_prefix(end + 1);
  }
  return out.append(text).append("\n");
}

}  // namespace texgate::matrix
