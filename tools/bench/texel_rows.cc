// Work on images of 1024 x 1024 texels.
#include <fmt/core.h>

#include <cstddef>
#include <cstring>
#include <random>
#include <vector>

#include "tools/bench/row.h"

namespace texgate::bench {
namespace {

constexpr GLsizei kSize = 1024;
constexpr size_t kFloats = size_t{4} * kSize * kSize;

struct Target {
  const char* name;
  GLint internalformat;
  GLenum format;
  GLenum type = GL_FLOAT;  // Of what is uploaded.
};

constexpr Target kHalves = {"RGBA16F", GL_RGBA16F, GL_RGBA};
constexpr Target kPacked = {"R11F_G11F_B10F", GL_R11F_G11F_B10F, GL_RGB};
constexpr Target kSharedExponent = {"RGB9_E5", GL_RGB9_E5, GL_RGB};
// Their bytes are those of the floats.
constexpr Target kBytes = {"RGBA8", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE};
constexpr Target kSrgb = {"SRGB8_ALPHA8", GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE};
constexpr Target kShorts = {"RGBA4", GL_RGBA4, GL_RGBA, GL_UNSIGNED_BYTE};

// Noise from 0 to 4, as bright as a scene in high dynamic range.
const float* Source() {
  static const std::vector<float> kNoise = [] {
    std::minstd_rand random(1);
    std::uniform_real_distribution<float> brightness(0, 4);
    std::vector<float> noise(kFloats);
    for (float& value : noise) value = brightness(random);
    return noise;
  }();
  return kNoise.data();
}

float* Destination() {
  static std::vector<float> floats(kFloats);
  return floats.data();
}

// A peer may only have queued the work. The first time is not counted.
template <typename Work>
void Repeat(benchmark::State& state, const Gl& gl, const Work& work) {
  const auto work_to_the_end = [&] {
    work();
    if (gl.finish != nullptr) gl.finish();
  };
  work_to_the_end();
  for ([[maybe_unused]] auto iteration : state) work_to_the_end();
}

void Define(const Gl& gl, const Target& target) {
  gl.tex_image(GL_TEXTURE_2D, 0, target.internalformat, kSize, kSize, 0, target.format, target.type,
               Source());
}

Row Upload(const Target& target) {
  return {fmt::format("glTexImage2D of {} into {}", target.type == GL_FLOAT ? "floats" : "bytes",
                      target.name),
          [&target](benchmark::State& state, const Gl& gl) {
            gl.MakeTexture(1);
            Repeat(state, gl, [&] { Define(gl, target); });
          }};
}

Row UploadAfresh(const Target& target) {
  return {std::string("glTexImage2D of floats into a new texture, ") + target.name,
          [&target](benchmark::State& state, const Gl& gl) {
            Repeat(state, gl, [&] {
              const GLuint texture = gl.MakeTexture(1);
              Define(gl, target);
              if (gl.finish != nullptr) gl.finish();
              gl.delete_textures(1, &texture);
            });
          }};
}

Row Read(const Target& target) {
  return {std::string("glReadPixels as RGBA floats from ") + target.name,
          [&target](benchmark::State& state, const Gl& gl) {
            const GLuint texture = gl.MakeTexture(1);
            Define(gl, target);
            gl.MakeFramebuffer(texture);
            Repeat(state, gl,
                   [&] { gl.read_pixels(0, 0, kSize, kSize, GL_RGBA, GL_FLOAT, Destination()); });
          }};
}

Row Reduce(const Target& target) {
  return {std::string("glGenerateMipmap on ") + target.name,
          [&target](benchmark::State& state, const Gl& gl) {
            gl.MakeTexture(1);
            Define(gl, target);
            Repeat(state, gl, [&] { gl.generate_mipmap(GL_TEXTURE_2D); });
          }};
}

}  // namespace

std::vector<Row> TexelRows() {
  return {Upload(kHalves), Upload(kPacked),       Upload(kSharedExponent),
          Read(kHalves),   Read(kPacked),         Reduce(kHalves),
          Reduce(kPacked), UploadAfresh(kHalves), Upload(kShorts),
          Reduce(kBytes),  Reduce(kSrgb)};
}

Row MemcpyRow() {
  return {std::string(kMemcpyRow), [](benchmark::State& state, const Gl& gl) {
            Repeat(state, gl, [] {
              std::memcpy(Destination(), Source(), kFloats * sizeof(float));
              benchmark::ClobberMemory();
            });
          }};
}

}  // namespace texgate::bench
