#include "api/commands/egl_images.h"

#include <optional>
#include <utility>

#include "api/commands/storage.h"
#include "validation/rules.h"

namespace texgate::commands {

Verdict ImportTexture(Context& context, GLenum target, EglImageHandle image) {
  State& state = context.state();
  const std::optional<EglImage> source = state.shared->device->images.Find(image.value);
  if (Verdict verdict = CheckImageServes(state.caps, target, image.value, source)) return verdict;
  Texture& texture = state.BoundTexture(target);
  texture.Reserve(0);
  texture.Import(*source, ImportedFormat(state.caps, target, source->image.format));
  return {};
}

Verdict ImportRenderbuffer(Context& context, GLenum target, EglImageHandle image) {
  State& state = context.state();
  const std::optional<EglImage> source = state.shared->device->images.Find(image.value);
  if (Verdict verdict = CheckImageServes(state.caps, target, image.value, source)) return verdict;
  Renderbuffer& renderbuffer = *state.renderbuffer;
  renderbuffer.internalformat = source->image.format->name;
  renderbuffer.image = source->image;
  renderbuffer.implicit_samples = 0;
  renderbuffer.storage = source->storage;
  renderbuffer.imported = true;
  ++renderbuffer.revision;
  return {};
}

EglImage DescribedImage(const NewEglImage& call) {
  return {.image = {Format::Sized(call.internalformat), call.extent,
                    static_cast<uint8_t>(call.samples)},
          .external_units = call.external_units};
}

Verdict CreateImage(Context& context, const NewEglImage& call) {
  EglImage made = DescribedImage(call);
  Backend& backend = context.backend();
  if (Verdict failure = FromStatus(backend.CreateStorage(TextureType::k2D, made.storage)))
    return failure;
  if (Verdict failure = FromStatus(backend.DefineImage({made.storage.get()}, {made.image, true})))
    return failure;
  if (context.state().shared->device->images.Add(call.handle, [&] { return std::move(made); }))
    return {};
  return Broken<rules::kEglImageHandleTaken>(call.handle);
}

void DestroyImage(Context& context, EglImageHandle image) {
  context.state().shared->device->images.Remove(image.value);
}

}  // namespace texgate::commands
