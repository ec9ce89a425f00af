#include "tools/script/characters.h"

#include <utf8/core.h>

#include <array>

namespace texgate::script {
namespace {

constexpr auto kUnusualBlanks = std::to_array<std::string_view>({
    "\t", "\v", "\f",
    "\x1A",    // DOS ends files with it.
    "\xA0",    // The no-break space of Latin-1 and Windows-1252.
    "\u00A0",  // No-break space.
    "\u2007",  // Figure space.
    "\u2009",  // Thin space.
    "\u200B",  // Zero-width space.
    "\u202F",  // Narrow no-break space.
    "\u3000",  // Ideographic space.
    "\uFEFF",  // A byte-order mark, which is in mid-text once files have been joined.
});

}  // namespace

size_t CharacterSize(std::string_view text) {
  if (static_cast<unsigned char>(text.front()) < 0x80) return 1;
  for (size_t size = 2; size <= 4 && size <= text.size(); ++size) {
    if (utf8::is_valid(text.data(), text.data() + size)) return size;
  }
  return 1;
}

size_t CountCharacters(std::string_view text) {
  size_t count = 0;
  for (; !text.empty(); text.remove_prefix(CharacterSize(text))) ++count;
  return count;
}

size_t UnusualBlankSize(std::string_view text) {
  if (text.empty() || (text.front() >= ' ' && text.front() <= '~')) return 0;
  for (const std::string_view blank : kUnusualBlanks) {
    if (text.starts_with(blank)) return blank.size();
  }
  return 0;
}

}  // namespace texgate::script
