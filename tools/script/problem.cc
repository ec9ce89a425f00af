#include "tools/script/problem.h"

#include <absl/strings/ascii.h>
#include <fmt/core.h>

#include "formats/text.h"
#include "tools/script/characters.h"

namespace texgate::script {

std::string Printable(std::string_view text) {
  std::string printable;
  while (!text.empty()) {
    const size_t size = CharacterSize(text);
    const auto byte = static_cast<unsigned char>(text.front());
    if (size > 1 || absl::ascii_isprint(byte)) {
      printable += text.substr(0, size);
    } else {
      printable += fmt::format("\\x{:02X}", byte);
    }
    text.remove_prefix(size);
  }
  return printable;
}

std::string Excerpt(std::string_view text) {
  constexpr size_t kLongest = 200;
  size_t size = 0;
  while (size < text.size() && size < kLongest) size += CharacterSize(text.substr(size));
  return Printable(text.substr(0, size)) + (size < text.size() ? "..." : "");
}

std::string DidYouMean(std::string_view name, std::span<const std::string_view> known) {
  const std::optional<std::string_view> nearest = NearestName(name, known);
  return nearest ? fmt::format("; did you mean {}?", *nearest) : "";
}

}  // namespace texgate::script
