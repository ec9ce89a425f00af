#include "api/commands/storage.h"

#include <utility>

#include "validation/rules.h"

namespace texgate::commands {

Verdict FromStatus(Status status) {
  if (!status.failed()) return {};
  if (status.device_lost) return Broken<rules::kContextLost>();
  if (status.needed_bytes == 0) return Broken<rules::kAllocationFailed>();
  return Broken<rules::kOutOfMemory>(status.needed_bytes, status.available_bytes);
}

Verdict StorageToDefine(Context& context, const Texture& texture, bool keep_base,
                        std::shared_ptr<Storage>& storage) {
  if (texture.storage() && !texture.imported()) {
    storage = texture.storage();
    return {};
  }
  Backend& backend = context.backend();
  if (Verdict failure = FromStatus(backend.CreateStorage(texture.type(), storage))) return failure;
  if (!texture.imported() || !keep_base) return {};

  const Image& base = texture.image({});
  if (Verdict failure = FromStatus(backend.DefineImage({storage.get()}, {base}))) return failure;
  return FromStatus(backend.CopyImage({.source = {{texture.storage_pointer()}},
                                       .area = {0, 0, base.extent.width, base.extent.height},
                                       .destination = {{storage.get()}}}));
}

ImageRef BoundImage(const State& state, GLenum target, GLint level) {
  return {state.BoundTexture(target).storage_pointer(), IndexOf(target, level)};
}

Verdict DefineImage(Context& context, GLenum target, GLint level, ImageDefinition definition) {
  Texture& texture = context.state().BoundTexture(target);
  texture.Reserve(level);
  std::shared_ptr<Storage> storage;
  if (Verdict failure = StorageToDefine(context, texture, level != 0, storage)) return failure;
  definition.initialize = context.state().caps.webgl();
  const ImageRef image = {storage.get(), IndexOf(target, level)};
  if (Verdict failure = FromStatus(context.backend().DefineImage(image, definition)))
    return failure;
  texture.SetOwnStorage(std::move(storage));
  texture.Define(image.index, definition.image);
  return {};
}

Verdict DefineRenderbuffer(Context& context, Renderbuffer& renderbuffer, const Image& image) {
  Backend& backend = context.backend();
  std::shared_ptr<Storage> storage = renderbuffer.imported ? nullptr : renderbuffer.storage;
  if (!storage) {
    if (Verdict failure = FromStatus(backend.CreateStorage(TextureType::k2D, storage)))
      return failure;
  }
  const ImageDefinition definition = {image, context.state().caps.webgl()};
  if (Verdict failure = FromStatus(backend.DefineImage({storage.get()}, definition)))
    return failure;
  renderbuffer.storage = std::move(storage);
  renderbuffer.imported = false;
  renderbuffer.image = image;
  ++renderbuffer.revision;
  return {};
}

}  // namespace texgate::commands
