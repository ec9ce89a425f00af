#include "tools/compare/slack_backend.h"

#include <algorithm>
#include <cmath>

#include "formats/codecs/pixel_codec.h"
#include "validation/tokens.h"

namespace texgate::compare {
namespace {

constexpr Texel kUndefined = {kAnything, kAnything, kAnything, kAnything};
constexpr int64_t kMostTexels = 4096;

size_t IndexIn(const Extent& extent, int32_t x, int32_t y, int32_t layer) {
  return static_cast<size_t>((int64_t{layer} * extent.height + y) * extent.width + x);
}

// A conversion is undefined for NaN and for an integer out of range, and a driver may take the
// largest floats to infinity.
bool ConvertsSurely(double value, const Layout& layout, size_t channel) {
  if (!IsInteger(layout.type)) return std::abs(value) < 0x1p15;
  const double end =
      std::ldexp(1, layout.color[channel] - (layout.type == ComponentType::kInt ? 1 : 0));
  return value == std::floor(value) && value < end &&
         value >= (layout.type == ComponentType::kInt ? -end : 0);
}

Texel SlackOfValue(const Texel& value, Format format) {
  Texel slack = {};
  for (size_t i = 0; i < slack.size(); ++i) {
    if (ConvertsSurely(value[i], format->layout, i)) continue;
    if (format->name == GL_RGB9_E5) return kUndefined;
    slack[i] = kAnything;
  }
  return slack;
}

// Each term of a sum of fixed-point values errs by no more than its two factors do.
Texel SlackOfBlend(const BlendState& blend, Format format, const Texel& source, const Texel& old) {
  const bool bounded =
      format->layout.type == ComponentType::kUnorm && !format->layout.srgb &&
      FindToken(kAdvancedBlendEquations, blend.equation_rgb) == nullptr &&
      std::ranges::none_of(blend.color, [](float each) { return std::isnan(each); });
  if (!bounded) return kUndefined;
  const double worst =
      3 * (std::ranges::max(old) + std::ranges::max(source) + std::ranges::max(RoundingOf(format)));
  return {worst, worst, worst, worst};
}

}  // namespace

Texel RoundingOf(Format format) {
  const Layout& layout = format->layout;
  Texel rounding = {};
  for (size_t i = 0; i < rounding.size(); ++i) {
    const int bits = layout.color[format->is_luminance() && i != kAlphaChannel ? 0 : i];
    if (bits == 0 || IsInteger(layout.type)) continue;
    // Small floats have five bits of exponent, and a sign at most.
    const int precision = layout.type == ComponentType::kFloat ? std::min(bits - 6, 20)
                          : layout.type == ComponentType::kSnorm || layout.srgb ? bits - 1
                                                                                : bits;
    rounding[i] = 1 / (std::ldexp(1, precision) - 1);
  }
  return rounding;
}

Texel SlackBackend::Map::Get(int32_t x, int32_t y, int32_t layer) const {
  const Extent& extent = image.extent;
  if (slack.empty() || x < 0 || y < 0 || x >= extent.width || y >= extent.height ||
      layer >= extent.depth)
    return kUndefined;
  return slack[IndexIn(extent, x, y, layer)];
}

void SlackBackend::Reset(ImageRef image, const Image& shape) {
  const int64_t texels = int64_t{shape.extent.width} * shape.extent.height * shape.extent.depth;
  // The components of a shared exponent err by a part of the largest.
  const bool kept = shape.format->is_color() && !shape.format->compressed() &&
                    texels <= kMostTexels && shape.format->effective != GL_RGB9_E5;
  MapOf(image) = {shape, std::vector(kept ? static_cast<size_t>(texels) : 0, kUndefined)};
}

void SlackBackend::ResetChain(Storage& storage, const MipChain& chain, int first_level) {
  for (int level = first_level; level <= chain.last_level; ++level) {
    for (int face = 0; face < FaceCount(chain.type); ++face)
      Reset({&storage, {face, level}}, chain.Level(level));
  }
}

template <typename Slack>
void SlackBackend::Write(const Plane& plane, const Rect& area, Slack slack) {
  const bool by_faces = MapOf(plane.image).image.extent.depth == 1;
  for (int32_t i = 0; i < plane.layer_count; ++i) {
    ImageRef image = plane.image;
    if (by_faces) image.index.face += i;
    Map& map = MapOf(image);
    if (map.slack.empty()) continue;
    const Extent& extent = map.image.extent;
    const Texel rounding = RoundingOf(map.image.format);
    const Rect inside = Intersection(area, {0, 0, extent.width, extent.height});
    for (int32_t y = inside.y; y < inside.y + inside.height; ++y) {
      for (int32_t x = inside.x; x < inside.x + inside.width; ++x) {
        Texel& texel = map.slack[IndexIn(extent, x, y, plane.layer + (by_faces ? 0 : i))];
        texel = undefined_ ? kUndefined : slack(x, y, texel);
        for (size_t channel = 0; channel < texel.size(); ++channel)
          texel[channel] += rounding[channel];
      }
    }
  }
}

void SlackBackend::Spoil(const Plane& plane, const Rect& area) {
  Write(plane, area, [](int32_t /*x*/, int32_t /*y*/, const Texel& /*old*/) { return kUndefined; });
}

void SlackBackend::WritePixels(ImageRef image, const Box& box, const PixelSource& pixels) {
  const Format format = MapOf(image).image.format;
  const bool known = pixels.buffer == nullptr || trusted_.contains(pixels.buffer);
  const auto pixel_bytes = static_cast<size_t>(BytesPerPixel(pixels.format));
  for (int32_t z = 0; z < box.extent.depth; ++z) {
    Write({image, box.offset.z + z},
          {box.offset.x, box.offset.y, box.extent.width, box.extent.height},
          [&](int32_t x, int32_t y, const Texel& /*old*/) {
            if (!known) return kUndefined;
            Texel value;
            DecodePixels(pixels.format,
                         pixels.data + static_cast<size_t>(z) * pixels.image_pitch +
                             static_cast<size_t>(y - box.offset.y) * pixels.row_pitch +
                             static_cast<size_t>(x - box.offset.x) * pixel_bytes,
                         {&value, 1});
            return format->is_integer_color() ? Texel() : SlackOfValue(value, format);
          });
  }
}

// A change of encoding magnifies an error, and narrower integers may be clamped or cut.
void SlackBackend::Move(const Map& from, int32_t layer, const Rect& area, const Plane& to,
                        Offset offset) {
  const Layout& source = from.image.format->layout;
  const Layout& destination = MapOf(to.image).image.format->layout;
  const bool alike =
      source.srgb == destination.srgb &&
      (!IsInteger(source.type) || source.color[0] <= destination.color[0]) &&
      (!IsInteger(source.type) || source.color[3] <= destination.color[3] ||
       destination.color[3] == 0) &&
      (source.type != ComponentType::kFloat || destination.type == ComponentType::kFloat);
  Write(to, {offset.x, offset.y, area.width, area.height},
        [&](int32_t x, int32_t y, const Texel& /*old*/) {
          return alike ? from.Get(x - offset.x + area.x, y - offset.y + area.y, layer) : kUndefined;
        });
}

bool SlackBackend::IsDefined(ImageRef image) {
  const std::vector<Texel>& slack = MapOf(image).slack;
  return !slack.empty() &&
         std::ranges::all_of(slack, [](const Texel& each) { return std::ranges::max(each) < 0.1; });
}

Status SlackBackend::CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) {
  const Status status = FailingBackend::CreateStorage(type, storage);
  // It may have the address of one that is gone.
  std::erase_if(maps_,
                [&](const auto& entry) { return std::get<0>(entry.first) == storage.get(); });
  return status;
}

Status SlackBackend::CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) {
  const Status status = FailingBackend::CreateBuffer(bytes, buffer);
  trusted_.erase(buffer.get());
  return status;
}

Status SlackBackend::DefineImage(ImageRef image, const ImageDefinition& definition) {
  const std::optional<CopyRegion>& copy = definition.copy;
  const Map source = copy ? MapOf(copy->source.image) : Map();
  Reset(image, definition.image);
  if (definition.pixels) WritePixels(image, {{}, definition.image.extent}, *definition.pixels);
  if (copy)
    Move(source, copy->source.layer, copy->area, {image, copy->destination.z}, copy->destination);
  return FailingBackend::DefineImage(image, definition);
}

Status SlackBackend::DefineLevels(Storage& storage, const MipChain& chain, bool initialize) {
  ResetChain(storage, chain, chain.base_level);
  return FailingBackend::DefineLevels(storage, chain, initialize);
}

// ES 3.0 section 3.8.10.5 leaves the filter to the driver.
Status SlackBackend::GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) {
  ResetChain(storage, chain, chain.base_level + 1);
  return FailingBackend::GenerateMipmaps(storage, chain, decode_srgb);
}

Status SlackBackend::Upload(ImageRef image, const Box& box, const PixelSource& pixels) {
  WritePixels(image, box, pixels);
  return FailingBackend::Upload(image, box, pixels);
}

Status SlackBackend::Copy(ImageRef image, const CopyRegion& region) {
  Move(Map(MapOf(region.source.image)), region.source.layer, region.area,
       {image, region.destination.z}, region.destination);
  return FailingBackend::Copy(image, region);
}

// Bits that are read as another format may be anything, if they differ at all.
Status SlackBackend::CopyImage(const ImageCopy& copy) {
  const Map source = MapOf(copy.source.image);
  if (copy.source.layer_count == 1 &&
      source.image.format == MapOf(copy.destination.image).image.format) {
    Move(source, copy.source.layer, copy.area, copy.destination, {copy.x, copy.y});
  } else {
    Spoil(copy.destination, kLargestRect);
  }
  return FailingBackend::CopyImage(copy);
}

Status SlackBackend::Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) {
  trusted_.erase(pixels.buffer);
  if (const Map& map = MapOf(plane.image); pixels.buffer == nullptr && !map.slack.empty()) {
    reading_ = {area, pixels, {}};
    for (int32_t y = area.y; y < area.y + area.height; ++y) {
      for (int32_t x = area.x; x < area.x + area.width; ++x)
        reading_->slack.push_back(map.Get(x, y, plane.layer));
    }
  }
  return FailingBackend::Read(plane, area, pixels);
}

Status SlackBackend::Fill(const FillRequest& request) {
  for (const ColorTarget& target : request.color_targets) {
    const Format format = MapOf(target.plane.image).image.format;
    const Texel source = SlackOfValue(request.color, format);
    Write(target.plane, request.area, [&](int32_t /*x*/, int32_t /*y*/, const Texel& old) {
      Texel slack =
          target.blend != nullptr ? SlackOfBlend(*target.blend, format, source, old) : source;
      for (size_t i = 0; i < slack.size(); ++i) {
        if (!target.mask[i]) slack[i] = old[i];
      }
      return slack;
    });
  }
  return FailingBackend::Fill(request);
}

// Which texels a stretched blit takes, at their very edges, is the driver's choice.
Status SlackBackend::Blit(const BlitRequest& request) {
  const Corners& from = request.source;
  const Corners& to = request.destination;
  const int64_t right = int64_t{to.x0} - from.x0;
  const int64_t up = int64_t{to.y0} - from.y0;
  const auto is_small = [](const Corners& corners) {
    return std::ranges::all_of(std::array{corners.x0, corners.y0, corners.x1, corners.y1},
                               [](int32_t each) { return std::abs(int64_t{each}) <= kMostTexels; });
  };
  const bool shifts = is_small(from) && is_small(to) && from.x0 < from.x1 && from.y0 < from.y1 &&
                      to.x1 - from.x1 == right && to.y1 - from.y1 == up;
  for (const auto& [source, destination] : request.colors) {
    if (!shifts) {
      Spoil(destination, request.writable);
      continue;
    }
    const Rect written =
        Intersection(request.writable, {to.x0, to.y0, to.x1 - to.x0, to.y1 - to.y0});
    Move(Map(MapOf(source.image)), source.layer,
         {written.x - static_cast<int32_t>(right), written.y - static_cast<int32_t>(up),
          written.width, written.height},
         destination, {written.x, written.y});
  }
  return FailingBackend::Blit(request);
}

void SlackBackend::Invalidate(const Plane& plane, GLenum aspect, const Rect& area) {
  Spoil(plane, area);
  FailingBackend::Invalidate(plane, aspect, area);
}

}  // namespace texgate::compare
