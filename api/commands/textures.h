// Defining and updating the images of textures.
#ifndef TEXGATE_API_COMMANDS_TEXTURES_H_
#define TEXGATE_API_COMMANDS_TEXTURES_H_

#include "api/context.h"
#include "validation/copies.h"
#include "validation/mip_chains.h"
#include "validation/uploads.h"

namespace texgate::commands {

Verdict DefineFromPixels(Context& context, const TexImage& call);
Verdict DefineFromImageSource(Context& context, const TexImage& call);
Verdict DefineFromBlocks(Context& context, const CompressedTexImage& call);
Verdict DefineFromFramebuffer(Context& context, const CopyTexImage& call);
Verdict DefineStorage(Context& context, const TexStorage& call);

Verdict UpdateFromPixels(Context& context, const TexSubImage& call);
Verdict UpdateFromImageSource(Context& context, const TexSubImage& call);
Verdict UpdateFromBlocks(Context& context, const CompressedTexSubImage& call);
Verdict UpdateFromFramebuffer(Context& context, const CopyTexSubImage& call);

Verdict GenerateMipmap(Context& context, GLenum target);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_TEXTURES_H_
