// Calls that cost little besides their validation.
#include <array>
#include <cstddef>
#include <cstdint>

#include "tools/bench/row.h"

namespace texgate::bench {
namespace {

void Bind(benchmark::State& state, const Gl& gl) {
  std::array<GLuint, 1024> textures = {};
  for (GLuint& texture : textures) texture = gl.MakeTexture(4);
  size_t next = 0;
  for ([[maybe_unused]] auto iteration : state)
    gl.bind_texture(GL_TEXTURE_2D, textures[next++ % textures.size()]);
}

void ChangeFilter(benchmark::State& state, const Gl& gl) {
  gl.MakeTexture(4);
  GLint filter = GL_NEAREST;
  for ([[maybe_unused]] auto iteration : state)
    gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter ^= GL_NEAREST ^ GL_LINEAR);
}

void UpdateTexel(benchmark::State& state, const Gl& gl) {
  constexpr GLsizei kSize = 64;
  constexpr std::array<uint16_t, 4> kTexel = {0x3C00, 0x3800, 0x3400, 0x3C00};
  gl.MakeTexture(kSize);
  GLint x = 0;
  for ([[maybe_unused]] auto iteration : state) {
    x = (x + 1) % kSize;
    gl.tex_sub_image(GL_TEXTURE_2D, 0, x, 0, 1, 1, GL_RGBA, GL_HALF_FLOAT, kTexel.data());
  }
}

void ChangeFormat(benchmark::State& state, const Gl& gl) {
  gl.MakeTexture(4);
  GLint format = GL_RGBA16F;
  for ([[maybe_unused]] auto iteration : state) {
    format ^= GL_RGBA16F ^ GL_RGBA32F;
    gl.tex_image(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_RGBA, GL_FLOAT, nullptr);
  }
}

void AttachAndCheck(benchmark::State& state, const Gl& gl) {
  const std::array textures = {gl.MakeTexture(4), gl.MakeTexture(4)};
  gl.MakeFramebuffer(textures[1]);
  size_t next = 0;
  bool complete = true;
  for ([[maybe_unused]] auto iteration : state) {
    gl.framebuffer_texture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                           textures[next++ % textures.size()], 0);
    complete &= gl.check_framebuffer_status(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
  }
  if (!complete) state.SkipWithError("the framebuffer is incomplete");
}

// The format and the type do not go together, which is found late.
void Refuse(benchmark::State& state, const Gl& gl) {
  gl.MakeTexture(4);
  bool refused = true;
  for ([[maybe_unused]] auto iteration : state) {
    gl.tex_image(GL_TEXTURE_2D, 0, GL_RGBA16F, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    refused &= gl.get_error() == GL_INVALID_OPERATION;
  }
  if (!refused) state.SkipWithError("the call is not refused");
}

}  // namespace

std::vector<Row> CallRows() {
  return {{"glBindTexture among 1,024 textures", Bind},
          {"glTexParameteri, changing the filter", ChangeFilter},
          {"glTexSubImage2D, one RGBA16F texel", UpdateTexel},
          {"glTexImage2D 4 x 4, no data, changing the format", ChangeFormat},
          {"glFramebufferTexture2D, then glCheckFramebufferStatus", AttachAndCheck},
          {"A refused glTexImage2D, then glGetError", Refuse, Row::Kind::kNeedsErrors}};
}

}  // namespace texgate::bench
