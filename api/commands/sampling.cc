#include "api/commands/sampling.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "api/commands/storage.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/view_table.h"

namespace texgate::commands {
namespace {

// OES_depth_texture samples depth as luminance; ES 3.0's sized formats sample it as red.
std::array<GLenum, 4> Swizzle(const Capabilities& caps, const Texture& texture) {
  const TextureParameters& parameters = texture.parameters();
  std::array swizzle = {parameters.swizzle_r, parameters.swizzle_g, parameters.swizzle_b,
                        parameters.swizzle_a};
  const Format format = texture.base_image().format;
  if (format->layout.depth != 0 && !texture.samples_stencil() &&
      !(format->sized() && caps.Has(kEs30))) {
    std::replace_if(
        swizzle.begin(), swizzle.end(),
        [](GLenum from) { return from == GL_GREEN || from == GL_BLUE; }, GLenum{GL_RED});
  }
  return swizzle;
}

// A sampler object can hold what OES_EGL_image_external forbids. Lookups stay in the image's own
// colour space.
SamplerState ForExternal(SamplerState sampler, Format format) {
  const bool nearest = sampler.min_filter == GL_NEAREST ||
                       sampler.min_filter == GL_NEAREST_MIPMAP_NEAREST ||
                       sampler.min_filter == GL_NEAREST_MIPMAP_LINEAR;
  sampler.min_filter = nearest ? GL_NEAREST : GL_LINEAR;
  sampler.wrap_s = sampler.wrap_t = GL_CLAMP_TO_EDGE;
  if (format->layout.srgb) sampler.srgb_decode = GL_SKIP_DECODE_EXT;
  return sampler;
}

SampleRequest PlanLookup(const State& state, const TextureLookup& lookup) {
  const Texture& texture = state.BoundTexture(lookup.target);
  SampleRequest request = PlanSampling(state.caps, texture, state.unit().sampler.get());
  request.coordinates = lookup.coordinates;
  request.lod = lookup.lod;
  // ES 2.0 section 3.7.8: magnification lasts longer, lest the minified texture look sharper.
  const GLenum minify = request.sampler.min_filter;
  if (!state.Has(kEs30) && request.sampler.mag_filter == GL_LINEAR && lookup.lod <= 0.5F &&
      (minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR)) {
    request.lod = 0;
  }
  // The reference value is the first coordinate that the lookup has to spare.
  const size_t spare = texture.type() == TextureType::k2D ? 2 : 3;
  if (request.sampler.compare_mode != GL_NONE && texture.type() != TextureType::kCubeMapArray &&
      spare < lookup.coordinate_count) {
    request.reference = lookup.coordinates[spare];
  }
  return request;
}

// Multisample and buffer textures are only ever fetched from, by whole texel coordinates. Outside
// the image the result is undefined, and here it is zero.
Verdict Fetch(Context& context, const TextureLookup& lookup, Texel& texel) {
  const State& state = context.state();
  const Texture& texture = state.BoundTexture(lookup.target);
  const BufferView& view = texture.buffer_view();
  const Extent extent = view.buffer ? view.AsImage(state.caps.limits().texture_buffer_size).extent
                                    : texture.base_image().extent;
  const std::array sizes = {extent.width, extent.height, extent.depth};
  std::array<float, 3> at = {};
  texel = {};
  for (size_t i = 0; i < static_cast<size_t>(TargetOf(texture.type()).dimensions); ++i) {
    at[i] = std::floor(lookup.coordinates[i]);
    if (!(at[i] >= 0 && double{at[i]} < sizes[i])) return {};
  }
  if (view.buffer) {
    const int64_t offset = view.offset + static_cast<int64_t>(at[0]) * TexelBytes(view.format);
    if (const std::byte* data = view.buffer->storage->data())
      DecodePixels(view.format->transfer(), data + offset, {&texel, 1});
    return {};
  }
  SampleRequest request = PlanSampling(state.caps, texture, nullptr);
  request.coordinates = {(at[0] + 0.5F) / static_cast<float>(extent.width),
                         (at[1] + 0.5F) / static_cast<float>(extent.height), at[2]};
  return FromStatus(context.backend().Sample(request, texel));
}

}  // namespace

[[gnu::flatten]] SampleRequest PlanSampling(const Capabilities& caps, const Texture& texture,
                                            const Sampler* sampler) {
  SampleRequest request = {.storage = texture.storage_pointer(),
                           .levels = texture.ExpectedChain(),
                           .sampler = {.min_filter = GL_NEAREST, .mag_filter = GL_NEAREST},
                           .swizzle = Swizzle(caps, texture),
                           .seamless = caps.Has(kEs30),
                           .stencil = texture.samples_stencil(),
                           .astc_hdr = caps.Has(kKhrTextureCompressionAstcHdr)};
  if (IsFiltered(texture.type())) request.sampler = SamplerInEffect(texture, sampler);
  if (!request.sampler.uses_mipmaps()) request.levels.last_level = request.levels.base_level;
  if (request.levels.base.format->layout.depth == 0 || request.stencil)
    request.sampler.compare_mode = GL_NONE;
  if (texture.type() == TextureType::kExternal) {
    request.levels.type = TextureType::k2D;
    request.sampler = ForExternal(request.sampler, request.levels.base.format);
  }
  return request;
}

GLboolean IsTextureComplete(Context& context, GLenum target) {
  return CheckBoundTextureComplete(context.state(), target) ? GL_FALSE : GL_TRUE;
}

Verdict Sample(Context& context, const TextureLookup& lookup) {
  const State& state = context.state();
  Texel texel = {0, 0, 0, 1};
  if (!CheckLookupComplete(state, lookup)) {
    if (Verdict failure =
            IsFiltered(state.BoundTexture(lookup.target).type())
                ? FromStatus(context.backend().Sample(PlanLookup(state, lookup), texel))
                : Fetch(context, lookup, texel))
      return failure;
  }
  std::transform(texel.begin(), texel.end(), lookup.result.data(),
                 [](double value) { return static_cast<GLfloat>(value); });
  lookup.result.NoteWritten(Meaning::kNumber, texel.size());
  return {};
}

}  // namespace texgate::commands
