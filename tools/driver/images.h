// Makes the textures, renderbuffers and framebuffers that trials work on.
#ifndef TEXGATE_TOOLS_DRIVER_IMAGES_H_
#define TEXGATE_TOOLS_DRIVER_IMAGES_H_

#include <utility>
#include <vector>

#include "tools/driver/cell.h"
#include "tools/driver/gl_functions.h"

namespace texgate::driver {

// The width and height of every image: whole blocks of the formats that insist on them.
inline constexpr GLsizei kImageSize = 4;

// What came of some calls.
struct Outcome {
  explicit operator bool() const { return yes; }

  bool yes = false;
  const char* call = "";         // The one that decided it, or a phrase if no call objected.
  GLenum result = GL_NO_ERROR;   // Its error, or the framebuffer's status.
  std::vector<int> values = {};  // As in Expectation. Empty for a copy whose bits cannot be seen.
};

// Takes the error of the call just made.
Outcome After(const GlFunctions& gl, const char* call);

// A new object, which is left bound, and deleted with this.
class Object {
 public:
  Object() = default;
  // `target` is GL_TEXTURE_2D, GL_RENDERBUFFER or GL_FRAMEBUFFER.
  Object(const GlFunctions& gl, GLenum target);
  Object(Object&& other) noexcept { *this = std::move(other); }
  Object& operator=(Object&& other) noexcept;
  ~Object();

  GLenum target() const { return target_; }
  GLuint name() const { return name_; }

 private:
  PFNGLDELETETEXTURESPROC destroy_ = nullptr;
  GLenum target_ = GL_NONE;
  GLuint name_ = 0;
};

// These define the bound object. A texture's texels are as Drawing::IsTextureComplete wants them.
Outcome Upload(const GlFunctions& gl, GLenum internalformat, query::Pixels pixels);
Outcome DefineTexture(const GlFunctions& gl, Subject format);
Outcome DefineRenderbuffer(const GlFunctions& gl, Subject format, GLsizei samples = 0);

// The bits of BlitFramebuffer's mask for what the format holds.
GLbitfield BufferBits(Subject format);

// Attaches the image to the bound framebuffer, and checks that it is complete.
Outcome Attach(const GlFunctions& gl, const Object& image, GLbitfield buffer_bits);

// A framebuffer with one image.
struct Buffer {
  Outcome outcome;
  Object image = {};
  Object framebuffer = {};  // Named 0 for the window.
};

// Of a texture if that works, else of a renderbuffer.
Buffer MakeBuffer(const GlFunctions& gl, Subject format);
Buffer MakeMultisampledBuffer(const GlFunctions& gl, Subject format);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_IMAGES_H_
