// Clears, multisample images, and invalidation.
#include <algorithm>
#include <string>
#include <vector>

#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

using enum TextureType;

void ClearRandomly(Trial& trial, const Plane& plane, const Rect& area) {
  Clear(trial, plane, area, RandomTexel(trial.random(), ImageOf(plane.image).format));
}

void ClearAreas(Trial& trial, Format format) {
  const ImageRef image = NewPainted(trial, format);
  ClearRandomly(trial, {image}, RandomRect(trial.random(), ImageOf(image)));
  ExpectSameImage(trial, image, kRewritten);
  ClearRandomly(trial, {image}, AreaOf(image));
  ExpectSameImage(trial, image, kRewritten);
  if (!format->is_color() || format->is_integer_color()) return;
  // Only fixed-point targets clamp.
  Clear(trial, {image}, AreaOf(image), {1.5, -1.5, 0.3, 2});
  ExpectSameImage(trial, image, kRounded);
}

// Each mask, and then its opposite.
void ClearColorMasked(Trial& trial, ImageRef image) {
  Random& random = trial.random();
  const Format format = ImageOf(image).format;
  ColorTarget target = {{image}, {true, random.Coin(), random.Coin(), false}};
  // A masked write to RGB9_E5 encodes the other channels again.
  const Tolerance tolerance =
      format->name == GL_RGB9_E5 ? Tolerance{.steps = 2, .magnitude = kLargestFloat} : kRewritten;
  for (const Rect& area : {RandomRect(random, ImageOf(image)), AreaOf(image)}) {
    trial.Fill({area, {&target, 1}, ClearValue(format, RandomTexel(random, format))});
    ExpectSameImage(trial, image, tolerance);
    for (bool& written : target.mask) written = !written;
  }
}

// One aspect at a time.
void ClearDepthStencilMasked(Trial& trial, ImageRef image) {
  Random& random = trial.random();
  const Layout& layout = ImageOf(image).format->layout;
  for (const Rect& area : {RandomRect(random, ImageOf(image)), AreaOf(image)}) {
    if (layout.stencil != 0) {
      trial.Fill({.area = area,
                  .stencil_target = Plane{image},
                  .stencil = static_cast<uint32_t>(random.Between(0, UINT8_MAX)),
                  .stencil_mask = static_cast<uint32_t>(random.Between(1, UINT8_MAX - 1))});
      ExpectSameImage(trial, image, kRewritten);
    }
    if (layout.depth != 0) {
      const Texel value = RandomTexel(random, ImageOf(image).format);
      trial.Fill(
          {.area = area, .depth_target = Plane{image}, .depth = static_cast<float>(value[0])});
      ExpectSameImage(trial, image, kRewritten);
    }
  }
}

void ClearMasked(Trial& trial, ImageRef image) {
  (ImageOf(image).format->is_color() ? ClearColorMasked : ClearDepthStencilMasked)(trial, image);
}

void ClearLayers(Trial& trial, Format format, TextureType type) {
  const Claims& claims = trial.claims();
  const int level = claims.Has(Feature::kRenderToMipmap) ? 1 : 0;
  const Extent extent = {4, 4, type == k3D ? 4 : SmallExtent(claims, type, format).depth};
  Twin& twin = trial.NewStorage(type);
  trial.DefineLevels(twin, {type, {format, extent}, 0, level}, /*initialize=*/false);
  PaintAll(trial, twin);
  const int32_t layers = FaceCount(type) * ImageOf(twin.Level(level)).extent.depth;
  if (claims.Has(Feature::kLayeredRendering)) {
    ClearRandomly(trial, twin.Layer(0, level, layers), {0, 0, 2, 1});
  }
  ClearRandomly(trial, twin.Layer(layers - 1, level), {1, 0, 1, 2});
  ExpectSameImages(trial, twin, kRewritten);
}

// Every draw buffer, and depth and stencil, in one request.
void ClearSeveral(Trial& trial, Format format) {
  const Claims& claims = trial.claims();
  Random& random = trial.random();
  std::vector<ColorTarget> targets(static_cast<size_t>(
      std::min(claims.limits().draw_buffers, claims.limits().color_attachments)));
  for (ColorTarget& target : targets) {
    target.plane = {NewPainted(trial, format)};
    if (claims.Has(Feature::kIndependentBlend)) target.mask[random.Bits() % 4] = false;
  }
  FillRequest request = {{1, 1, 5, 3}, targets, ClearValue(format, RandomTexel(random, format))};
  if (const Format both = Format::Sized(GL_DEPTH24_STENCIL8); !claims.ReadPairs(both).empty()) {
    request.depth_target = request.stencil_target = Plane{NewPainted(trial, both)};
    request.depth = 0.25;
    request.stencil = 0x5A;
    request.stencil_mask = UINT8_MAX;
  }
  trial.Fill(request);
  for (const ColorTarget& target : targets) ExpectSameImage(trial, target.plane.image, kRewritten);
  if (request.depth_target) ExpectSameImage(trial, request.depth_target->image, kRewritten);
}

void ClearSamples(Trial& trial, Format format, TextureType type, uint8_t samples) {
  Twin& twin =
      NewImage(trial, type, {format, {4, 3, type == k2DMultisampleArray ? 2 : 1}, samples});
  PaintAll(trial, twin);
  ExpectSameImages(trial, twin, kRewritten);
  if (type == k2D) ClearMasked(trial, twin.Level(0));
}

// What is outside the area, or of another aspect, stays.
void Invalidate(Trial& trial, Format format) {
  const ImageRef image = NewPainted(trial, format);
  const Rect area = RandomRect(trial.random(), ImageOf(image));
  if (format->is_color()) {
    trial.Invalidate({image}, GL_COLOR, area);
    ExpectSameImage(trial, image, kRewritten, area);
    return;
  }
  trial.Invalidate({image}, GL_DEPTH, AreaOf(image));
  trial.Fill({.area = AreaOf(image), .depth_target = Plane{image}, .depth = 1});
  ExpectSameImage(trial, image, kRewritten);
}

}  // namespace

void TestFills(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  if (!claims.Renders(format)) return;
  const std::string name = Text(format);
  suite.Run({"clear", name, "scissored"}, [&](Trial& trial) { ClearAreas(trial, format); });
  suite.Run({"clear", name, "masked"},
            [&](Trial& trial) { ClearMasked(trial, NewPainted(trial, format)); });
  for (const TextureType type : {k2D, k2DMultisample, k2DMultisampleArray}) {
    for (const uint8_t samples : claims.SampleCounts(format, type)) {
      suite.Run({"multisample", name, type == k2D ? "GL_RENDERBUFFER" : Text(type),
                 std::to_string(samples)},
                [&](Trial& trial) { ClearSamples(trial, format, type, samples); });
    }
  }
  if (!IsCommonest(format) && format->base != GL_DEPTH_STENCIL) return;
  suite.Run({"invalidate", name}, [&](Trial& trial) { Invalidate(trial, format); });
  for (const TextureType type : claims.TextureTypes(format)) {
    suite.Run({"clear", name, Text(type)}, [&](Trial& trial) { ClearLayers(trial, format, type); });
  }
  if (!IsCommonest(format)) return;
  suite.Run({"clear", name, "several"}, [&](Trial& trial) { ClearSeveral(trial, format); });
}

}  // namespace texgate::kit
