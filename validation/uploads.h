// TexImage, TexSubImage and their compressed and WebGL forms.
#ifndef TEXGATE_VALIDATION_UPLOADS_H_
#define TEXGATE_VALIDATION_UPLOADS_H_

#include "core/pointer.h"
#include "validation/image_geometry.h"

namespace texgate {

struct TexImage {
  NewImage image;
  PixelFormat pixels;
  Pointer data;

  Transfer transfer() const { return {Direction::kUnpack, image.dimensions, pixels, image.extent}; }
};

struct TexSubImage {
  ImageRegion region;
  PixelFormat pixels;
  Pointer data;

  Transfer transfer() const {
    return {Direction::kUnpack, region.dimensions, pixels, region.box.extent};
  }
};

struct CompressedTexImage {
  NewImage image;
  GLsizei bytes;
  Pointer data;
};

struct CompressedTexSubImage {
  ImageRegion region;
  GLenum format;
  GLsizei bytes;
  Pointer data;
};

// How WebGL's images arrive, whatever they are converted to.
inline constexpr PixelFormat kImageSourcePixels = {GL_RGBA, GL_UNSIGNED_BYTE};

Verdict CheckTexImage(const State& state, const TexImage& call);
Verdict CheckTexImageSource(const State& state, const TexImage& call);
Verdict CheckTexSubImage(const State& state, const TexSubImage& call);
Verdict CheckTexSubImageSource(const State& state, const TexSubImage& call);
Verdict CheckCompressedTexImage(const State& state, const CompressedTexImage& call);
Verdict CheckCompressedTexSubImage(const State& state, const CompressedTexSubImage& call);

// The part of TexImage's rule that depends on the formats alone.
Verdict CheckUploadFormats(const Capabilities& caps, GLenum internalformat, PixelFormat pixels);

// Whether TexImage takes it as an internal format with any pixels at all.
bool KnowsInternalFormat(const Capabilities& caps, GLenum internalformat);

// Whether TexSubImage can put such pixels into an image of this format.
bool CanUpdate(const Capabilities& caps, Format format, PixelFormat pixels);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_UPLOADS_H_
