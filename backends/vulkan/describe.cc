#include "backends/vulkan/describe.h"

#include <algorithm>
#include <bit>
#include <initializer_list>

#include "backends/vulkan/device_image.h"
#include "formats/view_table.h"

namespace texgate::vulkan {
namespace {

// Of the vertex, two tessellation, geometry, fragment and compute stages.
constexpr uint32_t kShaderStages = 6;
// A host has to track every unit, and programs use few.
constexpr uint32_t kMostUnitsInStage = 32;

uint32_t SampleCounts(const Device& device, const StoredFormat& stored) {
  VkImageCreateInfo info = CreateInfoOf({.format = &stored});
  uint32_t counts = device.ImageLimits(info).sampleCounts;
  if (stored.blend_unit) {
    info.format = stored.view;
    counts &= device.ImageLimits(info).sampleCounts;
  }
  return counts & ~uint32_t{VK_SAMPLE_COUNT_1_BIT};
}

// A window may have a format to which no framebuffer object can render, such as RGB32F.
bool CanRender(const FormatInfo& format) {
  return !format.compressed() && !format.is_luminance() && format.base != GL_ALPHA;
}

FormatSupport SupportOf(Gpu& gpu, Format format) {
  const StoredFormat& stored = gpu.formats.Of(format);
  if (!stored || (format->layout.block.compression == Compression::kAstc && !gpu.astc.Available()))
    return {};
  FormatSupport support = {.texture = true,
                           .filter = stored.filterable && !IsInteger(format->layout.type),
                           .render = CanRender(*format)};
  if (format->layout.depth != 0)
    support.filter |= gpu.formats.Of(Format::Sized(GL_R32F)).filterable;
  if (!support.render) return support;
  support.blend = format->is_color() && !format->is_integer_color();
  support.renderbuffer_samples = support.texture_samples = SampleCounts(gpu.device, stored);
  return support;
}

int32_t Least(std::initializer_list<uint32_t> values) {
  return static_cast<int32_t>(std::min<uint32_t>(std::min(values), INT32_MAX));
}

// The highest count that all of the formats have.
int32_t CommonSamples(const Hardware& hardware, std::initializer_list<GLenum> formats) {
  uint32_t counts = ~0U;
  for (const GLenum name : formats) counts &= hardware.Of(Format::Sized(name)).renderbuffer_samples;
  return static_cast<int32_t>(std::bit_floor(counts | 1U));
}

Limits LimitsOf(const VkPhysicalDeviceLimits& vk, const Hardware& hardware) {
  // Copies and mipmaps draw to any texture, and read a volume as an array.
  const uint32_t size =
      Unsigned(Least({vk.maxImageDimension2D, vk.maxFramebufferWidth, vk.maxFramebufferHeight,
                      vk.maxViewportDimensions[0], vk.maxViewportDimensions[1]}));
  const int32_t flat = Least({std::bit_floor(size)});
  const int32_t stage_units = Least(
      {vk.maxPerStageDescriptorSamplers, vk.maxPerStageDescriptorSampledImages, kMostUnitsInStage});
  const int32_t samples = CommonSamples(hardware, {GL_RGBA8, GL_RGB565, GL_RGB10_A2, GL_R8,
                                                   GL_DEPTH_COMPONENT16, GL_DEPTH24_STENCIL8});
  Limits limits = {
      .texture_size = flat,
      .cube_map_size = Least({Unsigned(flat), std::bit_floor(vk.maxImageDimensionCube)}),
      .renderbuffer_size = flat,
      .texture_3d_size = Least({Unsigned(flat), std::bit_floor(vk.maxImageDimension3D),
                                std::bit_floor(vk.maxImageArrayLayers)}),
      .array_layers = Least({vk.maxImageArrayLayers}),
      .color_attachments = Least({vk.maxColorAttachments}),
      .draw_buffers = Least({vk.maxColorAttachments, vk.maxFragmentOutputAttachments}),
      .combined_texture_units =
          Least({kShaderStages * Unsigned(stage_units), vk.maxDescriptorSetSamplers,
                 vk.maxDescriptorSetSampledImages}),
      .fragment_texture_units = stage_units,
      .vertex_texture_units = stage_units,
      .lod_bias = static_cast<int32_t>(vk.maxSamplerLodBias),
      .samples = samples,
      .integer_samples = CommonSamples(hardware, {GL_R8UI, GL_RGBA8UI, GL_RGBA16UI, GL_RGBA32UI}),
      .color_texture_samples = samples,
      .depth_texture_samples = samples,
      .framebuffer_width = flat,
      .framebuffer_height = flat,
      .framebuffer_layers = Least({vk.maxFramebufferLayers}),
      .framebuffer_samples = Least({std::bit_floor(vk.framebufferNoAttachmentsSampleCounts)}),
      .image_units = Least({vk.maxDescriptorSetStorageImages, kShaderStages * kMostUnitsInStage}),
      .texture_buffer_size = Least({vk.maxTexelBufferElements}),
      .texture_buffer_alignment = static_cast<int32_t>(vk.minTexelBufferOffsetAlignment),
      .anisotropy = static_cast<int32_t>(vk.maxSamplerAnisotropy)};
  for (const LimitInfo& limit : kLimits)
    limits.*limit.value = std::clamp(limits.*limit.value, limit.least, limit.most);
  return limits;
}

bool HasImageFormats(const Gpu& gpu) {
  return std::all_of(AllFormats().begin(), AllFormats().end(), [&](Format format) {
    return !IsImageFormat(format) ||
           gpu.device.Supports(gpu.formats.Of(format).view, VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT);
  });
}

}  // namespace

Hardware Describe(Gpu& gpu) {
  Hardware hardware;
  for (const Format format : AllFormats()) {
    if (format->sized()) hardware.Of(format) = SupportOf(gpu, format);
  }
  hardware.limits = LimitsOf(gpu.device.properties().limits, hardware);

  // Every device has these, or the backend's shaders provide them.
  using enum Feature;
  for (const Feature feature : {kNpotMipmaps,
                                kTexture3D,
                                kTextureArrays,
                                kMultisampleTextures,
                                kMultisampleArrays,
                                kBufferTextures,
                                kLevelRange,
                                kSwizzle,
                                kSeamlessCubeMaps,
                                kDepthComparison,
                                kStencilSampling,
                                kSkipSrgbDecode,
                                kCompressedVolumes,
                                kRenderToMipmap,
                                kLayeredRendering,
                                kImplicitResolve,
                                kIndependentBlend,
                                kAdvancedBlend,
                                kBlit,
                                kCopyImage,
                                kReadDepthStencil,
                                kImportedImages,
                                kExternalImages}) {
    hardware.Set(feature);
  }
  const Abilities& abilities = gpu.device.abilities();
  hardware.Set(kCubeMapArrays, abilities.core.imageCubeArray);
  hardware.Set(kAnisotropy, abilities.core.samplerAnisotropy);
  hardware.Set(kBorderClamp, abilities.custom_border);
  hardware.Set(kMirrorClampToEdge, abilities.mirror_clamp);
  hardware.Set(kAstcHdr, gpu.astc.Available());
  hardware.Set(kImageUnits, HasImageFormats(gpu));
  return hardware;
}

}  // namespace texgate::vulkan
