#include "api/commands/textures.h"

#include <algorithm>
#include <array>
#include <optional>

#include "api/commands/storage.h"
#include "api/commands/unpacking.h"

namespace texgate::commands {
namespace {

Verdict Define(Context& context, const NewImage& image, Format format, const Unpacked& pixels) {
  return DefineImage(context, image.target, image.level,
                     {.image = {format, image.extent}, .pixels = pixels.source()});
}

Verdict Update(Context& context, const ImageRegion& region, const Unpacked& pixels) {
  const std::optional<PixelSource> source = pixels.source();
  if (!source) return {};
  const ImageRef image = BoundImage(context.state(), region.target, region.level);
  return FromStatus(context.backend().Upload(image, region.box, *source));
}

// Texels whose source lies outside the read buffer are left as they are.
std::optional<CopyRegion> ClipCopy(const State& state, Offset source, const Box& destination) {
  const Attachment& attachment = *state.read_framebuffer->read_color();
  const Rect area =
      Intersection({source.x, source.y, destination.extent.width, destination.extent.height},
                   attachment.Bounds());
  if (area.empty()) return std::nullopt;
  const Offset& to = destination.offset;
  return CopyRegion{
      attachment.plane(), area, {to.x + (area.x - source.x), to.y + (area.y - source.y), to.z}};
}

// OES_depth_texture samples depth as luminance; ES 3.0's sized formats sample it as red.
std::array<GLenum, 4> Swizzle(const Capabilities& caps, const Texture& texture) {
  const TextureParameters& parameters = texture.parameters();
  std::array swizzle = {parameters.swizzle_r, parameters.swizzle_g, parameters.swizzle_b,
                        parameters.swizzle_a};
  const Format format = texture.base_image().format;
  if (format->layout.depth != 0 && !(format->sized() && caps.Has(kEs30))) {
    std::replace_if(
        swizzle.begin(), swizzle.end(),
        [](GLenum from) { return from == GL_GREEN || from == GL_BLUE; }, GLenum{GL_RED});
  }
  return swizzle;
}

SampleRequest PlanLookup(const State& state, const TextureLookup& lookup) {
  const Texture& texture = state.BoundTexture(lookup.target);
  SampleRequest request = {.storage = texture.storage_pointer(),
                           .levels = texture.ExpectedChain(),
                           .sampler = SamplerInEffect(texture, state.unit().sampler.get()),
                           .swizzle = Swizzle(state.caps, texture),
                           .seamless = state.Has(kEs30),
                           .coordinates = lookup.coordinates,
                           .lod = lookup.lod};
  if (!request.sampler.uses_mipmaps()) request.levels.last_level = request.levels.base_level;
  // ES 2.0 section 3.7.8: magnification lasts longer, lest the minified texture look sharper.
  const GLenum minify = request.sampler.min_filter;
  if (!state.Has(kEs30) && request.sampler.mag_filter == GL_LINEAR && lookup.lod <= 0.5F &&
      (minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR)) {
    request.lod = 0;
  }
  // Only a 2D lookup has a coordinate to spare for the reference value.
  if (request.sampler.compare_mode != GL_NONE && texture.type() == TextureType::k2D &&
      request.levels.base.format->layout.depth != 0) {
    request.reference = lookup.coordinates[2];
  }
  return request;
}

}  // namespace

Verdict DefineFromPixels(Context& context, const TexImage& call) {
  return Define(context, call.image, UploadedFormat(call.image.internalformat, call.pixels),
                Unpacked::FromMemory(context.state(), call.transfer(), call.data));
}

Verdict DefineFromImageSource(Context& context, const TexImage& call) {
  return Define(context, call.image, UploadedFormat(call.image.internalformat, call.pixels),
                Unpacked::FromImage(context.state(), call.transfer(), call.data));
}

Verdict DefineFromBlocks(Context& context, const CompressedTexImage& call) {
  return Define(context, call.image, Format::Sized(call.image.internalformat),
                Unpacked::FromBlocks(context.state(), call.image.extent, call.data));
}

Verdict DefineFromFramebuffer(Context& context, const CopyTexImage& call) {
  const State& state = context.state();
  const NewImage& image = call.image;
  const Format format = CopiedFormat(state.caps, ReadSource(state), image.internalformat);
  return DefineImage(
      context, image.target, image.level,
      {.image = {format, image.extent}, .copy = ClipCopy(state, call.source, {{}, image.extent})});
}

Verdict DefineStorage(Context& context, const TexStorage& call) {
  Texture& texture = context.state().BoundTexture(call.target);
  const MipChain chain = {
      texture.type(), {Format::Sized(call.internalformat), call.extent}, 0, call.levels - 1};
  if (Verdict failure = EnsureStorage(context, texture.type(), texture.storage())) return failure;
  texture.Reserve(chain.last_level);
  if (Verdict failure = FromStatus(context.backend().DefineLevels(*texture.storage(), chain,
                                                                  context.state().caps.webgl()))) {
    return failure;
  }
  texture.DefineImmutable(chain);
  return {};
}

Verdict UpdateFromPixels(Context& context, const TexSubImage& call) {
  return Update(context, call.region,
                Unpacked::FromMemory(context.state(), call.transfer(), call.data));
}

Verdict UpdateFromBlocks(Context& context, const CompressedTexSubImage& call) {
  return Update(context, call.region,
                Unpacked::FromBlocks(context.state(), call.region.box.extent, call.data));
}

Verdict UpdateFromFramebuffer(Context& context, const CopyTexSubImage& call) {
  const ImageRegion& region = call.region;
  const std::optional<CopyRegion> copy = ClipCopy(context.state(), call.source, region.box);
  if (!copy) return {};
  return FromStatus(
      context.backend().Copy(BoundImage(context.state(), region.target, region.level), *copy));
}

Verdict GenerateMipmap(Context& context, GLenum target) {
  Texture& texture = context.state().BoundTexture(target);
  const MipChain chain = texture.ExpectedChain();
  if (chain.last_level <= chain.base_level) return {};
  texture.Reserve(chain.last_level);
  if (Verdict failure = FromStatus(context.backend().GenerateMipmaps(*texture.storage(), chain)))
    return failure;
  texture.DefineReductions(chain);
  return {};
}

GLboolean IsTextureComplete(Context& context, GLenum target) {
  return CheckBoundTextureComplete(context.state(), target) ? GL_FALSE : GL_TRUE;
}

Verdict Sample(Context& context, const TextureLookup& lookup) {
  Texel texel = {0, 0, 0, 1};
  if (!CheckLookupComplete(context.state(), lookup)) {
    if (Verdict failure =
            FromStatus(context.backend().Sample(PlanLookup(context.state(), lookup), texel)))
      return failure;
  }
  std::transform(texel.begin(), texel.end(), lookup.result.data(),
                 [](double value) { return static_cast<GLfloat>(value); });
  lookup.result.NoteWritten(Meaning::kNumber, texel.size());
  return {};
}

}  // namespace texgate::commands
