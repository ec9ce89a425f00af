// GL calls as a driver's dispatch table makes them, and a few that tests make often.
#ifndef TEXGATE_TESTS_THREADS_GL_CALLS_H_
#define TEXGATE_TESTS_THREADS_GL_CALLS_H_

#define GL_GLEXT_PROTOTYPES
#include <GLES3/gl32.h>
// It needs the types of the header above.
#include <GLES2/gl2ext.h>

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "texgate/texgate.hpp"

// Like GL's own prototypes, these only lend their types.
// NOLINTBEGIN(readability-identifier-naming)
GLboolean tgIsTextureComplete(GLenum target);
void tgSample(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat lod, GLfloat* rgba);
void tgSample4(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat q, GLfloat lod,
               GLfloat* rgba);
void tgDeclareProgram(GLsizei uniform_count, const GLenum* types, const GLint* units,
                      GLsizei output_count, const GLenum* outputs);
void tgFill(GLfloat r, GLfloat g, GLfloat b, GLfloat a);
GLboolean tgEnableExtension(const char* name);
void tgTexImageSource(GLenum target, GLint level, GLint internalformat, GLenum format, GLenum type,
                      GLsizei width, GLsizei height, const void* rgba);
void tgTexSubImageSource(GLenum target, GLint level, GLint x, GLint y, GLenum format, GLenum type,
                         GLsizei width, GLsizei height, const void* rgba);
void tgCreateImage(GLeglImageOES image, GLenum internalformat, GLsizei width, GLsizei height,
                   GLsizei samples, GLint external_units);
void tgDestroyImage(GLeglImageOES image);
// NOLINTEND(readability-identifier-naming)

// GL(glClear)(GL_COLOR_BUFFER_BIT)
#define GL(name) ::texgate::host::GetProc<decltype(&(name))>(#name)

namespace texgate::host {

using Rgba = std::array<uint8_t, 4>;

inline GLint Integer(GLenum pname) {
  GLint value = -1;
  GL(glGetIntegerv)(pname, &value);
  return value;
}

inline GLint LevelParameter(GLenum pname, GLenum target = GL_TEXTURE_2D, GLint level = 0) {
  GLint value = -1;
  GL(glGetTexLevelParameteriv)(target, level, pname, &value);
  return value;
}

inline std::string Label(GLenum identifier, GLuint name) {
  std::array<char, 256> label = {};
  GL(glGetObjectLabel)(identifier, name, label.size(), nullptr, label.data());
  return label.data();
}

inline std::vector<Rgba> Square(GLsizei side, Rgba color) {
  std::vector<Rgba> texels(static_cast<size_t>(side) * static_cast<size_t>(side), color);
  return texels;
}

// Level 0 of the bound 2D texture.
inline void DefineSquare(GLsizei side, Rgba color) {
  GL(glTexImage2D)
  (GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE,
   Square(side, color).data());
}

inline void AttachTexture(GLuint texture) {
  GL(glFramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
}

inline tg_surface SurfaceOf(int32_t side, GLenum depth_stencil_format = GL_NONE) {
  auto surface = Sized<tg_surface>();
  surface.width = surface.height = side;
  surface.depth_stencil_format = depth_stencil_format;
  return surface;
}

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_THREADS_GL_CALLS_H_
