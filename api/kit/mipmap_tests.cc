// Generating mipmaps. ES 3.0 section 3.8.10.5 allows any filter, so the bases are smooth.
#include <algorithm>
#include <cmath>
#include <vector>

#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

using enum TextureType;

// Each face or layer has one colour, which every filter keeps. Level 1 starts out as something
// else.
void ReduceFlat(Trial& trial, Format format, TextureType type, int base_level) {
  const Extent extent = SmallExtent(trial.claims(), type, format, /*mipmapped=*/true);
  const MipChain chain = {
      type, {format, extent}, base_level, base_level + FullLevelCount(type, extent) - 1};
  Twin& twin = trial.NewStorage(type);
  for (int face = 0; face < FaceCount(type); ++face) {
    std::vector<Texel> colors(static_cast<size_t>(extent.depth));
    for (Texel& color : colors) color = RandomTexel(trial.random(), format);
    if (base_level != 0) DefineRandom(trial, twin.Level(0, face), {format, {2, 2, extent.depth}});
    trial.DefineImage(twin.Level(base_level, face), {chain.base});
    Paint(trial, twin.Level(base_level, face),
          [&](Offset texel) { return colors[type == k3D ? 0 : static_cast<size_t>(texel.z)]; });
    DefineRandom(trial, twin.Level(base_level + 1, face), {format, {4, 4, extent.depth}});
  }
  trial.GenerateMipmaps(twin, chain, /*decode_srgb=*/true);
  for (const auto& [index, image] : twin.images) {
    const auto [face, level] = index;
    const double roundings = std::max(level - base_level, 0);
    ExpectSameImage(trial, twin.Level(level, face), {.steps = roundings, .exact_ends = true});
  }
}

// Red rises along x, green along y and blue along z. A texel must be within the values it covers.
void ReduceRamp(Trial& trial, Format format, TextureType type, bool decode_srgb) {
  constexpr double kRise = 0.5;
  const int32_t side = type == k3D ? 8 : 16;
  const MipChain chain = FullChain(type, format, {side, side, type == k3D ? side : 1});
  Twin& twin = trial.NewStorage(type);
  trial.DefineLevels(twin, chain, /*initialize=*/false);
  const auto ramp = [side](int32_t texel) { return 0.25 + kRise * texel / side; };
  Paint(trial, twin.Level(0), [&](Offset texel) {
    return Texel{ramp(texel.x), ramp(texel.y), ramp(texel.z), ramp(side - texel.y)};
  });
  trial.GenerateMipmaps(twin, chain, decode_srgb);
  for (int level = 1; level <= chain.last_level; ++level) {
    // sRGB's slope is less than 2 on this ramp.
    const double reach = std::ldexp(kRise / side, level) * (format->layout.srgb ? 1 : 0.5);
    ExpectSameImage(trial, twin.Level(level),
                    {.steps = static_cast<double>(level), .magnitude = 0.5, .absolute = reach});
  }
}

}  // namespace

void TestMipmaps(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  if (!claims.Mipmaps(format)) return;
  const std::string name = Text(format);
  for (const TextureType type : claims.TextureTypes(format)) {
    suite.Run({"mipmap", name, Text(type), "flat"},
              [&](Trial& trial) { ReduceFlat(trial, format, type, 0); });
    if (type != k2D && (type != k3D || !IsCommonest(format))) continue;
    suite.Run({"mipmap", name, Text(type), "ramp"},
              [&](Trial& trial) { ReduceRamp(trial, format, type, true); });
  }
  if (format->layout.srgb && claims.Has(Feature::kSkipSrgbDecode)) {
    suite.Run({"mipmap", name, "undecoded"},
              [&](Trial& trial) { ReduceRamp(trial, format, k2D, false); });
  }
  if (IsCommonest(format) && claims.Has(Feature::kLevelRange)) {
    suite.Run({"mipmap", name, "base_level"},
              [&](Trial& trial) { ReduceFlat(trial, format, k2D, 2); });
  }
}

}  // namespace texgate::kit
