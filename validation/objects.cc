#include "validation/objects.h"

#include <array>

#include "validation/common.h"
#include "validation/tokens.h"

namespace texgate {

Verdict CheckNameList(const State& /*state*/, const NameList& list) {
  static constexpr std::array kParameters = {"textures", "samplers", "renderbuffers",
                                             "framebuffers", "buffers"};
  const char* count = list.kind == ObjectKind::kSampler ? "count" : "n";
  if (Verdict verdict = CheckNotNegative(count, list.count)) return verdict;
  return CheckArray(kParameters[static_cast<size_t>(list.kind)], list.names, list.count);
}

Verdict CheckGenerated(const State& state, ObjectName object) {
  if (!state.NameInUse(object)) return Broken<rules::kNameNotCreated>(object);
  return {};
}

Verdict CheckKnown(const State& state, const char* parameter, ObjectName object) {
  if (!state.Exists(object)) return Broken<rules::kObjectUnknown>(ParameterName{parameter}, object);
  return {};
}

// ES makes an object of any name that is bound; WebGL has no way to spell such a name.
Verdict CheckBindable(const State& state, ObjectName object) {
  if (object.name == 0 || !state.caps.webgl()) return {};
  return CheckGenerated(state, object);
}

Verdict CheckBindSampler(const State& state, GLuint unit, GLuint sampler) {
  if (unit >= state.units.size()) {
    return Broken<rules::kSamplerUnitInvalid>(int64_t{unit}, std::ssize(state.units) - 1);
  }
  return sampler == 0 ? Verdict() : CheckGenerated(state, {ObjectKind::kSampler, sampler});
}

Verdict CheckBindRenderbuffer(const State& state, GLenum target, GLuint renderbuffer) {
  if (Verdict verdict = CheckRenderbufferTarget(state, "target", target)) return verdict;
  return CheckBindable(state, {ObjectKind::kRenderbuffer, renderbuffer});
}

Verdict CheckBindFramebuffer(const State& state, GLenum target, GLuint framebuffer) {
  if (Verdict verdict = CheckFramebufferTarget(state, target)) return verdict;
  return CheckBindable(state, {ObjectKind::kFramebuffer, framebuffer});
}

Verdict CheckBindBuffer(const State& state, GLenum target, GLuint buffer) {
  if (Verdict verdict =
          CheckToken<rules::kBufferTargetInvalid>(state, kBufferTargets, "target", target)) {
    return verdict;
  }
  const Buffer* existing = state.shared->buffers.Find(buffer);
  if (existing == nullptr) return CheckBindable(state, {ObjectKind::kBuffer, buffer});
  const bool takes_either = target == GL_COPY_READ_BUFFER || target == GL_COPY_WRITE_BUFFER;
  if (state.caps.webgl() && !takes_either &&
      existing->holds_indices != (target == GL_ELEMENT_ARRAY_BUFFER)) {
    return Broken<rules::kBufferContentsMixed>(
        existing->id(), existing->holds_indices ? "indices" : "other data", target);
  }
  return {};
}

Verdict CheckRenderbufferTarget(const State& state, const char* parameter, GLenum target) {
  return CheckToken<rules::kRenderbufferTargetInvalid>(state, kRenderbufferTargets, parameter,
                                                       target);
}

}  // namespace texgate
