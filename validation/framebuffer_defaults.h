// The parameters of a framebuffer that has no attachments: ES 3.2 section 9.2.1.
#ifndef TEXGATE_VALIDATION_FRAMEBUFFER_DEFAULTS_H_
#define TEXGATE_VALIDATION_FRAMEBUFFER_DEFAULTS_H_

#include <array>

#include "core/state.h"
#include "validation/answer.h"

namespace texgate {

struct FramebufferParameter {
  GLenum token;
  GLint FramebufferDefaults::*value;
  GLenum limit;  // GL_NONE for a flag.
  Condition when;
};

// clang-format off
inline constexpr auto kFramebufferParameters = std::to_array<FramebufferParameter>({
    {GL_FRAMEBUFFER_DEFAULT_WIDTH,   &FramebufferDefaults::width,   GL_MAX_FRAMEBUFFER_WIDTH,   kEs31},
    {GL_FRAMEBUFFER_DEFAULT_HEIGHT,  &FramebufferDefaults::height,  GL_MAX_FRAMEBUFFER_HEIGHT,  kEs31},
    {GL_FRAMEBUFFER_DEFAULT_LAYERS,  &FramebufferDefaults::layers,  GL_MAX_FRAMEBUFFER_LAYERS,  kEs32},
    {GL_FRAMEBUFFER_DEFAULT_SAMPLES, &FramebufferDefaults::samples, GL_MAX_FRAMEBUFFER_SAMPLES, kEs31},
    {GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS,
                                     &FramebufferDefaults::fixed_sample_locations, GL_NONE,     kEs31},
});
// clang-format on

Verdict CheckFramebufferParameter(const State& state, GLenum target, GLenum pname, GLint param);
Verdict QueryFramebufferParameter(const State& state, Answer& answer, GLenum target, GLenum pname);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_FRAMEBUFFER_DEFAULTS_H_
