#include "backends/cpu/fill.h"

#include <algorithm>

#include "backends/cpu/blend.h"
#include "backends/cpu/image_set.h"
#include "backends/cpu/write_batch.h"
#include "formats/codecs/fixed_point.h"

namespace texgate::cpu {
namespace {

WriteTarget TargetOf(const Plane& plane, const Rect& area, const ChannelBits& bits) {
  return {&ImageOf(plane.image), BoxOf(plane, area), bits};
}

void AddColor(const FillRequest& request, const ColorTarget& color, WriteBatch& batch) {
  ChannelBits bits = {};
  std::transform(color.mask.begin(), color.mask.end(), bits.begin(),
                 [](bool enabled) { return enabled ? ~0U : 0U; });
  const WriteTarget target = TargetOf(color.plane, request.area, bits);
  const ComponentType type = target.image->layout().type;
  if (color.blend == nullptr || IsInteger(type)) {
    batch.Fill(target, request.color);
    return;
  }
  batch.Transform(target, [&request, &color, type](const Texel& destination) {
    return Blend(*color.blend, type != ComponentType::kFloat, request.color, destination);
  });
}

}  // namespace

void FillTargets(const FillRequest& request) {
  WriteBatch batch;
  for (const ColorTarget& color : request.color_targets) AddColor(request, color, batch);
  if (request.depth_target) {
    batch.Fill(TargetOf(*request.depth_target, request.area, kDepthBits), {request.depth});
  }
  if (request.stencil_target) {
    const WriteTarget target =
        TargetOf(*request.stencil_target, request.area, StencilBits(request.stencil_mask));
    // ES 3.0 section 4.2.3: a stencil value is masked, not clamped.
    batch.Fill(target, {0, DecodeUint(request.stencil, target.image->layout().stencil)});
  }
  batch.Commit();
}

}  // namespace texgate::cpu
