// Whether a texture can be sampled: ES 2.0 sections 3.7.10 and 3.8.2, ES 3.0 section 3.8.13.
#ifndef TEXGATE_VALIDATION_TEXTURE_COMPLETENESS_H_
#define TEXGATE_VALIDATION_TEXTURE_COMPLETENESS_H_

#include <array>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// What the images alone decide, computed afresh: the first fault of the base, else of the mipmaps.
Verdict ComputeImageCompleteness(const Capabilities& caps, const Texture& texture);

// These use the texture's cache. The base of a cube map is complete if the map is cube complete.
Verdict CheckBaseComplete(const Capabilities& caps, const Texture& texture);
const Verdict& CheckMipmapComplete(const Capabilities& caps, const Texture& texture);

// Joins the images with the sampler state in effect: that of `sampler`, or if null the texture's.
Verdict CheckTextureComplete(const Capabilities& caps, const Texture& texture,
                             const Sampler* sampler);

// Completeness under the texture's own filters, leaving out what depends on its format.
Verdict CheckImagesComplete(const Capabilities& caps, const Texture& texture);

// For the texture bound to a valid target of the active unit.
Verdict CheckBoundTextureComplete(const State& state, GLenum target);

struct TextureLookup {
  GLenum target;
  std::array<float, 4> coordinates;
  size_t coordinate_count;  // Of those, how many the call has.
  float lod;
  Out<GLfloat> result;
};

Verdict CheckLookup(const State& state, const TextureLookup& lookup);
Verdict CheckLookupComplete(const State& state, const TextureLookup& lookup);

inline const SamplerState& SamplerInEffect(const Texture& texture, const Sampler* sampler) {
  return sampler != nullptr ? sampler->parameters : texture.parameters();
}

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_TEXTURE_COMPLETENESS_H_
