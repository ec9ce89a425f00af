#include "api/kit/wording.h"

#include <fmt/format.h>

#include "api/bridge/pixel_pairs.h"
#include "api/bridge/values.h"
#include "api/kit/twin.h"
#include "formats/token_name.h"

namespace texgate::kit {
namespace {

// TokenName cannot tell what these two numbers stand for.
std::string FactorName(GLenum token) {
  if (token == GL_ZERO) return "GL_ZERO";
  return token == GL_ONE ? "GL_ONE" : TokenName(token);
}

std::string CornersText(const Corners& corners) {
  return fmt::format("({}, {})-({}, {})", corners.x0, corners.y0, corners.x1, corners.y1);
}

std::string BlendText(const BlendState& blend) {
  return fmt::format("{}({}, {}), alpha {}({}, {}), constant ({})", TokenName(blend.equation_rgb),
                     FactorName(blend.source_rgb), FactorName(blend.destination_rgb),
                     TokenName(blend.equation_alpha), FactorName(blend.source_alpha),
                     FactorName(blend.destination_alpha), fmt::join(blend.color, ", "));
}

std::string PairText(const char* aspect, const BlitRequest::Pair& pair) {
  return fmt::format("; {} from {} to {}", aspect, Text(pair.source), Text(pair.destination));
}

}  // namespace

std::string Text(TextureType type) { return TokenName(bridge::ToC(type)); }

std::string Text(Format format) { return TokenName(format->effective); }

std::string Text(const Texel& texel) { return fmt::format("({:.10g})", fmt::join(texel, ", ")); }

std::string Text(const Rect& rect) {
  return fmt::format("{}x{} at ({}, {})", rect.width, rect.height, rect.x, rect.y);
}

std::string Text(const Box& box) {
  const auto& [offset, extent] = box;
  return fmt::format("{}x{}x{} at ({}, {}, {})", extent.width, extent.height, extent.depth,
                     offset.x, offset.y, offset.z);
}

std::string Text(const Image& image) {
  return fmt::format("{} {}x{}x{}{}", Text(image.format), image.extent.width, image.extent.height,
                     image.extent.depth,
                     image.samples != 0 ? fmt::format(" with {} samples", image.samples) : "");
}

std::string Text(const MipChain& chain) {
  return fmt::format("levels {} to {} from {}", chain.base_level, chain.last_level,
                     Text(chain.base));
}

std::string Text(const ImageRef& image) {
  const Twin& twin = Twin::Of(image);
  return fmt::format(
      "storage {}{} level {}", twin.number,
      twin.type == TextureType::kCubeMap ? fmt::format(" face {}", image.index.face) : "",
      image.index.level);
}

std::string Text(const Plane& plane) {
  return fmt::format("{} layer {}{}", Text(plane.image), plane.layer,
                     plane.layer_count != 1 ? fmt::format(" (count {})", plane.layer_count) : "");
}

std::string Text(const PixelSource& pixels) {
  if (pixels.format == PixelFormat{}) return "blocks";
  return fmt::format("{} pixels, row_pitch {}, image_pitch {}{}", bridge::PairName(pixels.format),
                     pixels.row_pitch, pixels.image_pitch,
                     pixels.buffer != nullptr ? ", in a buffer" : "");
}

std::string Text(const CopyRegion& region) {
  const Offset& to = region.destination;
  return fmt::format("{} of {} to ({}, {}, {})", Text(region.area), Text(region.source), to.x, to.y,
                     to.z);
}

std::string Text(const ImageDefinition& definition) {
  std::string text = Text(definition.image);
  if (definition.initialize) text += ", initialized";
  if (definition.pixels) text += ", from " + Text(*definition.pixels);
  if (definition.copy) text += ", copying " + Text(*definition.copy);
  return text;
}

std::string Text(const ImageCopy& copy) {
  return fmt::format("{} of {} to ({}, {}) of {}", Text(copy.area), Text(copy.source), copy.x,
                     copy.y, Text(copy.destination));
}

std::string Text(const FillRequest& request) {
  std::string text = Text(request.area);
  for (const auto& [plane, mask, blend] : request.color_targets) {
    text +=
        fmt::format("; {} to {}, mask {:d}", Text(request.color), Text(plane), fmt::join(mask, ""));
    if (blend != nullptr) text += ", blending " + BlendText(*blend);
  }
  if (request.depth_target) {
    text += fmt::format("; depth {} to {}", request.depth, Text(*request.depth_target));
  }
  if (request.stencil_target) {
    text += fmt::format("; stencil {:#x} to {}, mask {:#x}", request.stencil,
                        Text(*request.stencil_target), request.stencil_mask);
  }
  return text;
}

std::string Text(const BlitRequest& request) {
  std::string text =
      fmt::format("{} to {}, {}, readable {}, writable {}", CornersText(request.source),
                  CornersText(request.destination), TokenName(request.filter),
                  Text(request.readable), Text(request.writable));
  for (const BlitRequest::Pair& pair : request.colors) text += PairText("colour", pair);
  if (request.depth) text += PairText("depth", *request.depth);
  if (request.stencil) text += PairText("stencil", *request.stencil);
  return text;
}

std::string Text(const SampleRequest& request) {
  const SamplerState& sampler = request.sampler;
  std::string text = fmt::format(
      "storage {}, {}, at ({}), lod {} in [{}, {}], min {}, mag {}, wraps {} {} {}, border {}, "
      "swizzle",
      Twin::Of({request.storage}).number, Text(request.levels),
      fmt::join(request.coordinates, ", "), request.lod, sampler.min_lod, sampler.max_lod,
      TokenName(sampler.min_filter), TokenName(sampler.mag_filter), TokenName(sampler.wrap_s),
      TokenName(sampler.wrap_t), TokenName(sampler.wrap_r), Text(sampler.border_color));
  for (const GLenum from : request.swizzle) text += " " + FactorName(from);
  if (request.reference) {
    text += fmt::format(", {} with {}", TokenName(sampler.compare_func), *request.reference);
  }
  if (sampler.srgb_decode != GL_DECODE_EXT) text += ", sRGB not decoded";
  if (request.stencil) text += ", stencil";
  if (request.seamless) text += ", seamless";
  if (request.astc_hdr) text += ", HDR";
  return text;
}

}  // namespace texgate::kit
