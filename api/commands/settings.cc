#include "api/commands/settings.h"

#include <algorithm>
#include <array>

namespace texgate::commands {
namespace {

std::array<GLfloat, 4> StoredColor(const State& state, std::array<GLfloat, 4> color) {
  if (state.Has(kUnclampedColors)) return color;
  for (GLfloat& component : color) component = std::clamp(component, 0.0F, 1.0F);
  return color;
}

}  // namespace

GLboolean IsEnabled(Context& context, GLenum capability) {
  return context.state().IsEnabled(capability) ? GL_TRUE : GL_FALSE;
}

GLenum GetError(Context& context) { return context.TakeError(); }

GLboolean EnableExtension(Context& context, In<char> name) {
  const std::optional<Extension> extension = NamedExtension(name);
  return extension && context.state().caps.Enable(*extension) ? GL_TRUE : GL_FALSE;
}

void SetPixelStore(Context& context, GLenum pname, GLint param) {
  const PixelStoreMode& mode = *FindToken(kPixelStoreModes, pname);
  Settings& settings = context.state().settings;
  PixelStore& store = mode.direction == Direction::kPack ? settings.pack : settings.unpack;
  store.*mode.value = param;
}

void SetBlendEquations(Context& context, const BlendEquations& equations) {
  BlendState& blend = context.state().settings.blend;
  blend.equation_rgb = equations.rgb.token;
  blend.equation_alpha = equations.alpha.token;
}

void SetBlendFactors(Context& context, const BlendFactors& factors) {
  BlendState& blend = context.state().settings.blend;
  blend.source_rgb = factors.source_rgb.token;
  blend.destination_rgb = factors.destination_rgb.token;
  blend.source_alpha = factors.source_alpha.token;
  blend.destination_alpha = factors.destination_alpha.token;
}

void SetBlendColor(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
  context.state().settings.blend.color = StoredColor(context.state(), {red, green, blue, alpha});
}

void SetClearColor(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
  context.state().settings.clear_color = StoredColor(context.state(), {red, green, blue, alpha});
}

void SetClearDepth(Context& context, GLfloat depth) {
  context.state().settings.clear_depth = std::clamp(depth, 0.0F, 1.0F);
}

void SetClearStencil(Context& context, GLint stencil) {
  context.state().settings.clear_stencil = stencil;
}

void SetColorMask(Context& context, GLboolean red, GLboolean green, GLboolean blue,
                  GLboolean alpha) {
  context.state().settings.color_mask = {red != 0, green != 0, blue != 0, alpha != 0};
}

void SetDepthMask(Context& context, GLboolean flag) {
  context.state().settings.depth_mask = flag != 0;
}

void SetStencilMask(Context& context, GLuint mask) {
  SetStencilMaskSeparate(context, GL_FRONT_AND_BACK, mask);
}

void SetStencilMaskSeparate(Context& context, GLenum face, GLuint mask) {
  if (face != GL_BACK) context.state().settings.stencil_front_mask = mask;
  if (face != GL_FRONT) context.state().settings.stencil_back_mask = mask;
}

void SetScissor(Context& context, GLint x, GLint y, GLsizei width, GLsizei height) {
  context.state().settings.scissor = {x, y, width, height};
}

void SetHint(Context& context, GLenum target, GLenum mode) {
  Settings& settings = context.state().settings;
  (target == GL_GENERATE_MIPMAP_HINT ? settings.mipmap_hint : settings.derivative_hint) = mode;
}

}  // namespace texgate::commands
