#include "api/kit/claims.h"

#include <algorithm>
#include <iterator>

#include "formats/read_table.h"
#include "formats/view_table.h"

namespace texgate::kit {
namespace {

using enum TextureType;

bool HasUnsizedForm(Format format) {
  return std::any_of(AllFormats().begin(), AllFormats().end(), [format](Format other) {
    return !other->sized() && other->effective == format->name;
  });
}

std::vector<PixelFormat> DepthStencilPairs(Format format) {
  const Layout& layout = format->layout;
  std::vector<PixelFormat> pairs;
  for (const ReadPair& row : kDepthStencilReadPairs) {
    const bool needs_depth = row.pixels.format != GL_STENCIL_INDEX;
    const bool needs_stencil = row.pixels.format != GL_DEPTH_COMPONENT;
    if (needs_depth && (layout.depth == 0 || row.source != layout.type)) continue;
    if (needs_stencil && layout.stencil == 0) continue;
    // Of the rows with every aspect, the later ones are the wider.
    pairs.insert(row.pixels.format == format->base ? pairs.begin() : pairs.end(), row.pixels);
  }
  return pairs;
}

std::vector<PixelFormat> ColorPairs(Format format, PixelFormat own) {
  std::vector<PixelFormat> pairs;
  for (const ReadPair& row : kReadPairs) {
    if (!row.AppliesTo(*format)) continue;
    pairs.insert(row.red_bits != 0 && row.pixels.format == GL_RGBA ? pairs.begin() : pairs.end(),
                 row.pixels);
  }
  if (own == PixelFormat{}) own = format->transfer();
  if (std::find(pairs.begin(), pairs.end(), own) == pairs.end()) pairs.push_back(own);
  return pairs;
}

}  // namespace

bool Claims::HasType(TextureType type) const {
  switch (type) {
    case k3D:
      return Has(Feature::kTexture3D);
    case k2DArray:
      return Has(Feature::kTextureArrays);
    case kCubeMapArray:
      return Has(Feature::kCubeMapArrays);
    case k2DMultisample:
      return Has(Feature::kMultisampleTextures);
    case k2DMultisampleArray:
      return Has(Feature::kMultisampleArrays);
    default:
      return true;
  }
}

bool Claims::Textures(Format format, TextureType type) const {
  if (!hardware_.Of(format).texture || !HasType(type)) return false;
  const Compression compression = format->layout.block.compression;
  if (type == k2DArray) return !Info(compression).array.never();
  if (type == kCubeMapArray) return !Info(compression).cube_array.never();
  if (type != k3D) return true;
  if (!format->compressed()) return format->is_color();
  return Has(Feature::kCompressedVolumes) && !Info(compression).volume.never() &&
         (compression != Compression::kAstc || Has(Feature::kAstcHdr));
}

bool Claims::Filters(Format format) const {
  return Textures(format) && hardware_.Of(format).filter && !format->filter.never();
}

bool Claims::Renders(Format format) const {
  return hardware_.Of(format).render && !format->render.never();
}

bool Claims::Blends(Format format) const {
  return Renders(format) && hardware_.Of(format).blend && format->is_color() &&
         !format->is_integer_color();
}

// ES 3.0 section 3.8.10.5.
bool Claims::Mipmaps(Format format) const {
  return format->is_color() && Filters(format) &&
         (Renders(format) || (HasUnsizedForm(format) && !format->layout.srgb));
}

// ES 3.0 section 3.8.5.
bool Claims::CopiesFromFramebuffer(Format source, Format destination) const {
  const Layout& from = source->layout;
  const Layout& to = destination->layout;
  const auto keeps = [](uint8_t wanted, uint8_t found) { return wanted == 0 || found != 0; };
  return Renders(source) && source->is_color() && Textures(destination) &&
         !destination->copy_to.never() && from.type == to.type && from.srgb == to.srgb &&
         std::equal(to.color.begin(), to.color.end(), from.color.begin(), keeps);
}

std::vector<TextureType> Claims::TextureTypes(Format format) const {
  std::vector<TextureType> types = {k2D, kCubeMap, k3D, k2DArray, kCubeMapArray};
  std::erase_if(types, [&](TextureType type) { return !Textures(format, type); });
  return types;
}

std::vector<uint8_t> Claims::SampleCounts(Format format, TextureType type) const {
  if (!Renders(format) || !HasType(type)) return {};
  const FormatSupport& support = hardware_.Of(format);
  const uint32_t claimed = type == k2D ? support.renderbuffer_samples : support.texture_samples;
  int32_t most =
      format->is_color() ? limits().color_texture_samples : limits().depth_texture_samples;
  if (type == k2D) most = limits().samples;
  if (format->is_integer_color()) most = limits().integer_samples;
  std::vector<uint8_t> counts;
  for (int32_t count = 2; count <= most; count *= 2) {
    if ((claimed & static_cast<uint32_t>(count)) != 0)
      counts.push_back(static_cast<uint8_t>(count));
  }
  return counts;
}

std::vector<PixelFormat> Claims::ReadPairs(Format format) const {
  if (!Renders(format)) return {};
  if (format->is_color()) return ColorPairs(format, hardware_.Of(format).read_pair);
  return Has(Feature::kReadDepthStencil) ? DepthStencilPairs(format) : std::vector<PixelFormat>();
}

Format Claims::IntegerAlias(Format format) const {
  if (!Has(Feature::kCopyImage)) return {};
  Format alias;
  for (const Format other : AllFormats()) {
    if (other == format || !other->is_integer_color() || !Textures(other)) continue;
    if (AreCopyCompatible(format, other) && (!alias || !Renders(alias))) alias = other;
  }
  return alias;
}

Extent Claims::LargestExtent(TextureType type) const {
  const Limits& most = limits();
  if (type == k3D) return {most.texture_3d_size, most.texture_3d_size, most.texture_3d_size};
  const bool cubes = type == kCubeMap || type == kCubeMapArray;
  const bool flat = type == k2D || type == kCubeMap || type == k2DMultisample;
  const int32_t side = cubes ? most.cube_map_size : most.texture_size;
  return {side, side, flat ? 1 : most.array_layers};
}

std::vector<Format> SizedFormats() {
  std::vector<Format> formats;
  std::copy_if(AllFormats().begin(), AllFormats().end(), std::back_inserter(formats),
               [](Format format) { return format->sized(); });
  return formats;
}

}  // namespace texgate::kit
