// Puts an input's image in a texture, samples each texel, and reads it back in each pair.
#include "fuzz/support/to_script.h"

#include <fmt/format.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "formats/token_name.h"
#include "fuzz/codec/image.h"
#include "tools/script/answer.h"
#include "tools/script/directives.h"

namespace texgate::fuzz {
namespace {

constexpr std::string_view kBindTexture = R"(glGenTextures(1, &1)
glBindTexture(GL_TEXTURE_2D, 1)
glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST)
glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST)
glPixelStorei(GL_UNPACK_ALIGNMENT, 1)
)";

constexpr std::string_view kAttachTexture = R"(glGenFramebuffers(1, &1)
glBindFramebuffer(GL_FRAMEBUFFER, 1)
glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0)
)";

// "1, 2, 3".
std::string Elements(std::span<const std::byte> bytes, GLenum type) {
  script::Answer list;
  list.SetOutput(bytes.data(), {.rows = 1, .row_bytes = std::ssize(bytes)},
                 script::ElementType::OfPixels(type), SIZE_MAX);
  const std::string text = list.ToString();
  return list.count == 1 ? text : text.substr(1, text.size() - 2);
}

std::string Definition(const Image& image) {
  const std::string shape = fmt::format("{}, {}, {}", TokenName(image.internalformat),
                                        image.extent.width, image.extent.height);
  if (image.source == Image::Source::kDraw)
    return fmt::format("glTexStorage2D(GL_TEXTURE_2D, 1, {})\n", shape);
  if (image.source == Image::Source::kBlock) {
    return fmt::format("glCompressedTexImage2D(GL_TEXTURE_2D, 0, {}, 0, {}, {{{}}})\n", shape,
                       image.bytes.size(), Elements(image.bytes, GL_UNSIGNED_BYTE));
  }
  return fmt::format("glTexImage2D(GL_TEXTURE_2D, 0, {}, 0, {}, {}, {{{}}})\n", shape,
                     TokenName(image.pixels.format), TokenName(image.pixels.type),
                     Elements(image.bytes, image.pixels.type));
}

void WriteDraws(const Image& image, std::ostream& script) {
  const auto color_bytes = static_cast<size_t>(BytesPerPixel(image.pixels));
  script << "glEnable(GL_SCISSOR_TEST)\n";
  for (size_t x = 0; x * color_bytes < image.bytes.size(); ++x) {
    const std::span color = std::span(image.bytes).subspan(x * color_bytes, color_bytes);
    script << fmt::format("glScissor({}, 0, 1, 1)\ntgFill({})\n", x, Elements(color, GL_FLOAT));
  }
}

void WriteLookups(Extent extent, std::ostream& script) {
  for (int y = 0; y < extent.height; ++y) {
    for (int x = 0; x < extent.width; ++x) {
      script << fmt::format("tgSample(GL_TEXTURE_2D, {:.4}, {:.4}, 0, 0)\n",
                            (x + 0.5) / extent.width, (y + 0.5) / extent.height);
    }
  }
}

}  // namespace

void ToScript(std::string_view input, std::ostream& script) {
  const std::optional<Image> image = ParseImage(input);
  if (!image) {
    script << "// The first line names no format, so the codec target ignores this input.\n";
    return;
  }
  for (const std::string& line : script::DirectivesFor(FullDevice())) script << line << '\n';
  script << kBindTexture << Definition(*image);

  const std::vector<PixelFormat> pairs = ReadPairsOf(image->format);
  if (!pairs.empty()) script << kAttachTexture;
  if (image->source == Image::Source::kDraw) WriteDraws(*image, script);
  WriteLookups(image->extent, script);
  for (const PixelFormat pair : pairs) {
    script << fmt::format("glReadPixels(0, 0, {}, 1, {}, {}, blob({}))\n", image->extent.width,
                          TokenName(pair.format), TokenName(pair.type),
                          image->extent.width * BytesPerPixel(pair));
  }
}

}  // namespace texgate::fuzz
