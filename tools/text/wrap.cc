#include "tools/text/wrap.h"

#include <algorithm>

namespace texgate {
namespace {

// The index of the space or newline at which the first line ends, or the size of the text.
size_t LineEnd(std::string_view text, size_t room, std::string_view separator) {
  const std::string_view line = text.substr(0, text.find('\n'));
  if (line.size() <= room) return line.size();
  const size_t kept = separator.size() - 1;
  size_t start = line.rfind(separator, room - std::min(kept, room));
  if (start == std::string_view::npos) start = line.find(separator);
  return start == std::string_view::npos ? line.size() : start + kept;
}

}  // namespace

std::string Wrap(std::string_view text, std::string_view margin, size_t width,
                 std::string_view separator) {
  const size_t room = width - std::min(margin.size(), width / 2);
  std::string out;
  while (true) {
    const size_t end = LineEnd(text, room, separator);
    out += text.substr(0, end);
    if (end == text.size()) return out;
    out.append("\n").append(margin);
    text.remove_prefix(end + 1);
  }
}

std::string Paragraph(std::string_view margin, std::string_view text, std::string_view separator) {
  constexpr size_t kWidth = 100;
  if (text.empty()) return {};
  return std::string(margin).append(Wrap(text, margin, kWidth, separator)).append("\n");
}

}  // namespace texgate
