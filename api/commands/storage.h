// Defining images: the backend first, and the state only once that has worked.
//
// Like all commands, these expect a call that has passed its check. A verdict that one returns is
// the backend's failure, and nothing has changed.
#ifndef TEXGATE_API_COMMANDS_STORAGE_H_
#define TEXGATE_API_COMMANDS_STORAGE_H_

#include "api/context.h"

namespace texgate::commands {

Verdict FromStatus(Status status);

Verdict DefineImage(Context& context, GLenum target, GLint level, ImageDefinition definition);
Verdict DefineRenderbuffer(Context& context, Renderbuffer& renderbuffer, const Image& image);

// The storage in which to define the texture's images, to be given to it once that has worked. It
// is new if the texture has none, or has an EGL image's, whose texels `keep_base` copies to it.
Verdict StorageToDefine(Context& context, const Texture& texture, bool keep_base,
                        std::shared_ptr<Storage>& storage);

ImageRef BoundImage(const State& state, GLenum target, GLint level);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_STORAGE_H_
