// Generating, deleting and binding objects.
#ifndef TEXGATE_VALIDATION_OBJECTS_H_
#define TEXGATE_VALIDATION_OBJECTS_H_

#include "core/pointer.h"
#include "core/state.h"
#include "validation/common.h"
#include "validation/tokens.h"

namespace texgate {

// The arguments of Gen* and Delete*.
struct NameList {
  ObjectKind kind;
  GLsizei count;
  Pointer names;
};

Verdict CheckNameList(const State& state, const NameList& list);

// That Gen* returned the name, and it has not been deleted since.
Verdict CheckGenerated(const State& state, ObjectName object);

// As CheckExists, for the calls that have the other of GL's two errors for that.
Verdict CheckKnown(const State& state, const char* parameter, ObjectName object);

// For a name that has no object.
Verdict CheckBindable(const State& state, ObjectName object);

Verdict CheckBindSampler(const State& state, GLuint unit, GLuint sampler);
Verdict CheckBindRenderbuffer(const State& state, GLenum target, GLuint renderbuffer);
Verdict CheckBindFramebuffer(const State& state, GLenum target, GLuint framebuffer);
Verdict CheckBindBuffer(const State& state, GLenum target, GLuint buffer);

Verdict CheckRenderbufferTarget(const State& state, const char* parameter, GLenum target);

// The rest are inline, since a function call would be much of their cost.

// That the name has an object.
inline Verdict CheckExists(const State& state, ObjectName object) {
  if (!state.Exists(object)) return Broken<rules::kObjectMissing>(object);
  return {};
}

inline Verdict CheckImageTarget(const State& state, const char* parameter, GLenum target,
                                int dimensions) {
  const TextureTarget* row = FindToken(kTextureTargets, TextureTargetOf(target));
  const bool fits = row != nullptr && HasMipmaps(row->type) && row->dimensions == dimensions &&
                    target != GL_TEXTURE_CUBE_MAP;
  if (fits && state.Has(row->when)) return {};
  const Verdict verdict =
      Broken<rules::kImageTargetInvalid>(ParameterName{parameter}, target, dimensions);
  return fits ? verdict.Unless(row->when) : verdict;
}

inline Verdict CheckFramebufferTarget(const State& state, GLenum target) {
  return CheckToken<rules::kFramebufferTargetInvalid>(state, kFramebufferTargets, "target", target);
}

inline Verdict CheckTextureTarget(const State& state, GLenum target) {
  return CheckToken<rules::kTextureTargetInvalid>(state, kTextureTargets, "target", target);
}

// For a call that takes only the kinds of texture up to `widest`.
inline Verdict CheckTargetOfKind(const State& state, GLenum target, TextureTarget::Kind widest) {
  const TextureTarget* row = FindToken(kTextureTargets, target);
  if (row == nullptr || row->kind <= widest) return CheckTextureTarget(state, target);
  return Broken<rules::kTextureTargetInvalid>(ParameterName{"target"}, target);
}

// That the call may work on the texture bound to a valid texture or image target.
inline Verdict CheckTextureBound(const State& state, GLenum target) {
  if (!state.caps.webgl() || state.BoundTexture(target).id().name != 0) return {};
  return Broken<rules::kNoTextureBound>(TextureTargetOf(target),
                                        static_cast<int64_t>(state.settings.active_unit));
}

inline Verdict CheckActiveTexture(const State& state, GLenum texture) {
  if (texture - GL_TEXTURE0 < state.units.size()) return {};
  return Broken<rules::kTextureUnitInvalid>(texture, std::ssize(state.units) - 1);
}

inline Verdict CheckBindTexture(const State& state, GLenum target, GLuint texture) {
  if (Verdict verdict = CheckTextureTarget(state, target)) return verdict;
  const Texture* existing = state.shared->textures.Find(texture);
  if (existing == nullptr) return CheckBindable(state, {ObjectKind::kTexture, texture});
  if (existing->type() == FindToken(kTextureTargets, target)->type) [[likely]]
    return {};
  return Broken<rules::kTextureTypeFixed>(existing->id(), TargetOf(existing->type()).token, target);
}

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_OBJECTS_H_
