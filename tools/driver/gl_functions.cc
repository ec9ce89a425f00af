#include "tools/driver/gl_functions.h"

namespace texgate::driver {

void GlFunctions::AddFunctionsOf(const Profile& profile) {
  if (kEs30.Holds(profile.api(), {})) {
    blit_framebuffer = find.Required("glBlitFramebuffer");
    get_internalformat = find.Required("glGetInternalformativ");
    renderbuffer_storage_multisample = find.Required("glRenderbufferStorageMultisample");
    tex_storage = find.Required("glTexStorage2D");
    return;
  }
  const auto has = [&](const char* name) {
    const std::optional<Extension> extension = FindExtension(name);
    return extension && profile.Supports(*extension);
  };
  if (has("EXT_multisampled_render_to_texture"))
    renderbuffer_storage_multisample = find.Required("glRenderbufferStorageMultisampleEXT");
  if (has("EXT_texture_storage")) tex_storage = find.Required("glTexStorage2DEXT");
}

GLenum GlFunctions::TakeError() const {
  // A lost context may never stop reporting.
  constexpr int kMostErrorFlags = 8;
  const GLenum first = get_error();
  for (int i = 0; first != GL_NO_ERROR && i < kMostErrorFlags; ++i) {
    if (get_error() == GL_NO_ERROR) break;
  }
  return first;
}

GLint GlFunctions::Integer(GLenum pname) const {
  GLint value = 0;
  get_integer(pname, &value);
  return value;
}

}  // namespace texgate::driver
