#include "api/commands/storage.h"

#include "validation/rules.h"

namespace texgate::commands {

Verdict FromStatus(Status status) {
  if (!status.out_of_memory) return {};
  if (status.needed_bytes == 0) return Broken<rules::kAllocationFailed>();
  return Broken<rules::kOutOfMemory>(status.needed_bytes, status.available_bytes);
}

Verdict EnsureStorage(Context& context, TextureType type, std::shared_ptr<Storage>& storage) {
  return storage ? Verdict() : FromStatus(context.backend().CreateStorage(type, storage));
}

ImageRef BoundImage(const State& state, GLenum target, GLint level) {
  return {state.BoundTexture(target).storage_pointer(), IndexOf(target, level)};
}

Verdict DefineImage(Context& context, GLenum target, GLint level, ImageDefinition definition) {
  Texture& texture = context.state().BoundTexture(target);
  if (Verdict failure = EnsureStorage(context, texture.type(), texture.storage())) return failure;
  texture.Reserve(level);
  definition.initialize = context.state().caps.webgl();
  const ImageRef image = BoundImage(context.state(), target, level);
  if (Verdict failure = FromStatus(context.backend().DefineImage(image, definition)))
    return failure;
  texture.Define(image.index, definition.image);
  return {};
}

Verdict DefineRenderbuffer(Context& context, Renderbuffer& renderbuffer, const Image& image) {
  if (Verdict failure = EnsureStorage(context, TextureType::k2D, renderbuffer.storage))
    return failure;
  const ImageDefinition definition = {image, context.state().caps.webgl()};
  if (Verdict failure =
          FromStatus(context.backend().DefineImage({renderbuffer.storage.get()}, definition)))
    return failure;
  renderbuffer.image = image;
  ++renderbuffer.revision;
  return {};
}

}  // namespace texgate::commands
