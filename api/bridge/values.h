// The engine's plain values as the C API has them, and back. None of these allocates.
#ifndef TEXGATE_API_BRIDGE_VALUES_H_
#define TEXGATE_API_BRIDGE_VALUES_H_

#include <optional>

#include "core/backend.h"
#include "texgate/backend.h"

namespace texgate::bridge {

tg_rect ToC(const Rect& rect);
Rect FromC(const tg_rect& rect);

tg_box ToC(const Box& box);
Box FromC(const tg_box& box);

tg_corners ToC(const Corners& corners);
Corners FromC(const tg_corners& corners);

// An unsized format becomes its effective one. A token that is not a sized format becomes none.
tg_image ToC(const Image& image);
Image FromC(const tg_image& image);

// The GL target.
tg_enum ToC(TextureType type);
std::optional<TextureType> TextureTypeOf(tg_enum target);

tg_mip_chain ToC(const MipChain& chain);
MipChain FromC(const tg_mip_chain& chain);

// A storage becomes its handle(), or NULL. Only the caller knows the way back.
tg_image_ref ToC(const ImageRef& image);
tg_plane ToC(const Plane& plane);
Plane FromC(const tg_plane& plane, Storage* storage);

tg_sampler_state ToC(const SamplerState& sampler);
// It must be whole: see ReadSized. A token or an anisotropy of zero takes its initial value.
SamplerState FromC(const tg_sampler_state& sampler);

tg_blend_state ToC(const BlendState& blend);
BlendState FromC(const tg_blend_state& blend);

tg_status ToC(const Status& status);
Status FromC(const tg_status& status);

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_VALUES_H_
