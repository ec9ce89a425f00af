// The calls that set simple state.
#ifndef TEXGATE_API_COMMANDS_SETTINGS_H_
#define TEXGATE_API_COMMANDS_SETTINGS_H_

#include "api/context.h"
#include "validation/blending.h"
#include "validation/programs.h"
#include "validation/settings.h"

namespace texgate::commands {

void SwitchBlending(Context& context, DrawBufferIndex index, bool on);
GLboolean IsBlending(Context& context, GLenum target, GLuint index);

template <bool kOn>
void SwitchOne(Context& context, GLenum /*target*/, GLuint index) {
  SwitchBlending(context, index, kOn);
}

template <bool kOn>
void Switch(Context& context, GLenum capability) {
  if (capability == GL_BLEND) return SwitchBlending(context, std::nullopt, kOn);
  context.state().settings.switches[RowOf(kSwitches, capability)] = kOn;
}

GLboolean IsEnabled(Context& context, GLenum capability);
inline GLenum GetError(Context& context) { return context.TakeError(); }
GLenum GetResetStatus(Context& context);
void LoseContext(Context& context);
GLboolean EnableExtension(Context& context, In<char> name);

void SetPixelStore(Context& context, GLenum pname, GLint param);
void SetBlendEquations(Context& context, const BlendEquations& equations);
void SetBlendFactors(Context& context, const BlendFactors& factors);
void SetBlendColor(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
void SetClearColor(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
void SetClearDepth(Context& context, GLfloat depth);
void SetClearStencil(Context& context, GLint stencil);
void SetColorMask(Context& context, const ColorMaskChange& change);
// For a call that texgate only judges.
void LeaveToHost(Context& context);
void DeclareProgram(Context& context, const ProgramDeclaration& call);
void SetDepthMask(Context& context, GLboolean flag);
void SetStencilMask(Context& context, GLuint mask);
void SetStencilMaskSeparate(Context& context, GLenum face, GLuint mask);
void SetScissor(Context& context, GLint x, GLint y, GLsizei width, GLsizei height);
void SetHint(Context& context, GLenum target, GLenum mode);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_SETTINGS_H_
