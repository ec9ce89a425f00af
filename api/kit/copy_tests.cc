// Copies from a framebuffer, which convert, and between images, which keep bits.
#include <algorithm>

#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

using enum TextureType;

void CopyBetweenFormats(Trial& trial, Format from, Format to) {
  Random& random = trial.random();
  const ImageRef source = NewImage(trial, k2D, {from, {6, 4}}).Level(0);
  // No specification says what becomes of an integer that does not fit.
  Paint(trial, source, [&](Offset /*texel*/) {
    const bool narrows = to->is_integer_color() && BitsOf(to, 0) < BitsOf(from, 0);
    const Texel value = RandomValue(random, narrows ? to : from);
    return to->is_integer_color() ? Representable(to, value) : value;
  });
  const ImageRef image = NewPainted(trial, to);
  const Rect area = RandomRect(random, ImageOf(source));
  const Tolerance tolerance =
      from == to ? kRewritten : ConvertedFrom(from, trial.claims().Textures(from));
  trial.Copy(image, {{source}, area, {random.Between(0, 2), random.Between(0, 2)}});
  ExpectSameImage(trial, image, tolerance);
  if (from != to) return;
  // As when the rectangle of CopyTexImage reaches beyond the framebuffer.
  trial.DefineImage(image, {.image = {to, {area.width + 2, area.height + 1}},
                            .initialize = true,
                            .copy = CopyRegion{{source}, area, {2, 1}}});
  ExpectSameImage(trial, image, tolerance);
}

int32_t LayerCount(Twin& twin) {
  return FaceCount(twin.type) * ImageOf(twin.Level(0)).extent.depth;
}

Twin& NewLayers(Trial& trial, Format format, TextureType type) {
  Twin& twin = NewImage(trial, type, {format, SmallExtent(trial.claims(), type, format)});
  PaintAll(trial, twin);
  return twin;
}

void CopyBetweenLayers(Trial& trial, Format format, TextureType type) {
  Twin& from = NewLayers(trial, format, type);
  Twin& to = NewLayers(trial, format, type);
  const Plane destination = to.Layer(1);
  trial.Copy(destination.image,
             {from.Layer(LayerCount(from) - 1), {1, 0, 2, 2}, {0, 1, destination.layer}});
  ExpectSameImages(trial, to, kRewritten);
}

void CopyWithinImage(Trial& trial, Format format) {
  const ImageRef image = NewPainted(trial, format);
  trial.Copy(image, {{image}, {0, 0, 3, 2}, {4, 3}});
  ExpectSameImage(trial, image, kRewritten);
  trial.DefineImage(image, {.image = {format, {5, 4}}, .copy = CopyRegion{{image}, {1, 1, 5, 4}}});
  ExpectSameImage(trial, image, kRewritten);
  trial.Copy(image, {{image}, {0, 0, 3, 2}, {1, 1}});
  ExpectSameImage(trial, image, kRewritten, {1, 1, 3, 2});
}

Tolerance PaintedTolerance(const Trial& trial, Format format) {
  return trial.claims().Textures(format) ? kExact : kRewritten;
}

void CopyImageAlike(Trial& trial, Format format) {
  const Block& block = format->layout.block;
  const ImageRef source = NewPainted(trial, format);
  const ImageRef destination = NewPainted(trial, format);
  const Rect area = RandomRect(trial.random(), ImageOf(source));
  // Part of a block can go only to the same edge.
  const bool moves = area.width % block.width == 0 && area.height % block.height == 0;
  trial.CopyImage({{source}, area, {destination}, moves ? 0 : area.x, moves ? 0 : area.y});
  ExpectSameImage(trial, destination, PaintedTolerance(trial, format));
}

// There and back, since random bits need not be a texel of the format.
void CopyImageThrough(Trial& trial, Format format, Format alias) {
  const Block& block = format->layout.block;
  const Image own = {format, {2 * block.width, 2 * block.height}};
  Twin& source = NewImage(trial, k2D, own);
  Twin& destination = NewImage(trial, k2D, own);
  PaintAll(trial, source);
  PaintAll(trial, destination);
  const ImageRef integers = NewPainted(trial, alias);
  trial.CopyImage({source.Layer(0), AreaOf(source.Level(0)), {integers}, 3, 1});
  ExpectSameImage(trial, integers, kExact);
  trial.CopyImage({{integers}, {3, 2, 2, 1}, destination.Layer(0), 0, 0});
  ExpectSameImages(trial, destination, kExact);
}

void CopyImageLayers(Trial& trial, Format format, TextureType from_type, TextureType to_type) {
  Twin& from = NewLayers(trial, format, from_type);
  Twin& to = NewLayers(trial, format, to_type);
  const int32_t count = std::min({LayerCount(from), LayerCount(to), 2});
  trial.CopyImage({from.Layer(LayerCount(from) - count, 0, count),
                   {1, 0, 2, 2},
                   to.Layer(std::min(LayerCount(to) - count, 1), 0, count),
                   0,
                   1});
  ExpectSameImages(trial, to, kExact);
}

void CopyImageWithinTexture(Trial& trial, Format format) {
  Twin& twin = trial.NewStorage(k2D);
  trial.DefineLevels(twin, FullChain(k2D, format, {8, 8}), /*initialize=*/false);
  PaintAll(trial, twin);
  trial.CopyImage({twin.Layer(0, 1), {1, 0, 2, 3}, twin.Layer(0), 5, 4});
  trial.CopyImage({twin.Layer(0), {0, 0, 3, 2}, twin.Layer(0), 4, 0});
  ExpectSameImages(trial, twin, kExact);
  trial.CopyImage({twin.Layer(0), {0, 0, 4, 4}, twin.Layer(0), 1, 1});
  ExpectSameImage(trial, twin.Level(0), kExact, {1, 1, 4, 4});
}

void TestFramebufferCopies(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  const std::string name = Text(format);
  for (const Format source : SizedFormats()) {
    if (!claims.CopiesFromFramebuffer(source, format)) continue;
    suite.Run({"copy", name, Text(source)},
              [&](Trial& trial) { CopyBetweenFormats(trial, source, format); });
  }
  if (!IsCommonest(format) || !claims.CopiesFromFramebuffer(format, format)) return;
  suite.Run({"copy", name, "within"}, [&](Trial& trial) { CopyWithinImage(trial, format); });
  for (const TextureType type : claims.TextureTypes(format)) {
    if (type == k2D) continue;
    suite.Run({"copy", name, Text(type)},
              [&](Trial& trial) { CopyBetweenLayers(trial, format, type); });
  }
}

void TestImageCopies(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  const std::string name = Text(format);
  suite.Run({"copy_image", name, name}, [&](Trial& trial) { CopyImageAlike(trial, format); });
  if (!claims.Textures(format)) return;
  if (const Format alias = claims.IntegerAlias(format)) {
    suite.Run({"copy_image", name, "integers"},
              [&](Trial& trial) { CopyImageThrough(trial, format, alias); });
  }
  if (!IsCommonest(format)) return;
  suite.Run({"copy_image", name, "within"},
            [&](Trial& trial) { CopyImageWithinTexture(trial, format); });
  for (const TextureType from : claims.TextureTypes(format)) {
    for (const TextureType to : claims.TextureTypes(format)) {
      suite.Run({"copy_image", name, Text(to), Text(from)},
                [&](Trial& trial) { CopyImageLayers(trial, format, from, to); });
    }
  }
}

}  // namespace

void TestCopies(Suite& suite, Format format) {
  TestFramebufferCopies(suite, format);
  if (suite.claims().Has(Feature::kCopyImage)) TestImageCopies(suite, format);
}

}  // namespace texgate::kit
