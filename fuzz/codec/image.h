// An input of the codec target: a line of GL tokens, and then the bytes of a small image.
#ifndef TEXGATE_FUZZ_CODEC_IMAGE_H_
#define TEXGATE_FUZZ_CODEC_IMAGE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "formats/format.h"

namespace texgate::fuzz {

struct Image {
  // How the bytes reach the texture, and the line that says so.
  enum class Source : uint8_t {
    kUpload,  // "GL_RGB565 GL_RGB GL_UNSIGNED_BYTE": as glTexImage2D's pixels.
    kBlock,   // "GL_COMPRESSED_RGB8_ETC2": as one compressed block.
    kDraw,    // "GL_RGB565": as the colours of draws, four floats for each texel.
  };

  Source source = Source::kUpload;
  GLenum internalformat = GL_NONE;
  Format format = {};
  PixelFormat pixels = {};  // Of the bytes, unless they are a block.
  Extent extent = {};       // One block of a compressed format, else one row.
  std::vector<std::byte> bytes = {};
};

// Empty if the first line is none of the three. Cuts the bytes, or adds zeros, to fit the extent.
std::optional<Image> ParseImage(std::string_view input);

// Every first line that the format tables allow, with its end.
std::vector<std::string> AllFirstLines();

// ES 3.2 with every extension, on which each image can be made.
const Profile& FullDevice();

// The pairs in which glReadPixels can give the texels of a format there.
std::vector<PixelFormat> ReadPairsOf(Format format);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_CODEC_IMAGE_H_
