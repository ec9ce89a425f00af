// The draw-time call, with a program that samples 16 textures.
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "tools/bench/row.h"

namespace texgate::bench {
namespace {

constexpr size_t kUnits = 16;

struct Scene {
  explicit Scene(const Gl& functions) : gl(functions) {
    gl.MakeFramebuffer(gl.MakeTexture(4));
    for (size_t unit = 0; unit < kUnits; ++unit) {
      types[unit] = GL_SAMPLER_2D;
      units[unit] = static_cast<int32_t>(unit);
      gl.active_texture(GL_TEXTURE0 + static_cast<GLenum>(unit));
      for (GLuint& texture : textures[unit]) texture = gl.MakeTexture(1);
    }
  }

  void Rebind(size_t count, size_t frame) const {
    for (size_t unit = 0; unit < count; ++unit) {
      gl.active_texture(GL_TEXTURE0 + static_cast<GLenum>(unit));
      gl.bind_texture(GL_TEXTURE_2D, textures[unit][frame % 2]);
    }
  }

  const Gl& gl;
  std::array<std::array<GLuint, 2>, kUnits> textures = {};
  std::array<tg_enum, kUnits> types = {};
  std::array<int32_t, kUnits> units = {};
};

// The time includes that of the change, which is given the scene and the number of the frame.
template <typename Change>
Row Draw(const char* what, Change change) {
  return {std::string("tg_prepare_draw, ") + what, [change](benchmark::State& state, const Gl& gl) {
            Scene scene(gl);
            const tg_enum output = GL_FLOAT_VEC4;
            const tg_program program = {
                sizeof program, kUnits, scene.types.data(), scene.units.data(), 1, &output, false};
            tg_context* context = gl.current_context();
            const tg_draw_state* told = nullptr;
            size_t frame = 0;
            for ([[maybe_unused]] auto iteration : state) {
              change(scene, frame++);
              gl.prepare_draw(context, &program, &told);
            }
            if (told == nullptr || told->textures[0]->fallback)
              state.SkipWithError("no texture is sampled");
          }};
}

}  // namespace

std::vector<Row> DrawRows() {
  return {
      Draw("nothing changed", [](Scene& /*scene*/, size_t /*frame*/) {}),
      Draw("after glBindBuffer",
           [](Scene& scene, size_t frame) {
             scene.gl.bind_buffer(GL_ARRAY_BUFFER, frame % 2 == 0 ? 1U : 2U);
           }),
      Draw("after binding 1 of 16 textures",
           [](Scene& scene, size_t frame) { scene.Rebind(1, frame); }),
      Draw("after binding 4 of 16", [](Scene& scene, size_t frame) { scene.Rebind(4, frame); }),
      Draw("after binding all 16", [](Scene& scene, size_t frame) { scene.Rebind(kUnits, frame); }),
      Draw("after glScissor",
           [](Scene& scene, size_t frame) {
             scene.gl.scissor(0, 0, 1, static_cast<GLsizei>(frame % 2));
           }),
      Draw("with another program",
           [](Scene& scene, size_t /*frame*/) { std::swap(scene.units[0], scene.units[1]); })};
}

}  // namespace texgate::bench
