#include "api/query/denial.h"

#include <fmt/core.h>

#include "api/diagnosis/wording.h"
#include "formats/token_name.h"
#include "validation/attachments.h"
#include "validation/blits.h"
#include "validation/copies.h"
#include "validation/framebuffer_completeness.h"
#include "validation/mip_chains.h"
#include "validation/reading.h"
#include "validation/rules.h"
#include "validation/uploads.h"

namespace texgate::query {
namespace {

Ruling From(const Verdict& verdict) {
  if (!verdict) return std::nullopt;
  return Denial{
      .verdict = verdict, .sections = &verdict.rule().sections, .unmet = {verdict.unmet()}};
}

Denial Because(const Rule& rule, Format subject, const char* predicate,
               const Condition* unmet = nullptr) {
  return {Verdict(rule), &rule.sections, subject, predicate, {unmet}};
}

Denial NoEffect(const Sections& sections, Format subject, const char* predicate) {
  return {.sections = &sections, .subject = subject, .predicate = predicate};
}

GLenum PointOf(FormatId id, Format format) {
  return id == kWindowSurface ? GL_BACK : ProperAttachment(format);
}

Ruling Texture(const Capabilities& caps, Format format) {
  if (caps.Can(Usage::kTexture, format)) return std::nullopt;
  const Rule* rule = &rules::kStorageFormatInvalid;
  if (format->compressed()) {
    rule = &rules::kCompressedFormatInvalid;
  } else if (!format->sized() || !caps.Has(kTextureStorage)) {
    if (const Verdict upload = CheckUploadFormats(caps, format->name, format->transfer()))
      rule = &upload.rule();
  }
  return Because(*rule, format, "is not a texture format here", &format->texture);
}

Ruling Filter(const Capabilities& caps, Format format) {
  if (Ruling texture = Texture(caps, format)) return texture;
  if (caps.Can(Usage::kFilter, format)) return std::nullopt;
  if (format->layout.depth != 0)
    return Because(rules::kDepthNotFilterable, format, "is filtered only while it is compared");
  return Because(rules::kTextureNotFilterable, format, "cannot be filtered here", &format->filter);
}

Ruling Mipmap(const Capabilities& caps, Format format) {
  if (Ruling texture = Texture(caps, format)) return texture;
  const Verdict verdict = CheckMipmapFormat(caps, {}, format);
  if (!verdict) return std::nullopt;
  const char* predicate = "is not uncompressed colour, as generating mipmaps requires";
  if (verdict.Is(rules::kMipmapSrgb)) predicate = "is sRGB, but not the sized format of ES 3.0";
  if (verdict.Is(rules::kMipmapNotFilterable))
    predicate = "cannot be filtered here, as generating mipmaps requires";
  if (verdict.Is(rules::kMipmapNotRenderable))
    predicate = "is not colour-renderable here, as generating mipmaps requires";
  return Because(verdict.rule(), format, predicate, verdict.unmet());
}

Ruling Renderbuffer(const Capabilities& caps, Format format) {
  if (RenderbufferFormat(caps, format->name)) return std::nullopt;
  return Because(rules::kRenderbufferFormatInvalid, format,
                 format->sized() ? "is not a renderbuffer format here"
                                 : "is unsized, and a renderbuffer needs a sized format",
                 &format->renderbuffer);
}

Ruling Render(const Capabilities& caps, Format format) {
  if (caps.Can(Usage::kTexture, format) && caps.Can(Usage::kRender, format)) return std::nullopt;
  if (RenderbufferFormat(caps, format->name)) return std::nullopt;
  Ruling ruling = Texture(caps, format);
  if (ruling && !format->renderbuffer.never())
    ruling->predicate = "is neither a texture nor a renderbuffer format here";
  if (!ruling && !caps.Can(Usage::kRender, format)) {
    ruling =
        Because(rules::kAttachmentNotRenderable, format, "is not renderable here", &format->render);
  }
  if (ruling) ruling->unmet[1] = &format->renderbuffer;
  return ruling;
}

Ruling Attachable(const Capabilities& caps, FormatId id, Format format) {
  if (id == kWindowSurface) return std::nullopt;
  return Render(caps, format);
}

Ruling Blend(const Capabilities& caps, Format format) {
  if (!format->is_color()) return NoEffect(sections::kBlending, format, "has no colour to blend");
  if (format->is_integer_color())
    return NoEffect(sections::kBlending, format, "holds integers, which blending passes over");
  if (caps.Can(Usage::kBlend, format)) return std::nullopt;
  return Because(rules::kBlendFloat32, format, "has 32-bit floats, which cannot be blended here",
                 &format->blend);
}

CopySource SourceOf(const Capabilities& caps, FormatId id) {
  return {Resolve(caps, id), id == kWindowSurface ? &caps.profile().surface() : nullptr};
}

bool ShareAnAspect(Format a, Format b) {
  return (a->is_color() && b->is_color()) || (a->layout.depth != 0 && b->layout.depth != 0) ||
         (a->layout.stencil != 0 && b->layout.stencil != 0);
}

Ruling Multisample(const Capabilities& caps, FormatId id, Format format) {
  if (id == kWindowSurface)
    return NoEffect(sections::kBlitting, format,
                    "is the window's, which has no samples to resolve");
  if (Ruling renderbuffer = Renderbuffer(caps, format)) return renderbuffer;
  if (!RenderbufferSamples(caps, format).empty()) return std::nullopt;
  return Because(rules::kTooManySamples, format, "cannot be multisampled here",
                 format->is_integer_color() ? &kEs31 : nullptr);
}

}  // namespace

std::string Denial::Reason() const {
  if (predicate == nullptr) return diagnosis::Message(verdict);
  return fmt::format("{} {}", subject ? FormatName(subject) : "that", predicate);
}

Format Resolve(const Capabilities& caps, FormatId id) {
  if (id == kWindowSurface) return caps.profile().surface().ColorFormat();
  return id.type == GL_NONE ? Format::Sized(id.internalformat)
                            : Format::Unsized({id.internalformat, id.type});
}

Ruling RuleOnUse(const Capabilities& caps, Use use, FormatId id) {
  const Format format = Resolve(caps, id);
  const bool surface = id == kWindowSurface;
  if (surface && !caps.profile().surface().present) {
    return From(Broken<rules::kNoDefaultFramebuffer>());
  }
  if (surface && use != Use::kRender && use != Use::kBlend) {
    return NoEffect(sections::kFramebufferBinding, format,
                    "is the window's, which is neither a texture nor a renderbuffer");
  }
  switch (use) {
    case Use::kTexture:
      return Texture(caps, format);
    case Use::kFilter:
      return Filter(caps, format);
    case Use::kMipmap:
      return Mipmap(caps, format);
    case Use::kRenderbuffer:
      return Renderbuffer(caps, format);
    case Use::kRender:
    case Use::kBlend:
      break;
  }
  if (Ruling render = Attachable(caps, id, format)) return render;
  return use == Use::kBlend ? Blend(caps, format) : std::nullopt;
}

Ruling RuleOnUpload(const Capabilities& caps, Token internalformat, Pixels pixels) {
  return From(CheckUploadFormats(caps, internalformat, {pixels.format, pixels.type}));
}

Ruling RuleOnColorBuffer(const Capabilities& caps, FormatId id) {
  const Format format = Resolve(caps, id);
  if (Ruling render = Attachable(caps, id, format)) return render;
  if (!format->is_color()) return Because(rules::kNoReadImage, format, "is not a colour format");
  return std::nullopt;
}

Ruling RuleOnRead(const Capabilities& caps, FormatId source, Pixels pixels) {
  if (Ruling buffer = RuleOnColorBuffer(caps, source)) return buffer;
  const Format format = Resolve(caps, source);
  return From(CheckReadPair(caps, PointOf(source, format), format, {pixels.format, pixels.type}));
}

Ruling RuleOnCopy(const Capabilities& caps, FormatId source, Token internalformat) {
  if (Ruling buffer = RuleOnColorBuffer(caps, source)) return buffer;
  if (Ruling unknown = From(CheckCopyInternalFormat(caps, internalformat))) return unknown;
  return From(CheckCopyFormats(caps, SourceOf(caps, source), internalformat));
}

Ruling RuleOnBlit(const Capabilities& caps, FormatId source, FormatId destination, BlitKind kind) {
  if (!caps.Has(kEs30))
    return From(Broken<rules::kCallUnavailable>(Info(caps.api()).title.data()).Unless(kEs30));
  const Format from = Resolve(caps, source);
  const Format to = Resolve(caps, destination);
  if (Ruling render = Attachable(caps, source, from)) return render;
  if (Ruling render = Attachable(caps, destination, to)) return render;
  if (!ShareAnAspect(from, to))
    return NoEffect(sections::kBlitting, from, "has nothing that the destination can take");
  if (source == kWindowSurface && destination == kWindowSurface) {
    return Because(rules::kBlitSameImage, from,
                   "is the window's one colour buffer, and cannot be both ends of a blit");
  }
  if (Ruling filter = kind == BlitKind::kLinear ? From(CheckInterpolable(from)) : std::nullopt)
    return filter;
  if (Ruling samples = kind == BlitKind::kResolve ? Multisample(caps, source, from) : std::nullopt)
    return samples;
  return From(CheckBlitFormats(from, PointOf(destination, to), to, kind == BlitKind::kResolve));
}

std::vector<int> RenderbufferSamples(const Capabilities& caps, Format format) {
  return caps.SampleCounts(Format::ForStorage(format->name));
}

Format CopyResult(const Capabilities& caps, FormatId source, Token internalformat) {
  return CopiedFormat(caps, SourceOf(caps, source), internalformat);
}

}  // namespace texgate::query
