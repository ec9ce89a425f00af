#include "validation/framebuffer_defaults.h"

#include "validation/attachments.h"
#include "validation/common.h"
#include "validation/objects.h"

namespace texgate {
namespace {

Verdict CheckTargetAndName(const State& state, GLenum target, GLenum pname) {
  if (Verdict verdict = CheckFramebufferTarget(state, target)) return verdict;
  if (Verdict verdict = CheckToken<rules::kFramebufferParameterInvalid>(
          state, kFramebufferParameters, "pname", pname))
    return verdict;
  return CheckFramebufferObjectBound(state, target);
}

}  // namespace

Verdict CheckFramebufferParameter(const State& state, GLenum target, GLenum pname, GLint param) {
  if (Verdict verdict = CheckTargetAndName(state, target, pname)) return verdict;
  const LimitInfo* limit = FindLimit(FindToken(kFramebufferParameters, pname)->limit);
  if (limit == nullptr) return {};
  const int32_t most = state.caps.limits().*limit->value;
  if (param >= 0 && param <= most) return {};
  return Broken<rules::kFramebufferParameterRange>(pname, param, most, limit->pname);
}

Verdict QueryFramebufferParameter(const State& state, Answer& answer, GLenum target, GLenum pname) {
  if (Verdict verdict = CheckTargetAndName(state, target, pname)) return verdict;
  const FramebufferParameter& parameter = *FindToken(kFramebufferParameters, pname);
  const GLint value = state.BoundFramebuffer(target).defaults().*parameter.value;
  answer = parameter.limit == GL_NONE ? Answer::Boolean(value != 0) : Answer::Numbers(value);
  return {};
}

}  // namespace texgate
