#include "backends/cpu/sample.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "backends/cpu/cube_map.h"
#include "backends/cpu/image_set.h"
#include "backends/cpu/weighted_sum.h"
#include "formats/codecs/fixed_point.h"

namespace texgate::cpu {
namespace {

double Finite(float value) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  return Saturate(value, -kLargest, kLargest);
}

double Modulo(double value, double divisor) {
  const double remainder = std::fmod(value, divisor);
  return remainder < 0 ? remainder + divisor : remainder;
}

// ES 3.0 table 3.22. The texel is a whole number, which may be too large for any integer type.
int32_t Wrap(GLenum mode, double texel, int32_t size) {
  if (mode == GL_REPEAT) return static_cast<int32_t>(Modulo(texel, size));
  if (mode == GL_MIRRORED_REPEAT) {
    const double phase = Modulo(texel, 2.0 * size);
    return static_cast<int32_t>(phase < size ? phase : 2.0 * size - 1 - phase);
  }
  return static_cast<int32_t>(std::clamp(texel, 0.0, size - 1.0));
}

// ES 3.0 table 3.23.
bool Passes(GLenum function, float reference, float depth) {
  switch (function) {
    case GL_LEQUAL:
      return reference <= depth;
    case GL_GEQUAL:
      return reference >= depth;
    case GL_LESS:
      return reference < depth;
    case GL_GREATER:
      return reference > depth;
    case GL_EQUAL:
      return reference == depth;
    case GL_NOTEQUAL:
      return reference != depth;
    default:
      return function == GL_ALWAYS;
  }
}

// ES 3.0 section 3.8.10.2: filtering within one level.
class LevelSampler {
 public:
  LevelSampler(const SampleRequest& request, int level, GLenum filter)
      : request_(request),
        level_(level),
        extent_(request.levels.Level(level).extent),
        linear_(filter == GL_LINEAR || filter == GL_LINEAR_MIPMAP_NEAREST ||
                filter == GL_LINEAR_MIPMAP_LINEAR) {}

  Texel Sample() const {
    const double s = Finite(request_.coordinates[0]);
    const double t = Finite(request_.coordinates[1]);
    const double r = Finite(request_.coordinates[2]);
    const TextureType type = request_.levels.type;
    if (type == TextureType::kCubeMap) {
      const FacePoint point = SelectFace({s, t, r});
      return request_.seamless ? SampleSeamless(point) : SampleLayer(point, 0);
    }
    if (type == TextureType::k3D) {
      return FilterAxis(r, extent_.depth, [&](double z) {
        return SampleLayer({0, s, t}, Wrap(request_.sampler.wrap_r, z, extent_.depth));
      });
    }
    return SampleLayer({0, s, t}, Wrap(GL_CLAMP_TO_EDGE, std::nearbyint(r), extent_.depth));
  }

 private:
  // `fetch` takes a texel coordinate that is not yet wrapped.
  template <typename Fetch>
  Texel FilterAxis(double coordinate, int32_t size, const Fetch& fetch) const {
    if (!linear_) return fetch(std::floor(coordinate * size));
    const double position = coordinate * size - 0.5;
    const double first = std::floor(position);
    return Interpolate(position - first, [&](int tap) { return fetch(first + tap); });
  }

  template <typename Fetch>
  Texel FilterPlane(const FacePoint& point, const Fetch& fetch) const {
    return FilterAxis(point.t, extent_.height, [&](double y) {
      return FilterAxis(point.s, extent_.width, [&](double x) { return fetch(x, y); });
    });
  }

  Texel SampleLayer(const FacePoint& point, int32_t layer) const {
    return FilterPlane(point, [&](double x, double y) {
      return Load({point.face, Wrap(request_.sampler.wrap_s, x, extent_.width),
                   Wrap(request_.sampler.wrap_t, y, extent_.height)},
                  layer);
    });
  }

  // ES 3.0 section 3.8.9.1.
  Texel SampleSeamless(const FacePoint& point) const {
    return FilterPlane(point, [&](double x, double y) {
      const int32_t size = extent_.width;
      const FaceTexel wanted = {point.face, static_cast<int32_t>(x), static_cast<int32_t>(y)};
      const FaceTexel inside = {point.face, Wrap(GL_CLAMP_TO_EDGE, x, size),
                                Wrap(GL_CLAMP_TO_EDGE, y, size)};
      const bool beyond_x = wanted.x != inside.x;
      const bool beyond_y = wanted.y != inside.y;
      if (!linear_ || (!beyond_x && !beyond_y)) return Load(inside);
      if (beyond_x != beyond_y) return Load(AcrossEdge(wanted, size));
      WeightedSum corner;
      for (const FaceTexel& texel : {inside, AcrossEdge({point.face, wanted.x, inside.y}, size),
                                     AcrossEdge({point.face, inside.x, wanted.y}, size)}) {
        corner.Add(1.0 / 3, Load(texel));
      }
      return corner.value();
    });
  }

  // Depth is compared texel by texel, before it is filtered.
  Texel Load(const FaceTexel& texel, int32_t layer = 0) const {
    const TexelImage& image = ImageOf({request_.storage, {texel.face, level_}});
    const Texel value = image.LoadLinear({texel.x, texel.y, layer});
    if (image.image().format->is_color()) return value;
    if (image.layout().depth == 0) return {value[kStencilChannel], 0, 0, 1};
    if (!request_.reference) return {value[kDepthChannel], 0, 0, 1};
    // ES 3.0 section 3.8.15.1.
    float reference = *request_.reference;
    if (image.layout().type != ComponentType::kFloat) {
      reference = static_cast<float>(Saturate(reference));
    }
    const auto depth = static_cast<float>(value[kDepthChannel]);
    return {Passes(request_.sampler.compare_func, reference, depth) ? 1.0 : 0.0, 0, 0, 1};
  }

  const SampleRequest& request_;
  int level_;
  Extent extent_;
  bool linear_;
};

// ES 3.0 equation 3.18.
double ClampedLod(const SampleRequest& request) {
  const double lod = Finite(request.lod);
  if (lod > request.sampler.max_lod) return request.sampler.max_lod;
  return lod < request.sampler.min_lod ? request.sampler.min_lod : lod;
}

// ES 3.0 sections 3.8.10.4 and 3.8.11.
Texel SampleLevels(const SampleRequest& request) {
  const MipChain& levels = request.levels;
  const double lod = ClampedLod(request);
  const GLenum filter = lod <= 0 ? request.sampler.mag_filter : request.sampler.min_filter;
  const auto sample = [&](double steps) {
    return LevelSampler(request, levels.base_level + static_cast<int>(steps), filter).Sample();
  };
  if (lod <= 0 || !request.sampler.uses_mipmaps()) return sample(0);
  const double steps = std::min<double>(lod, levels.last_level - levels.base_level);
  if (filter == GL_NEAREST_MIPMAP_NEAREST || filter == GL_LINEAR_MIPMAP_NEAREST) {
    return sample(std::ceil(steps + 0.5) - 1);
  }
  const double first = std::floor(steps);
  return Interpolate(steps - first, [&](int tap) { return sample(first + tap); });
}

double Select(const Texel& texel, GLenum swizzle) {
  if (swizzle == GL_ZERO) return 0;
  return swizzle == GL_ONE ? 1 : texel[swizzle - GL_RED];
}

}  // namespace

Texel SampleTexture(const SampleRequest& request) {
  const Texel filtered = SampleLevels(request);
  Texel result = {};
  std::transform(request.swizzle.begin(), request.swizzle.end(), result.begin(),
                 [&](GLenum swizzle) { return Select(filtered, swizzle); });
  return result;
}

}  // namespace texgate::cpu
