// The part of the query API that is the same on every device.

#include <algorithm>
#include <array>

#include "formats/text.h"
#include "formats/token_name.h"
#include "formats/upload_table.h"
#include "texgate/query.h"

namespace texgate::query {
namespace {

FormatFacts FactsOf(Format format) {
  static constexpr std::array kTypeNames = {"", "unorm", "snorm", "float", "int", "uint"};
  const Layout& layout = format->layout;
  const Extent block = {layout.block.width, layout.block.height};
  const PixelFormat pixels = format->compressed() ? PixelFormat() : format->transfer();
  return {.id = {format->name, format->sized() ? GL_NONE : format->type},
          .name = FormatName(format),
          .effective = TokenName(format->effective),
          .base = TokenName(format->base),
          .component_type = kTypeNames[static_cast<size_t>(layout.type)],
          .red_bits = layout.color[0],
          .green_bits = layout.color[1],
          .blue_bits = layout.color[2],
          .alpha_bits = layout.color[3],
          .depth_bits = layout.depth,
          .stencil_bits = layout.stencil,
          .srgb = layout.srgb,
          .compressed = format->compressed(),
          .bytes_per_texel =
              static_cast<double>(ImageBytes(format, block).value()) / (block.width * block.height),
          .pixels = {pixels.format, pixels.type}};
}

std::string_view WithoutVendor(std::string_view name) {
  for (const std::string_view suffix : {"_EXT", "_OES", "_APPLE", "_KHR", "_WEBGL"}) {
    const size_t stem = name.size() - std::min(name.size(), suffix.size());
    if (EqualsIgnoringCase(name.substr(stem), suffix)) return name.substr(0, stem);
  }
  return name;
}

using SameName = bool (*)(std::string_view, std::string_view);

bool SameSpelling(std::string_view a, std::string_view b) {
  return EqualsIgnoringCase(WithoutGlPrefix(a), WithoutGlPrefix(b));
}

bool SameButForVendor(std::string_view a, std::string_view b) {
  return SameSpelling(WithoutVendor(a), WithoutVendor(b));
}

bool SameFormat(std::string_view a, std::string_view b, SameName same) {
  const size_t slash_a = a.find('/');
  const size_t slash_b = b.find('/');
  if (slash_a == std::string_view::npos || slash_b == std::string_view::npos)
    return slash_a == slash_b && same(a, b);
  return same(a.substr(0, slash_a), b.substr(0, slash_b)) &&
         same(a.substr(slash_a + 1), b.substr(slash_b + 1));
}

}  // namespace

std::vector<FormatFacts> Formats() {
  std::vector<FormatFacts> all;
  for (const Format format : AllFormats()) {
    if (!format->texture.never() || !format->renderbuffer.never()) all.push_back(FactsOf(format));
  }
  return all;
}

std::vector<Upload> Uploads() {
  std::vector<Upload> all;
  for (const texgate::Upload& row : AllUploads())
    all.push_back({row.internalformat, {row.pixels.format, row.pixels.type}});
  return all;
}

std::vector<Token> InternalFormats() {
  std::vector<Token> all;
  for (const Format format : AllFormats()) {
    const bool uploads =
        !format->compressed() && FindUpload(format->name, format->transfer()) != nullptr;
    if (uploads && std::find(all.begin(), all.end(), format->name) == all.end())
      all.push_back(format->name);
  }
  return all;
}

std::optional<FormatFacts> FindFormat(std::string_view name) {
  std::vector<FormatFacts> formats = Formats();
  // Two formats may differ in a suffix alone.
  for (const SameName same : {SameSpelling, SameButForVendor}) {
    for (FormatFacts& facts : formats) {
      if (SameFormat(name, facts.name, same)) return std::move(facts);
    }
  }
  return std::nullopt;
}

std::string TokenName(Token token) { return texgate::TokenName(token); }

}  // namespace texgate::query
