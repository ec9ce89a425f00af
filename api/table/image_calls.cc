// The calls that look at a texture's texels as a shader or a raw copy does, or import them.
#include "api/commands/egl_images.h"
#include "api/commands/images.h"
#include "api/commands/sampling.h"
#include "api/table/row.h"
#include "validation/objects.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

TextureLookup Lookup(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat lod,
                     Out<GLfloat> rgba) {
  return {target, {s, t, r}, 3, lod, rgba};
}

TextureLookup Lookup4(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat q, GLfloat lod,
                      Out<GLfloat> rgba) {
  return {target, {s, t, r, q}, 4, lod, rgba};
}

TexBuffer WholeBuffer(GLenum target, GLenum internalformat, GLuint buffer) {
  return {target, internalformat, buffer};
}

TexBuffer BufferRange(GLenum target, GLenum internalformat, GLuint buffer, GLintptr offset,
                      GLsizeiptr size) {
  return {target, internalformat, buffer, offset, size};
}

ImageBinding DecodeBinding(GLuint unit, GLuint texture, GLint level, GLboolean layered, GLint layer,
                           GLenum access, GLenum format) {
  return {unit, texture, level, layered != 0, layer, access, format};
}

CopyImage DecodeCopy(GLuint src_name, GLenum src_target, GLint src_level, GLint src_x, GLint src_y,
                     GLint src_z, GLuint dst_name, GLenum dst_target, GLint dst_level, GLint dst_x,
                     GLint dst_y, GLint dst_z, GLsizei width, GLsizei height, GLsizei depth) {
  return {{src_name, src_target, src_level, {src_x, src_y, src_z}},
          {dst_name, dst_target, dst_level, {dst_x, dst_y, dst_z}},
          {width, height, depth}};
}

NewEglImage DecodeEglImage(EglImageHandle image, GLenum internalformat, GLsizei width,
                           GLsizei height, GLsizei samples, GLint external_units) {
  return {image.value, internalformat, {width, height}, samples, external_units};
}

constexpr Parameter kBuffer = Name("buffer", ObjectKind::kBuffer);
constexpr Parameter kRgba = {.name = "rgba", .in_scripts = false};

constexpr std::array kRows = {
    Plain<kAlways, CheckTextureTarget, commands::IsTextureComplete, CheckBoundTextureComplete>(
        {"tgIsTextureComplete", {}, Meaning::kBoolean}, kTextureTarget),
    Decoded<kAlways, Lookup, CheckLookup, commands::Sample, CheckLookupComplete>(
        {"tgSample"}, kTextureTarget, Number("s"), Number("t"), Number("r"), Number("lod"), kRgba),
    Decoded<kAlways, Lookup4, CheckLookup, commands::Sample, CheckLookupComplete>(
        {"tgSample4"}, kTextureTarget, Number("s"), Number("t"), Number("r"), Number("q"),
        Number("lod"), kRgba),

    Decoded<kBufferTextures, WholeBuffer, CheckTexBuffer, commands::AttachBuffer>(
        {"glTexBuffer", {"glTexBufferOES", "glTexBufferEXT"}}, kTextureTarget, kInternalFormat,
        kBuffer),
    Decoded<kBufferTextures, BufferRange, CheckTexBuffer, commands::AttachBuffer>(
        {"glTexBufferRange", {"glTexBufferRangeOES", "glTexBufferRangeEXT"}}, kTextureTarget,
        kInternalFormat, kBuffer, Number("offset"), Number("size")),

    Decoded<kEs31, DecodeBinding, CheckBindImageTexture, commands::BindImageTexture>(
        {"glBindImageTexture"}, Number("unit"), kTexture, kLevel, Flag("layered"), Number("layer"),
        Token("access", V::kImageAccesses), Token("format", V::kInternalFormats)),
    Plain<kEs31, CheckImageUnitIndex, commands::IsImageUnitValid, CheckImageUnitValid>(
        {"tgIsImageUnitValid", {}, Meaning::kBoolean}, Number("unit")),

    Decoded<kCopyImage, DecodeCopy, CheckCopyImage, commands::CopyBetweenImages,
            CheckCopyImageOverlap>(
        {"glCopyImageSubData", {"glCopyImageSubDataOES", "glCopyImageSubDataEXT"}},
        Parameter{"srcName", Meaning::kImageObject}, Token("srcTarget", V::kCopyTargets),
        Number("srcLevel"), Number("srcX"), Number("srcY"), Number("srcZ"),
        Parameter{"dstName", Meaning::kImageObject}, Token("dstTarget", V::kCopyTargets),
        Number("dstLevel"), Number("dstX"), Number("dstY"), Number("dstZ"), Number("srcWidth"),
        Number("srcHeight"), Number("srcDepth")),

    Plain<kEglImages, CheckImageTargetTexture, commands::ImportTexture>(
        {"glEGLImageTargetTexture2DOES"}, kTextureTarget, Address("image")),
    Plain<kOesEglImage, CheckImageTargetRenderbuffer, commands::ImportRenderbuffer>(
        {"glEGLImageTargetRenderbufferStorageOES"}, kRenderbufferTarget, Address("image")),
    Decoded<kEglImages, DecodeEglImage, CheckCreateImage, commands::CreateImage>(
        {"tgCreateImage"}, Address("image"), kInternalFormat, kWidth, kHeight, Number("samples"),
        Number("externalUnits")),
    Plain<kEglImages, CheckImageHandle, commands::DestroyImage>({"tgDestroyImage"},
                                                                Address("image")),
};

}  // namespace

std::span<const Call> ImageCalls() { return kRows; }

}  // namespace texgate::table
