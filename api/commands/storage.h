// Defining images: the backend first, and the state only once that has worked.
//
// Like all commands, these expect a call that has passed its check. A verdict that one returns is
// the backend's failure, and nothing has changed.
#ifndef TEXGATE_API_COMMANDS_STORAGE_H_
#define TEXGATE_API_COMMANDS_STORAGE_H_

#include <memory>
#include <utility>

#include "api/context.h"

namespace texgate::commands {

Verdict FromFailure(const Status& status);
inline Verdict FromStatus(const Status& status) {
  return status.failed() ? FromFailure(status) : Verdict();
}

Verdict DefineRenderbuffer(Context& context, Renderbuffer& renderbuffer, const Image& image);

// The storage in which to define a texture's images. It is new if the texture has none, or has an
// EGL image's.
class StorageToDefine {
 public:
  explicit StorageToDefine(Texture& texture) : texture_(texture) {}

  // `keep_base` copies an EGL image's texels to the new storage.
  Verdict Prepare(Backend& backend, bool keep_base) {
    return texture_.storage() && !texture_.imported() ? Verdict() : Create(backend, keep_base);
  }
  Storage& get() const { return fresh_ ? *fresh_ : *texture_.storage(); }
  // Gives it to the texture, once the images are defined.
  void Commit() {
    if (fresh_) texture_.SetOwnStorage(std::move(fresh_));
  }

 private:
  Verdict Create(Backend& backend, bool keep_base);

  Texture& texture_;
  std::shared_ptr<Storage> fresh_;
};

inline ImageRef BoundImage(const State& state, GLenum target, GLint level) {
  return {state.BoundTexture(target).storage_pointer(), IndexOf(target, level)};
}

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_STORAGE_H_
