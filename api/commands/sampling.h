// Looking textures up, as a shader would.
#ifndef TEXGATE_API_COMMANDS_SAMPLING_H_
#define TEXGATE_API_COMMANDS_SAMPLING_H_

#include "api/context.h"
#include "validation/texture_completeness.h"

namespace texgate::commands {

// How a complete texture is sampled, short of the coordinates: just the levels in use, and no
// comparison where none applies. `sampler` may be null.
SampleRequest PlanSampling(const Capabilities& caps, const Texture& texture,
                           const Sampler* sampler);

GLboolean IsTextureComplete(Context& context, GLenum target);
Verdict Sample(Context& context, const TextureLookup& lookup);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_SAMPLING_H_
