#include "tests/faults/scenario.h"

namespace texgate::host {
namespace {

bool SetSurfaces(World& world, int32_t draw_side, int32_t read_side) {
  const tg_surface draw = SurfaceOf(draw_side, GL_DEPTH24_STENCIL8);
  const tg_surface read = SurfaceOf(read_side, GL_DEPTH24_STENCIL8);
  return world.context().SetSurface(&draw, read_side != 0 ? &read : nullptr);
}

bool SetSwapChainImage(World& world) {
  tg_surface surface = SurfaceOf(4, GL_DEPTH_COMPONENT16);
  surface.color_storage = world.storage(0);
  return world.context().SetSurface(&surface);
}

// Its error is in the flag too. The units that it uses have no complete texture.
bool PrepareDraw(World& world, bool compute) {
  static constexpr tg_enum kTypes[] = {GL_SAMPLER_2D, GL_SAMPLER_3D, GL_IMAGE_2D};
  static constexpr int32_t kUnits[] = {3, 5, 1};
  static constexpr tg_enum kOutputs[] = {GL_FLOAT_VEC4};
  Program program = {kTypes, kUnits};
  program.compute = compute;
  if (!compute) program.outputs = kOutputs;
  const Draw draw = world.context().PrepareDraw(program);
  return static_cast<bool>(draw) == (draw.error == GL_NO_ERROR);
}

bool DescribeBuffer(World& world, GLuint name, int64_t bytes) {
  return world.context().DescribeBuffer(
      name, {sizeof(tg_buffer), bytes, false, nullptr, const_cast<uint8_t*>(kTexels)},
      [](void* /*handle*/) { ++World::released_stores; });
}

constexpr Step kSurfacesAndDraws[] = {
    HOST(PrepareDraw(world, false)),
    CALL(tgFill, 1, 0, 1, 1),
    HOST(SetSurfaces(world, 4, 0)),
    HOST(SetSurfaces(world, 2, 3)),
    HOST(SetSwapChainImage(world)),
    HOST(world.context().SetSurface(nullptr)),
    HOST(Context::Create(world.device(), "es3.0+EXT_color_buffer_float", {&world.context()})
             .has_value()),
};

constexpr GLuint kBuffer = 1;

constexpr Step kHostBuffers[] = {
    HOST(PrepareDraw(world, true)),
    HOST(DescribeBuffer(world, kBuffer, 16)),
    HOST(DescribeBuffer(world, kBuffer, 64)),
    CALL(glBindBuffer, GL_PIXEL_UNPACK_BUFFER, kBuffer),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr),
    CALL(glDeleteBuffers, 1, &kBuffer),
};

bool RaiseError(World& world) {
  world.context().RaiseError(GL_INVALID_VALUE, kText);
  return true;
}

constexpr Step kDiagnostics[] = {
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2),
    HOST(world.context().SetHost(&world)),
    REFUSED(GL_INVALID_OPERATION, glTexStorage2D, GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4),
    HOST(PrepareDraw(world, false)),
    HOST(world.context().SetHost(nullptr)),
    CALL(glEnable, GL_DEBUG_OUTPUT),
    REFUSED(GL_INVALID_VALUE, glPixelStorei, GL_PACK_ALIGNMENT, 3),
    {"tg_context_raise_error", RaiseError, GL_INVALID_VALUE},
    CALL(glTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, kTexels),
};

constexpr Scenario kScenarios[] = {
    {"es3.2+all", kSurfacesAndDraws},
    {"es3.2+all", kHostBuffers, TG_CONTEXT_HOST_BUFFERS},
    {.profile = "es3.2", .steps = kDiagnostics, .explains = true},
};

}  // namespace

std::span<const Scenario> HostScenarios() { return kScenarios; }

}  // namespace texgate::host
