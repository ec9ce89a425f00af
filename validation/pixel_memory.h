// The memory at the other end of a transfer: client memory or a pixel buffer.
#ifndef TEXGATE_VALIDATION_PIXEL_MEMORY_H_
#define TEXGATE_VALIDATION_PIXEL_MEMORY_H_

#include "core/pointer.h"
#include "core/state.h"
#include "validation/rules.h"

namespace texgate {

Verdict CheckPixelStore(const State& state, GLenum pname, GLint param);

// `internalformat` is the one that the pixels are meant for, if any. It only serves to say which
// extension would make them valid.
inline Verdict CheckPixelTokens(const Capabilities& caps, PixelFormat pixels,
                                GLenum internalformat) {
  const bool format_known = caps.KnowsPixelFormat(pixels.format);
  if (format_known && caps.KnowsPixelType(pixels.type)) return {};
  const Verdict verdict = format_known ? Broken<rules::kPixelTypeInvalid>(pixels.type)
                                       : Broken<rules::kPixelFormatInvalid>(pixels.format);
  const Upload* upload = FindUpload(internalformat, pixels);
  return upload != nullptr ? verdict.Unless(upload->when) : verdict;
}

// In ES a call that needs pixels and is given null does nothing; WebGL refuses it.
enum class NullPixels : uint8_t { kDefineOnly, kMissing };

// For the parameter named "pixels".
Verdict CheckPixelMemory(const State& state, const Transfer& transfer, const Pointer& pixels,
                         NullPixels null_means);

// For the parameter named "data".
Verdict CheckCompressedMemory(const State& state, const Pointer& data, GLsizei bytes);

Verdict CheckNoPixelBuffer(const State& state, Direction direction);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_PIXEL_MEMORY_H_
