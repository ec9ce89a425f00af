// Other views of a texture's texels: buffers, image units and raw copies.
#ifndef TEXGATE_API_COMMANDS_IMAGES_H_
#define TEXGATE_API_COMMANDS_IMAGES_H_

#include "api/context.h"
#include "validation/buffer_textures.h"
#include "validation/image_copies.h"
#include "validation/image_units.h"

namespace texgate::commands {

void AttachBuffer(Context& context, const TexBuffer& call);
void BindImageTexture(Context& context, const ImageBinding& call);
GLboolean IsImageUnitValid(Context& context, GLuint unit);
Verdict CopyBetweenImages(Context& context, const CopyImage& call);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_IMAGES_H_
