#include "api/commands/objects.h"

#include <algorithm>
#include <span>
#include <vector>

namespace texgate::commands {
namespace {

// Null for the name zero.
template <typename T, typename... Arguments>
Ref<T> ToBind(NameTable<T>& names, GLuint name, Arguments... arguments) {
  return name == 0 ? nullptr : names.Obtain(name, arguments...);
}

}  // namespace

void Generate(Context& context, const NameList& list) {
  std::vector<GLuint> made = context.TakeProposedNames();
  made.resize(static_cast<size_t>(list.count));
  State::WithNames(context.state(), list.kind, [&](auto& names) { names.ReserveAll(made); });
  const Out<GLuint> output = {list.names};
  std::copy(made.begin(), made.end(), output.data());
  output.NoteWritten(MeaningOf(list.kind), made.size());
}

void Delete(Context& context, const NameList& list) {
  const In<GLuint> names = {list.names};
  for (const GLuint name : std::span(names.data(), static_cast<size_t>(list.count))) {
    context.state().Delete({list.kind, name});
  }
}

void SetSamplerParameter(Context& context, const ParameterChange& change) {
  const Ref<Sampler> sampler = context.state().shared->samplers.Obtain(change.object);
  change.pname.info->Set(sampler->parameters, change.values);
  ++sampler->parameter_changes;
}

void BindSampler(Context& context, GLuint unit, GLuint sampler) {
  State& state = context.state();
  state.units[unit].sampler = ToBind(state.shared->samplers, sampler);
}

void BindRenderbuffer(Context& context, GLenum /*target*/, GLuint renderbuffer) {
  State& state = context.state();
  state.renderbuffer = ToBind(state.shared->renderbuffers, renderbuffer);
}

void BindFramebuffer(Context& context, GLenum target, GLuint framebuffer) {
  State& state = context.state();
  const Ref<Framebuffer> object = ToBind(state.framebuffers, framebuffer);
  if (target != GL_READ_FRAMEBUFFER)
    state.draw_framebuffer = object ? object : state.default_framebuffer;
  if (target != GL_DRAW_FRAMEBUFFER)
    state.read_framebuffer = object ? object : state.default_read_framebuffer;
}

void BindBuffer(Context& context, GLenum target, GLuint buffer) {
  State& state = context.state();
  state.buffers[RowOf(kBufferTargets, target)] = ToBind(state.shared->buffers, buffer, target);
}

}  // namespace texgate::commands
