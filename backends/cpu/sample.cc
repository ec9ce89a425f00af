#include "backends/cpu/sample.h"

#include <algorithm>
#include <cmath>

#include "backends/common/cube_map.h"
#include "backends/common/lookup.h"
#include "backends/cpu/texel_fetch.h"
#include "backends/cpu/weighted_sum.h"

namespace texgate::cpu {
namespace {

// ES 3.0 section 3.8.10.2: filtering within one level.
class LevelSampler {
 public:
  LevelSampler(const SampleRequest& request, int level, GLenum filter, AstcDecoder& astc)
      : request_(request),
        astc_(astc),
        level_(level),
        extent_(request.levels.Level(level).extent),
        linear_(IsLinearWithinLevel(filter)) {}

  Texel Sample() const {
    const double s = Finite(request_.coordinates[0]);
    const double t = Finite(request_.coordinates[1]);
    const double r = Finite(request_.coordinates[2]);
    const TextureType type = request_.levels.type;
    if (type == TextureType::kCubeMap) {
      const FacePoint point = SelectFace({s, t, r});
      return request_.seamless ? SampleSeamless(point, 0) : SampleLayer(point, 0);
    }
    if (type == TextureType::kCubeMapArray) {
      const int32_t cube = SelectLayer(Finite(request_.coordinates[3]), extent_.depth / kCubeFaces);
      return SampleSeamless(SelectFace({s, t, r}), cube * kCubeFaces);
    }
    if (type == TextureType::k3D) {
      return FilterAxis(r, extent_.depth, [&](double z) {
        return SampleLayer({0, s, t}, Wrap(request_.sampler.wrap_r, z, extent_.depth));
      });
    }
    return SampleLayer({0, s, t}, SelectLayer(r, extent_.depth));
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
  Texel SampleSeamless(const FacePoint& point, int32_t layer) const {
    return FilterPlane(point, [&](double x, double y) {
      const int32_t size = extent_.width;
      const FaceTexel wanted = {point.face, static_cast<int32_t>(x), static_cast<int32_t>(y)};
      const FaceTexel inside = {point.face, Wrap(GL_CLAMP_TO_EDGE, x, size),
                                Wrap(GL_CLAMP_TO_EDGE, y, size)};
      const bool beyond_x = wanted.x != inside.x;
      const bool beyond_y = wanted.y != inside.y;
      if (!linear_ || (!beyond_x && !beyond_y)) return Load(inside, layer);
      if (beyond_x != beyond_y) return Load(AcrossEdge(wanted, size), layer);
      WeightedSum corner;
      for (const FaceTexel& texel : {inside, AcrossEdge({point.face, wanted.x, inside.y}, size),
                                     AcrossEdge({point.face, inside.x, wanted.y}, size)}) {
        corner.Add(1.0 / 3, Load(texel, layer));
      }
      return corner.value();
    });
  }

  // In an array of cubes, `layer` is that of the cube's first face.
  Texel Load(const FaceTexel& texel, int32_t layer) const {
    const bool faces_are_layers = request_.levels.type == TextureType::kCubeMapArray;
    return FetchTexel(request_, {faces_are_layers ? 0 : texel.face, level_},
                      {texel.x, texel.y, faces_are_layers ? layer + texel.face : layer}, astc_);
  }

  const SampleRequest& request_;
  AstcDecoder& astc_;
  int level_;
  Extent extent_;
  bool linear_;
};

// ES 3.0 sections 3.8.10.4 and 3.8.11.
Texel SampleLevels(const SampleRequest& request, AstcDecoder& astc) {
  const MipChain& levels = request.levels;
  if (levels.type == TextureType::k2DMultisample ||
      levels.type == TextureType::k2DMultisampleArray) {
    return LevelSampler(request, levels.base_level, GL_NEAREST, astc).Sample();
  }
  const double lod = ClampedLod(request);
  const GLenum filter = lod <= 0 ? request.sampler.mag_filter : request.sampler.min_filter;
  const auto sample = [&](double steps) {
    return LevelSampler(request, levels.base_level + static_cast<int>(steps), filter, astc)
        .Sample();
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

Texel SampleTexture(const SampleRequest& request, AstcDecoder& astc) {
  const Texel filtered = SampleLevels(request, astc);
  Texel result = {};
  std::transform(request.swizzle.begin(), request.swizzle.end(), result.begin(),
                 [&](GLenum swizzle) { return Select(filtered, swizzle); });
  return result;
}

}  // namespace texgate::cpu
