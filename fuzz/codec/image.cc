#include "fuzz/codec/image.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "core/profile_string.h"
#include "formats/read_table.h"
#include "formats/token_name.h"
#include "formats/upload_table.h"
#include "fuzz/support/text.h"
#include "tools/script/known_names.h"

namespace texgate::fuzz {
namespace {

constexpr size_t kLongestRow = 64;

bool IsDrawnTo(Format format) {
  return format->is_color() && format->render.Holds(FullDevice().api(), FullDevice().extensions());
}

std::optional<Image> ParseFirstLine(std::string_view line) {
  std::vector<GLenum> tokens;
  for (const std::string_view word : Split(line, ' '))
    tokens.push_back(static_cast<GLenum>(script::FindToken(word).value_or(GL_NONE)));
  if (tokens.size() == 3) {
    const PixelFormat pixels = {tokens[1], tokens[2]};
    if (FindUpload(tokens[0], pixels) == nullptr) return std::nullopt;
    return Image{Image::Source::kUpload, tokens[0], UploadedFormat(tokens[0], pixels), pixels};
  }
  if (tokens.size() != 1) return std::nullopt;
  const Format format = Format::Sized(tokens[0]);
  if (format->compressed()) return Image{Image::Source::kBlock, tokens[0], format};
  if (!IsDrawnTo(format)) return std::nullopt;
  return Image{Image::Source::kDraw, tokens[0], format, {GL_RGBA, GL_FLOAT}};
}

}  // namespace

std::optional<Image> ParseImage(std::string_view input) {
  const size_t line_end = input.find('\n');
  if (line_end == std::string_view::npos) return std::nullopt;
  std::optional<Image> image = ParseFirstLine(input.substr(0, line_end));
  if (!image) return std::nullopt;

  const std::span given = std::as_bytes(std::span(input.substr(line_end + 1)));
  image->extent = image->format->block_extent();
  size_t size = image->format->layout.block.bytes;
  if (image->source != Image::Source::kBlock) {
    const auto pixel_bytes = static_cast<size_t>(BytesPerPixel(image->pixels));
    if (!image->format->compressed()) {
      image->extent.width =
          static_cast<int>(std::clamp<size_t>(given.size() / pixel_bytes, 1, kLongestRow));
    }
    size = pixel_bytes * static_cast<size_t>(image->extent.width * image->extent.height);
  }
  image->bytes = std::vector<std::byte>(size);
  std::copy_n(given.begin(), std::min(size, given.size()), image->bytes.begin());
  return image;
}

std::vector<std::string> AllFirstLines() {
  std::vector<std::string> lines;
  for (const Upload& upload : AllUploads()) {
    lines.push_back(fmt::format("{} {} {}\n", TokenName(upload.internalformat),
                                TokenName(upload.pixels.format), TokenName(upload.pixels.type)));
  }
  for (const Format format : AllFormats()) {
    if (format->compressed() || (format->sized() && IsDrawnTo(format)))
      lines.push_back(TokenName(format->name) + '\n');
  }
  return lines;
}

const Profile& FullDevice() {
  static const Profile& profile = *new Profile(std::get<Profile>(ParseProfile("es3.2+all")));
  return profile;
}

std::vector<PixelFormat> ReadPairsOf(Format format) {
  std::vector<PixelFormat> pairs;
  if (!IsDrawnTo(format)) return pairs;
  for (const ReadPair& pair : kReadPairs) {
    if (pair.AppliesTo(*format)) pairs.push_back(pair.pixels);
  }
  return pairs;
}

}  // namespace texgate::fuzz
