// The calls on the images of textures.

#include "api/commands/textures.h"
#include "api/table/row.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

TexImage TexImage2D(GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height,
                    GLint border, GLenum format, GLenum type, In<void> pixels) {
  return {{2, target, level, static_cast<GLenum>(internalformat), {width, height}, border},
          {format, type},
          pixels};
}

TexImage TexImage3D(GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height,
                    GLsizei depth, GLint border, GLenum format, GLenum type, In<void> pixels) {
  return {{3, target, level, static_cast<GLenum>(internalformat), {width, height, depth}, border},
          {format, type},
          pixels};
}

TexImage TexImageSource(GLenum target, GLint level, GLint internalformat, GLenum format,
                        GLenum type, GLsizei width, GLsizei height, In<void> rgba) {
  return TexImage2D(target, level, internalformat, width, height, 0, format, type, rgba);
}

TexSubImage TexSubImage2D(GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                          GLsizei height, GLenum format, GLenum type, In<void> pixels) {
  return {{2, target, level, {{x, y}, {width, height}}}, {format, type}, pixels};
}

TexSubImage TexSubImageSource(GLenum target, GLint level, GLint x, GLint y, GLenum format,
                              GLenum type, GLsizei width, GLsizei height, In<void> rgba) {
  return TexSubImage2D(target, level, x, y, width, height, format, type, rgba);
}

TexSubImage TexSubImage3D(GLenum target, GLint level, GLint x, GLint y, GLint z, GLsizei width,
                          GLsizei height, GLsizei depth, GLenum format, GLenum type,
                          In<void> pixels) {
  return {{3, target, level, {{x, y, z}, {width, height, depth}}}, {format, type}, pixels};
}

CompressedTexImage CompressedTexImage2D(GLenum target, GLint level, GLenum internalformat,
                                        GLsizei width, GLsizei height, GLint border, GLsizei bytes,
                                        In<void> data) {
  return {{2, target, level, internalformat, {width, height}, border}, bytes, data};
}

CompressedTexImage CompressedTexImage3D(GLenum target, GLint level, GLenum internalformat,
                                        GLsizei width, GLsizei height, GLsizei depth, GLint border,
                                        GLsizei bytes, In<void> data) {
  return {{3, target, level, internalformat, {width, height, depth}, border}, bytes, data};
}

CompressedTexSubImage CompressedTexSubImage2D(GLenum target, GLint level, GLint x, GLint y,
                                              GLsizei width, GLsizei height, GLenum format,
                                              GLsizei bytes, In<void> data) {
  return {{2, target, level, {{x, y}, {width, height}}}, format, bytes, data};
}

CompressedTexSubImage CompressedTexSubImage3D(GLenum target, GLint level, GLint x, GLint y, GLint z,
                                              GLsizei width, GLsizei height, GLsizei depth,
                                              GLenum format, GLsizei bytes, In<void> data) {
  return {{3, target, level, {{x, y, z}, {width, height, depth}}}, format, bytes, data};
}

CopyTexImage CopyTexImage2D(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y,
                            GLsizei width, GLsizei height, GLint border) {
  return {{2, target, level, internalformat, {width, height}, border}, {x, y}};
}

CopyTexSubImage CopyTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x,
                                  GLint y, GLsizei width, GLsizei height) {
  return {{2, target, level, {{xoffset, yoffset}, {width, height}}}, {x, y}};
}

CopyTexSubImage CopyTexSubImage3D(GLenum target, GLint level, GLint xoffset, GLint yoffset,
                                  GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height) {
  return {{3, target, level, {{xoffset, yoffset, zoffset}, {width, height}}}, {x, y}};
}

TexStorage TexStorage2D(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width,
                        GLsizei height) {
  return {2, target, levels, internalformat, {width, height}};
}

TexStorage TexStorage3D(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width,
                        GLsizei height, GLsizei depth) {
  return {3, target, levels, internalformat, {width, height, depth}};
}

TexStorage Multisample2D(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width,
                         GLsizei height, GLboolean fixed) {
  return {2, target, 1, internalformat, {width, height}, samples, fixed != 0};
}

TexStorage Multisample3D(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width,
                         GLsizei height, GLsizei depth, GLboolean fixed) {
  return {3, target, 1, internalformat, {width, height, depth}, samples, fixed != 0};
}

constexpr Condition kStorage3D = kEs30 | (kExtTextureStorage & kOesTexture3D);

constexpr Parameter kImage = Token("target", V::kImageTargets);

constexpr Parameter kBorder = Number("border");
constexpr Parameter kXOffset = Number("xoffset");
constexpr Parameter kYOffset = Number("yoffset");
constexpr Parameter kZOffset = Number("zoffset");
constexpr Parameter kImageSize = Number("imageSize");
constexpr Parameter kBlockFormat = Token("format", V::kInternalFormats);

constexpr std::array kRows = {
    Decoded<kAlways, TexImage2D, CheckTexImage, commands::DefineFromPixels>(
        {"glTexImage2D"}, kImage, kLevel, kInternalFormat, kWidth, kHeight, kBorder, kFormat, kType,
        kPixels),
    Decoded<kTexture3D, TexImage3D, CheckTexImage, commands::DefineFromPixels>(
        {"glTexImage3D", {"glTexImage3DOES"}}, kImage, kLevel, kInternalFormat, kWidth, kHeight,
        kDepth, kBorder, kFormat, kType, kPixels),
    Decoded<kWebgl, TexImageSource, CheckTexImageSource, commands::DefineFromImageSource>(
        {"tgTexImageSource"}, kImage, kLevel, kInternalFormat, kFormat, kType, kWidth, kHeight,
        Bytes("rgba")),
    Decoded<kAlways, TexSubImage2D, CheckTexSubImage, commands::UpdateFromPixels>(
        {"glTexSubImage2D"}, kImage, kLevel, kXOffset, kYOffset, kWidth, kHeight, kFormat, kType,
        kPixels),
    Decoded<kWebgl, TexSubImageSource, CheckTexSubImageSource, commands::UpdateFromImageSource>(
        {"tgTexSubImageSource"}, kImage, kLevel, kXOffset, kYOffset, kFormat, kType, kWidth,
        kHeight, Bytes("rgba")),
    Decoded<kTexture3D, TexSubImage3D, CheckTexSubImage, commands::UpdateFromPixels>(
        {"glTexSubImage3D", {"glTexSubImage3DOES"}}, kImage, kLevel, kXOffset, kYOffset, kZOffset,
        kWidth, kHeight, kDepth, kFormat, kType, kPixels),

    Decoded<kAlways, CompressedTexImage2D, CheckCompressedTexImage, commands::DefineFromBlocks>(
        {"glCompressedTexImage2D"}, kImage, kLevel, kInternalFormat, kWidth, kHeight, kBorder,
        kImageSize, Bytes("data")),
    Decoded<kTexture3D, CompressedTexImage3D, CheckCompressedTexImage, commands::DefineFromBlocks>(
        {"glCompressedTexImage3D", {"glCompressedTexImage3DOES"}}, kImage, kLevel, kInternalFormat,
        kWidth, kHeight, kDepth, kBorder, kImageSize, Bytes("data")),
    Decoded<kAlways, CompressedTexSubImage2D, CheckCompressedTexSubImage,
            commands::UpdateFromBlocks>({"glCompressedTexSubImage2D"}, kImage, kLevel, kXOffset,
                                        kYOffset, kWidth, kHeight, kBlockFormat, kImageSize,
                                        Bytes("data")),
    Decoded<kTexture3D, CompressedTexSubImage3D, CheckCompressedTexSubImage,
            commands::UpdateFromBlocks>(
        {"glCompressedTexSubImage3D", {"glCompressedTexSubImage3DOES"}}, kImage, kLevel, kXOffset,
        kYOffset, kZOffset, kWidth, kHeight, kDepth, kBlockFormat, kImageSize, Bytes("data")),

    Decoded<kAlways, CopyTexImage2D, CheckCopyTexImage, commands::DefineFromFramebuffer,
            CheckImageFeedback>({"glCopyTexImage2D"}, kImage, kLevel, kInternalFormat, kX, kY,
                                kWidth, kHeight, kBorder),
    Decoded<kAlways, CopyTexSubImage2D, CheckCopyTexSubImage, commands::UpdateFromFramebuffer,
            CheckSubImageFeedback>({"glCopyTexSubImage2D"}, kImage, kLevel, kXOffset, kYOffset, kX,
                                   kY, kWidth, kHeight),
    Decoded<kTexture3D, CopyTexSubImage3D, CheckCopyTexSubImage, commands::UpdateFromFramebuffer,
            CheckSubImageFeedback>({"glCopyTexSubImage3D", {"glCopyTexSubImage3DOES"}}, kImage,
                                   kLevel, kXOffset, kYOffset, kZOffset, kX, kY, kWidth, kHeight),

    Decoded<kTextureStorage, TexStorage2D, CheckTexStorage, commands::DefineStorage>(
        {"glTexStorage2D", {"glTexStorage2DEXT"}}, kTextureTarget, Number("levels"),
        kInternalFormat, kWidth, kHeight),
    Decoded<kStorage3D, TexStorage3D, CheckTexStorage, commands::DefineStorage>(
        {"glTexStorage3D", {"glTexStorage3DEXT"}}, kTextureTarget, Number("levels"),
        kInternalFormat, kWidth, kHeight, kDepth),
    Decoded<kEs31, Multisample2D, CheckTexStorage, commands::DefineStorage>(
        {"glTexStorage2DMultisample"}, kTextureTarget, Number("samples"), kInternalFormat, kWidth,
        kHeight, Flag("fixedsamplelocations")),
    Decoded<kMultisampleArrays, Multisample3D, CheckTexStorage, commands::DefineStorage>(
        {"glTexStorage3DMultisample", {"glTexStorage3DMultisampleOES"}}, kTextureTarget,
        Number("samples"), kInternalFormat, kWidth, kHeight, kDepth, Flag("fixedsamplelocations")),
    Plain<kAlways, CheckGenerateMipmap, commands::GenerateMipmap>({"glGenerateMipmap"},
                                                                  kTextureTarget),

};

}  // namespace

std::span<const Call> TextureCalls() { return kRows; }

}  // namespace texgate::table
