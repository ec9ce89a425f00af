// Reading from the framebuffer: ES 3.0 sections 4.3.1 and 4.3.2.
#ifndef TEXGATE_VALIDATION_READING_H_
#define TEXGATE_VALIDATION_READING_H_

#include <optional>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

struct ReadPixels {
  Rect area;
  PixelFormat pixels;
  Pointer data;
  std::optional<GLsizei> most_bytes = {};  // Set by ReadnPixels.

  Transfer transfer() const { return {Direction::kPack, 2, pixels, {area.width, area.height}}; }
};

Verdict CheckReadBuffer(const State& state, GLenum source);
Verdict CheckReadPixels(const State& state, const ReadPixels& call);

// The image that a valid ReadPixels of this format reads.
const Attachment& ReadAttachment(const State& state, GLenum format);

// That the read buffer has an image.
Verdict CheckReadImage(const State& state);

// That the read framebuffer is complete, and has an image with one sample to read.
Verdict CheckReadable(const State& state);

// The pair that every device accepts for such a colour buffer.
PixelFormat PortableReadPair(Format source);

// The part of ReadPixels's rule that depends on the formats alone. `point` is for the message.
Verdict CheckReadPair(const Capabilities& caps, GLenum point, Format source, PixelFormat pixels);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_READING_H_
