// Features that more than one version or extension provides.
#ifndef TEXGATE_FORMATS_FEATURES_H_
#define TEXGATE_FORMATS_FEATURES_H_

#include "formats/condition.h"

namespace texgate {

inline constexpr Condition kTexture3D = kEs30 | kOesTexture3D;
inline constexpr Condition kTextureStorage = kEs30 | kExtTextureStorage;
inline constexpr Condition kFullNpot = kEs30 | kOesTextureNpot;
inline constexpr Condition kRenderToMipmap = kEs30 | kOesFboRenderMipmap;
inline constexpr Condition kDepthCubeMaps = kEs30 | kOesDepthTextureCubeMap;

inline constexpr Condition kFloatTargets = kEs32 | (kEs30 & kExtColorBufferFloat);
inline constexpr Condition kHalfFloatTargets =
    kExtColorBufferHalfFloat &
    (Condition(Term{Api::kEs30, Api::kEs31, Api::kEs32, Api::kWebgl1, Api::kWebgl2}) |
     kOesTextureHalfFloat);

// OES_texture_float, issue 3, forbids copies; the extensions that render to floats lift that.
inline constexpr Condition kFloatCopies =
    kFloatTargets | kExtColorBufferHalfFloat | kWebglColorBufferFloat;

// Clear and blend colours are kept as given, and attachments tell their component type.
inline constexpr Condition kUnclampedColors =
    kEs30 | kExtColorBufferHalfFloat | kWebglColorBufferFloat;

}  // namespace texgate

#endif  // TEXGATE_FORMATS_FEATURES_H_
