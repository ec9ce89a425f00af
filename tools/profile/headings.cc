#include "tools/profile/headings.h"

#include <algorithm>
#include <array>

#include "formats/text.h"
#include "tools/profile/text_file.h"
#include "tools/script/characters.h"

namespace texgate::profile {
namespace {

// Takes the words off the front of the text, if it begins with all of them.
bool TakeWords(std::string_view& text, std::string_view words) {
  std::string_view rest = text;
  for (auto word = TakeWord(words); !word.empty(); word = TakeWord(words)) {
    if (!EqualsIgnoringCase(TakeWord(rest), word)) return false;
  }
  text = rest;
  return true;
}

bool BeginsWithNumber(std::string_view text) {
  const std::string_view word = TakeWord(text);
  return !word.empty() && script::IsDigit(word.front());
}

// A version of desktop GL is a bare number, and that of ES 1 has the name of a profile.
constexpr auto kBeforeOtherVersion = std::to_array<std::string_view>({
    "OpenGL ES CM",
    "OpenGL ES CL",
    "OpenGL core profile version string",
    "OpenGL core profile version",
    "OpenGL compatibility profile version",
    "OpenGL version string",
    "OpenGL version",
    "GL_VERSION",
    "OpenGL ES",
});

std::optional<Heading> HeadingAt(std::string_view text) {
  for (const ApiInfo& api : kApis) {
    if (std::string_view rest = text; TakeWords(rest, api.title)) return Heading{text, api.api};
  }
  for (const std::string_view words : kBeforeOtherVersion) {
    if (std::string_view rest = text; TakeWords(rest, words) && BeginsWithNumber(rest))
      return Heading{text, std::nullopt};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Heading> FindHeading(std::string_view line) {
  const char* const end = line.data() + line.size();
  // The first one counts: a browser's version is "WebGL 2.0 (OpenGL ES 3.0 Chromium)".
  for (auto word = TakeWord(line); !word.empty(); word = TakeWord(line)) {
    // ANGLE's renderer names the API that it runs on, which is not the one it offers.
    if (EqualsIgnoringCase(word, "ANGLE") && line.starts_with(" (")) {
      line.remove_prefix(std::min({line.find('"'), line.find('\''), line.size()}));
    } else if (std::optional<Heading> heading = HeadingAt({word.data(), end})) {
      return heading;
    }
  }
  return std::nullopt;
}

}  // namespace texgate::profile
