#include "validation/object_queries.h"

#include <algorithm>

#include "validation/attachments.h"
#include "validation/buffers.h"
#include "validation/common.h"
#include "validation/objects.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

// What a query of an attachment looks at.
struct Attached {
  const Attachment& attachment;
  std::array<int, 6> sizes;
};

struct AttachmentProperty {
  enum class Of : uint8_t { kAnyImage, kObject, kTexture };

  GLenum token;
  Condition when;
  Of of;
  Answer (*get)(const Attached&);
};

template <size_t kComponent>
Answer RenderbufferSize(const Renderbuffer& renderbuffer) {
  return Answer::Numbers(renderbuffer.image.format->layout.sizes()[kComponent]);
}

template <size_t kComponent>
Answer AttachmentSize(const Attached& attached) {
  return Answer::Numbers(attached.sizes[kComponent]);
}

Answer ObjectNameOf(const Attached& attached) {
  const Attachment& attachment = attached.attachment;
  return Answer::Of(attachment.texture ? Meaning::kTexture : Meaning::kRenderbuffer,
                    attachment.object().name);
}

Answer FaceOf(const Attached& attached) {
  const GLenum target = attached.attachment.texture->NameOf(attached.attachment.index).target;
  return Answer::Token(IsCubeFace(target) && !attached.attachment.layered ? target : GL_NONE);
}

Answer ComponentTypeOf(const Attached& attached) {
  const Layout& layout = attached.attachment.image().format->layout;
  if (attached.attachment.point == GL_STENCIL_ATTACHMENT && layout.stencil != 0)
    return Answer::Token(GL_UNSIGNED_INT);
  return Answer::Token(ComponentToken(layout.type));
}

Answer EncodingOf(const Attached& attached) {
  const Attachment& attachment = attached.attachment;
  return Answer::Token(IsColorAttachment(attachment.point) && attachment.image().format->layout.srgb
                           ? GL_SRGB
                           : GL_LINEAR);
}

using B = const Buffer&;
using R = const Renderbuffer&;
using A = const Attached&;
using Of = AttachmentProperty::Of;

// clang-format off
constexpr auto kBufferProperties = std::to_array<Property<Buffer>>({
    {GL_BUFFER_SIZE,         kAlways,     [](B b) { return Answer::Numbers(b.size); }},
    {GL_BUFFER_USAGE,        kAlways,     [](B b) { return Answer::Token(b.usage); }},
    {GL_BUFFER_MAPPED,       kNativeEs30, [](B b) { return Answer::Boolean(b.mapped()); }},
    {GL_BUFFER_ACCESS_FLAGS, kNativeEs30, [](B b) { return Answer::Of(Meaning::kBits, b.mapping.access); }},
    {GL_BUFFER_MAP_OFFSET,   kNativeEs30, [](B b) { return Answer::Numbers(b.mapping.offset); }},
    {GL_BUFFER_MAP_LENGTH,   kNativeEs30, [](B b) { return Answer::Numbers(b.mapping.length); }},
});

constexpr auto kRenderbufferProperties = std::to_array<Property<Renderbuffer>>({
    {GL_RENDERBUFFER_WIDTH,           kAlways, [](R r) { return Answer::Numbers(r.image.extent.width); }},
    {GL_RENDERBUFFER_HEIGHT,          kAlways, [](R r) { return Answer::Numbers(r.image.extent.height); }},
    {GL_RENDERBUFFER_INTERNAL_FORMAT, kAlways, [](R r) { return Answer::Token(r.internalformat); }},
    {GL_RENDERBUFFER_SAMPLES,         kMultisampling, [](R r) { return Answer::Numbers(r.image.samples + r.implicit_samples); }},
    {GL_RENDERBUFFER_RED_SIZE,        kAlways, RenderbufferSize<0>},
    {GL_RENDERBUFFER_GREEN_SIZE,      kAlways, RenderbufferSize<1>},
    {GL_RENDERBUFFER_BLUE_SIZE,       kAlways, RenderbufferSize<2>},
    {GL_RENDERBUFFER_ALPHA_SIZE,      kAlways, RenderbufferSize<3>},
    {GL_RENDERBUFFER_DEPTH_SIZE,      kAlways, RenderbufferSize<4>},
    {GL_RENDERBUFFER_STENCIL_SIZE,    kAlways, RenderbufferSize<5>},
});

// ES 3.0 section 6.1.13. The object's type can be asked of any point, and has no row.
constexpr auto kAttachmentProperties = std::to_array<AttachmentProperty>({
    {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,           kAlways,          Of::kObject,   ObjectNameOf},
    {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,         kAlways,          Of::kTexture,
     [](A a) { return Answer::Numbers(a.attachment.index.level); }},
    {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, kAlways,          Of::kTexture,  FaceOf},
    {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER,         kTexture3D,       Of::kTexture,
     [](A a) { return Answer::Numbers(a.attachment.layer); }},
    {GL_FRAMEBUFFER_ATTACHMENT_LAYERED,               kEs32,            Of::kTexture,
     [](A a) { return Answer::Boolean(a.attachment.layered); }},
    {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_SAMPLES_EXT,   kExtMultisampledRenderToTexture, Of::kTexture,
     [](A a) { return Answer::Numbers(a.attachment.texture_samples); }},
    {GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,        kUnclampedColors, Of::kAnyImage, ComponentTypeOf},
    {GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING,        kEs30 | kExtSrgb, Of::kAnyImage, EncodingOf},
    {GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE,              kEs30,            Of::kAnyImage, AttachmentSize<0>},
    {GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,            kEs30,            Of::kAnyImage, AttachmentSize<1>},
    {GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,             kEs30,            Of::kAnyImage, AttachmentSize<2>},
    {GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,            kEs30,            Of::kAnyImage, AttachmentSize<3>},
    {GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE,            kEs30,            Of::kAnyImage, AttachmentSize<4>},
    {GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE,          kEs30,            Of::kAnyImage, AttachmentSize<5>},
});
// clang-format on

// Sets `found` to the attachment that the token names, or to null if that point is empty.
Verdict FindAttachment(const State& state, GLenum target, GLenum point, const Attachment*& found) {
  const Framebuffer& framebuffer = state.BoundFramebuffer(target);
  if (framebuffer.is_default() && state.Has(kEs30)) {
    if (point != GL_BACK && point != GL_DEPTH && point != GL_STENCIL)
      return Broken<rules::kSurfaceBufferInvalid>(point);
    found = framebuffer.Aspect(point == GL_BACK ? GL_COLOR : point);
    return {};
  }
  if (Verdict verdict = CheckAttachmentPoint(state, "attachment", point)) return verdict;
  if (framebuffer.is_default()) return Broken<rules::kDefaultFramebufferBound>(target);
  found = framebuffer.At(point);
  if (point != GL_DEPTH_STENCIL_ATTACHMENT || state.Has(kWebgl1)) return {};
  found = framebuffer.depth();
  const Attachment* stencil = framebuffer.stencil();
  const bool same =
      found != nullptr && stencil != nullptr
          ? found->texture == stencil->texture && found->renderbuffer == stencil->renderbuffer
          : found == stencil;
  return same ? Verdict() : Broken<rules::kDepthStencilDiffer>();
}

GLenum ObjectType(const Framebuffer& framebuffer, const Attachment* attachment) {
  if (attachment == nullptr) return GL_NONE;
  if (framebuffer.is_default()) return GL_FRAMEBUFFER_DEFAULT;
  return attachment->texture ? GL_TEXTURE : GL_RENDERBUFFER;
}

bool Applies(Of of, GLenum object_type) {
  if (object_type == GL_NONE) return false;
  if (of == Of::kTexture) return object_type == GL_TEXTURE;
  return of == Of::kAnyImage || object_type != GL_FRAMEBUFFER_DEFAULT;
}

}  // namespace

std::array<int, 6> ComponentSizes(const State& state, const Framebuffer& framebuffer,
                                  const Attachment& attachment) {
  if (!framebuffer.is_default()) return attachment.image().format->layout.sizes();
  const Surface& surface = state.caps.profile().surface();
  if (IsColorAttachment(attachment.point)) return Layout{.color = surface.color}.sizes();
  return Layout{.depth = surface.depth, .stencil = surface.stencil}.sizes();
}

Verdict QueryBufferParameter(const State& state, Answer& answer, GLenum target, GLenum pname) {
  if (Verdict verdict =
          CheckToken<rules::kBufferParameterInvalid>(state, kBufferProperties, "pname", pname))
    return verdict;
  if (Verdict verdict = CheckBufferBound(state, "target", target)) return verdict;
  answer = FindToken(kBufferProperties, pname)->get(*state.BoundBuffer(target));
  return {};
}

Verdict CheckGetBufferPointer(const State& state, GLenum target, GLenum pname, Out<void*> params) {
  if (pname != GL_BUFFER_MAP_POINTER)
    return Broken<rules::kBufferParameterInvalid>(ParameterName{"pname"}, pname);
  if (Verdict verdict = CheckBufferBound(state, "target", target)) return verdict;
  return CheckRoom("params", params, int64_t{sizeof(void*)});
}

Verdict QueryRenderbufferParameter(const State& state, Answer& answer, GLenum target,
                                   GLenum pname) {
  if (Verdict verdict = CheckToken<rules::kRenderbufferParameterInvalid>(
          state, kRenderbufferProperties, "pname", pname))
    return verdict;
  if (Verdict verdict = CheckRenderbufferBound(state, target)) return verdict;
  answer = FindToken(kRenderbufferProperties, pname)->get(*state.renderbuffer);
  return {};
}

Verdict QueryAttachmentParameter(const State& state, Answer& answer, GLenum target, GLenum point,
                                 GLenum pname) {
  if (Verdict verdict = CheckFramebufferTarget(state, target)) return verdict;
  const Attachment* attachment = nullptr;
  if (Verdict verdict = FindAttachment(state, target, point, attachment)) return verdict;
  const Framebuffer& framebuffer = state.BoundFramebuffer(target);
  const GLenum object_type = ObjectType(framebuffer, attachment);
  if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
    answer = Answer::Token(object_type);
    return {};
  }
  const AttachmentProperty* property = FindToken(kAttachmentProperties, pname);
  if (property == nullptr) return Broken<rules::kAttachmentParameterInvalid>(pname, object_type);
  if (!state.Has(property->when)) {
    return Broken<rules::kAttachmentParameterInvalid>(pname, object_type).Unless(property->when);
  }
  if (attachment == nullptr && state.Has(kEs30)) {
    if (pname != GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME)
      return Broken<rules::kAttachmentEmptyQuery>(point, pname);
    answer = Answer::Numbers(0);
    return {};
  }
  if (!Applies(property->of, object_type))
    return Broken<rules::kAttachmentParameterInvalid>(pname, object_type);
  if (point == GL_DEPTH_STENCIL_ATTACHMENT && pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) {
    return Broken<rules::kDepthStencilComponentType>();
  }
  answer = property->get({*attachment, ComponentSizes(state, framebuffer, *attachment)});
  return {};
}

Verdict QueryInternalformat(const State& state, Answer& answer, GLenum target,
                            GLenum internalformat, GLenum pname, GLsizei count) {
  if (Verdict verdict =
          CheckToken<rules::kFormatTargetInvalid>(state, kFormatTargets, "target", target))
    return verdict;
  // Section 4.4.4 counts these two as colour-renderable; only ES 3.2 asks for a sized format.
  const bool unsized = (internalformat == GL_RGB || internalformat == GL_RGBA) && !state.Has(kEs32);
  if (!unsized) {
    if (Verdict verdict = CheckRenderbufferFormat(state, internalformat)) return verdict;
  }
  if (Verdict verdict =
          CheckToken<rules::kFormatParameterInvalid>(state, kFormatParameters, "pname", pname))
    return verdict;
  if (Verdict verdict = CheckNotNegative("bufSize", count)) return verdict;
  const std::vector<int> counts =
      state.caps.SampleCounts(unsized ? Format::Unsized({internalformat, GL_UNSIGNED_BYTE})
                                      : Format::ForStorage(internalformat),
                              target);
  answer = pname == GL_SAMPLES ? Answer{Meaning::kNumber, {counts.begin(), counts.end()}}
                               : Answer::Numbers(counts.size());
  answer.values.resize(std::min(answer.values.size(), static_cast<size_t>(count)));
  return {};
}

std::vector<GLenum> BufferParameterTokens() {
  return TokensOf(kBufferProperties, {GL_BUFFER_MAP_POINTER});
}
std::vector<GLenum> RenderbufferParameterTokens() { return TokensOf(kRenderbufferProperties); }
std::vector<GLenum> AttachmentParameterTokens() {
  return TokensOf(kAttachmentProperties, {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE});
}

}  // namespace texgate
