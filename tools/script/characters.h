// Characters in text that is mostly UTF-8. A byte that is not counts as one character.
#ifndef TEXGATE_TOOLS_SCRIPT_CHARACTERS_H_
#define TEXGATE_TOOLS_SCRIPT_CHARACTERS_H_

#include <cstddef>
#include <string_view>

namespace texgate::script {

// The bytes of the first character. `text` is not empty.
size_t CharacterSize(std::string_view text);

size_t CountCharacters(std::string_view text);

// The bytes of a first character that looks like a space or like nothing, other than ' ' itself;
// zero if there is none.
size_t UnusualBlankSize(std::string_view text);

inline void SkipBlanks(std::string_view& text) {
  while (!text.empty()) {
    if (text.front() > ' ' && text.front() <= '~') return;
    const size_t size = text.front() == ' ' ? 1 : UnusualBlankSize(text);
    if (size == 0) return;
    text.remove_prefix(size);
  }
}

constexpr bool IsDigit(char character) { return character >= '0' && character <= '9'; }

constexpr bool IsNameCharacter(char character) {
  return (character >= 'A' && character <= 'Z') || (character >= 'a' && character <= 'z') ||
         character == '_' || IsDigit(character);
}

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_CHARACTERS_H_
