#include "api/kit/lookups.h"

#include <fmt/format.h>

#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

bool Holds(const Twin& twin, const MipChain& chain) {
  for (int face = 0; face < FaceCount(chain.type); ++face) {
    for (int level = chain.base_level; level <= chain.last_level; ++level) {
      const auto found = twin.images.find({face, level});
      if (found == twin.images.end() || found->second != chain.Level(level)) return false;
    }
  }
  return true;
}

float Centre(int32_t texel, int32_t size) {
  return (static_cast<float>(texel) + 0.5F) / static_cast<float>(size);
}

}  // namespace

std::array<float, 3> CubeDirection(int face, float s, float t) {
  const float u = 2 * s - 1;
  const float v = 2 * t - 1;
  const std::array<std::array<float, 3>, kCubeFaces> directions = {
      {{1, -v, -u}, {-1, -v, u}, {u, 1, v}, {u, -1, -v}, {u, -v, 1}, {-u, -v, -1}}};
  return directions[static_cast<size_t>(face)];
}

std::optional<SampleRequest> LookupInto(const Claims& claims, ImageRef image) {
  Twin& twin = Twin::Of(image);
  const Image& own = ImageOf(image);
  const bool is_texture =
      own.samples != 0 ? twin.type != TextureType::k2D : claims.Textures(own.format);
  if (!is_texture) return std::nullopt;
  const int level = image.index.level;
  SampleRequest request = {
      .storage = &twin,
      .levels = {twin.type, own, level, level},
      .sampler = {GL_NEAREST, GL_NEAREST, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE},
      .seamless = claims.Has(Feature::kSeamlessCubeMaps),
      .stencil = own.format->base == GL_STENCIL_INDEX};
  if (level != 0 && !claims.Has(Feature::kLevelRange)) {
    if (!twin.images.contains({0, 0})) return std::nullopt;
    const Image& base = ImageOf(twin.Level(0));
    request.levels = {twin.type, base, 0, FullLevelCount(twin.type, base.extent) - 1};
    request.sampler.min_filter = GL_NEAREST_MIPMAP_NEAREST;
    request.lod = static_cast<float>(level);
  }
  if (level > request.levels.last_level || !Holds(twin, request.levels)) return std::nullopt;
  return request;
}

void Aim(SampleRequest& request, ImageRef image, Offset texel) {
  const Extent extent = ImageOf(image).extent;
  const float s = Centre(texel.x, extent.width);
  const float t = Centre(texel.y, extent.height);
  const TextureType type = request.levels.type;
  if (type == TextureType::kCubeMap || type == TextureType::kCubeMapArray) {
    const auto [x, y, z] = CubeDirection(image.index.face + texel.z % kCubeFaces, s, t);
    const int32_t cube = texel.z / kCubeFaces;
    request.coordinates = {x, y, z, static_cast<float>(cube)};
    return;
  }
  request.coordinates = {
      s, t, type == TextureType::k3D ? Centre(texel.z, extent.depth) : static_cast<float>(texel.z)};
}

void ExpectLookupGives(Trial& trial, const SampleRequest& request, const Texel& found,
                       const Tolerance& tolerance, const std::function<std::string()>& name) {
  const Format format = request.levels.base.format;
  SampleRequest plain = request;
  plain.swizzle = SampleRequest().swizzle;
  const Texel stored = trial.Sample(kReference, plain);
  // Every block that the kit makes is legal.
  if (format->layout.block.compression == Compression::kAstc && stored == Texel{1, 0, 1, 1}) {
    throw Skip{"the reference needs libastcenc to decode ASTC"};
  }
  if (found == stored && request.swizzle == plain.swizzle) return;
  const Judge judge(format, tolerance, {}, request.sampler.srgb_decode != GL_DECODE_EXT);
  for (size_t i = 0; i < found.size(); ++i) {
    const GLenum from = request.swizzle[i];
    Range range = {static_cast<double>(from), static_cast<double>(from)};
    if (from != GL_ZERO && from != GL_ONE) range = judge.Accepted(stored, from - GL_RED);
    // ES 3.2 section 11.1.3.5 defines no other component of a stencil lookup.
    if (request.stencil && from != GL_ZERO && from != GL_ONE) {
      range = {.low = stored[0], .high = stored[0], .any = from != GL_RED};
    }
    if (range.Holds(found[i])) continue;
    trial.Fail(fmt::format("{} {}\nseen by sample: {}", name(),
                           Disagreement(found, trial.Sample(kReference, request), i, range),
                           Text(request)));
  }
}

void ExpectSameLookup(Trial& trial, const SampleRequest& request, const Tolerance& tolerance) {
  ExpectLookupGives(trial, request, trial.Sample(kSubject, request), tolerance,
                    [] { return "the result"; });
}

std::string Disagreement(const Texel& found, const Texel& expected, size_t channel,
                         const Range& range) {
  return fmt::format("is {}, but {} is expected: component {} must be in [{:.10g}, {:.10g}]",
                     Text(found), Text(expected), channel, range.low, range.high);
}

}  // namespace texgate::kit
