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
inline constexpr Condition kMaxLevel = kEs30 | kAppleTextureMaxLevel;
inline constexpr Condition kShadowSamplers = kEs30 | kExtShadowSamplers;
inline constexpr Condition kSeveralDrawBuffers = kEs30 | kExtDrawBuffers | kWebglDrawBuffers;
inline constexpr Condition kMultisampling = kEs30 | kExtMultisampledRenderToTexture;
inline constexpr Condition kUnpackSubimage = kEs30 | kExtUnpackSubimage;
inline constexpr Condition kPackSubimage = kEs30 | kNvPackSubimage;
inline constexpr Condition kStencilTexturing = kEs31 | kWebglStencilTexturing;

// What ES 3.2 took from extensions.
inline constexpr Condition kBorderClamp = kEs32 | kOesTextureBorderClamp | kExtTextureBorderClamp;
inline constexpr Condition kIntegerParameters = kEs30 & kBorderClamp;
inline constexpr Condition kBufferTextures =
    kEs32 | (kEs31 & (kOesTextureBuffer | kExtTextureBuffer));
inline constexpr Condition kCubeMapArrays =
    kEs32 | (kEs31 & (kOesTextureCubeMapArray | kExtTextureCubeMapArray));
inline constexpr Condition kMultisampleArrays =
    kEs32 | (kEs31 & kOesTextureStorageMultisample2DArray);
inline constexpr Condition kCopyImage = kEs32 | (kEs30 & (kOesCopyImage | kExtCopyImage));
inline constexpr Condition kIndexedBlending =
    kEs32 | kOesDrawBuffersIndexed | kExtDrawBuffersIndexed;
inline constexpr Condition kStencilTextures = kEs32 | (kEs30 & kOesTextureStencil8);
inline constexpr Condition kRobustReads = kEs32 | kKhrRobustness;
inline constexpr Condition kDebugOutput = kEs32 | kKhrDebug;
inline constexpr Condition kEglImages = kOesEglImage | kOesEglImageExternal;

inline constexpr Condition kNorm16 = kEs30 & kExtTextureNorm16;
inline constexpr Condition kSnormTargets = kEs30 & kExtRenderSnorm;
inline constexpr Condition kSharedExponentTargets =
    (kEs30 & kQcomRenderSharedExponent) | kWebglRenderSharedExponent;
inline constexpr Condition kDepthTextures = kOesDepthTexture | kWebglDepthTexture;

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
