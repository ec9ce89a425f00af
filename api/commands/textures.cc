#include "api/commands/textures.h"

#include <optional>
#include <utility>

#include "api/commands/storage.h"
#include "api/commands/unpacking.h"

namespace texgate::commands {
namespace {

Verdict Define(Context& context, const NewImage& image, Format format, const Unpacked& pixels,
               GLenum type = GL_NONE) {
  Image defined = {format, image.extent};
  if (format->sized() && !format->compressed() && !context.state().Has(kEs30))
    defined.given_type = static_cast<uint16_t>(type);
  return DefineImage(context, image.target, image.level,
                     {.image = defined, .pixels = pixels.source()});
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

}  // namespace

Verdict DefineFromPixels(Context& context, const TexImage& call) {
  return Define(context, call.image, UploadedFormat(call.image.internalformat, call.pixels),
                Unpacked::FromMemory(context.state(), call.transfer(), call.data),
                call.pixels.type);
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
  const Format format = Format::ForStorage(call.internalformat);
  const uint8_t samples =
      context.state().caps.RoundSamples(call.samples.value_or(0), format, call.target);
  const MipChain chain = {texture.type(),
                          {format, call.extent, samples, call.fixed_sample_locations},
                          0,
                          call.levels - 1};
  texture.Reserve(chain.last_level);
  std::shared_ptr<Storage> storage;
  if (Verdict failure = StorageToDefine(context, texture, false, storage)) return failure;
  if (Verdict failure = FromStatus(
          context.backend().DefineLevels(*storage, chain, context.state().caps.webgl()))) {
    return failure;
  }
  texture.SetOwnStorage(std::move(storage));
  texture.DefineImmutable(chain);
  return {};
}

Verdict UpdateFromPixels(Context& context, const TexSubImage& call) {
  return Update(context, call.region,
                Unpacked::FromMemory(context.state(), call.transfer(), call.data));
}

Verdict UpdateFromImageSource(Context& context, const TexSubImage& call) {
  return Update(context, call.region,
                Unpacked::FromImage(context.state(), call.transfer(), call.data));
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
  std::shared_ptr<Storage> storage;
  if (Verdict failure = StorageToDefine(context, texture, true, storage)) return failure;
  const bool decode_srgb = texture.parameters().srgb_decode == GL_DECODE_EXT;
  if (Verdict failure = FromStatus(context.backend().GenerateMipmaps(*storage, chain, decode_srgb)))
    return failure;
  texture.SetOwnStorage(std::move(storage));
  texture.DefineReductions(chain);
  return {};
}

}  // namespace texgate::commands
