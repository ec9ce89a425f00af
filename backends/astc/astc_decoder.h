// Decodes ASTC with Arm's astcenc, which is loaded when it is first needed and may be absent.
#ifndef TEXGATE_BACKENDS_ASTC_ASTC_DECODER_H_
#define TEXGATE_BACKENDS_ASTC_ASTC_DECODER_H_

#include <cstddef>
#include <memory>

#include "formats/format.h"
#include "formats/texel.h"

namespace texgate {

// Debian's name for the library whose structures <astcenc.h> declares.
inline constexpr const char* kAstcLibrary = "libastcenc.so.3d";

inline constexpr Texel kAstcErrorColor = {1, 0, 1, 1};

class AstcDecoder {
 public:
  explicit AstcDecoder(const char* library = kAstcLibrary);
  AstcDecoder(const AstcDecoder&) = delete;
  AstcDecoder& operator=(const AstcDecoder&) = delete;
  ~AstcDecoder();

  // Whether the library is there. May throw std::bad_alloc.
  bool Available();

  // Texel (x, y) of a block, with no sRGB conversion. `hdr` means nothing to an sRGB format.
  // Without the library, all but kAstcZeroBlock have the error colour. May throw std::bad_alloc.
  Texel DecodeTexel(const Layout& layout, bool hdr, const std::byte* block, int x, int y);

 private:
  class Library;

  const char* name_;
  std::unique_ptr<Library> library_;
};

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_ASTC_ASTC_DECODER_H_
