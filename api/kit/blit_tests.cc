// Blits and resolves.
#include <array>
#include <string>

#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

using enum TextureType;

struct Shape {
  const char* name;
  Corners source;
  Corners destination;
  Rect scissor = kLargestRect;
  GLenum filter = GL_NEAREST;
};

// Between images of 7 x 5. No centre maps to the edge of a pixel, where NEAREST could go either
// way. LINEAR takes a whole image, since it may or may not look beyond a smaller rectangle.
constexpr auto kShapes = std::to_array<Shape>({
    {"moved", {1, 0, 5, 3}, {2, 1, 6, 4}},
    {"flipped", {0, 4, 5, 1}, {6, 0, 1, 3}},
    {"enlarged", {1, 1, 4, 3}, {0, 1, 6, 5}},
    {"reduced", {1, 1, 7, 4}, {3, 2, 5, 3}},
    {"clipped", {-1, 2, 4, 6}, {-1, -2, 9, 6}, {0, 1, 6, 9}},
    {"linear", {0, 0, 7, 5}, {-3, -1, 11, 9}, kLargestRect, GL_LINEAR},
});

BlitRequest RequestFor(const Shape& shape, const BlitRequest::Pair& pair) {
  BlitRequest request = {shape.source, shape.destination, AreaOf(pair.source.image),
                         Intersection(shape.scissor, AreaOf(pair.destination.image)), shape.filter};
  AddBlitPair(request, pair);
  return request;
}

void BlitShape(Trial& trial, Format from, Format to, const Shape& shape) {
  const ImageRef source = NewPainted(trial, from);
  if (from != to && to->is_integer_color()) {
    // No specification says what becomes of an integer that does not fit.
    Paint(trial, source, [&](Offset /*texel*/) { return RandomTexel(trial.random(), to); });
  }
  const BlitRequest::Pair pair = {{source}, {NewPainted(trial, to)}};
  trial.Blit(RequestFor(shape, pair));
  Tolerance tolerance = shape.filter == GL_LINEAR ? Filtered(to) : kRewritten;
  if (from != to) tolerance = ConvertedFrom(from, trial.claims().Textures(from));
  ExpectSameImage(trial, pair.destination.image, tolerance);
}

// A format of the same kind, which a blit may convert to and from.
Format Partner(Format format) {
  if (format->layout.type == ComponentType::kInt) return Format::Sized(GL_RGBA16I);
  return Format::Sized(format->layout.type == ComponentType::kUint ? GL_RGBA16UI : GL_RGBA8);
}

void BlitOneAspect(Trial& trial, Format format, bool depth) {
  const BlitRequest::Pair pair = {{NewPainted(trial, format)}, {NewPainted(trial, format)}};
  BlitRequest request = RequestFor(kShapes[depth ? 0 : 1], pair);
  (depth ? request.stencil : request.depth).reset();
  trial.Blit(request);
  ExpectSameImage(trial, pair.destination.image, kRewritten);
}

void BlitToSeveral(Trial& trial, Format format) {
  const Plane source = {NewPainted(trial, format)};
  const std::array<BlitRequest::Pair, 2> pairs = {
      {{source, {NewPainted(trial, format)}}, {source, {NewPainted(trial, format)}}}};
  BlitRequest request = RequestFor(kShapes[1], pairs[0]);
  request.colors = pairs;
  trial.Blit(request);
  for (const auto& pair : pairs) ExpectSameImage(trial, pair.destination.image, kRewritten);
}

// From one layer and level of a texture to another.
void BlitWithinTexture(Trial& trial, Format format, TextureType type) {
  const Extent extent = {4, 4, type == k3D ? 4 : SmallExtent(trial.claims(), type, format).depth};
  Twin& twin = trial.NewStorage(type);
  trial.DefineLevels(twin, {type, {format, extent}, 0, 1}, /*initialize=*/false);
  PaintAll(trial, twin);
  const int32_t layers = FaceCount(type) * extent.depth;
  const BlitRequest::Pair pair = {twin.Layer(layers > 1 ? 1 : 0, 1), twin.Layer(layers - 1)};
  trial.Blit(RequestFor({"", {0, 0, 2, 2}, {4, 0, 0, 4}}, pair));
  ExpectSameImages(trial, twin, kRewritten);
}

// Whole images are resolved whenever a multisample one is compared.
void ResolvePart(Trial& trial, Format format, uint8_t samples) {
  Twin& source = NewImage(trial, k2D, {format, {6, 6}, samples});
  PaintAll(trial, source);
  const BlitRequest::Pair pair = {source.Layer(0), {NewPainted(trial, format)}};
  trial.Blit(RequestFor({"", {1, -1, 9, 4}, {1, -1, 9, 4}, {0, 1, 7, 4}}, pair));
  ExpectSameImage(trial, pair.destination.image, {.steps = 2, .exact_ends = true});
}

void TestPlanes(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  if (claims.limits().draw_buffers > 1) {
    suite.Run({"blit", Text(format), "several"},
              [&](Trial& trial) { BlitToSeveral(trial, format); });
  }
  if (!claims.Has(Feature::kRenderToMipmap)) return;
  for (const TextureType type : claims.TextureTypes(format)) {
    suite.Run({"blit", Text(format), Text(type)},
              [&](Trial& trial) { BlitWithinTexture(trial, format, type); });
  }
}

}  // namespace

void TestBlits(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  if (!claims.Has(Feature::kBlit) || !claims.Renders(format)) return;
  const std::string name = Text(format);
  // sRGB may be filtered before or after it is decoded.
  const bool interpolates =
      format->is_color() && !format->is_integer_color() && !format->layout.srgb;
  for (const Shape& shape : kShapes) {
    if (shape.filter == GL_LINEAR && !interpolates) continue;
    suite.Run({"blit", name, shape.name},
              [&](Trial& trial) { BlitShape(trial, format, format, shape); });
  }
  if (const Format other = Partner(format);
      format->is_color() && other != format && claims.Renders(other)) {
    suite.Run({"blit", name, "from", Text(other)},
              [&](Trial& trial) { BlitShape(trial, other, format, kShapes[0]); });
    suite.Run({"blit", name, "to", Text(other)},
              [&](Trial& trial) { BlitShape(trial, format, other, kShapes[1]); });
  }
  if (format->base == GL_DEPTH_STENCIL) {
    suite.Run({"blit", name, "depth"}, [&](Trial& trial) { BlitOneAspect(trial, format, true); });
    suite.Run({"blit", name, "stencil"},
              [&](Trial& trial) { BlitOneAspect(trial, format, false); });
  }
  for (const uint8_t samples : claims.SampleCounts(format, k2D)) {
    suite.Run({"resolve", name, std::to_string(samples)},
              [&](Trial& trial) { ResolvePart(trial, format, samples); });
  }
  if (IsCommonest(format)) TestPlanes(suite, format);
}

}  // namespace texgate::kit
