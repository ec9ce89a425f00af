#include "backends/common/lookup.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "formats/codecs/fixed_point.h"

namespace texgate {
namespace {

double Modulo(double value, double divisor) {
  const double remainder = std::fmod(value, divisor);
  return remainder < 0 ? remainder + divisor : remainder;
}

}  // namespace

double Finite(float value) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  return Saturate(value, -kLargest, kLargest);
}

int32_t Wrap(GLenum mode, double texel, int32_t size) {
  if (mode == GL_REPEAT) return static_cast<int32_t>(Modulo(texel, size));
  if (mode == GL_MIRRORED_REPEAT) {
    const double phase = Modulo(texel, 2.0 * size);
    return static_cast<int32_t>(phase < size ? phase : 2.0 * size - 1 - phase);
  }
  if (mode == GL_CLAMP_TO_BORDER) return static_cast<int32_t>(std::clamp<double>(texel, -1, size));
  if (mode == GL_MIRROR_CLAMP_TO_EDGE_EXT && texel < 0) texel = -1 - texel;
  return static_cast<int32_t>(std::clamp(texel, 0.0, size - 1.0));
}

int32_t SelectLayer(double coordinate, int32_t layers) {
  return Wrap(GL_CLAMP_TO_EDGE, std::nearbyint(coordinate), layers);
}

double ClampedLod(const SampleRequest& request) {
  const double lod = Finite(request.lod);
  if (lod > request.sampler.max_lod) return request.sampler.max_lod;
  return lod < request.sampler.min_lod ? request.sampler.min_lod : lod;
}

}  // namespace texgate
