#include "backends/vulkan/sample.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <string>

#include "backends/common/cube_map.h"
#include "backends/common/lookup.h"
#include "backends/vulkan/blocks.h"
#include "backends/vulkan/image_set.h"
#include "backends/vulkan/resample.h"
#include "backends/vulkan/sampler.h"
#include "formats/codecs/fixed_point.h"

namespace texgate::vulkan {
namespace {

// shaders/lookup.comp.
struct Constants {
  std::array<float, 4> coordinates = {};
  Swizzle swizzle = {};
  float reference = 0;
  float lod = 0;
};

struct Target {
  const char* name;  // Of the shader.
  VkImageViewType view;
  std::array<double, 4> coordinates;
};

bool IsCube(TextureType type) {
  return type == TextureType::kCubeMap || type == TextureType::kCubeMapArray;
}

// Drops the state that has no effect on the lookup, and that Vulkan might object to.
SampleRequest Simplified(SampleRequest request) {
  SamplerState& sampler = request.sampler;
  const TextureType type = request.levels.type;
  const Layout& layout = request.levels.base.format->layout;
  if (type == TextureType::k2DMultisample || type == TextureType::k2DMultisampleArray)
    sampler.min_filter = sampler.mag_filter = GL_NEAREST;
  if (!sampler.uses_mipmaps()) request.levels.last_level = request.levels.base_level;
  request.seamless = IsCube(type) && (request.seamless || type == TextureType::kCubeMapArray);
  if (request.seamless) sampler.wrap_s = sampler.wrap_t = GL_CLAMP_TO_EDGE;
  if (type != TextureType::k3D) sampler.wrap_r = GL_CLAMP_TO_EDGE;
  if (layout.depth == 0 || LooksUpStencil(request)) request.reference.reset();
  if (!request.reference) sampler.compare_func = GL_NEVER;
  if (request.reference && layout.type != ComponentType::kFloat)
    request.reference = static_cast<float>(Saturate(*request.reference));
  return request;
}

// An equivalent that is small, as samplers compute with few integer bits.
double Near(float coordinate, GLenum wrap) {
  const double value = Finite(coordinate);
  return wrap == GL_REPEAT || wrap == GL_MIRRORED_REPEAT ? std::fmod(value, 2)
                                                         : std::clamp(value, -2.0, 2.0);
}

// Vulkan always filters across the edges of a cube, so any other lookup sees faces as layers.
Target CubeTarget(const SampleRequest& request) {
  const auto [s, t, r, q] = request.coordinates;
  const bool array = request.levels.type == TextureType::kCubeMapArray;
  const double cube =
      array ? SelectLayer(Finite(q), request.levels.base.extent.depth / kCubeFaces) : 0;
  Direction direction = {Finite(s), Finite(t), Finite(r)};
  if (!request.seamless || !FilteringOf(request).linear) {
    const FacePoint point = SelectFace(direction);
    return {
        "array", VK_IMAGE_VIEW_TYPE_2D_ARRAY, {point.s, point.t, cube * kCubeFaces + point.face}};
  }
  if (direction == Direction{}) direction = {0, 0, 1};
  const double major =
      std::max({std::abs(direction[0]), std::abs(direction[1]), std::abs(direction[2])});
  return {array ? "cube_array" : "cube",
          array ? VK_IMAGE_VIEW_TYPE_CUBE_ARRAY : VK_IMAGE_VIEW_TYPE_CUBE,
          {direction[0] / major, direction[1] / major, direction[2] / major, cube}};
}

Target TargetOf(const SampleRequest& request) {
  if (IsCube(request.levels.type)) return CubeTarget(request);
  const SamplerState& sampler = request.sampler;
  const Extent size = request.levels.base.extent;
  const double s = Near(request.coordinates[0], sampler.wrap_s);
  const double t = Near(request.coordinates[1], sampler.wrap_t);
  if (request.levels.type == TextureType::k3D)
    return {"volume", VK_IMAGE_VIEW_TYPE_3D, {s, t, Near(request.coordinates[2], sampler.wrap_r)}};
  const double layer = SelectLayer(Finite(request.coordinates[2]), size.depth);
  return {"array", VK_IMAGE_VIEW_TYPE_2D_ARRAY, {s, t, layer}};
}

std::string ShaderFor(const SampleRequest& request, const Target& target) {
  std::string name = std::string("lookup_") + target.name;
  if (request.reference) return name + "_shadow";
  if (!LooksUpIntegers(request)) return name;
  return name + (request.levels.base.format->layout.type == ComponentType::kInt ? "_int" : "_uint");
}

// The texture's swizzle, after the one that emulates its format.
Swizzle Composed(const std::array<GLenum, 4>& swizzle, const StoredFormat& stored) {
  Swizzle result = {};
  std::transform(swizzle.begin(), swizzle.end(), result.begin(), [&](GLenum name) {
    if (name == GL_ZERO) return kSwizzleZero;
    return name == GL_ONE ? kSwizzleOne : stored.swizzle[name - GL_RED];
  });
  return result;
}

// A copy of the levels as floats, for a device that cannot filter depth.
Region DepthAsColor(Gpu& gpu, Commands& commands, const Region& base, int32_t levels) {
  const DeviceImage& copy = *commands.NewImage({.format = &gpu.formats.Of(Format::Sized(GL_R32F)),
                                                .extent = base.box.extent,
                                                .levels = levels,
                                                .cube = base.shape().cube});
  for (int32_t level = 0; level < levels; ++level) {
    const Region target = WholeLevel(copy, level);
    ResampleAspect(gpu, commands, WholeLevel(*base.image, base.level + level),
                   VK_IMAGE_ASPECT_DEPTH_BIT, target, OneToOne(target.box.extent));
  }
  return WholeLevel(copy);
}

Texel ValuesOf(const SampleRequest& request, const TexelBits& bits) {
  const bool is_signed = request.levels.base.format->layout.type == ComponentType::kInt;
  Texel texel = {};
  std::transform(bits.begin(), bits.end(), texel.begin(), [&](uint32_t word) -> double {
    if (!LooksUpIntegers(request)) return std::bit_cast<float>(word);
    return is_signed ? DecodeInt(word, 32) : word;
  });
  return texel;
}

Texel LookUp(Gpu& gpu, const SampleRequest& request) {
  ImageSet& images = ImageSet::Of(*request.storage);
  Region base = images.Assemble(gpu, request.levels);
  ForEachImage(request.levels, [&](ImageIndex index) {
    DecodeStaleBlocks(gpu, images.at(index), request.astc_hdr);
  });

  Commands commands(gpu.device);
  // A sampler cannot be used on a multisample image.
  base = Resolved(gpu, commands, base);
  const int32_t levels = request.levels.last_level - request.levels.base_level + 1;
  const Filtering filtering = FilteringOf(request);
  VkImageAspectFlags aspect = VK_IMAGE_ASPECT_COLOR_BIT;
  if (LooksUpStencil(request)) {
    aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
  } else if (!base.format().is_color()) {
    if (base.format().filterable || request.reference ||
        !(filtering.linear || filtering.between_levels)) {
      aspect = VK_IMAGE_ASPECT_DEPTH_BIT;
    } else {
      base = DepthAsColor(gpu, commands, base, levels);
    }
  }

  const StoredFormat& stored = base.format();
  const VkFormat format =
      request.sampler.srgb_decode == GL_SKIP_DECODE_EXT ? stored.undecoded_view : stored.view;
  const Target target = TargetOf(request);
  Constants constants = {.swizzle = Composed(request.swizzle, stored),
                         .reference = request.reference.value_or(0),
                         .lod = filtering.lod};
  std::transform(target.coordinates.begin(), target.coordinates.end(),
                 constants.coordinates.begin(),
                 [](double value) { return static_cast<float>(value); });
  TexelBits bits = {};
  const Staging result = commands.NewStaging(sizeof bits);
  gpu.pipelines.Dispatch(
      commands, ShaderFor(request, target),
      {.image = commands.NewView(base, {.type = target.view,
                                        .format = format,
                                        .aspects = aspect,
                                        .levels = base.shape().levels - base.level}),
       .sampler = NewSampler(commands, request, stored, format),
       .buffer = result.handle,
       .constants = BytesOf(constants)});
  commands.Submit();
  std::memcpy(bits.data(), result.data, sizeof bits);
  return ValuesOf(request, bits);
}

}  // namespace

Texel SampleTexture(Gpu& gpu, const SampleRequest& request) {
  return LookUp(gpu, Simplified(request));
}

}  // namespace texgate::vulkan
