#include "api/kit/comparison.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "api/bridge/pixel_pairs.h"
#include "api/kit/lookups.h"
#include "api/kit/wording.h"

namespace texgate::kit {
namespace {

bool Contains(const Rect& rect, Offset texel) {
  return !Intersection(rect, {texel.x, texel.y, 1, 1}).empty();
}

std::string TexelName(ImageRef image, Offset texel) {
  return fmt::format("texel ({}, {}, {}) of {}", texel.x, texel.y, texel.z, Text(image));
}

bool TryReading(Trial& trial, ImageRef image, const Tolerance& tolerance, const Rect& undefined) {
  const Image& own = ImageOf(image);
  const std::vector<PixelFormat> pairs = trial.claims().ReadPairs(own.format);
  if (pairs.empty() || own.samples != 0) return false;
  if (image.index.level != 0 && !trial.claims().Has(Feature::kRenderToMipmap)) return false;
  for (int32_t layer = 0; layer < own.extent.depth; ++layer) {
    ExpectSameRead(trial, {image, layer}, AreaOf(image), pairs.front(), tolerance, undefined);
  }
  return true;
}

bool TryResolving(Trial& trial, ImageRef image, const Tolerance& tolerance, const Rect& undefined) {
  const Image& own = ImageOf(image);
  if (own.samples == 0 || !trial.claims().Has(Feature::kBlit)) return false;
  const Rect area = AreaOf(image);
  const Corners corners = {0, 0, area.width, area.height};
  const ImageRef resolved = trial.NewStorage(TextureType::k2D).Level(0);
  trial.DefineImage(resolved, {{own.format, {area.width, area.height}}});
  Tolerance averaged = tolerance;
  ++averaged.steps;
  for (int32_t layer = 0; layer < own.extent.depth; ++layer) {
    BlitRequest request = {corners, corners, area, area};
    const BlitRequest::Pair pair = {{image, layer}, {resolved}};
    AddBlitPair(request, pair);
    trial.Blit(request);
    ExpectSameImage(trial, resolved, averaged, undefined);
  }
  return true;
}

// `look` gives what the backend has where the request is aimed.
template <typename Look>
void ExpectSameTexels(Trial& trial, ImageRef image, SampleRequest request,
                      const Tolerance& tolerance, const Rect& undefined, const Look& look) {
  ForEachTexel(ImageOf(image).extent, [&](Offset texel) {
    if (Contains(undefined, texel)) return;
    Aim(request, image, texel);
    ExpectLookupGives(trial, request, look(request), tolerance,
                      [&] { return TexelName(image, texel); });
  });
}

bool TrySampling(Trial& trial, ImageRef image, const Tolerance& tolerance, const Rect& undefined) {
  std::optional<SampleRequest> request = LookupInto(trial.claims(), image);
  if (!request || !trial.claims().can_sample()) return false;
  const auto look = [&](const SampleRequest& aimed) { return trial.Sample(kSubject, aimed); };
  ExpectSameTexels(trial, image, *request, tolerance, undefined, look);
  if (ImageOf(image).format->base != GL_DEPTH_STENCIL) return true;
  if (!trial.claims().Has(Feature::kStencilSampling)) return false;
  request->stencil = true;
  ExpectSameTexels(trial, image, *request, tolerance, undefined, look);
  return true;
}

// The bits of the backend's image, tightly packed, by way of an image of integers.
std::vector<std::byte> BitsThrough(Trial& trial, ImageRef image, Format alias) {
  const Image& own = ImageOf(image);
  const Block& block = own.format->layout.block;
  const Extent cells = {(own.extent.width - 1) / block.width + 1,
                        (own.extent.height - 1) / block.height + 1};
  const ImageRef copy = trial.NewStorage(TextureType::k2D).Level(0);
  trial.DefineImage(copy, {{alias, cells}});
  std::vector<Texel> texels;
  for (int32_t layer = 0; layer < own.extent.depth; ++layer) {
    trial.CopyImage({{image, layer}, AreaOf(image), {copy}});
    ClientPixels pixels(trial.random(), trial.claims().ReadPairs(alias).front(), cells);
    trial.Read(kSubject, {copy}, AreaOf(copy), pixels.destination());
    ForEachTexel(cells, [&](Offset cell) { texels.push_back(pixels.At(cell)); });
  }
  std::vector<std::byte> bits(ImageBytes(own.format, own.extent).size());
  EncodePixels(alias->transfer(), texels, bits.data());
  return bits;
}

// The reference is given the backend's bits, to say what they mean.
bool TryCopying(Trial& trial, ImageRef image, const Tolerance& tolerance, const Rect& undefined) {
  const Image& own = ImageOf(image);
  const Format alias = trial.claims().IntegerAlias(own.format);
  // CopyImageSubData takes only complete textures, as a lookup does.
  const std::optional<SampleRequest> request = LookupInto(trial.claims(), image);
  if (!request || own.samples != 0 || !alias || !trial.claims().Renders(alias)) return false;
  const std::vector<std::byte> bits = BitsThrough(trial, image, alias);
  const size_t row_pitch = ImageBytes(own.format, {own.extent.width, 1}).size();
  const PixelSource pixels = {bits.data(),
                              own.format->compressed() ? PixelFormat{} : own.format->transfer(),
                              row_pitch, row_pitch * static_cast<size_t>(own.extent.height)};
  Twin copy;
  Backend& reference = trial.backend(kReference);
  const auto require = [&](Status status) { trial.Require(kReference, status, "a copy"); };
  require(reference.CreateStorage(request->levels.type, copy.sides[kReference]));
  Storage& storage = *copy.sides[kReference];
  require(reference.DefineLevels(storage, request->levels, /*initialize=*/false));
  require(reference.Upload({&storage, image.index}, {{}, own.extent}, pixels));
  ExpectSameTexels(trial, image, *request, tolerance, undefined, [&](SampleRequest aimed) {
    aimed.storage = &copy;
    return trial.Sample(kReference, aimed);
  });
  return true;
}

}  // namespace

void AddBlitPair(BlitRequest& request, const BlitRequest::Pair& pair) {
  const Format format = ImageOf(pair.source.image).format;
  if (format->is_color()) request.colors = {&pair, 1};
  if (format->layout.depth != 0) request.depth = pair;
  if (format->layout.stencil != 0) request.stencil = pair;
}

void ExpectSameRead(Trial& trial, const Plane& plane, const Rect& area, PixelFormat pair,
                    const Tolerance& tolerance, const Rect& undefined) {
  const Extent extent = {area.width, area.height};
  const ClientPixels before(trial.random(), pair, extent);
  ClientPixels found = before;
  ClientPixels expected = before;
  trial.Read(kSubject, plane, area, found.destination());
  trial.Read(kReference, plane, area, expected.destination());
  const auto fail = [&](const std::string& what) {
    trial.Fail(fmt::format("{}\nseen by read: {} of {}, as {}, row_pitch {}", what, Text(area),
                           Text(plane), bridge::PairName(pair), before.source().row_pitch));
  };
  const Judge judge(ImageOf(plane.image).format, tolerance, pair);
  ForEachTexel(extent, [&](Offset pixel) {
    const Offset texel = {area.x + pixel.x, area.y + pixel.y, plane.layer};
    const Texel theirs = found.At(pixel);
    const Texel ours = expected.At(pixel);
    if (theirs == ours || Contains(undefined, texel)) return;
    for (size_t i = 0; i < ours.size(); ++i) {
      const Range range = judge.Accepted(ours, i);
      if (range.Holds(theirs[i])) continue;
      fail(TexelName(plane.image, texel) + " " + Disagreement(theirs, ours, i, range));
    }
  });
  if (const std::vector<ptrdiff_t> changed = found.ChangedPadding(before); !changed.empty()) {
    fail(fmt::format("byte {} from the first pixel is padding, but was written", changed.front()));
  }
}

void ExpectSameImage(Trial& trial, ImageRef image, const Tolerance& tolerance,
                     const Rect& undefined) {
  for (const auto attempt : {TryReading, TryResolving, TrySampling, TryCopying}) {
    if (attempt(trial, image, tolerance, undefined)) return;
  }
  trial.NoteUnseen(fmt::format("neither read, sample nor a copy can show all of level {} of {}",
                               image.index.level, Text(ImageOf(image))));
}

void ExpectSameImages(Trial& trial, Twin& twin, const Tolerance& tolerance) {
  for (const auto& [index, image] : twin.images) {
    ExpectSameImage(trial, twin.Level(index.second, index.first), tolerance);
  }
}

}  // namespace texgate::kit
