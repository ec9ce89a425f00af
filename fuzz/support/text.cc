#include "fuzz/support/text.h"

#include <utf8/core.h>

#include <algorithm>

#include "fuzz/support/require.h"

namespace texgate::fuzz {

std::vector<std::string_view> Split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    parts.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
  }
  return parts;
}

void RequirePrintable(std::string_view message) {
  const auto is_control = [](unsigned char byte) {
    return (byte < ' ' && byte != '\n') || byte == 0x7F;
  };
  Require(std::none_of(message.begin(), message.end(), is_control),
          "a message has a control character: {}", message);
  Require(utf8::is_valid(message.begin(), message.end()), "a message is not UTF-8: {}", message);
}

}  // namespace texgate::fuzz
