// Generating, deleting and binding objects, and setting their parameters.
#ifndef TEXGATE_API_COMMANDS_OBJECTS_H_
#define TEXGATE_API_COMMANDS_OBJECTS_H_

#include <utility>

#include "api/context.h"
#include "validation/objects.h"
#include "validation/parameters.h"

namespace texgate::commands {

void Generate(Context& context, const NameList& list);
void Delete(Context& context, const NameList& list);

template <ObjectKind kKind>
GLboolean IsObject(Context& context, GLuint name) {
  // ES 3.0 section 3.8.2: asking about a sampler is one of the uses that create it.
  const State& state = context.state();
  const bool found =
      kKind == ObjectKind::kSampler ? state.NameInUse({kKind, name}) : state.Exists({kKind, name});
  return found ? GL_TRUE : GL_FALSE;
}

inline void ActiveTexture(Context& context, GLenum texture) {
  context.state().settings.active_unit = texture - GL_TEXTURE0;
}

inline void BindTexture(Context& context, GLenum target, GLuint texture) {
  State& state = context.state();
  const size_t row = RowOf(kTextureTargets, target);
  Ref<Texture> object;
  if (texture != 0) [[likely]]
    object = state.shared->textures.Obtain(texture, static_cast<TextureType>(row));
  Ref<Texture>& binding = state.unit().textures[row];
  // A deleted texture ends with its last binding, and so should its storage.
  if (binding.is_last()) [[unlikely]]
    Context::Held::Release(context.held().drawn);
  binding = std::move(object);
}

void BindSampler(Context& context, GLuint unit, GLuint sampler);
void BindRenderbuffer(Context& context, GLenum target, GLuint renderbuffer);
void BindFramebuffer(Context& context, GLenum target, GLuint framebuffer);
void BindBuffer(Context& context, GLenum target, GLuint buffer);

inline void SetTexParameter(Context& context, const ParameterChange& change) {
  context.state().BoundTexture(change.object).SetParameter(*change.pname.info, change.values);
}
void SetSamplerParameter(Context& context, const ParameterChange& change);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_OBJECTS_H_
