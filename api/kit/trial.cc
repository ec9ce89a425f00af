#include "api/kit/trial.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "api/kit/wording.h"
#include "formats/token_name.h"

namespace texgate::kit {
namespace {

// Each of these gives the same thing on one side.

ImageRef On(Side side, ImageRef image) { return {Twin::Of(image).sides[side].get(), image.index}; }

Plane On(Side side, Plane plane) {
  plane.image = On(side, plane.image);
  return plane;
}

CopyRegion On(Side side, CopyRegion region) {
  region.source = On(side, region.source);
  return region;
}

BlitRequest::Pair On(Side side, const BlitRequest::Pair& pair) {
  return {On(side, pair.source), On(side, pair.destination)};
}

template <typename Part>
std::optional<Part> On(Side side, const std::optional<Part>& part) {
  if (!part) return std::nullopt;
  return On(side, *part);
}

void NoteLevels(Twin& twin, const MipChain& chain) {
  for (int face = 0; face < FaceCount(chain.type); ++face) {
    for (int level = chain.base_level; level <= chain.last_level; ++level) {
      twin.images[{face, level}] = chain.Level(level);
    }
  }
}

}  // namespace

void Trial::Fail(const std::string& message) const {
  throw Failure{message + "\nafter these requests:" + record_};
}

void Trial::Require(Side side, const Status& status, const std::string& request) const {
  if (!status.failed()) return;
  Fail(fmt::format("the {} returned {} for {}", side == kSubject ? "backend" : "reference",
                   status.device_lost ? "TG_DEVICE_LOST" : "TG_OUT_OF_MEMORY", request));
}

template <typename Operation>
void Trial::OnBoth(const std::string& request, const Operation& operation) {
  for (const Side side : kSides) Require(side, operation(side), request);
  record_ += "\n  " + request;
}

void Trial::CheckFits(TextureType type, const Image& image) const {
  Extent most = claims_.LargestExtent(type);
  if (type == TextureType::k2D && (image.samples != 0 || !claims_.Textures(image.format))) {
    most.width = most.height = claims_.limits().renderbuffer_size;
  }
  const Extent& extent = image.extent;
  if (extent.width > most.width || extent.height > most.height || extent.depth > most.depth) {
    throw Skip{Text(image) + " is beyond the hardware's limits"};
  }
}

Twin& Trial::NewStorage(TextureType type) {
  Twin& twin = twins_.emplace_back();
  twin.number = static_cast<int>(twins_.size());
  twin.type = type;
  OnBoth(fmt::format("create_storage: storage {}, {}", twin.number, Text(type)),
         [&](Side side) { return backend(side).CreateStorage(type, twin.sides[side]); });
  return twin;
}

void Trial::DefineImage(ImageRef image, const ImageDefinition& definition) {
  Twin& twin = Twin::Of(image);
  CheckFits(twin.type, definition.image);
  OnBoth(fmt::format("define_image: {}, {}", Text(image), Text(definition)), [&](Side side) {
    ImageDefinition own = definition;
    own.copy = On(side, definition.copy);
    return backend(side).DefineImage(On(side, image), own);
  });
  twin.images[{image.index.face, image.index.level}] = definition.image;
  std::erase_if(twin.images, [](const auto& entry) { return entry.second.extent.empty(); });
}

void Trial::DefineLevels(Twin& twin, const MipChain& chain, bool initialize) {
  CheckFits(twin.type, chain.base);
  OnBoth(
      fmt::format("define_levels: storage {}, {}{}", twin.number, Text(chain),
                  initialize ? ", initialized" : ""),
      [&](Side side) { return backend(side).DefineLevels(*twin.sides[side], chain, initialize); });
  twin.images.clear();
  NoteLevels(twin, chain);
}

void Trial::GenerateMipmaps(Twin& twin, const MipChain& chain, bool decode_srgb) {
  OnBoth(fmt::format("generate_mipmaps: storage {}, {}", twin.number, Text(chain)), [&](Side side) {
    return backend(side).GenerateMipmaps(*twin.sides[side], chain, decode_srgb);
  });
  NoteLevels(twin, chain);
}

void Trial::Upload(ImageRef image, const Box& box, const PixelSource& pixels) {
  OnBoth(fmt::format("upload: {} of {}, from {}", Text(box), Text(image), Text(pixels)),
         [&](Side side) { return backend(side).Upload(On(side, image), box, pixels); });
}

void Trial::Copy(ImageRef image, const CopyRegion& region) {
  OnBoth(fmt::format("copy: {} of {}", Text(region), Text(image)),
         [&](Side side) { return backend(side).Copy(On(side, image), On(side, region)); });
}

void Trial::CopyImage(const ImageCopy& copy) {
  OnBoth("copy_image: " + Text(copy), [&](Side side) {
    return backend(side).CopyImage(
        {On(side, copy.source), copy.area, On(side, copy.destination), copy.x, copy.y});
  });
}

void Trial::Fill(const FillRequest& request) {
  OnBoth("fill: " + Text(request), [&](Side side) {
    std::vector<ColorTarget> targets(request.color_targets.begin(), request.color_targets.end());
    for (ColorTarget& target : targets) target.plane = On(side, target.plane);
    FillRequest own = request;
    own.color_targets = targets;
    own.depth_target = On(side, request.depth_target);
    own.stencil_target = On(side, request.stencil_target);
    return backend(side).Fill(own);
  });
}

void Trial::Blit(const BlitRequest& request) {
  OnBoth("blit: " + Text(request), [&](Side side) {
    std::vector<BlitRequest::Pair> colors(request.colors.begin(), request.colors.end());
    for (BlitRequest::Pair& pair : colors) pair = On(side, pair);
    BlitRequest own = request;
    own.colors = colors;
    own.depth = On(side, request.depth);
    own.stencil = On(side, request.stencil);
    return backend(side).Blit(own);
  });
}

void Trial::Invalidate(const Plane& plane, GLenum aspect, const Rect& area) {
  OnBoth(fmt::format("invalidate: {} of {} of {}", TokenName(aspect), Text(area), Text(plane)),
         [&](Side side) {
           backend(side).Invalidate(On(side, plane), aspect, area);
           return Status();
         });
}

void Trial::Read(Side side, const Plane& plane, const Rect& area, const PixelDestination& pixels) {
  const Status status = backend(side).Read(On(side, plane), area, pixels);
  if (status.failed())
    Require(side, status, fmt::format("read: {} of {}", Text(area), Text(plane)));
}

Texel Trial::Sample(Side side, SampleRequest request) {
  Storage* const twin = std::exchange(request.storage, On(side, ImageRef{request.storage}).storage);
  Texel texel = {};
  const Status status = backend(side).Sample(request, texel);
  request.storage = twin;
  if (status.failed()) Require(side, status, "sample: " + Text(request));
  return texel;
}

}  // namespace texgate::kit
