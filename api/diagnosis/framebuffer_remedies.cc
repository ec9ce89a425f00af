// Remedies that change what a framebuffer has attached.

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "api/diagnosis/nearness.h"
#include "api/diagnosis/steps.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/framebuffer_completeness.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

const Framebuffer& FramebufferIn(const Situation& s) {
  return s.state.BoundFramebuffer(FramebufferAtFault(s));
}

// Makes the attachment this image: in place if that can be done, else with a new renderbuffer.
Idea Replace(const Situation& s, const Attachment& attachment, Image image,
             const std::string& text) {
  if (FramebufferIn(s).is_default()) return {};
  Idea idea;
  if (!attachment.texture) {
    idea.push_back(
        {text, DefineRenderbuffer(s.state, attachment.object(), image, &FramebufferIn(s))});
  } else if (image.samples == 0 && attachment.texture_samples != 0) {
    idea.push_back({text, {Attach(FramebufferAtFault(s), attachment.point, attachment)}});
  } else if (image.samples == 0) {
    image.extent.depth = std::max(attachment.image().extent.depth, attachment.layer + 1);
    const int level = attachment.index.level;
    idea.push_back({text, DefineChain(s.state, *attachment.texture,
                                      {attachment.texture->type(), image, level, level})});
  }
  idea.push_back({text + ", in a new renderbuffer",
                  AttachNewRenderbuffer(s, FramebufferAtFault(s), attachment.point, image)});
  return idea;
}

std::string Make(const Attachment& attachment, const std::string& what) {
  return fmt::format("make the image at {} {}", Text(attachment.point), what);
}

Idea Reformat(const Situation& s, const Attachment& attachment, Format format,
              std::string_view why = "") {
  Image image = attachment.image();
  image.format = format;
  return Replace(s, attachment, image, Make(attachment, Text(format) + std::string(why)));
}

Idea Resize(const Situation& s, const Attachment& attachment, Extent extent) {
  Image image = attachment.image();
  image.extent = extent;
  return Replace(s, attachment, image, Make(attachment, Text(extent)));
}

Idea Resample(const Situation& s, const Attachment& attachment, int64_t samples) {
  Image image = attachment.image();
  image.samples = static_cast<uint8_t>(samples);
  return Replace(s, attachment, image,
                 fmt::format("give the image at {} {} samples", Text(attachment.point), samples));
}

// Not where it would leave the framebuffer with nothing.
Idea Remove(const Situation& s, GLenum point) {
  if (FramebufferIn(s).attachments().size() < 2) return {};
  return {
      {fmt::format("detach the image at {}", Text(point)), {Detach(FramebufferAtFault(s), point)}}};
}

Idea MoveToProperPoint(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  const GLenum proper = ProperAttachment(attachment.image().format);
  if (proper == attachment.point ||
      (IsColorAttachment(proper) && IsColorAttachment(attachment.point)))
    return {};
  const GLenum target = FramebufferAtFault(s);
  return {{fmt::format("attach {} to {} instead", Text(attachment.object()), Text(proper)),
           {Detach(target, attachment.point), Attach(target, proper, attachment)}}};
}

bool Suits(Format format, GLenum point) {
  return IsColorAttachment(point) ? format->is_color() : ProperAttachment(format) == point;
}

// The nearest formats that the attachment could have, and that have this usage.
Idea NearestUsable(const Situation& s, Usage usage, std::string_view why) {
  const Attachment& attachment = AttachmentAtFault(s);
  const Capabilities& caps = s.state.caps;
  Idea idea;
  for (const Format format : NearestFormats(attachment.image().format, [&](Format each) {
         const bool as_texture = attachment.texture && caps.Can(Usage::kTexture, each);
         const bool as_renderbuffer =
             caps.Can(Usage::kRenderbuffer, each) && (!attachment.texture || !each->is_color());
         return Suits(each, attachment.point) && (as_texture || as_renderbuffer) &&
                caps.Can(Usage::kRender, each) && caps.Can(usage, each);
       })) {
    const Idea variants = Reformat(s, attachment, format, why);
    idea.insert(idea.end(), variants.begin(), variants.end());
  }
  return idea;
}

// An image that would go with the rest of the framebuffer, in a format that every device has.
Image FittingImage(const Situation& s, GLenum point, bool for_texture) {
  Image image = {{}, s.state.caps.profile().surface().extent};
  for (const Attachment& other : FramebufferIn(s).attachments()) {
    if (!other.image().extent.empty())
      image = {{},
               {other.image().extent.width, other.image().extent.height},
               static_cast<uint8_t>(other.samples())};
  }
  if (IsColorAttachment(point)) {
    const bool has_bytes = s.state.caps.Can(Usage::kRenderbuffer, Format::Sized(GL_RGBA8));
    image.format = for_texture ? Format::Unsized({GL_RGBA, GL_UNSIGNED_BYTE})
                               : Format::Sized(has_bytes ? GL_RGBA8 : GL_RGBA4);
  } else if (point == GL_DEPTH_STENCIL_ATTACHMENT) {
    image.format = Format::Sized(GL_DEPTH24_STENCIL8);
  } else {
    image.format =
        Format::Sized(point == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT16 : GL_STENCIL_INDEX8);
  }
  return image;
}

Idea AttachColor(const Situation& s, GLenum point) {
  return {{fmt::format("attach an image to {}", Text(point)),
           AttachNewRenderbuffer(s, FramebufferAtFault(s), point, FittingImage(s, point, false))}};
}

Ideas SupplyImage(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  Image image = FittingImage(s, attachment.point, attachment.texture != nullptr);
  if (attachment.image().format) image.format = attachment.image().format;
  return {Replace(s, attachment, image,
                  fmt::format("give the image at {} a size, such as {}", Text(attachment.point),
                              Text(image.extent))),
          Remove(s, attachment.point)};
}

Ideas FitLimits(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  const Limits& limits = s.state.caps.limits();
  if (s.Get<GLenum>("limit") == GL_MAX_FRAMEBUFFER_SAMPLES) return {Resample(s, attachment, 0)};
  const Extent& extent = attachment.image().extent;
  return {Resize(s, attachment,
                 {std::min(extent.width, limits.framebuffer_width),
                  std::min(extent.height, limits.framebuffer_height)})};
}

Ideas AttachLastLayer(const Situation& s) {
  Attachment moved = AttachmentAtFault(s);
  moved.layer = moved.image().extent.depth - 1;
  return {{{fmt::format("attach a layer from 0 to {}", moved.layer),
            {Attach(FramebufferAtFault(s), moved.point, moved)}}}};
}

Ideas MakeLevelTheBase(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  const Texture& texture = *attachment.texture;
  const GLenum target = TargetOf(texture.type()).token;
  const int level = attachment.index.level;
  const auto set = [&](GLenum pname) -> Idea {
    return {{fmt::format("set {} of {} to {}", Text(pname), Text(texture.id()), level),
             OnTexture(s.state, texture, {{"glTexParameteri", {target, pname, level}}})}};
  };
  return {set(level > texture.max_level() ? GL_TEXTURE_MAX_LEVEL : GL_TEXTURE_BASE_LEVEL)};
}

Ideas CompleteMipmaps(const Situation& s) {
  const Texture& texture = *AttachmentAtFault(s).texture;
  Ideas ideas = MakeLevelTheBase(s);
  ideas.insert(ideas.begin(), {{fmt::format("define every level of {}", Text(texture.id())),
                                DefineChain(s.state, texture, texture.ExpectedChain())}});
  return ideas;
}

Ideas CompleteCube(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  const Texture& texture = *attachment.texture;
  const Image& base =
      texture.base_image().extent.empty() ? attachment.image() : texture.base_image();
  return {{{fmt::format("define all six faces of {} as {} and {}", Text(texture.id()),
                        Text(base.extent), Text(base.format)),
            DefineChain(s.state, texture,
                        {texture.type(), base, texture.base_level(), texture.base_level()})}}};
}

Ideas MakeRenderable(const Situation& s) {
  constexpr std::string_view kWhy = ", which is renderable here";
  const Attachment& attachment = AttachmentAtFault(s);
  Idea formats = NearestUsable(s, Usage::kRender, kWhy);
  // The nearest formats may all fail the call in some other way.
  const Idea plain = Reformat(
      s, attachment, FittingImage(s, attachment.point, attachment.texture != nullptr).format, kWhy);
  formats.insert(formats.end(), plain.begin(), plain.end());
  return {MoveToProperPoint(s), formats, Remove(s, attachment.point)};
}

Ideas AttachSomething(const Situation& s) {
  const Extent extent = s.state.caps.profile().surface().extent;
  const GLenum target = FramebufferAtFault(s);
  return {AttachColor(s, GL_COLOR_ATTACHMENT0),
          {{"give it a GL_FRAMEBUFFER_DEFAULT_WIDTH and GL_FRAMEBUFFER_DEFAULT_HEIGHT",
            {{"glFramebufferParameteri", {target, GL_FRAMEBUFFER_DEFAULT_WIDTH, extent.width}},
             {"glFramebufferParameteri", {target, GL_FRAMEBUFFER_DEFAULT_HEIGHT, extent.height}}}}},
          {{"bind the default framebuffer",
            {Bind(FramebufferAtFault(s), {ObjectKind::kFramebuffer, 0})}}}};
}

Ideas MatchSizes(const Situation& s) {
  return {Resize(s, AttachmentAtFault(s), s.Get<Extent>("needed")),
          Resize(s, *FramebufferIn(s).At(s.Get<GLenum>("first")), s.Get<Extent>("found"))};
}

Ideas MatchSamples(const Situation& s) {
  return {Resample(s, AttachmentAtFault(s), s.Get<int64_t>("needed")),
          Resample(s, *FramebufferIn(s).At(s.Get<GLenum>("first")), s.Get<int64_t>("found"))};
}

Ideas DropSamples(const Situation& s) { return {Resample(s, AttachmentAtFault(s), 0)}; }

Ideas ResolveBoth(const Situation& s) {
  const Attachment& other = *FramebufferIn(s).At(s.Get<GLenum>("other"));
  return {
      Replace(s, other, other.image(), Make(other, "with glRenderbufferStorageMultisampleEXT"))};
}

Ideas FixLocations(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  return {Replace(s, attachment, attachment.image(),
                  Make(attachment, "one with fixed sample locations")),
          Remove(s, s.Get<GLenum>("other"))};
}

Ideas AttachOneLayer(const Situation& s) {
  Attachment single = AttachmentAtFault(s);
  single.layered = false;
  return {{{fmt::format("attach one layer to {}", Text(single.point)),
            {Attach(FramebufferAtFault(s), single.point, single)}}},
          Remove(s, single.point)};
}

Ideas UseFramebufferObject(const Situation& s) {
  return {
      {{"bind a framebuffer object",
        NewFramebuffer(s, FramebufferAtFault(s), FittingImage(s, GL_COLOR_ATTACHMENT0, false))}}};
}

Ideas SupplyAspect(const Situation& s) {
  const auto format = s.Get<GLenum>("format");
  const GLenum point = format == GL_DEPTH_COMPONENT ? GL_DEPTH_ATTACHMENT : GL_STENCIL_ATTACHMENT;
  const Image image =
      FittingImage(s, format == GL_DEPTH_STENCIL ? GL_DEPTH_STENCIL_ATTACHMENT : point, false);
  const GLenum target = FramebufferAtFault(s);
  const ObjectName name = FreshName(s, ObjectKind::kRenderbuffer);
  Steps steps =
      Join({FramebufferIn(s).is_default() ? Create(target, FreshName(s, ObjectKind::kFramebuffer))
                                          : Steps(),
            AttachNewRenderbuffer(s, target, point, image)});
  if (format == GL_DEPTH_STENCIL)
    steps.push_back(
        {"glFramebufferRenderbuffer", {target, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, name.name}});
  return {{{fmt::format("read from a framebuffer object that has a {} image", Text(image.format)),
            steps}}};
}

Ideas PackDepthAndStencil(const Situation& s) {
  const GLenum target = FramebufferAtFault(s);
  const Image image = FittingImage(s, GL_DEPTH_STENCIL_ATTACHMENT, false);
  Proposal packed = {"attach one packed depth and stencil image to both"};
  if (s.state.Has(kEs30) || s.state.caps.webgl()) {
    packed.text = "attach one packed image to GL_DEPTH_STENCIL_ATTACHMENT instead";
    packed.steps =
        Join({{Detach(target, GL_DEPTH_ATTACHMENT), Detach(target, GL_STENCIL_ATTACHMENT)},
              AttachNewRenderbuffer(s, target, GL_DEPTH_STENCIL_ATTACHMENT, image)});
  } else {
    const GLuint name = FreshName(s, ObjectKind::kRenderbuffer).name;
    packed.steps = Join(
        {AttachNewRenderbuffer(s, target, GL_DEPTH_ATTACHMENT, image),
         {{"glFramebufferRenderbuffer", {target, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, name}}}});
  }
  return {{packed}, Remove(s, s.Get<GLenum>("attachment"))};
}

Ideas UseProperPoint(const Situation& s) { return {MoveToProperPoint(s)}; }
Ideas RemoveTheOdd(const Situation& s) { return {Remove(s, s.Get<GLenum>("attachment"))}; }

Ideas AvoidBlending(const Situation& s) {
  return {NearestUsable(s, Usage::kBlend, ", which can be blended"),
          {{"disable GL_BLEND for this draw", {{"glDisable", {GL_BLEND}}}}}};
}

Ideas MatchSource(const Situation& s) {
  const Attachment& attachment = AttachmentAtFault(s);
  const auto source = s.Get<Format>("source");
  if (source->base != GL_DEPTH_STENCIL) {
    return {Reformat(s, attachment, source, ", like the source")};
  }
  Image image = attachment.image();
  image.format = source;
  Idea idea = Reformat(s, attachment, source, ", like the source");
  idea.push_back(
      {fmt::format("attach a {} image, like the source's", Text(source)),
       AttachNewRenderbuffer(s, FramebufferAtFault(s), GL_DEPTH_STENCIL_ATTACHMENT, image)});
  return {idea};
}

Ideas BlitElsewhere(const Situation& s) {
  const Framebuffer& read = *s.state.read_framebuffer;
  if (read.attachments().empty()) return {};
  Image image =
      (read.read_color() != nullptr ? *read.read_color() : read.attachments().front()).image();
  image.samples = 0;
  return {{{"blit into another framebuffer, with an image of its own and no samples",
            NewFramebuffer(s, GL_DRAW_FRAMEBUFFER, image)}}};
}

Ideas ResolveFirst(const Situation& s) {
  const Attachment* source = s.state.read_framebuffer->read_color();
  if (source == nullptr) return {AttachColor(s, GL_COLOR_ATTACHMENT0)};
  const Image image = {source->image().format, source->image().extent};
  const auto [width, height, depth] = image.extent;
  return {{{"resolve the samples first: blit into a framebuffer that has none, and read that",
            Join({NewFramebuffer(s, GL_DRAW_FRAMEBUFFER, image),
                  {{"glBlitFramebuffer",
                    {0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST}},
                   Bind(GL_READ_FRAMEBUFFER, FreshName(s, ObjectKind::kFramebuffer)),
                   Bind(GL_DRAW_FRAMEBUFFER, s.state.draw_framebuffer->id())}})}}};
}

Ideas SupplyReadImage(const Situation& s) {
  const Framebuffer& framebuffer = *s.state.read_framebuffer;
  const GLenum first =
      framebuffer.attachments().empty() ? GL_NONE : framebuffer.attachments().front().point;
  if (IsColorAttachment(first)) {
    const GLenum source = framebuffer.PublicName(first);
    return {
        {{fmt::format("set the read buffer to {}", Text(source)), {{"glReadBuffer", {source}}}}}};
  }
  return {AttachColor(s, GL_COLOR_ATTACHMENT0)};
}

Ideas MatchFirstFormat(const Situation& s) {
  return {Reformat(s, AttachmentAtFault(s), s.Get<Format>("first"), ", like the first")};
}

Ideas Decompress(const Situation& s) {
  const auto name = s.Get<ImageName>("image");
  const Texture& texture = *s.state.shared->textures.Find(s.Get<ObjectName>("texture").name);
  const Image image = {Format::Unsized({GL_RGBA, GL_UNSIGNED_BYTE}),
                       texture.image(IndexOf(name.target, name.level)).extent};
  return {{{fmt::format("define {} as {}", Text(name), Text(image.format)),
            OnTexture(s.state, texture, DefineImage(s.state, name, image))}}};
}

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kAttachmentEmpty, SupplyImage},
    {&rules::kAttachmentTooLarge, FitLimits},
    {&rules::kAttachmentLayerMissing, AttachLastLayer},
    {&rules::kAttachmentLevelOutside, MakeLevelTheBase},
    {&rules::kAttachmentMipmapIncomplete, CompleteMipmaps},
    {&rules::kAttachmentCubeIncomplete, CompleteCube},
    {&rules::kAttachmentNotRenderable, MakeRenderable},
    {&rules::kNoAttachments, AttachSomething},
    {&rules::kAttachmentSizesDiffer, MatchSizes},
    {&rules::kAttachmentSamplesDiffer, MatchSamples},
    {&rules::kAttachmentTooManySamples, DropSamples},
    {&rules::kSampleKindsDiffer, ResolveBoth},
    {&rules::kSampleLocationsDiffer, FixLocations},
    {&rules::kAttachmentTooManyLayers, AttachOneLayer},
    {&rules::kLayeredMixed, AttachOneLayer},
    {&rules::kLayerTargetsDiffer, RemoveTheOdd},
    {&rules::kNoDefaultFramebuffer, UseFramebufferObject},
    {&rules::kReadAspectMissing, SupplyAspect},
    {&rules::kDepthStencilSeparate, PackDepthAndStencil},
    {&rules::kAttachmentFormatForPoint, UseProperPoint},
    {&rules::kColorImageRepeated, RemoveTheOdd},
    {&rules::kColorDepthsDiffer, MatchFirstFormat},
    {&rules::kAttachedImageCompressed, Decompress},
    {&rules::kReadPairUndefined, RemedyTheCause},
    {&rules::kColorBitsAmbiguous, MatchFirstFormat},
    {&rules::kBlendFloat32, AvoidBlending},
    {&rules::kBlitComponentType, MatchSource},
    {&rules::kBlitFormatMismatch, MatchSource},
    {&rules::kBlitSameImage, BlitElsewhere},
    {&rules::kBlitIntoMultisampled, BlitElsewhere},
    {&rules::kReadMultisampled, ResolveFirst},

    {&rules::kNoReadImage, SupplyReadImage},
});

}  // namespace

std::span<const Remedy> FramebufferRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
