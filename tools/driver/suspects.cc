#include "tools/driver/suspects.h"

#include <algorithm>

#include "formats/extension.h"

namespace texgate::driver {
namespace {

struct ExtensionToken {
  const char* extension;
  GLenum token;
};

constexpr ExtensionToken kExtensionTokens[] = {
#include "tools/driver/extension_tokens.inc"
};

// What an extension would have to name to make the cell a yes. Extensions that name a format make
// it a texture or a buffer; how buffers blit and textures filter is left to the core.
std::vector<GLenum> DecidingTokens(const Cell& cell) {
  switch (cell.column) {
    case Column::kTexture:
      return {cell.subject->id.internalformat, cell.subject->id.type};
    case Column::kMipmap:
    case Column::kRenderbuffer:
    case Column::kRender:
      return {cell.subject->id.internalformat};
    case Column::kUpload:
    case Column::kRead:
    case Column::kCopy:
      return {cell.internalformat, cell.pixels.format, cell.pixels.type};
    default:
      return {};
  }
}

}  // namespace

std::vector<std::string> Suspects(const Departure& departure,
                                  std::span<const std::string> extensions) {
  if (!departure.found.yes || departure.expected.answer.yes) return {};
  const std::vector<GLenum> tokens = DecidingTokens(departure.cell);
  std::vector<std::string> suspects;
  for (const auto& [extension, token] : kExtensionTokens) {
    if (std::find(tokens.begin(), tokens.end(), token) != tokens.end() &&
        std::binary_search(extensions.begin(), extensions.end(), extension) &&
        (suspects.empty() || suspects.back() != extension)) {
      suspects.emplace_back(extension);
    }
  }
  return suspects;
}

std::vector<std::string> OtherExtensionsWithTokens() {
  std::vector<std::string> names;
  for (const auto& [extension, token] : kExtensionTokens) {
    if ((names.empty() || names.back() != extension) && !FindExtension(extension))
      names.emplace_back(extension);
  }
  return names;
}

bool AnyNames(std::span<const std::string> extensions, GLenum token) {
  return std::any_of(
      std::begin(kExtensionTokens), std::end(kExtensionTokens), [&](const ExtensionToken& row) {
        return row.token == token &&
               std::binary_search(extensions.begin(), extensions.end(), row.extension);
      });
}

}  // namespace texgate::driver
