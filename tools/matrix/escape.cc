#include "tools/matrix/escape.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "tools/script/characters.h"

namespace texgate::matrix {
namespace {

using ByteSet = std::array<bool, 256>;

constexpr ByteSet BytesOf(std::string_view bytes) {
  ByteSet set = {};
  for (const char byte : bytes) set[static_cast<unsigned char>(byte)] = true;
  return set;
}

constexpr ByteSet kHtmlSpecial = BytesOf("&<>\"");
constexpr ByteSet kCsvSpecial = BytesOf(",\"\r\n");
constexpr ByteSet kJsonSpecial = [] {
  ByteSet set = BytesOf("\"\\");
  for (size_t byte = 0; byte < set.size(); ++byte) set[byte] |= byte < ' ' || byte > '~';
  return set;
}();

// A table has megabytes of text with hardly a special byte, so runs are copied whole.
size_t PlainRun(std::string_view text, const ByteSet& special) {
  const auto is_special = [&](char byte) { return special[static_cast<unsigned char>(byte)]; };
  return static_cast<size_t>(std::find_if(text.begin(), text.end(), is_special) - text.begin());
}

// `replace` appends for the special character that begins its argument, and returns its size.
template <typename Replace>
void AppendEscaped(std::string_view text, const ByteSet& special, std::string& out,
                   Replace replace) {
  while (true) {
    const size_t run = PlainRun(text, special);
    out += text.substr(0, run);
    if (run == text.size()) return;
    text.remove_prefix(run + replace(text.substr(run)));
  }
}

}  // namespace

void AppendJsonString(std::string_view text, std::string& out) {
  out += '"';
  AppendEscaped(text, kJsonSpecial, out, [&](std::string_view rest) {
    const size_t size = script::CharacterSize(rest);
    const auto byte = static_cast<unsigned char>(rest[0]);
    if (size > 1) {
      out += rest.substr(0, size);
    } else if (byte == '"' || byte == '\\') {
      out += {'\\', rest[0]};
    } else {
      out += fmt::format("\\u{:04X}", byte < 0x80 ? byte : 0xFFFD);
    }
    return size;
  });
  out += '"';
}

void AppendHtml(std::string_view text, std::string& out) {
  AppendEscaped(text, kHtmlSpecial, out, [&](std::string_view rest) {
    out += fmt::format("&#{};", static_cast<int>(rest[0]));
    return size_t{1};
  });
}

void AppendCsvField(std::string_view text, std::string& out) {
  if (PlainRun(text, kCsvSpecial) == text.size()) {
    out += text;
    return;
  }
  out += '"';
  for (const char byte : text) out.append(byte == '"' ? 2 : 1, byte);
  out += '"';
}

std::string MarkdownCode(std::string_view text) {
  std::string fence = "`";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  // A renderer strips one space from each end.
  const bool padded = fence.size() > 1 || text.starts_with(' ');
  return fmt::format("{0}{1}{2}{1}{0}", fence, padded ? " " : "", text);
}

}  // namespace texgate::matrix
