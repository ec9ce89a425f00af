#include "api/commands/textures.h"

#include <optional>

#include "api/commands/storage.h"
#include "api/commands/unpacking.h"

namespace texgate::commands {
namespace {

Verdict DefineImage(Context& context, GLenum target, GLint level, ImageDefinition& definition) {
  Texture& texture = context.state().BoundTexture(target);
  texture.Reserve(level);
  StorageToDefine storage(texture);
  if (Verdict failure = storage.Prepare(context.backend(), level != 0)) return failure;
  definition.initialize = context.state().caps.webgl();
  const ImageRef image = {&storage.get(), IndexOf(target, level)};
  if (Verdict failure = FromStatus(context.backend().DefineImage(image, definition)))
    return failure;
  storage.Commit();
  texture.Define(image.index, definition.image);
  return {};
}

Verdict Define(Context& context, const NewImage& image, Format format, const Unpacked& pixels,
               GLenum type = GL_NONE) {
  ImageDefinition definition = {{format, image.extent}};
  if (!context.state().Has(kEs30) && format->sized() && !format->compressed())
    definition.image.given_type = static_cast<uint16_t>(type);
  if (const PixelSource* source = pixels.source()) definition.pixels = *source;
  return DefineImage(context, image.target, image.level, definition);
}

Verdict Update(Context& context, const ImageRegion& region, const Unpacked& pixels) {
  const PixelSource* source = pixels.source();
  if (source == nullptr) return {};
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

[[gnu::flatten]] Verdict DefineFromPixels(Context& context, const TexImage& call) {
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
  ImageDefinition definition = {.image = {format, image.extent},
                                .copy = ClipCopy(state, call.source, {{}, image.extent})};
  return DefineImage(context, image.target, image.level, definition);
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
  StorageToDefine storage(texture);
  if (Verdict failure = storage.Prepare(context.backend(), false)) return failure;
  if (Verdict failure = FromStatus(
          context.backend().DefineLevels(storage.get(), chain, context.state().caps.webgl()))) {
    return failure;
  }
  storage.Commit();
  texture.DefineImmutable(chain);
  return {};
}

[[gnu::flatten]] Verdict UpdateFromPixels(Context& context, const TexSubImage& call) {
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
  StorageToDefine storage(texture);
  if (Verdict failure = storage.Prepare(context.backend(), true)) return failure;
  const bool decode_srgb = texture.parameters().srgb_decode == GL_DECODE_EXT;
  if (Verdict failure =
          FromStatus(context.backend().GenerateMipmaps(storage.get(), chain, decode_srgb)))
    return failure;
  storage.Commit();
  texture.DefineReductions(chain);
  return {};
}

}  // namespace texgate::commands
