#include "api/commands/images.h"

#include <algorithm>
#include <utility>

#include "api/commands/storage.h"

namespace texgate::commands {
namespace {

Plane PlanesAt(const State& state, const ImagePlace& place, int32_t count) {
  Plane plane = FirstLayer(state, place).plane();
  plane.layer_count = count;
  return plane;
}

}  // namespace

void AttachBuffer(Context& context, const TexBuffer& call) {
  State& state = context.state();
  BufferView view = {state.shared->buffers.Share(call.buffer), Format::Sized(call.internalformat)};
  if (view.buffer) {
    view.offset = call.offset;
    view.size = call.size.value_or(0);
  }
  state.BoundTexture(call.target).set_buffer_view(std::move(view));
}

void BindImageTexture(Context& context, const ImageBinding& call) {
  State& state = context.state();
  state.image_units.resize(std::max<size_t>(state.image_units.size(), call.unit + 1));
  state.image_units[call.unit] = {state.shared->textures.Share(call.texture),
                                  call.level,
                                  call.layered,
                                  call.layer,
                                  call.access,
                                  call.format};
}

GLboolean IsImageUnitValid(Context& context, GLuint unit) {
  return CheckImageUnitValid(context.state(), unit) ? GL_FALSE : GL_TRUE;
}

Verdict CopyBetweenImages(Context& context, const CopyImage& call) {
  const auto& [source, destination, extent] = call;
  if (extent.empty()) return {};
  return FromStatus(context.backend().CopyImage(
      {.source = PlanesAt(context.state(), source, extent.depth),
       .area = {source.offset.x, source.offset.y, extent.width, extent.height},
       .destination = PlanesAt(context.state(), destination, extent.depth),
       .x = destination.offset.x,
       .y = destination.offset.y}));
}

}  // namespace texgate::commands
