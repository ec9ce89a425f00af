// The GL functions that texgate's engine and every real driver have in common.
#ifndef TEXGATE_TOOLS_DRIVER_GL_FUNCTIONS_H_
#define TEXGATE_TOOLS_DRIVER_GL_FUNCTIONS_H_

#include <utility>

#include "core/profile.h"
#include "formats/gl.h"
#include "tools/driver/function_finder.h"

namespace texgate::driver {

struct GlFunctions {
  // Those of ES 2.0. Check `find.missing()` before calling any.
  explicit GlFunctions(Lookup lookup) : find(std::move(lookup)) {}

  // Adds the later ones that the profile has. Calling any other on a real driver is undefined.
  void AddFunctionsOf(const Profile& profile);

  // The first error since the last call. Clears the others that a driver may keep.
  GLenum TakeError() const;

  // Zero if the query is refused.
  GLint Integer(GLenum pname) const;

  FunctionFinder find;
  PFNGLBINDFRAMEBUFFERPROC bind_framebuffer = find.Required("glBindFramebuffer");
  PFNGLBINDRENDERBUFFERPROC bind_renderbuffer = find.Required("glBindRenderbuffer");
  PFNGLBINDTEXTUREPROC bind_texture = find.Required("glBindTexture");
  PFNGLBLENDFUNCPROC blend_func = find.Required("glBlendFunc");
  PFNGLCHECKFRAMEBUFFERSTATUSPROC check_framebuffer = find.Required("glCheckFramebufferStatus");
  PFNGLCOMPRESSEDTEXIMAGE2DPROC compressed_tex_image = find.Required("glCompressedTexImage2D");
  PFNGLCOPYTEXIMAGE2DPROC copy_tex_image = find.Required("glCopyTexImage2D");
  PFNGLDELETEFRAMEBUFFERSPROC delete_framebuffers = find.Required("glDeleteFramebuffers");
  PFNGLDELETERENDERBUFFERSPROC delete_renderbuffers = find.Required("glDeleteRenderbuffers");
  PFNGLDELETETEXTURESPROC delete_textures = find.Required("glDeleteTextures");
  PFNGLDISABLEPROC disable = find.Required("glDisable");
  PFNGLENABLEPROC enable = find.Required("glEnable");
  PFNGLFRAMEBUFFERRENDERBUFFERPROC attach_renderbuffer = find.Required("glFramebufferRenderbuffer");
  PFNGLFRAMEBUFFERTEXTURE2DPROC attach_texture = find.Required("glFramebufferTexture2D");
  PFNGLGENERATEMIPMAPPROC generate_mipmap = find.Required("glGenerateMipmap");
  PFNGLGENFRAMEBUFFERSPROC gen_framebuffers = find.Required("glGenFramebuffers");
  PFNGLGENRENDERBUFFERSPROC gen_renderbuffers = find.Required("glGenRenderbuffers");
  PFNGLGENTEXTURESPROC gen_textures = find.Required("glGenTextures");
  PFNGLGETERRORPROC get_error = find.Required("glGetError");
  PFNGLGETINTEGERVPROC get_integer = find.Required("glGetIntegerv");
  PFNGLGETRENDERBUFFERPARAMETERIVPROC get_renderbuffer_parameter =
      find.Required("glGetRenderbufferParameteriv");
  PFNGLREADPIXELSPROC read_pixels = find.Required("glReadPixels");
  PFNGLRENDERBUFFERSTORAGEPROC renderbuffer_storage = find.Required("glRenderbufferStorage");
  PFNGLSCISSORPROC scissor = find.Required("glScissor");
  PFNGLTEXIMAGE2DPROC tex_image = find.Required("glTexImage2D");
  PFNGLTEXPARAMETERIPROC tex_parameter = find.Required("glTexParameteri");
  PFNGLTEXSUBIMAGE2DPROC tex_sub_image = find.Required("glTexSubImage2D");

  PFNGLBLITFRAMEBUFFERPROC blit_framebuffer = nullptr;
  PFNGLGETINTERNALFORMATIVPROC get_internalformat = nullptr;
  PFNGLRENDERBUFFERSTORAGEMULTISAMPLEPROC renderbuffer_storage_multisample = nullptr;
  PFNGLTEXSTORAGE2DPROC tex_storage = nullptr;
};

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_GL_FUNCTIONS_H_
