#include "tools/cli/byte_size.h"

#include <charconv>
#include <string>
#include <system_error>

#include "formats/text.h"

namespace texgate::cli {

std::optional<int64_t> ParseByteSize(std::string_view text) {
  int64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || count < 0) return std::nullopt;
  const std::string_view unit = text.substr(static_cast<size_t>(end - text.data()));
  int64_t scale = 1;
  for (const std::string prefix : {"", "K", "M", "G"}) {
    if (EqualsIgnoringCase(unit, prefix) || EqualsIgnoringCase(unit, prefix + "B") ||
        (scale > 1 && EqualsIgnoringCase(unit, prefix + "iB"))) {
      return count <= INT64_MAX / scale ? std::optional(count * scale) : std::nullopt;
    }
    scale *= 1024;
  }
  return std::nullopt;
}

}  // namespace texgate::cli
