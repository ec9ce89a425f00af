// The calls that define many levels at once: TexStorage and GenerateMipmap.
#ifndef TEXGATE_VALIDATION_MIP_CHAINS_H_
#define TEXGATE_VALIDATION_MIP_CHAINS_H_

#include <optional>

#include "validation/image_geometry.h"

namespace texgate {

struct TexStorage {
  int dimensions;
  GLenum target;
  GLsizei levels;
  GLenum internalformat;
  Extent extent;
  std::optional<GLsizei> samples = {};  // Set by the multisample calls.
  bool fixed_sample_locations = true;
};

Verdict CheckTexStorage(const State& state, const TexStorage& call);
Verdict CheckGenerateMipmap(const State& state, GLenum target);

// The part of that rule which depends on the format alone.
Verdict CheckMipmapFormat(const Capabilities& caps, ObjectName texture, Format format);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_MIP_CHAINS_H_
