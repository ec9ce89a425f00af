#include "validation/reading.h"

#include <algorithm>

#include "formats/read_table.h"
#include "validation/common.h"
#include "validation/framebuffer_completeness.h"
#include "validation/pixel_memory.h"

namespace texgate {
namespace {

bool IsDepthOrStencil(GLenum format) {
  return format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL || format == GL_STENCIL_INDEX;
}

// The tokens are those of uploads and of the read pairs. Floats are a read pair only where there
// can be floats to read.
Verdict CheckReadTokens(const Capabilities& caps, PixelFormat pixels) {
  PixelFormat rest = pixels;
  for (const ReadPair& pair : kReadPairs) {
    if (!caps.Has(pair.when) || (pair.source == ComponentType::kFloat && !caps.Has(kFloatCopies)))
      continue;
    if (pair.pixels.format == pixels.format) rest.format = GL_RGBA;
    if (pair.pixels.type == pixels.type) rest.type = GL_UNSIGNED_BYTE;
  }
  if (Verdict verdict = CheckPixelTokens(caps, rest, GL_NONE)) return verdict;
  if (IsDepthOrStencil(pixels.format)) return Broken<rules::kReadFormatInvalid>(pixels.format);
  return {};
}

// An extension's pair that would serve; null if there is none.
const ReadPair* FindPair(Format source, PixelFormat pixels) {
  const auto* pair = std::find_if(kReadPairs.begin(), kReadPairs.end(), [&](const ReadPair& each) {
    return each.AppliesTo(*source) && each.pixels == pixels;
  });
  return pair != kReadPairs.end() ? pair : nullptr;
}

Verdict CheckOneSample(const State& state) {
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER)) return verdict;
  const Framebuffer& framebuffer = *state.read_framebuffer;
  const std::span attachments = framebuffer.attachments();
  if (framebuffer.Samples() == 0 ||
      (!attachments.empty() && attachments[0].implicit_samples() != 0))
    return {};
  return Broken<rules::kReadMultisampled>(framebuffer.id(), framebuffer.Samples());
}

Verdict CheckColorRead(const State& state, PixelFormat pixels) {
  if (Verdict verdict = CheckReadable(state)) return verdict;
  const Framebuffer& framebuffer = *state.read_framebuffer;
  return CheckReadPair(state.caps, framebuffer.ReadBuffer(),
                       framebuffer.read_color()->image().format, pixels);
}

// NV_read_depth_stencil.
Verdict CheckDepthStencilRead(const State& state, PixelFormat pixels) {
  const ReadPair* pair = nullptr;
  const ReadPair* first_of_format = nullptr;
  for (const ReadPair& each : kDepthStencilReadPairs) {
    if (each.pixels == pixels) pair = &each;
    if (each.pixels.format == pixels.format && first_of_format == nullptr) first_of_format = &each;
  }
  if (!state.Has(first_of_format->when)) {
    return Broken<rules::kReadFormatInvalid>(pixels.format).Unless(first_of_format->when);
  }
  if (pair == nullptr || !state.Has(pair->when)) {
    return Broken<rules::kPixelTypeInvalid>(pixels.type)
        .Unless(pair != nullptr ? pair->when : kNever);
  }
  if (Verdict verdict = CheckOneSample(state)) return verdict;
  const Framebuffer& framebuffer = *state.read_framebuffer;
  if (pixels.format != GL_DEPTH_COMPONENT && framebuffer.stencil() == nullptr) {
    return Broken<rules::kReadAspectMissing>(framebuffer.id(), "stencil", pixels.format);
  }
  if (pixels.format == GL_STENCIL_INDEX) return {};
  if (framebuffer.depth() == nullptr)
    return Broken<rules::kReadAspectMissing>(framebuffer.id(), "depth", pixels.format);
  const Format source = framebuffer.depth()->image().format;
  return pair->AppliesTo(*source) ? Verdict() : Broken<rules::kReadDepthType>(source, pixels.type);
}

}  // namespace

PixelFormat PortableReadPair(Format source) {
  const auto* pair = std::find_if(kReadPairs.begin(), kReadPairs.end(),
                                  [&](const ReadPair& each) { return each.AppliesTo(*source); });
  return pair != kReadPairs.end() ? pair->pixels : PixelFormat();
}

Verdict CheckReadPair(const Capabilities& caps, GLenum point, Format source, PixelFormat pixels) {
  const ReadPair* pair = FindPair(source, pixels);
  if (pixels == caps.OwnReadPair(source) || (pair != nullptr && caps.Has(pair->when))) return {};
  Verdict verdict = CheckReadTokens(caps, pixels);
  if (!verdict)
    verdict = Broken<rules::kReadPairUnsupported>(point, source, pixels, PortableReadPair(source));
  return pair != nullptr ? verdict.Unless(pair->when) : verdict;
}

Verdict CheckReadBuffer(const State& state, GLenum source) {
  if (source == GL_NONE) return {};
  if (source != GL_BACK && !IsColorAttachment(source))
    return Broken<rules::kReadBufferInvalid>(source);
  const Framebuffer& framebuffer = *state.read_framebuffer;
  const bool has_it =
      framebuffer.is_default()
          ? source == GL_BACK && !framebuffer.attachments().empty()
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
  if (Verdict verdict = CheckOneSample(state)) return verdict;
  return CheckReadImage(state);
}

const Attachment& ReadAttachment(const State& state, GLenum format) {
  const Framebuffer& framebuffer = *state.read_framebuffer;
  if (!IsDepthOrStencil(format)) return *framebuffer.read_color();
  return format == GL_STENCIL_INDEX ? *framebuffer.stencil() : *framebuffer.depth();
}

Verdict CheckReadPixels(const State& state, const ReadPixels& call) {
  if (Verdict verdict = CheckNotNegative(call.transfer().extent)) return verdict;
  if (Verdict verdict = IsDepthOrStencil(call.pixels.format)
                            ? CheckDepthStencilRead(state, call.pixels)
                            : CheckColorRead(state, call.pixels))
    return verdict;
  if (call.most_bytes) {
    if (Verdict verdict = CheckNotNegative("bufSize", *call.most_bytes)) return verdict;
    const ByteCount needed = LayOut(state.settings.pack, call.transfer()).end;
    if (needed.value() > *call.most_bytes)
      return Broken<rules::kReadSizeTooSmall>(*call.most_bytes, needed.value());
  }
  return CheckPixelMemory(state, call.transfer(), call.data, NullPixels::kMissing);
}

}  // namespace texgate
