// Lookups: filters, wrapping, levels, swizzles and comparison.
#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <vector>

#include "api/kit/blocks.h"
#include "api/kit/comparison.h"
#include "api/kit/lookups.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

using enum TextureType;

constexpr int32_t kSide = 4;
constexpr int kLookups = 24;

// Changes a NEAREST lookup into the one to make, and says what that may cost.
using Variation = std::function<Tolerance(Random&, SampleRequest&)>;

// An odd number of quarters: never on an edge, and a weight that 4 bits hold at every level.
float Quarters(Random& random, int32_t from, int32_t to) {
  return static_cast<float>(2 * random.Between(2 * from, 2 * to - 1) + 1) / 4;
}

bool IsCube(TextureType type) { return type == kCubeMap || type == kCubeMapArray; }

// On a cube, one of s and t keeps away from the edge: what lies beyond a corner is not specified.
std::array<float, 4> RandomCoordinates(Random& random, const MipChain& chain) {
  const int32_t depth = chain.base.extent.depth;
  if (IsCube(chain.type)) {
    std::array at = {Quarters(random, 0, kSide) / kSide, Quarters(random, 1, kSide - 1) / kSide};
    if (random.Coin()) std::swap(at[0], at[1]);
    const auto [x, y, z] = CubeDirection(random.Between(0, kCubeFaces - 1), at[0], at[1]);
    return {2 * x, 2 * y, 2 * z, Quarters(random, -1, depth / kCubeFaces + 1)};
  }
  const auto along = [&] { return Quarters(random, -kSide, 2 * kSide) / kSide; };
  return {along(), along(), chain.type == k3D ? along() : Quarters(random, -1, depth + 1)};
}

void LookUp(Trial& trial, Format format, TextureType type, const Variation& vary) {
  Random& random = trial.random();
  const int32_t depth = type == k3D ? kSide : SmallExtent(trial.claims(), type, format).depth;
  const MipChain chain = FullChain(type, format, {kSide, kSide, depth});
  Twin& twin = trial.NewStorage(type);
  trial.DefineLevels(twin, chain, /*initialize=*/false);
  PaintAll(trial, twin);
  std::vector<GLenum> wraps = {GL_CLAMP_TO_EDGE};
  if (!IsCube(type)) wraps.insert(wraps.end(), {GL_REPEAT, GL_MIRRORED_REPEAT});
  for (int i = 0; i < kLookups; ++i) {
    SampleRequest request = LookupInto(trial.claims(), twin.Level(0)).value();
    request.levels = chain;
    request.sampler = {random.Coin() ? GLenum{GL_NEAREST} : GLenum{GL_NEAREST_MIPMAP_NEAREST},
                       GL_NEAREST, random.Pick(wraps), random.Pick(wraps), random.Pick(wraps)};
    request.coordinates = RandomCoordinates(random, chain);
    request.lod = Quarters(random, -1, chain.last_level + 1);
    const Tolerance tolerance = vary(random, request);
    if (!request.sampler.uses_mipmaps()) request.levels.last_level = request.levels.base_level;
    ExpectSameLookup(trial, request, tolerance);
  }
}

Tolerance Nearest(Random& /*random*/, SampleRequest& /*request*/) { return kExact; }

Tolerance Linear(Random& random, SampleRequest& request) {
  constexpr auto kMinFilters = std::to_array<GLenum>(
      {GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR});
  request.sampler.mag_filter = GL_LINEAR;
  // A cube's smaller levels are all corner.
  request.sampler.min_filter = IsCube(request.levels.type) ? GL_LINEAR : random.Pick(kMinFilters);
  return Filtered(request.levels.base.format);
}

Tolerance WithSeams(Random& random, SampleRequest& request) {
  request.seamless = false;
  return Linear(random, request);
}

Tolerance Swizzled(Random& random, SampleRequest& request) {
  constexpr auto kSources =
      std::to_array<GLenum>({GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE});
  for (GLenum& from : request.swizzle) from = random.Pick(kSources);
  return kExact;
}

Tolerance Bordered(Random& random, SampleRequest& request) {
  const Format format = request.levels.base.format;
  (random.Coin() ? request.sampler.wrap_s : request.sampler.wrap_t) = GL_CLAMP_TO_BORDER;
  request.sampler.border_color = ClearValue(format, RandomTexel(random, format));
  if (request.stencil)
    request.sampler.border_color = {request.sampler.border_color[kStencilChannel]};
  return kRounded;
}

Tolerance Mirrored(Random& /*random*/, SampleRequest& request) {
  request.sampler.wrap_s = request.sampler.wrap_t = GL_MIRROR_CLAMP_TO_EDGE_EXT;
  return kExact;
}

Tolerance InLevelRange(Random& random, SampleRequest& request) {
  MipChain& levels = request.levels;
  const int base_level = random.Between(0, 1);
  levels = {levels.type, levels.Level(base_level), base_level, random.Between(1, 2)};
  request.sampler.min_filter = GL_NEAREST_MIPMAP_NEAREST;
  request.sampler.min_lod = Quarters(random, -1, 1);
  request.sampler.max_lod = request.sampler.min_lod + static_cast<float>(random.Between(0, 2));
  return kExact;
}

Tolerance Undecoded(Random& /*random*/, SampleRequest& request) {
  request.sampler.srgb_decode = GL_SKIP_DECODE_EXT;
  return kExact;
}

Tolerance OfStencil(Random& /*random*/, SampleRequest& request) {
  request.stencil = true;
  return kExact;
}

// The depths are eighths, and the reference lies between them or is the 0 that they can equal.
void CompareDepths(Trial& trial, Format format) {
  Random& random = trial.random();
  const ImageRef image = NewImage(trial, k2D, {format, {8, 1}}).Level(0);
  Paint(trial, image, [](Offset texel) { return Texel{texel.x / 8.0}; });
  SampleRequest request = LookupInto(trial.claims(), image).value();
  request.sampler.compare_mode = GL_COMPARE_REF_TO_TEXTURE;
  for (GLenum function = GL_NEVER; function <= GL_ALWAYS; ++function) {
    request.sampler.compare_func = function;
    for (const int32_t x : {0, 0, 1, 7}) {
      request.reference = request.reference == 0.0F ? Quarters(random, 1, 7) / 8 : 0;
      Aim(request, image, {x});
      ExpectSameLookup(trial, request, kExact);
    }
  }
}

// In a texture of one colour, neither anisotropy nor wild coordinates can change the result. For
// those that are not finite it is undefined, but there must be one.
void LookUpFlat(Trial& trial, Format format) {
  using Limits = std::numeric_limits<float>;
  const Claims& claims = trial.claims();
  const ImageRef image = NewImage(trial, k2D, {format, {kSide, kSide}}).Level(0);
  const Texel color = RandomTexel(trial.random(), format);
  Paint(trial, image, [&](Offset /*texel*/) { return color; });
  SampleRequest request = LookupInto(claims, image).value();
  for (const float wild : {Limits::infinity(), -Limits::infinity(), Limits::quiet_NaN()}) {
    request.coordinates = {wild, wild, wild, wild};
    request.lod = wild;
    trial.Sample(kSubject, request);
  }
  request.coordinates = {1e6F, -1e6F};
  request.lod = 1e6F;
  ExpectSameLookup(trial, request, kExact);
  if (!claims.Has(Feature::kAnisotropy) || !claims.Filters(format)) return;
  request.sampler.min_filter = request.sampler.mag_filter = GL_LINEAR;
  request.sampler.max_anisotropy = static_cast<float>(claims.limits().anisotropy);
  request.coordinates = {0.4F, 0.6F};
  request.lod = 0;
  ExpectSameLookup(trial, request, Filtered(format));
}

void LookUpHdr(Trial& trial, Format format) {
  const std::vector<std::byte> block = RandomHdrBlock(trial.random());
  const ImageRef image = trial.NewStorage(k2D).Level(0);
  trial.DefineImage(
      image, {.image = {format, format->block_extent()}, .pixels = PixelSource{block.data()}});
  SampleRequest request = LookupInto(trial.claims(), image).value();
  request.astc_hdr = true;
  Aim(request, image, {1, 2});
  ExpectSameLookup(trial, request, kExact);
}

// The lookup tests of one format.
class Lookups {
 public:
  Lookups(Suite& suite, Format format) : suite_(suite), format_(format) {}

  void Run(bool claimed, const std::string& name, const std::function<void(Trial&, Format)>& test) {
    if (!claimed) return;
    suite_.Run({"sample", Text(format_), name}, [&](Trial& trial) {
      if (!trial.claims().can_sample()) throw Skip{"the backend has no sample function"};
      test(trial, format_);
    });
  }

  void Vary(bool claimed, const char* name, const Variation& vary, TextureType type = k2D) {
    Run(claimed, Text(type) + "/" + name,
        [&](Trial& trial, Format format) { LookUp(trial, format, type, vary); });
  }

 private:
  Suite& suite_;
  Format format_;
};

}  // namespace

void TestLookups(Suite& suite, Format format) {
  using enum Feature;
  const Claims& claims = suite.claims();
  if (!claims.Textures(format)) return;
  const Layout& layout = format->layout;
  const bool common = IsCommonest(format);
  // ES 3.0 section 3.8.16 lets sRGB be decoded after filtering. The floats of random BPTC blocks
  // have no bound to measure an error by.
  const bool filters = claims.Filters(format) && !layout.srgb &&
                       !(format->compressed() && layout.type == ComponentType::kFloat);
  Lookups lookups(suite, format);
  for (const TextureType type : claims.TextureTypes(format)) {
    lookups.Vary(type == k2D || common, "nearest", Nearest, type);
    lookups.Vary((type == k2D || common) && filters, "linear", Linear, type);
  }
  lookups.Vary(common && filters && claims.Has(kSeamlessCubeMaps), "seams", WithSeams, kCubeMap);
  lookups.Vary(claims.Has(kSwizzle), "swizzle", Swizzled);
  lookups.Vary(claims.Has(kBorderClamp) && !layout.srgb, "border", Bordered);
  lookups.Vary(common && claims.Has(kMirrorClampToEdge), "mirror_clamp", Mirrored);
  lookups.Vary(common && claims.Has(kLevelRange), "level_range", InLevelRange);
  lookups.Vary(layout.srgb && claims.Has(kSkipSrgbDecode), "undecoded", Undecoded);
  lookups.Vary(format->base == GL_DEPTH_STENCIL && claims.Has(kStencilSampling), "stencil",
               OfStencil);
  lookups.Run(layout.depth != 0 && claims.Has(kDepthComparison), "compare", CompareDepths);
  lookups.Run(common, "flat", LookUpFlat);
  lookups.Run(
      layout.block.compression == Compression::kAstc && !layout.srgb && claims.Has(kAstcHdr), "hdr",
      LookUpHdr);
}

}  // namespace texgate::kit
