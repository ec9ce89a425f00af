// The errors that a call may raise on a driver that keeps to the specifications.
#ifndef TEXGATE_TOOLS_ALLOWED_ERRORS_H_
#define TEXGATE_TOOLS_ALLOWED_ERRORS_H_

#include <optional>

#include "api/call.h"
#include "formats/pixel_format.h"
#include "tools/allowed/tokens.h"

namespace texgate::allowed {

// What a driver says of the things that it may choose. Each is empty if it does not say.
class Choices {
 public:
  virtual ~Choices() = default;

  // GL_IMPLEMENTATION_COLOR_READ_FORMAT and _TYPE, for the present read buffer.
  virtual std::optional<PixelFormat> ReadPair() { return std::nullopt; }
  // The largest of the format's GL_SAMPLES.
  virtual std::optional<int> MostSamples(GLenum /*target*/, GLenum /*internalformat*/) {
    return std::nullopt;
  }
};

// For the call in the state before it, with GL_NO_ERROR if it may succeed. GL_OUT_OF_MEMORY, which
// any call may raise, is left out. The driver is taken to agree on which framebuffers are complete.
//
// It judges many variants of the call, so ask only once the driver's error is not texgate's.
Tokens Errors(const State& state, const Call& call, Arguments arguments, Choices& choices);

// Whether those of a call that texgate refuses include GL_NO_ERROR. This is quick.
bool MaySucceed(const Report& refusal, Choices& choices);

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_ERRORS_H_
