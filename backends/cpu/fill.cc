#include "backends/cpu/fill.h"

#include <algorithm>
#include <vector>

#include "backends/cpu/blend.h"
#include "backends/cpu/image_set.h"
#include "backends/cpu/write_batch.h"
#include "formats/codecs/fixed_point.h"

namespace texgate::cpu {
namespace {

std::vector<WriteTarget> TargetsOf(const Plane& planes, const Rect& area, const ChannelBits& bits) {
  std::vector<WriteTarget> targets;
  for (const Plane& plane : LayersOf(planes)) {
    targets.push_back({&ImageOf(plane.image), BoxOf(plane, area), bits});
  }
  return targets;
}

void AddColor(const FillRequest& request, const ColorTarget& color, WriteBatch& batch) {
  ChannelBits bits = {};
  std::transform(color.mask.begin(), color.mask.end(), bits.begin(),
                 [](bool enabled) { return enabled ? ~0U : 0U; });
  for (const WriteTarget& target : TargetsOf(color.plane, request.area, bits)) {
    const ComponentType type = target.image->layout().type;
    const bool blends = color.blend != nullptr && !IsInteger(type);
    // Masking bits cannot keep a channel whose exponent changes, so its value is encoded again.
    const bool masks_values =
        target.image->codec().shared_exponent() && color.mask != ColorMask{true, true, true, true};
    if (!blends && !masks_values) {
      batch.Fill(target, request.color);
      continue;
    }
    batch.Transform(target, [&request, &color, type, blends](const Texel& destination) {
      Texel result = blends ? Blend(*color.blend, type, request.color, destination) : request.color;
      for (size_t i = 0; i < result.size(); ++i) {
        if (!color.mask[i]) result[i] = destination[i];
      }
      return result;
    });
  }
}

}  // namespace

void FillTargets(const FillRequest& request) {
  WriteBatch batch;
  for (const ColorTarget& color : request.color_targets) AddColor(request, color, batch);
  if (request.depth_target) {
    for (const WriteTarget& target : TargetsOf(*request.depth_target, request.area, kDepthBits)) {
      batch.Fill(target, {request.depth});
    }
  }
  if (request.stencil_target) {
    const ChannelBits bits = StencilBits(request.stencil_mask);
    for (const WriteTarget& target : TargetsOf(*request.stencil_target, request.area, bits)) {
      // ES 3.0 section 4.2.3: a stencil value is masked, not clamped.
      batch.Fill(target, {0, DecodeUint(request.stencil, target.image->layout().stencil)});
    }
  }
  batch.Commit();
}

}  // namespace texgate::cpu
