// Defining images: what they start with, and what becomes of the others.
#include <algorithm>

#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

using enum TextureType;

// Each definition replaces random texels, so that memory that is merely reused shows.
void StartInitialized(Trial& trial, Format format) {
  Twin& twin = Twin::Of(NewPainted(trial, format));
  if (!format->compressed()) {
    trial.DefineImage(twin.Level(0), {.image = ImageOf(twin.Level(0)), .initialize = true});
    ExpectSameImages(trial, twin, kExact);
    PaintAll(trial, twin);
  }
  if (!trial.claims().Textures(format)) return;
  const MipChain chain = FullChain(k2D, format, SmallExtent(trial.claims(), k2D, format, true));
  Twin& immutable = format->compressed() ? trial.NewStorage(k2D) : twin;
  trial.DefineLevels(immutable, chain, /*initialize=*/true);
  ExpectSameImages(trial, immutable, kExact);
}

void DefineChain(Trial& trial, Format format, TextureType type) {
  Twin& twin = trial.NewStorage(type);
  trial.DefineLevels(twin, FullChain(type, format, SmallExtent(trial.claims(), type, format, true)),
                     /*initialize=*/false);
  PaintAll(trial, twin);
  ExpectSameImages(trial, twin, kExact);
}

// A texture is built from its smallest level up. Then its base changes size, goes, and comes back.
void Redefine(Trial& trial, Format format, TextureType type) {
  const MipChain chain = FullChain(type, format, SmallExtent(trial.claims(), type, format, true));
  Twin& twin = trial.NewStorage(type);
  for (int level = chain.last_level; level >= 0; --level) {
    for (int face = 0; face < FaceCount(type); ++face) {
      DefineRandom(trial, twin.Level(level, face), chain.Level(level));
    }
  }
  const ImageRef base = twin.Level(0, FaceCount(type) - 1);
  DefineRandom(trial, base, {format, {4, 4, chain.base.extent.depth}});
  if (type != kCubeMap) ExpectSameImage(trial, base, kExact);
  trial.DefineImage(base, {{format, {0, 0, chain.base.extent.depth}}});
  DefineRandom(trial, base, chain.base);
  ExpectSameImages(trial, twin, kExact);
}

// Levels need not agree until the texture is used.
void MixFormats(Trial& trial, Format format, Format other) {
  Twin& twin = trial.NewStorage(k2D);
  DefineRandom(trial, twin.Level(0), {format, {2, 2}});
  DefineRandom(trial, twin.Level(1), {other, {8, 4}});
  ExpectSameImage(trial, twin.Level(0), kExact);
  DefineRandom(trial, twin.Level(0), {other, {16, 8}});
  for (int level = 2; level <= 4; ++level) {
    DefineRandom(trial, twin.Level(level), {other, MipExtent(k2D, {16, 8}, level)});
  }
  ExpectSameImages(trial, twin, kExact);
}

void DefineLarge(Trial& trial, Format format, TextureType type, Extent extent) {
  const ImageRef image = trial.NewStorage(type).Level(0);
  DefineRandom(trial, image, {format, extent});
  ExpectSameImage(trial, image, kExact);
}

void TestLargeImages(Suite& suite, Format format) {
  const auto run = [&](const char* name, TextureType type, Extent extent) {
    if (!suite.claims().Textures(format, type)) return;
    suite.Run({"large", Text(format), name},
              [&](Trial& trial) { DefineLarge(trial, format, type, extent); });
  };
  const int32_t side = suite.claims().limits().texture_size;
  run("widest", k2D, {side, 1});
  run("highest", k2D, {1, side});
  run("tiles", k2D, {std::min(side, 131), std::min(side, 67)});
  run("deepest", k3D, {1, 1, std::min(suite.claims().limits().texture_3d_size, 256)});
  run("layers", k2DArray, {1, 1, std::min(suite.claims().limits().array_layers, 256)});
}

}  // namespace

void TestDefinitions(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  const std::string name = Text(format);
  suite.Run({"initial", name}, [&](Trial& trial) { StartInitialized(trial, format); });
  for (const TextureType type : claims.TextureTypes(format)) {
    // How levels are kept hardly depends on both the format and the type.
    if (type != k2D && !IsCommonest(format)) continue;
    suite.Run({"levels", name, Text(type)},
              [&](Trial& trial) { DefineChain(trial, format, type); });
    suite.Run({"redefine", name, Text(type)}, [&](Trial& trial) { Redefine(trial, format, type); });
  }
  if (!IsCommonest(format) || !claims.Textures(format)) return;
  if (const Format other = Format::Sized(GL_RGB565); claims.Textures(other)) {
    suite.Run({"redefine", name, Text(other)},
              [&](Trial& trial) { MixFormats(trial, format, other); });
  }
  TestLargeImages(suite, format);
}

}  // namespace texgate::kit
