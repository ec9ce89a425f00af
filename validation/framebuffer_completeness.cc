#include "validation/framebuffer_completeness.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "validation/rules.h"
#include "validation/texture_completeness.h"

namespace texgate {
namespace {

// ES 3.0 section 4.4.4.1, on textures.
Verdict CheckAttachedTexture(const Capabilities& caps, const Attachment& attachment) {
  const Texture& texture = *attachment.texture;
  const int level = attachment.index.level;
  if (const int32_t layers = attachment.image().extent.depth; attachment.layer >= layers) {
    return Broken<rules::kAttachmentLayerMissing>(attachment.point, attachment.layer, texture.id(),
                                                  texture.NameOf(attachment.index), layers);
  }
  if (const int most =
          attachment.texture_samples != 0 ? caps.MaxSamples(attachment.image().format) : 0;
      attachment.texture_samples > most) {
    return Broken<rules::kAttachmentTooManySamples>(
        attachment.point, int{attachment.texture_samples}, attachment.image().format, most);
  }
  if ((caps.webgl() || attachment.layered) && texture.type() == TextureType::kCubeMap &&
      CheckBaseComplete(caps, texture)) {
    return Broken<rules::kAttachmentCubeIncomplete>(attachment.point, texture.id());
  }
  if (texture.immutable() || !caps.Has(kEs30)) return {};
  const MipChain chain = texture.ExpectedChain();
  if (level < chain.base_level || level > chain.last_level) {
    return Broken<rules::kAttachmentLevelOutside>(attachment.point, level, texture.id(),
                                                  chain.base_level, chain.last_level);
  }
  if (level != chain.base_level && CheckMipmapComplete(caps, texture)) {
    return Broken<rules::kAttachmentMipmapIncomplete>(attachment.point, level, texture.id());
  }
  return {};
}

// ES 3.1 section 9.4.1.
Verdict CheckFramebufferLimits(const Limits& limits, const Attachment& attachment) {
  struct Bound {
    GLenum pname;
    int32_t value;
    int32_t most;
  };
  const Image& image = attachment.image();
  if (const int32_t layers = attachment.all_planes().layer_count;
      layers > limits.framebuffer_layers) {
    return Broken<rules::kAttachmentTooManyLayers>(attachment.point, layers,
                                                   limits.framebuffer_layers);
  }
#pragma GCC unroll 3
  for (const Bound& bound :
       {Bound{GL_MAX_FRAMEBUFFER_WIDTH, image.extent.width, limits.framebuffer_width},
        Bound{GL_MAX_FRAMEBUFFER_HEIGHT, image.extent.height, limits.framebuffer_height},
        Bound{GL_MAX_FRAMEBUFFER_SAMPLES, image.samples, limits.framebuffer_samples}}) {
    if (bound.value > bound.most) {
      return Broken<rules::kAttachmentTooLarge>(attachment.point, image.extent, int{image.samples},
                                                bound.pname, bound.most);
    }
  }
  return {};
}

Verdict CheckRenderable(const Capabilities& caps, const Attachment& attachment) {
  const Format format = attachment.image().format;
  const GLenum point = attachment.point;
  const char* aspect = "colour";
  bool has_aspect = format->is_color();
  if (!IsColorAttachment(point)) {
    const bool lacks_stencil = point != GL_DEPTH_ATTACHMENT && format->layout.stencil == 0;
    const bool lacks_depth = point != GL_STENCIL_ATTACHMENT && format->layout.depth == 0;
    aspect = lacks_stencil || point == GL_STENCIL_ATTACHMENT ? "stencil" : "depth";
    has_aspect = !lacks_stencil && !lacks_depth;
  }
  if (has_aspect && caps.Can(Usage::kRender, format)) return {};
  const Verdict verdict =
      Broken<rules::kAttachmentNotRenderable>(point, attachment.object(), format, aspect);
  return has_aspect ? verdict.Unless(format->render) : verdict;
}

Verdict CheckAttachment(const Capabilities& caps, const Attachment& attachment) {
  const Image& image = attachment.image();
  if (image.extent.empty()) {
    const Operand which =
        attachment.texture ? Operand(attachment.texture->NameOf(attachment.index)) : "the storage";
    return Broken<rules::kAttachmentEmpty>(attachment.point, which, attachment.object(),
                                           image.format ? "has no pixels" : "is not defined");
  }
  if (Verdict verdict = CheckRenderable(caps, attachment)) return verdict;
  if (attachment.texture) {
    if (Verdict verdict = CheckAttachedTexture(caps, attachment)) return verdict;
  }
  return caps.Has(kEs31) ? CheckFramebufferLimits(caps.limits(), attachment) : Verdict();
}

Extent Flat(const Attachment& attachment) {
  return {attachment.image().extent.width, attachment.image().extent.height};
}

Verdict CheckSizes(const Capabilities& caps, std::span<const Attachment> attachments) {
  const Attachment& first = attachments.front();
  for (const Attachment& other : attachments) {
    if (!caps.Has(kNativeEs30) && Flat(other) != Flat(first)) {
      return Broken<rules::kAttachmentSizesDiffer>(other.point, Flat(other), first.point,
                                                   Flat(first))
          .Unless(kNativeEs30);
    }
  }
  return {};
}

// For a property that all attachments must share. The rule's operands are one that has it, and one
// that does not.
template <const Rule& kRule, typename Has>
Verdict CheckAllOrNone(std::span<const Attachment> attachments, Has has) {
  const auto with = std::find_if(attachments.begin(), attachments.end(), has);
  const auto without = std::find_if_not(attachments.begin(), attachments.end(), has);
  if (with == attachments.end() || without == attachments.end()) return {};
  return Broken<kRule>(with->point, without->point);
}

Verdict CheckSamples(std::span<const Attachment> attachments) {
  const Attachment& first = attachments.front();
  for (const Attachment& other : attachments) {
    if (other.samples() != first.samples()) {
      return Broken<rules::kAttachmentSamplesDiffer>(other.point, other.samples(), first.point,
                                                     first.samples());
    }
  }
  if (first.samples() == 0) return {};
  if (Verdict verdict = CheckAllOrNone<rules::kSampleKindsDiffer>(
          attachments, [](const Attachment& each) { return each.implicit_samples() != 0; }))
    return verdict;
  return CheckAllOrNone<rules::kSampleLocationsDiffer>(
      attachments, [](const Attachment& each) { return !each.image().fixed_sample_locations; });
}

Verdict CheckLayers(std::span<const Attachment> attachments) {
  if (Verdict verdict = CheckAllOrNone<rules::kLayeredMixed>(
          attachments, [](const Attachment& each) { return each.layered; }))
    return verdict;
  const Attachment& first = attachments.front();
  for (const Attachment& other : attachments) {
    if (other.layered && IsColorAttachment(other.point) &&
        other.texture->type() != first.texture->type()) {
      return Broken<rules::kLayerTargetsDiffer>(other.point, TargetOf(other.texture->type()).token,
                                                first.point, TargetOf(first.texture->type()).token);
    }
  }
  return {};
}

// WebGL 1 wants each format at its own point, and only one of the three points in use.
Verdict CheckDepthAndStencil(const Capabilities& caps, std::span<const Attachment> attachments) {
  const Attachment* earlier = nullptr;
  for (const Attachment& attachment : attachments) {
    if (IsColorAttachment(attachment.point)) continue;
    if (earlier != nullptr && (caps.Has(kWebgl1) || !earlier->SameImageAs(attachment))) {
      return Broken<rules::kDepthStencilSeparate>(attachment.point, attachment.object(),
                                                  earlier->point, earlier->object());
    }
    const Format format = attachment.image().format;
    if (caps.Has(kWebgl1) && ProperAttachment(format) != attachment.point) {
      return Broken<rules::kAttachmentFormatForPoint>(attachment.point, attachment.object(), format,
                                                      ProperAttachment(format));
    }
    earlier = &attachment;
  }
  return {};
}

int ColorBitCount(const Attachment& attachment) {
  const ColorBits& bits = attachment.image().format->layout.color;
  return std::accumulate(bits.begin(), bits.end(), 0);
}

Verdict CheckColorDepths(const Capabilities& caps, std::span<const Attachment> attachments) {
  if (caps.Has(kEs30)) return {};
  const Attachment& first = attachments.front();
  for (const Attachment& other : attachments) {
    if (IsColorAttachment(other.point) && ColorBitCount(other) != ColorBitCount(first)) {
      return Broken<rules::kColorDepthsDiffer>(other.point, other.image().format, first.point,
                                               first.image().format)
          .Unless(kEs30);
    }
  }
  return {};
}

Verdict CheckColorImagesDistinct(std::span<const Attachment> attachments) {
  for (size_t i = 0; i < attachments.size() && IsColorAttachment(attachments[i].point); ++i) {
    for (const Attachment& earlier : attachments.first(i)) {
      if (earlier.SameImageAs(attachments[i])) {
        return Broken<rules::kColorImageRepeated>(attachments[i].point, earlier.object(),
                                                  earlier.point);
      }
    }
  }
  return {};
}

}  // namespace

GLenum ProperAttachment(Format format) {
  if (format->is_color()) return GL_COLOR_ATTACHMENT0;
  if (format->layout.stencil == 0) return GL_DEPTH_ATTACHMENT;
  return format->layout.depth == 0 ? GL_STENCIL_ATTACHMENT : GL_DEPTH_STENCIL_ATTACHMENT;
}

[[gnu::flatten]] Verdict ComputeFramebufferCompleteness(const Capabilities& caps,
                                                        const Framebuffer& framebuffer) {
  const std::span attachments = framebuffer.attachments();
  if (framebuffer.is_default())
    return attachments.empty() ? Broken<rules::kNoDefaultFramebuffer>() : Verdict();
  for (const Attachment& attachment : attachments) {
    if (Verdict verdict = CheckAttachment(caps, attachment)) return verdict;
  }
  if (attachments.empty())
    return framebuffer.Bounds().empty() ? Broken<rules::kNoAttachments>() : Verdict();
  if (Verdict verdict = CheckSizes(caps, attachments)) return verdict;
  if (Verdict verdict = CheckSamples(attachments)) return verdict;
  if (Verdict verdict = CheckLayers(attachments)) return verdict;
  if (Verdict verdict = CheckDepthAndStencil(caps, attachments)) return verdict;
  if (Verdict verdict = CheckColorDepths(caps, attachments)) return verdict;
  return caps.webgl() ? CheckColorImagesDistinct(attachments) : Verdict();
}

const Verdict& CheckFramebufferComplete(const State& state, GLenum target) {
  const Framebuffer& framebuffer = state.BoundFramebuffer(target);
  return framebuffer.completeness().Get(state.caps.revision() + framebuffer.ImagesRevision(), [&] {
    return ComputeFramebufferCompleteness(state.caps, framebuffer);
  });
}

}  // namespace texgate
