#include "validation/reading.h"

#include <algorithm>

#include "formats/read_table.h"
#include "validation/common.h"
#include "validation/framebuffer_completeness.h"
#include "validation/pixel_memory.h"

namespace texgate {
namespace {

// The tokens are those of uploads, but for two differences: floats can be read from a float
// colour buffer even where no texture takes them, and nothing but colour can be read.
Verdict CheckReadTokens(const Capabilities& caps, PixelFormat pixels) {
  if (pixels.type == GL_FLOAT && caps.Has(kFloatCopies)) pixels.type = GL_UNSIGNED_BYTE;
  if (Verdict verdict = CheckPixelTokens(caps, pixels, GL_NONE)) return verdict;
  if (pixels.format == GL_DEPTH_COMPONENT || pixels.format == GL_DEPTH_STENCIL ||
      pixels.format == GL_STENCIL_INDEX) {
    return Broken<rules::kReadFormatInvalid>(pixels.format);
  }
  return {};
}

}  // namespace

PixelFormat PortableReadPair(Format source) {
  const auto* pair = std::find_if(kReadPairs.begin(), kReadPairs.end(),
                                  [&](const ReadPair& each) { return each.AppliesTo(*source); });
  return pair != kReadPairs.end() ? pair->pixels : PixelFormat();
}

Verdict CheckReadPair(const Capabilities& caps, GLenum point, Format source, PixelFormat pixels) {
  const auto accepts = [&](const ReadPair& pair) {
    return pair.AppliesTo(*source) && pair.pixels == pixels;
  };
  if (pixels == caps.OwnReadPair(source) ||
      std::any_of(kReadPairs.begin(), kReadPairs.end(), accepts))
    return {};
  if (Verdict verdict = CheckReadTokens(caps, pixels)) return verdict;
  return Broken<rules::kReadPairUnsupported>(point, source, pixels, PortableReadPair(source));
}

Verdict CheckReadBuffer(const State& state, GLenum source) {
  if (source == GL_NONE) return {};
  if (source != GL_BACK && !IsColorAttachment(source))
    return Broken<rules::kReadBufferInvalid>(source);
  const Framebuffer& framebuffer = *state.read_framebuffer;
  const bool has_it =
      framebuffer.is_default()
          ? source == GL_BACK
          : source != GL_BACK && ColorIndex(source) < state.caps.limits().color_attachments;
  if (!has_it) return Broken<rules::kReadBufferForeign>(source, framebuffer.id());
  return {};
}

Verdict CheckReadImage(const State& state) {
  const Framebuffer& framebuffer = *state.read_framebuffer;
  if (framebuffer.read_color() != nullptr) return {};
  return Broken<rules::kNoReadImage>(framebuffer.id(), framebuffer.ReadBuffer());
}

Verdict CheckReadable(const State& state) {
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER)) return verdict;
  const Framebuffer& framebuffer = *state.read_framebuffer;
  if (framebuffer.Samples() != 0)
    return Broken<rules::kReadMultisampled>(framebuffer.id(), framebuffer.Samples());
  return CheckReadImage(state);
}

Verdict CheckReadPixels(const State& state, const ReadPixels& call) {
  if (Verdict verdict = CheckNotNegative(call.transfer().extent)) return verdict;
  if (Verdict verdict = CheckReadable(state)) return verdict;
  const Framebuffer& framebuffer = *state.read_framebuffer;
  const Format source = framebuffer.read_color()->image().format;
  if (Verdict verdict = CheckReadPair(state.caps, framebuffer.ReadBuffer(), source, call.pixels))
    return verdict;
  return CheckPixelMemory(state, call.transfer(), call.data, NullPixels::kMissing);
}

}  // namespace texgate
