#include "tools/driver/images.h"

#include <array>
#include <cstdint>

namespace texgate::driver {
namespace {

// This byte makes an ordinary number in every type, and a block that is not black.
constexpr auto kTexels = [] {
  std::array<uint32_t, size_t{kImageSize}* kImageSize* 4> words = {};
  words.fill(0x3C3C3C3C);
  return words;
}();

Outcome DefineByImage(const GlFunctions& gl, Subject format) {
  const GLenum internalformat = format->id.internalformat;
  if (!format->compressed) {
    const GLenum type = format->id.type != GL_NONE ? format->id.type : format->pixels.type;
    return Upload(gl, internalformat, {format->pixels.format, type});
  }
  const ByteCount bytes = ImageBytes(Format::Sized(internalformat), {kImageSize, kImageSize});
  gl.compressed_tex_image(GL_TEXTURE_2D, 0, internalformat, kImageSize, kImageSize, 0,
                          static_cast<GLsizei>(bytes.value()), kTexels.data());
  return After(gl, "glCompressedTexImage2D");
}

// ES 2.0 spells half floats with another token than the format's own.
void FillStorage(const GlFunctions& gl, query::Pixels pixels) {
  gl.tex_sub_image(GL_TEXTURE_2D, 0, 0, 0, kImageSize, kImageSize, pixels.format, pixels.type,
                   kTexels.data());
  if (gl.TakeError() != GL_NO_ERROR && pixels.type == GL_HALF_FLOAT)
    FillStorage(gl, {pixels.format, GL_HALF_FLOAT_OES});
}

Outcome AttachAt(const GlFunctions& gl, const Object& image, GLenum point) {
  if (image.target() == GL_RENDERBUFFER) {
    gl.attach_renderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, image.name());
    return After(gl, "glFramebufferRenderbuffer");
  }
  gl.attach_texture(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, image.name(), 0);
  return After(gl, "glFramebufferTexture2D");
}

Outcome AttachEverywhere(const GlFunctions& gl, const Object& image, GLbitfield buffer_bits) {
  if (buffer_bits == GL_COLOR_BUFFER_BIT) return AttachAt(gl, image, GL_COLOR_ATTACHMENT0);
  if (buffer_bits == GL_DEPTH_BUFFER_BIT) return AttachAt(gl, image, GL_DEPTH_ATTACHMENT);
  if (buffer_bits == GL_STENCIL_BUFFER_BIT) return AttachAt(gl, image, GL_STENCIL_ATTACHMENT);
  // WebGL 1 insists on the joint point, and ES 2.0 does not have it.
  if (Outcome joint = AttachAt(gl, image, GL_DEPTH_STENCIL_ATTACHMENT)) return joint;
  const Outcome depth = AttachAt(gl, image, GL_DEPTH_ATTACHMENT);
  return depth ? AttachAt(gl, image, GL_STENCIL_ATTACHMENT) : depth;
}

Outcome CheckFramebuffer(const GlFunctions& gl) {
  const GLenum status = gl.check_framebuffer(GL_FRAMEBUFFER);
  return {status == GL_FRAMEBUFFER_COMPLETE, "glCheckFramebufferStatus", status};
}

Buffer BufferOf(const GlFunctions& gl, Subject format, GLenum target, GLsizei samples = 0) {
  Buffer buffer = {{}, Object(gl, target)};
  buffer.outcome =
      target == GL_TEXTURE_2D ? DefineTexture(gl, format) : DefineRenderbuffer(gl, format, samples);
  if (!buffer.outcome) return buffer;
  buffer.framebuffer = Object(gl, GL_FRAMEBUFFER);
  buffer.outcome = Attach(gl, buffer.image, BufferBits(format));
  return buffer;
}

}  // namespace

Outcome After(const GlFunctions& gl, const char* call) {
  const GLenum error = gl.TakeError();
  return {error == GL_NO_ERROR, call, error};
}

Object::Object(const GlFunctions& gl, GLenum target) : target_(target) {
  const auto create = [&](auto generate, auto bind, auto destroy) {
    generate(1, &name_);
    bind(target, name_);
    destroy_ = destroy;
  };
  if (target == GL_TEXTURE_2D) {
    create(gl.gen_textures, gl.bind_texture, gl.delete_textures);
  } else if (target == GL_RENDERBUFFER) {
    create(gl.gen_renderbuffers, gl.bind_renderbuffer, gl.delete_renderbuffers);
  } else {
    create(gl.gen_framebuffers, gl.bind_framebuffer, gl.delete_framebuffers);
  }
}

Object& Object::operator=(Object&& other) noexcept {
  std::swap(destroy_, other.destroy_);
  std::swap(target_, other.target_);
  std::swap(name_, other.name_);
  return *this;
}

Object::~Object() {
  if (name_ != 0) destroy_(1, &name_);
}

Outcome Upload(const GlFunctions& gl, GLenum internalformat, query::Pixels pixels) {
  const auto upload = [&](const void* data) {
    gl.tex_image(GL_TEXTURE_2D, 0, static_cast<GLint>(internalformat), kImageSize, kImageSize, 0,
                 pixels.format, pixels.type, data);
    return After(gl, "glTexImage2D");
  };
  const Outcome with_data = upload(kTexels.data());
  // WebGL takes some depth images only without data.
  const bool depth = pixels.format == GL_DEPTH_COMPONENT || pixels.format == GL_DEPTH_STENCIL;
  return with_data || !depth ? with_data : upload(nullptr);
}

Outcome DefineTexture(const GlFunctions& gl, Subject format) {
  gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  Outcome by_image = DefineByImage(gl, format);
  if (by_image || format->id.type != GL_NONE || gl.tex_storage == nullptr) return by_image;
  constexpr GLsizei kLevels = 3;
  gl.tex_storage(GL_TEXTURE_2D, kLevels, format->id.internalformat, kImageSize, kImageSize);
  Outcome by_storage = After(gl, "glTexStorage2D");
  if (!by_storage) return by_image;
  if (!format->compressed) FillStorage(gl, format->pixels);
  return by_storage;
}

Outcome DefineRenderbuffer(const GlFunctions& gl, Subject format, GLsizei samples) {
  const GLenum internalformat = format->id.internalformat;
  if (samples == 0) {
    gl.renderbuffer_storage(GL_RENDERBUFFER, internalformat, kImageSize, kImageSize);
    return After(gl, "glRenderbufferStorage");
  }
  if (gl.renderbuffer_storage_multisample == nullptr)
    return {false, "there is no glRenderbufferStorageMultisample"};
  gl.renderbuffer_storage_multisample(GL_RENDERBUFFER, samples, internalformat, kImageSize,
                                      kImageSize);
  return After(gl, "glRenderbufferStorageMultisample");
}

GLbitfield BufferBits(Subject format) {
  GLbitfield bits = 0;
  if (format->depth_bits != 0) bits |= GL_DEPTH_BUFFER_BIT;
  if (format->stencil_bits != 0) bits |= GL_STENCIL_BUFFER_BIT;
  return bits != 0 ? bits : GL_COLOR_BUFFER_BIT;
}

Outcome Attach(const GlFunctions& gl, const Object& image, GLbitfield buffer_bits) {
  const Outcome attached = AttachEverywhere(gl, image, buffer_bits);
  return attached ? CheckFramebuffer(gl) : attached;
}

Buffer MakeBuffer(const GlFunctions& gl, Subject format) {
  if (format == WindowSubject()) {
    gl.bind_framebuffer(GL_FRAMEBUFFER, 0);
    return {CheckFramebuffer(gl)};
  }
  Buffer of_texture = BufferOf(gl, format, GL_TEXTURE_2D);
  if (of_texture.outcome) return of_texture;
  Buffer of_renderbuffer = BufferOf(gl, format, GL_RENDERBUFFER);
  // Of two failures, the one that got as far as a framebuffer says more.
  return std::move(of_renderbuffer.framebuffer.name() != 0 ? of_renderbuffer : of_texture);
}

Buffer MakeMultisampledBuffer(const GlFunctions& gl, Subject format) {
  if (format == WindowSubject()) return {{false, "the window has no samples"}};
  return BufferOf(gl, format, GL_RENDERBUFFER, 1);
}

}  // namespace texgate::driver
