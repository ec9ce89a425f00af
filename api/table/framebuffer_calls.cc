// The calls on renderbuffers and framebuffers.

#include "api/commands/framebuffers.h"
#include "api/commands/pixels.h"
#include "api/table/row.h"
#include "validation/framebuffer_completeness.h"
#include "validation/framebuffer_defaults.h"
#include "validation/object_queries.h"
#include "validation/objects.h"

namespace texgate::table {

template <>
inline constexpr bool kSurvivesLoss<commands::FramebufferStatus> = true;

namespace {

using V = Vocabulary;

using Form = TextureAttachment::Form;

RenderbufferStorage Multisampled(GLenum target, GLsizei samples, GLenum internalformat,
                                 GLsizei width, GLsizei height) {
  return {target, samples, internalformat, {width, height}};
}

RenderbufferStorage SingleSampled(GLenum target, GLenum internalformat, GLsizei width,
                                  GLsizei height) {
  return Multisampled(target, 0, internalformat, width, height);
}

RenderbufferStorage ImplicitlyResolved(GLenum target, GLsizei samples, GLenum internalformat,
                                       GLsizei width, GLsizei height) {
  return {target, samples, internalformat, {width, height}, true};
}

TextureAttachment WholeTexture(GLenum target, GLenum point, GLuint texture, GLint level) {
  return {Form::kWhole, target, point, GL_NONE, texture, level, 0};
}

TextureAttachment Texture2DResolved(GLenum target, GLenum point, GLenum textarget, GLuint texture,
                                    GLint level, GLsizei samples) {
  return {Form::k2D, target, point, textarget, texture, level, 0, samples};
}

TextureAttachment Texture2D(GLenum target, GLenum point, GLenum textarget, GLuint texture,
                            GLint level) {
  return {Form::k2D, target, point, textarget, texture, level, 0};
}

TextureAttachment Texture3D(GLenum target, GLenum point, GLenum textarget, GLuint texture,
                            GLint level, GLint zoffset) {
  return {Form::k3D, target, point, textarget, texture, level, zoffset};
}

TextureAttachment TextureLayer(GLenum target, GLenum point, GLuint texture, GLint level,
                               GLint layer) {
  return {Form::kLayer, target, point, GL_NONE, texture, level, layer};
}

ReadPixels DecodeRead(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                      Out<void> pixels) {
  return {{x, y, width, height}, {format, type}, pixels};
}

ReadPixels DecodeSizedRead(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                           GLenum type, GLsizei most_bytes, Out<void> pixels) {
  return {{x, y, width, height}, {format, type}, pixels, most_bytes};
}

Blit DecodeBlit(GLint src_x0, GLint src_y0, GLint src_x1, GLint src_y1, GLint dst_x0, GLint dst_y0,
                GLint dst_x1, GLint dst_y1, GLbitfield mask, GLenum filter) {
  return {{src_x0, src_y0, src_x1, src_y1}, {dst_x0, dst_y0, dst_x1, dst_y1}, mask, filter};
}

Invalidation InvalidatePart(GLenum target, GLsizei count, In<GLenum> attachments, GLint x, GLint y,
                            GLsizei width, GLsizei height) {
  return {target, count, attachments, {x, y, width, height}};
}

Invalidation InvalidateAll(GLenum target, GLsizei count, In<GLenum> attachments) {
  return {target, count, attachments, kLargestRect};
}

constexpr Parameter kAttachment = Token("attachment", V::kAttachments);
constexpr Parameter kAttachments = Token("attachments", V::kAttachments);
constexpr Parameter kTextarget = Token("textarget", V::kImageTargets);
constexpr Parameter kDefault = Token("pname", V::kFramebufferParameters);

constexpr std::array kRows = {
    Decoded<kAlways, SingleSampled, CheckRenderbufferStorage, commands::DefineRenderbufferStorage>(
        {"glRenderbufferStorage"}, kRenderbufferTarget, kInternalFormat, kWidth, kHeight),
    Decoded<kEs30, Multisampled, CheckRenderbufferStorage, commands::DefineRenderbufferStorage>(
        {"glRenderbufferStorageMultisample"}, kRenderbufferTarget, Number("samples"),
        kInternalFormat, kWidth, kHeight),
    Decoded<kExtMultisampledRenderToTexture, ImplicitlyResolved, CheckRenderbufferStorage,
            commands::DefineRenderbufferStorage>({"glRenderbufferStorageMultisampleEXT"},
                                                 kRenderbufferTarget, Number("samples"),
                                                 kInternalFormat, kWidth, kHeight),
    Getter<kAlways, QueryRenderbufferParameter, GLint>({"glGetRenderbufferParameteriv"},
                                                       kRenderbufferTarget,
                                                       Token("pname", V::kRenderbufferParameters)),
    Getter<kEs30, QueryInternalformat, GLint>(
        {"glGetInternalformativ"}, Token("target", V::kFormatTargets), kInternalFormat,
        Token("pname", V::kFormatParameters), Number("bufSize")),

    Plain<kAlways, CheckFramebufferRenderbuffer, commands::AttachRenderbuffer>(
        {"glFramebufferRenderbuffer"}, kFramebufferTarget, kAttachment,
        Token("renderbuffertarget", V::kRenderbufferTargets),
        Name("renderbuffer", ObjectKind::kRenderbuffer)),
    Decoded<kAlways, Texture2D, CheckFramebufferTexture, commands::AttachTexture>(
        {"glFramebufferTexture2D"}, kFramebufferTarget, kAttachment, kTextarget, kTexture, kLevel),
    Decoded<kOesTexture3D, Texture3D, CheckFramebufferTexture, commands::AttachTexture>(
        {"glFramebufferTexture3DOES"}, kFramebufferTarget, kAttachment, kTextarget, kTexture,
        kLevel, Number("zoffset")),
    Decoded<kEs30, TextureLayer, CheckFramebufferTexture, commands::AttachTexture>(
        {"glFramebufferTextureLayer"}, kFramebufferTarget, kAttachment, kTexture, kLevel,
        Number("layer")),
    Decoded<kEs32, WholeTexture, CheckFramebufferTexture, commands::AttachTexture>(
        {"glFramebufferTexture"}, kFramebufferTarget, kAttachment, kTexture, kLevel),
    Decoded<kExtMultisampledRenderToTexture, Texture2DResolved, CheckFramebufferTexture,
            commands::AttachTexture>({"glFramebufferTexture2DMultisampleEXT"}, kFramebufferTarget,
                                     kAttachment, kTextarget, kTexture, kLevel, Number("samples")),
    Plain<kEs31, CheckFramebufferParameter, commands::SetFramebufferParameter>(
        {"glFramebufferParameteri"}, kFramebufferTarget, kDefault, Number("param")),
    Getter<kEs31, QueryFramebufferParameter, GLint>({"glGetFramebufferParameteriv"},
                                                    kFramebufferTarget, kDefault),
    Plain<kAlways, CheckStatusQuery, commands::FramebufferStatus, CheckFramebufferComplete>(
        {"glCheckFramebufferStatus", {}, Meaning::kToken}, kFramebufferTarget),
    Getter<kAlways, QueryAttachmentParameter, GLint>({"glGetFramebufferAttachmentParameteriv"},
                                                     kFramebufferTarget, kAttachment,
                                                     Token("pname", V::kAttachmentParameters)),

    Plain<kSeveralDrawBuffers, CheckDrawBuffers, commands::DrawBuffers>(
        {"glDrawBuffers", {"glDrawBuffersEXT", "glDrawBuffersWEBGL"}}, Number("n"),
        Token("bufs", V::kAttachments)),
    Plain<kEs30, CheckReadBuffer, commands::ReadBuffer>({"glReadBuffer"},
                                                        Token("src", V::kAttachments)),
    Decoded<kAlways, DecodeRead, CheckReadPixels, commands::Read>({"glReadPixels"}, kX, kY, kWidth,
                                                                  kHeight, kFormat, kType, kPixels),
    Decoded<kRobustReads, DecodeSizedRead, CheckReadPixels, commands::Read>(
        {"glReadnPixels", {"glReadnPixelsKHR"}}, kX, kY, kWidth, kHeight, kFormat, kType,
        Number("bufSize"), kPixels),
    Decoded<kEs30, DecodeBlit, CheckBlit, commands::BlitFramebuffer>(
        {"glBlitFramebuffer"}, Number("srcX0"), Number("srcY0"), Number("srcX1"), Number("srcY1"),
        Number("dstX0"), Number("dstY0"), Number("dstX1"), Number("dstY1"),
        Mask("mask", V::kBufferBits), Token("filter", V::kFilters)),
    Decoded<kEs30, InvalidateAll, CheckInvalidation, commands::Invalidate>(
        {"glInvalidateFramebuffer"}, kFramebufferTarget, Number("numAttachments"), kAttachments),
    Decoded<kEs30, InvalidatePart, CheckInvalidation, commands::Invalidate>(
        {"glInvalidateSubFramebuffer"}, kFramebufferTarget, Number("numAttachments"), kAttachments,
        kX, kY, kWidth, kHeight),
};

}  // namespace

std::span<const Call> FramebufferCalls() { return kRows; }

}  // namespace texgate::table
