#include "api/commands/storage.h"

#include <utility>

#include "validation/rules.h"

namespace texgate::commands {

Verdict FromFailure(const Status& status) {
  if (status.device_lost) return Broken<rules::kContextLost>();
  if (status.needed_bytes == 0) return Broken<rules::kAllocationFailed>();
  return Broken<rules::kOutOfMemory>(status.needed_bytes, status.available_bytes);
}

Verdict StorageToDefine::Create(Backend& backend, bool keep_base) {
  if (Verdict failure = FromStatus(backend.CreateStorage(texture_.type(), fresh_))) return failure;
  if (!texture_.imported() || !keep_base) return {};

  const Image& base = texture_.image({});
  if (Verdict failure = FromStatus(backend.DefineImage({fresh_.get()}, {base}))) return failure;
  return FromStatus(backend.CopyImage({.source = {{texture_.storage_pointer()}},
                                       .area = {0, 0, base.extent.width, base.extent.height},
                                       .destination = {{fresh_.get()}}}));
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
