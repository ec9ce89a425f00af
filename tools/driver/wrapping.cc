#include "tools/driver/wrapping.h"

namespace texgate::driver {

std::string Wrapped(std::string_view margin, std::span<const std::string> items,
                    std::string_view separator) {
  constexpr size_t kWidth = 100;
  std::string text;
  size_t line_start = 0;
  for (const std::string& item : items) {
    if (!text.empty() && text.size() - line_start + 1 + item.size() + separator.size() > kWidth) {
      text += '\n';
      line_start = text.size();
    }
    text += text.size() == line_start ? margin : " ";
    text += item;
    text += &item == &items.back() ? "\n" : separator;
  }
  return text;
}

}  // namespace texgate::driver
