// Every rule, each declared once in a table under rules/.
#ifndef TEXGATE_VALIDATION_RULES_H_
#define TEXGATE_VALIDATION_RULES_H_

#include <span>

#include "validation/rule.h"
#include "validation/sections.h"

namespace texgate::rules {

inline constexpr Outcome kInvalidEnum = {GL_INVALID_ENUM};
inline constexpr Outcome kInvalidValue = {GL_INVALID_VALUE};
inline constexpr Outcome kInvalidOperation = {GL_INVALID_OPERATION};
inline constexpr Outcome kNoMemory = {GL_OUT_OF_MEMORY};
inline constexpr Outcome kWarningOnly = {GL_NO_ERROR};
inline constexpr Outcome kIncompleteTexture = {GL_INVALID_OPERATION, Outcome::Subject::kTexture};

inline constexpr Outcome kInvalidImageUnit = {GL_NO_ERROR, Outcome::Subject::kImageUnit};

constexpr Outcome IncompleteFramebuffer(GLenum status) {
  return {GL_INVALID_FRAMEBUFFER_OPERATION, Outcome::Subject::kFramebuffer, status};
}
inline constexpr Outcome kIncompleteAttachment =
    IncompleteFramebuffer(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
inline constexpr Outcome kMixedSamples =
    IncompleteFramebuffer(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
inline constexpr Outcome kMixedLayers =
    IncompleteFramebuffer(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
inline constexpr Outcome kUnsupportedFramebuffer =
    IncompleteFramebuffer(GL_FRAMEBUFFER_UNSUPPORTED);

#define TEXGATE_RULE(id, name, outcome, section, suspects, message) \
  inline constexpr Rule id = {name, outcome, sections::section, suspects, message};
#include "validation/rules/all.def"
#undef TEXGATE_RULE

std::span<const Rule* const> All();

}  // namespace texgate::rules

#endif  // TEXGATE_VALIDATION_RULES_H_
