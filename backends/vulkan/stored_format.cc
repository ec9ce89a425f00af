#include "backends/vulkan/stored_format.h"

#include <algorithm>
#include <bit>

#include "backends/vulkan/format_table.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::vulkan {
namespace {

constexpr VkFormatFeatureFlags kUsable = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT |
                                         VK_FORMAT_FEATURE_TRANSFER_SRC_BIT |
                                         VK_FORMAT_FEATURE_TRANSFER_DST_BIT;
constexpr VkFormatFeatureFlags kLinear = VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;

// For a Vulkan format that has the format's components in order.
Swizzle SwizzleOf(const FormatInfo& format) {
  if (format.base == GL_LUMINANCE) return {0, 0, 0, kSwizzleOne};
  if (format.base == GL_LUMINANCE_ALPHA) return {0, 0, 0, 1};
  if (format.base == GL_ALPHA) return {kSwizzleZero, kSwizzleZero, kSwizzleZero, 0};
  const ColorBits& bits = format.layout.color;
  return {0, bits[1] != 0 ? 1 : kSwizzleZero, bits[2] != 0 ? 2 : kSwizzleZero,
          bits[3] != 0 ? 3 : kSwizzleOne};
}

StoredFormat Packed(const Device& device, PixelFormat pixels, const Swizzle& swizzle) {
  for (const PackedRow& row : kPackedRows) {
    if (row.type != pixels.type || !device.Supports(row.format, kUsable)) continue;
    if (row.integer != FindPixelFormat(pixels.format)->integer) continue;
    StoredFormat stored = {.view = row.format,
                           .swizzle = swizzle,
                           .pixels = pixels,
                           .texel_bytes = static_cast<size_t>(BytesPerPixel(pixels))};
    if (row.swaps_red_and_blue) std::swap(stored.swizzle[0], stored.swizzle[2]);
    return stored;
  }
  return {};
}

// Takes the narrowest format that has enough components.
StoredFormat Plain(const Device& device, PixelFormat pixels, bool srgb, const Swizzle& swizzle) {
  if (pixels.format == GL_BGRA_EXT)
    return {.view = VK_FORMAT_B8G8R8A8_UNORM, .pixels = pixels, .texel_bytes = 4};
  const PixelFormatInfo& info = *FindPixelFormat(pixels.format);
  const PlainRow& row = *std::find_if(kPlainRows.begin(), kPlainRows.end(), [&](const PlainRow& r) {
    return r.type == pixels.type && r.integer == info.integer;
  });
  for (size_t i = 0; i < row.formats.size(); ++i) {
    const int components = 1 << i;
    const VkFormat view = srgb ? kSrgbFormats[i] : row.formats[i];
    if (components < info.components || !device.Supports(view, kUsable)) continue;
    StoredFormat stored = {
        .view = view,
        .undecoded_view = row.formats[i],
        .swizzle = swizzle,
        .pixels = pixels,
        .texel_bytes = static_cast<size_t>(components * FindPixelType(pixels.type)->element_bytes)};
    if (components > info.components && components == 4) {
      const Texel opaque = {0, 0, 0, 1};
      EncodePixels({info.integer ? GLenum{GL_RGBA_INTEGER} : GLenum{GL_RGBA}, pixels.type},
                   {&opaque, 1}, reinterpret_cast<std::byte*>(stored.padding.data()));
    }
    return stored;
  }
  return {};
}

StoredFormat Color(const Device& device, const FormatInfo& format, PixelFormat pixels) {
  const Swizzle swizzle = SwizzleOf(format);
  const bool packed = FindPixelType(pixels.type)->packed_elements != 0;
  StoredFormat stored =
      packed ? Packed(device, pixels, swizzle) : Plain(device, pixels, format.layout.srgb, swizzle);
  // The only packed format that a device may lack has four components of at most 5 bits.
  if (!stored && packed) stored = Plain(device, {GL_RGBA, GL_UNSIGNED_BYTE}, false, swizzle);
  if (!stored) return {};
  stored.image = kBitFormats[static_cast<size_t>(std::countr_zero(stored.texel_bytes))];
  stored.filterable = device.Supports(stored.view, kLinear);
  // Vulkan leaves open how floats round and overflow, and how exact sRGB and small formats are.
  stored.blend_unit = format.layout.type == ComponentType::kUnorm && !format.layout.srgb &&
                      format.layout.color[0] >= 8 && !format.is_luminance() &&
                      device.Supports(stored.view, VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT);
  return stored;
}

StoredFormat DepthStencil(const Device& device, const Layout& layout) {
  for (const DepthRow& row : kDepthRows) {
    if (row.depth < layout.depth || row.stencil < layout.stencil) continue;
    if (!device.Supports(row.format, kUsable | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT))
      continue;
    VkImageAspectFlags aspects = 0;
    if (row.depth != 0) aspects |= VK_IMAGE_ASPECT_DEPTH_BIT;
    if (row.stencil != 0) aspects |= VK_IMAGE_ASPECT_STENCIL_BIT;
    return {.view = row.format,
            .aspects = aspects,
            .swizzle = {0, kSwizzleZero, kSwizzleZero, kSwizzleOne},
            .texel_bytes = row.depth == 16 ? 2U : 4U,
            .float_depth = row.depth == 32,
            .filterable = device.Supports(row.format, kLinear)};
  }
  return {};
}

StoredFormat Decompressed(const Device& device, const FormatInfo& format) {
  const Layout& layout = format.layout;
  const bool halves = layout.type == ComponentType::kFloat ||
                      (layout.block.compression == Compression::kAstc && !layout.srgb);
  // Only the formats of one or two components decode to more than bytes.
  GLenum type = GL_UNSIGNED_BYTE;
  if (layout.color[2] == 0)
    type = layout.type == ComponentType::kSnorm ? GL_SHORT : GL_UNSIGNED_SHORT;
  StoredFormat stored = Color(device, format, {format.base, halves ? GL_HALF_FLOAT : type});
  // Every device filters halves, but they lose a bit of EAC's eleven.
  if (!stored.filterable) stored = Color(device, format, {format.base, GL_FLOAT});
  if (!stored.filterable) stored = Color(device, format, {format.base, GL_HALF_FLOAT});
  stored.decompressed = true;
  return stored;
}

StoredFormat Compressed(const Device& device, const FormatInfo& format) {
  const Compression compression = format.layout.block.compression;
  const VkPhysicalDeviceFeatures& features = device.abilities().core;
  const bool etc = compression == Compression::kEtc1 || compression == Compression::kEtc2;
  if (!(etc ? features.textureCompressionETC2 : features.textureCompressionBC))
    return Decompressed(device, format);
  for (const CompressedRow& row : kCompressedRows) {
    if (row.name != format.name) continue;
    const VkImageCreateInfo volume = {
        .imageType = VK_IMAGE_TYPE_3D, .format = row.format, .usage = VK_IMAGE_USAGE_SAMPLED_BIT};
    if (compression == Compression::kBptc && device.ImageLimits(volume).maxMipLevels == 0) break;
    return {.view = row.format,
            .undecoded_view = row.undecoded,
            .swizzle = SwizzleOf(format),
            .block = format.layout.block,
            .texel_bytes = format.layout.block.bytes,
            .filterable = true};
  }
  return Decompressed(device, format);
}

StoredFormat Choose(const Device& device, const FormatInfo& format) {
  if (format.compressed()) return Compressed(device, format);
  return format.is_color() ? Color(device, format, format.transfer())
                           : DepthStencil(device, format.layout);
}

}  // namespace

StoredFormats::StoredFormats(const Device& device) : formats_(kFormats.size()) {
  for (const Format format : AllFormats())
    formats_[format.index()] = Choose(device, *Format::Sized(format->effective));
}

}  // namespace texgate::vulkan
