#include "tools/watch/blackout.h"

#include "tools/watch/hook.h"
#include "validation/texture_completeness.h"

namespace texgate::watch {

Blackout::Blackout(const driver::GlFunctions& gl, const State& state,
                   std::span<const audit::Fault> faults)
    : gl_(gl), active_unit_(state.settings.active_unit) {
  for (const audit::Fault& fault : faults) {
    if (!fault.sampler) continue;
    const auto& [type, unit] = *fault.sampler;
    const Texture& texture = state.TextureOn(unit, type->texture);
    if (!texture.base_image().format ||
        !CheckTextureComplete(state.caps, texture, state.units[unit].sampler.get()))
      continue;
    // One that another context has deleted could not be bound again.
    if (texture.id().name != 0 && state.shared->textures.Find(texture.id().name) != &texture)
      continue;
    Swap swap = {unit, TargetOf(type->texture).token, texture.id().name, 0};
    if (state.default_textures[static_cast<size_t>(type->texture)]->base_image().format)
      gl_.gen_textures(1, &swap.empty);
    swaps_.push_back(swap);
  }
  Bind(&Swap::empty);
}

Blackout::~Blackout() {
  Bind(&Swap::own);
  for (const Swap& swap : swaps_) {
    if (swap.empty != 0) gl_.delete_textures(1, &swap.empty);
  }
}

void Blackout::Bind(GLuint Swap::*texture) const {
  if (swaps_.empty()) return;
  static const auto kActivate =
      reinterpret_cast<PFNGLACTIVETEXTUREPROC>(DriverFunction("glActiveTexture"));
  for (const Swap& swap : swaps_) {
    kActivate(static_cast<GLenum>(GL_TEXTURE0 + swap.unit));
    gl_.bind_texture(swap.target, swap.*texture);
  }
  kActivate(static_cast<GLenum>(GL_TEXTURE0 + active_unit_));
}

}  // namespace texgate::watch
