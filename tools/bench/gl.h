// The functions that the benchmarks call, of texgate or of a peer.
#ifndef TEXGATE_TOOLS_BENCH_GL_H_
#define TEXGATE_TOOLS_BENCH_GL_H_

#include "formats/gl.h"
#include "texgate/draw.h"
#include "tools/driver/function_finder.h"

namespace texgate::bench {

struct Gl {
  driver::FunctionFinder find;

  PFNGLACTIVETEXTUREPROC active_texture = find.Required("glActiveTexture");
  PFNGLBINDBUFFERPROC bind_buffer = find.Required("glBindBuffer");
  PFNGLBINDFRAMEBUFFERPROC bind_framebuffer = find.Required("glBindFramebuffer");
  PFNGLBINDTEXTUREPROC bind_texture = find.Required("glBindTexture");
  PFNGLCHECKFRAMEBUFFERSTATUSPROC check_framebuffer_status =
      find.Required("glCheckFramebufferStatus");
  PFNGLDELETETEXTURESPROC delete_textures = find.Required("glDeleteTextures");
  PFNGLFRAMEBUFFERTEXTURE2DPROC framebuffer_texture = find.Required("glFramebufferTexture2D");
  PFNGLGENFRAMEBUFFERSPROC gen_framebuffers = find.Required("glGenFramebuffers");
  PFNGLGENTEXTURESPROC gen_textures = find.Required("glGenTextures");
  PFNGLGENERATEMIPMAPPROC generate_mipmap = find.Required("glGenerateMipmap");
  PFNGLGETERRORPROC get_error = find.Required("glGetError");
  PFNGLREADPIXELSPROC read_pixels = find.Required("glReadPixels");
  PFNGLSCISSORPROC scissor = find.Required("glScissor");
  PFNGLTEXIMAGE2DPROC tex_image = find.Required("glTexImage2D");
  PFNGLTEXPARAMETERIPROC tex_parameter = find.Required("glTexParameteri");
  PFNGLTEXSUBIMAGE2DPROC tex_sub_image = find.Required("glTexSubImage2D");

  // Only a peer has this, and only texgate the others.
  PFNGLFINISHPROC finish = find.Optional("glFinish");
  decltype(&tg_get_current_context) current_context = find.Optional("tg_get_current_context");
  decltype(&tg_prepare_draw) prepare_draw = find.Optional("tg_prepare_draw");

  // Leaves it bound, with a square image and no data.
  GLuint MakeTexture(GLsizei size) const {
    GLuint texture = 0;
    gen_textures(1, &texture);
    bind_texture(GL_TEXTURE_2D, texture);
    tex_image(GL_TEXTURE_2D, 0, GL_RGBA16F, size, size, 0, GL_RGBA, GL_HALF_FLOAT, nullptr);
    return texture;
  }

  // Leaves it bound.
  void MakeFramebuffer(GLuint texture) const {
    GLuint framebuffer = 0;
    gen_framebuffers(1, &framebuffer);
    bind_framebuffer(GL_FRAMEBUFFER, framebuffer);
    framebuffer_texture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
  }
};

}  // namespace texgate::bench

#endif  // TEXGATE_TOOLS_BENCH_GL_H_
