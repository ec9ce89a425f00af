#include "api/commands/settings.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

namespace texgate::commands {
namespace {

std::span<DrawBufferSettings> Selected(Context& context, DrawBufferIndex index) {
  const std::span<DrawBufferSettings> all = context.state().settings.draw_buffers;
  return index ? all.subspan(*index, 1) : all;
}

std::array<GLfloat, 4> StoredColor(const State& state, std::array<GLfloat, 4> color) {
  if (state.Has(kUnclampedColors)) return color;
  for (GLfloat& component : color) component = std::clamp(component, 0.0F, 1.0F);
  return color;
}

}  // namespace

GLboolean IsEnabled(Context& context, GLenum capability) {
  return context.state().IsEnabled(capability) ? GL_TRUE : GL_FALSE;
}

GLenum GetResetStatus(Context& context) { return context.TakeResetStatus(); }

void LoseContext(Context& context) { context.Lose(GL_UNKNOWN_CONTEXT_RESET); }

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

void SwitchBlending(Context& context, DrawBufferIndex index, bool on) {
  for (DrawBufferSettings& buffer : Selected(context, index)) buffer.blends = on;
}

GLboolean IsBlending(Context& context, GLenum /*target*/, GLuint index) {
  return context.state().settings.draw_buffers[index].blends ? GL_TRUE : GL_FALSE;
}

void SetBlendEquations(Context& context, const BlendEquations& equations) {
  for (DrawBufferSettings& buffer : Selected(context, equations.buffer)) {
    buffer.blend.equation_rgb = equations.rgb.token;
    buffer.blend.equation_alpha = equations.alpha.token;
  }
}

void SetBlendFactors(Context& context, const BlendFactors& factors) {
  for (DrawBufferSettings& buffer : Selected(context, factors.buffer)) {
    buffer.blend.source_rgb = factors.source_rgb.token;
    buffer.blend.destination_rgb = factors.destination_rgb.token;
    buffer.blend.source_alpha = factors.source_alpha.token;
    buffer.blend.destination_alpha = factors.destination_alpha.token;
  }
}

void SetBlendColor(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
  const std::array color = StoredColor(context.state(), {red, green, blue, alpha});
  for (DrawBufferSettings& buffer : Selected(context, std::nullopt)) buffer.blend.color = color;
}

void LeaveToHost(Context& /*context*/) {}

void SetClearColor(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
  context.state().settings.clear_color = StoredColor(context.state(), {red, green, blue, alpha});
}

void SetClearDepth(Context& context, GLfloat depth) {
  context.state().settings.clear_depth = std::clamp(depth, 0.0F, 1.0F);
}

void SetClearStencil(Context& context, GLint stencil) {
  context.state().settings.clear_stencil = stencil;
}

void SetColorMask(Context& context, const ColorMaskChange& change) {
  for (DrawBufferSettings& buffer : Selected(context, change.buffer)) buffer.mask = change.mask;
}

void DeclareProgram(Context& context, const ProgramDeclaration& call) {
  // The vectors are used again, since a host declares a program for many of its draws.
  Program& program = context.state().program;
  const auto count = static_cast<size_t>(call.uniform_count);
  program.uniforms.reserve(count);
  program.given_types.reserve(count);
  program.given_units.reserve(count);
  program.outputs.reserve(static_cast<size_t>(call.output_count));
  program.uniforms.clear();
  program.outputs.clear();
  program.given_types.assign(call.types.data(), call.types.data() + count);
  program.given_units.assign(call.units.data(), call.units.data() + count);
  for (GLsizei i = 0; i < call.uniform_count; ++i) {
    program.uniforms.push_back({FindToken(AllUniformTypes(), call.types.data()[i]),
                                static_cast<size_t>(call.units.data()[i])});
  }
  for (GLsizei i = 0; i < call.output_count; ++i)
    program.outputs.push_back(FindToken(AllOutputTypes(), call.outputs.data()[i]));
  program.declares_outputs = !call.outputs.null();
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
