#include "api/bridge/values.h"

#include <algorithm>
#include <array>

namespace texgate::bridge {
namespace {

// In the order of TextureType.
constexpr std::array<GLenum, kTextureTypeCount> kTargets = {GL_TEXTURE_2D,
                                                            GL_TEXTURE_CUBE_MAP,
                                                            GL_TEXTURE_3D,
                                                            GL_TEXTURE_2D_ARRAY,
                                                            GL_TEXTURE_CUBE_MAP_ARRAY,
                                                            GL_TEXTURE_2D_MULTISAMPLE,
                                                            GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
                                                            GL_TEXTURE_BUFFER,
                                                            GL_TEXTURE_EXTERNAL_OES};
static_assert(kTargets.back() != GL_NONE);

template <typename T>
T OrInitial(T value, T initial) {
  return value != 0 ? value : initial;
}

}  // namespace

tg_rect ToC(const Rect& rect) { return {rect.x, rect.y, rect.width, rect.height}; }
Rect FromC(const tg_rect& rect) { return {rect.x, rect.y, rect.width, rect.height}; }

tg_box ToC(const Box& box) {
  const auto& [offset, extent] = box;
  return {offset.x, offset.y, offset.z, extent.width, extent.height, extent.depth};
}
Box FromC(const tg_box& box) { return {{box.x, box.y, box.z}, {box.width, box.height, box.depth}}; }

tg_corners ToC(const Corners& corners) { return {corners.x0, corners.y0, corners.x1, corners.y1}; }
Corners FromC(const tg_corners& corners) {
  return {corners.x0, corners.y0, corners.x1, corners.y1};
}

tg_image ToC(const Image& image) {
  return {.format = image.format->effective,
          .width = image.extent.width,
          .height = image.extent.height,
          .depth = image.extent.depth,
          .samples = image.samples,
          .fixed_sample_locations = image.fixed_sample_locations};
}

Image FromC(const tg_image& image) {
  return {.format = Format::Sized(image.format),
          .extent = {image.width, image.height, image.depth},
          .samples = static_cast<uint8_t>(std::clamp(image.samples, 0, UINT8_MAX)),
          .fixed_sample_locations = image.fixed_sample_locations};
}

tg_enum ToC(TextureType type) { return kTargets[static_cast<size_t>(type)]; }

std::optional<TextureType> TextureTypeOf(tg_enum target) {
  const auto* const found = std::find(kTargets.begin(), kTargets.end(), target);
  if (found == kTargets.end()) return std::nullopt;
  return static_cast<TextureType>(found - kTargets.begin());
}

tg_mip_chain ToC(const MipChain& chain) {
  return {ToC(chain.type), ToC(chain.base), chain.base_level, chain.last_level};
}

MipChain FromC(const tg_mip_chain& chain) {
  return {TextureTypeOf(chain.target).value_or(TextureType::k2D), FromC(chain.base),
          chain.base_level, chain.last_level};
}

tg_image_ref ToC(const ImageRef& image) {
  return {image.storage != nullptr ? image.storage->handle() : nullptr, image.index.face,
          image.index.level};
}

tg_plane ToC(const Plane& plane) {
  const tg_image_ref image = ToC(plane.image);
  return {image.storage, image.face, image.level, plane.layer, plane.layer_count};
}

Plane FromC(const tg_plane& plane, Storage* storage) {
  return {{storage, {plane.face, plane.level}}, plane.layer, std::max(plane.layer_count, 1)};
}

tg_sampler_state ToC(const SamplerState& sampler) {
  const Texel& border = sampler.border_color;
  return {.size = sizeof(tg_sampler_state),
          .min_filter = sampler.min_filter,
          .mag_filter = sampler.mag_filter,
          .wrap_s = sampler.wrap_s,
          .wrap_t = sampler.wrap_t,
          .wrap_r = sampler.wrap_r,
          .compare_mode = sampler.compare_mode,
          .compare_func = sampler.compare_func,
          .srgb_decode = sampler.srgb_decode,
          .min_lod = sampler.min_lod,
          .max_lod = sampler.max_lod,
          .max_anisotropy = sampler.max_anisotropy,
          .border_color = {border[0], border[1], border[2], border[3]}};
}

SamplerState FromC(const tg_sampler_state& sampler) {
  constexpr SamplerState kInitial;
  return {.min_filter = OrInitial(sampler.min_filter, kInitial.min_filter),
          .mag_filter = OrInitial(sampler.mag_filter, kInitial.mag_filter),
          .wrap_s = OrInitial(sampler.wrap_s, kInitial.wrap_s),
          .wrap_t = OrInitial(sampler.wrap_t, kInitial.wrap_t),
          .wrap_r = OrInitial(sampler.wrap_r, kInitial.wrap_r),
          .compare_mode = sampler.compare_mode,
          .compare_func = OrInitial(sampler.compare_func, kInitial.compare_func),
          .min_lod = sampler.min_lod,
          .max_lod = sampler.max_lod,
          .max_anisotropy = OrInitial(sampler.max_anisotropy, kInitial.max_anisotropy),
          .srgb_decode = OrInitial(sampler.srgb_decode, kInitial.srgb_decode),
          .border_color = std::to_array(sampler.border_color)};
}

tg_blend_state ToC(const BlendState& blend) {
  return {.equation_rgb = blend.equation_rgb,
          .equation_alpha = blend.equation_alpha,
          .source_rgb = blend.source_rgb,
          .destination_rgb = blend.destination_rgb,
          .source_alpha = blend.source_alpha,
          .destination_alpha = blend.destination_alpha,
          .color = {blend.color[0], blend.color[1], blend.color[2], blend.color[3]}};
}

BlendState FromC(const tg_blend_state& blend) {
  return {blend.equation_rgb,        blend.equation_alpha, blend.source_rgb,
          blend.destination_rgb,     blend.source_alpha,   blend.destination_alpha,
          std::to_array(blend.color)};
}

tg_status ToC(const Status& status) {
  if (status.device_lost) return tg_device_lost();
  if (status.out_of_memory) return tg_out_of_memory(status.needed_bytes, status.available_bytes);
  return tg_ok();
}

Status FromC(const tg_status& status) {
  if (status.code == TG_OK) return {};
  if (status.code == TG_DEVICE_LOST) return Status::DeviceLost();
  return Status::OutOfMemory(std::max<int64_t>(status.needed_bytes, 0),
                             std::max<int64_t>(status.available_bytes, 0));
}

}  // namespace texgate::bridge
