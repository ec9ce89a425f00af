// What many objects cost, in time and in memory.
#include <malloc.h>

#include <array>
#include <cstddef>
#include <string>

#include "tools/bench/row.h"

namespace texgate::bench {
namespace {

Row UseAFew(const char* among, size_t textures) {
  return {std::string("Binding 8 textures in turn and setting a filter, among ") + among,
          [textures](benchmark::State& state, const Gl& gl) {
            std::array<GLuint, 8> few = {};
            for (size_t i = 0; i < textures; ++i)
              few[i * few.size() / textures] = gl.MakeTexture(4);
            size_t next = 0;
            for ([[maybe_unused]] auto iteration : state) {
              gl.bind_texture(GL_TEXTURE_2D, few[next++ % few.size()]);
              gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            }
          }};
}

// What bounds the shortest calls: the cost of any call, and of a bind whose textures are in the
// cache.
Row DoNextToNothing() {
  return {"glActiveTexture", [](benchmark::State& state, const Gl& gl) {
            for ([[maybe_unused]] auto iteration : state) gl.active_texture(GL_TEXTURE0);
          }};
}

Row BindAFew() {
  return {"glBindTexture among 8 textures", [](benchmark::State& state, const Gl& gl) {
            std::array<GLuint, 8> few = {};
            for (GLuint& texture : few) texture = gl.MakeTexture(4);
            size_t next = 0;
            for ([[maybe_unused]] auto iteration : state)
              gl.bind_texture(GL_TEXTURE_2D, few[next++ % few.size()]);
          }};
}

Row Redefine(const char* attached, size_t framebuffers) {
  return {std::string("glTexImage2D and glCheckFramebufferStatus, attached to ") + attached,
          [framebuffers](benchmark::State& state, const Gl& gl) {
            const GLuint texture = gl.MakeTexture(4);
            for (size_t i = 0; i < framebuffers; ++i) gl.MakeFramebuffer(texture);
            for ([[maybe_unused]] auto iteration : state) {
              gl.tex_image(GL_TEXTURE_2D, 0, GL_RGBA16F, 4, 4, 0, GL_RGBA, GL_FLOAT, nullptr);
              gl.check_framebuffer_status(GL_FRAMEBUFFER);
            }
          }};
}

size_t HeapInUse() {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

// It counts the name table, and what malloc adds.
template <typename Make>
Row Weigh(const char* what, Make make) {
  return {std::string("A 2D texture ") + what,
          [make](benchmark::State& state, const Gl& gl) {
            constexpr int kTextures = 10000;
            const size_t before = HeapInUse();
            for ([[maybe_unused]] auto iteration : state) {
              for (int i = 0; i < kTextures; ++i) make(gl);
            }
            state.counters["bytes"] = static_cast<double>(HeapInUse() - before) /
                                      static_cast<double>(kTextures * state.iterations());
          },
          Row::Kind::kOnce};
}

void BindNewTexture(const Gl& gl) {
  GLuint texture = 0;
  gl.gen_textures(1, &texture);
  gl.bind_texture(GL_TEXTURE_2D, texture);
}

}  // namespace

std::vector<Row> ScaleRows() {
  return {
      DoNextToNothing(),
      BindAFew(),
      UseAFew("1,000", 1000),
      UseAFew("100,000", 100000),
      Redefine("1 framebuffer", 1),
      Redefine("10,000", 10000),
      Weigh("with no image", BindNewTexture),
      Weigh("with an image, and the CPU backend's share", [](const Gl& gl) { gl.MakeTexture(4); }),
      Weigh("with 7 levels, and that share", [](const Gl& gl) {
        gl.MakeTexture(64);
        gl.generate_mipmap(GL_TEXTURE_2D);
      })};
}

}  // namespace texgate::bench
