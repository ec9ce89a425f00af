#include "tests/faults/scenario.h"

namespace texgate::host {
namespace {

constexpr GLenum kByte = GL_UNSIGNED_BYTE;
constexpr GLenum kEtc = GL_COMPRESSED_RGB8_ETC2;
constexpr GLenum kApplication = GL_DEBUG_SOURCE_APPLICATION;
constexpr GLuint kNumbers[] = {1, 2, 3, 4};
constexpr GLint kIntegers[] = {GL_NEAREST, 2, 3, 4};
constexpr GLfloat kFloats[] = {0.25F, 0.5F, 0.75F, 1};
constexpr GLenum kDrawBuffers[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
constexpr GLenum kTypes[] = {GL_SAMPLER_2D, GL_SAMPLER_CUBE, GL_SAMPLER_3D};
constexpr GLint kUnits[] = {1, 2, 3};
constexpr GLenum kOutputs[] = {GL_FLOAT_VEC4};

constexpr Step kFlatTextures[] = {
    CALL(glClearColor, 1, 0.5F, 0, 1),
    CALL(glClear, GL_COLOR_BUFFER_BIT),
    CALL(glGenTextures, 3, world.names.data()),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, kByte, kTexels),
    CALL(glTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, kByte, kOtherTexels),
    CALL(glGenerateMipmap, GL_TEXTURE_2D),
    CALL(glTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 3, 2, GL_RGBA, kByte, kTexels),
    CALL(glGenerateMipmap, GL_TEXTURE_2D),
    CALL(tgSample, GL_TEXTURE_2D, 0.3F, 0.3F, 0, 0.5F, world.sample.data()),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 2, GL_RGBA8, 2, 2),
    CALL(glBindTexture, GL_TEXTURE_2D, kCopied),
    CALL(glCopyTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA, -1, 0, 4, 4, 0),
    CALL(glCopyTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2),
    CALL(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST),
    CALL(glCopyImageSubData, kCopied, GL_TEXTURE_2D, 0, 0, 0, 0, kFlat, GL_TEXTURE_2D, 0, 0, 0, 0,
         2, 2, 1),
    CALL(glBindTexture, GL_TEXTURE_2D, kBlocks),
    CALL(glCompressedTexImage2D, GL_TEXTURE_2D, 0, kEtc, 4, 4, 0, 8, kTexels),
    CALL(glCompressedTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 4, 4, kEtc, 8, kOtherTexels),
};

constexpr Step kLayeredTextures[] = {
    CALL(glBindTexture, GL_TEXTURE_3D, kVolume),
    CALL(glTexImage3D, GL_TEXTURE_3D, 0, GL_RGBA8, 4, 4, 2, 0, GL_RGBA, kByte, kTexels),
    CALL(glTexSubImage3D, GL_TEXTURE_3D, 0, 0, 0, 0, 2, 2, 2, GL_RGBA, kByte, kOtherTexels),
    CALL(glCopyTexSubImage3D, GL_TEXTURE_3D, 0, 1, 1, 0, 0, 0, 2, 2),
    CALL(glGenerateMipmap, GL_TEXTURE_3D),
    CALL(glBindTexture, GL_TEXTURE_2D_ARRAY, kLayers),
    CALL(glTexStorage3D, GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, 4, 4, 2),
    CALL(glTexSubImage3D, GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 4, 4, 2, GL_RGBA, kByte, kTexels),
    CALL(tgSample4, GL_TEXTURE_2D_ARRAY, 0.3F, 0.3F, 1, 0, 0, world.sample.data()),
    CALL(glBindImageTexture, 1, kLayers, 0, GL_TRUE, 0, GL_READ_ONLY, GL_RGBA8),
    CALL(glBindTexture, GL_TEXTURE_2D_ARRAY, kBlockLayers),
    CALL(glCompressedTexImage3D, GL_TEXTURE_2D_ARRAY, 0, kEtc, 4, 4, 2, 0, 16, kTexels),
    CALL(glCompressedTexSubImage3D, GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 4, 4, 2, kEtc, 16,
         kOtherTexels),
};

constexpr Step kOtherTextures[] = {
    CALL(glBindTexture, GL_TEXTURE_CUBE_MAP, kCube),
    CALL(glTexStorage2D, GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 2, 2),
    CALL(glTexSubImage2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, 0, 0, 2, 2, GL_RGBA, kByte, kTexels),
    CALL(glGenerateMipmap, GL_TEXTURE_CUBE_MAP),
    CALL(glBindTexture, GL_TEXTURE_2D_MULTISAMPLE, kMultisample),
    CALL(glTexStorage2DMultisample, GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 4, 4, GL_TRUE),
    CALL(tgSample, GL_TEXTURE_2D_MULTISAMPLE, 1, 1, 0, 0, world.sample.data()),
    CALL(glBindTexture, GL_TEXTURE_2D_MULTISAMPLE_ARRAY, kMultisampleLayers),
    CALL(glTexStorage3DMultisample, GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RGBA8, 4, 4, 2, GL_TRUE),
};

// A sampler's object is made by whichever of these calls comes first.
constexpr Step kSamplers[] = {
    CALL(glGenSamplers, 12, world.names.data()),
    CALL(glSamplerParameteri, kSampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR),
    CALL(glSamplerParameteriv, kSampler + 1, GL_TEXTURE_MIN_FILTER, kIntegers),
    CALL(glObjectLabel, GL_SAMPLER, kSampler + 2, -1, kText),
    CALL(glBindSampler, 0, kSampler + 3),
    CALL(glSamplerParameterf, kSampler + 4, GL_TEXTURE_MIN_LOD, 1),
    CALL(glSamplerParameterfv, kSampler + 5, GL_TEXTURE_BORDER_COLOR, kFloats),
    CALL(glSamplerParameterIiv, kSampler + 6, GL_TEXTURE_BORDER_COLOR, kIntegers),
    CALL(glSamplerParameterIuiv, kSampler + 7, GL_TEXTURE_BORDER_COLOR, kNumbers),
    CALL(glGetSamplerParameterfv, kSampler + 8, GL_TEXTURE_MIN_LOD, world.sample.data()),
    CALL(tgDeclareProgram, 3, kTypes, kUnits, 1, kOutputs),
};

constexpr Step kBuffers[] = {
    CALL(glGenBuffers, 2, world.names.data()),
    CALL(glBindBuffer, GL_PIXEL_UNPACK_BUFFER, 1),
    CALL(glBufferData, GL_PIXEL_UNPACK_BUFFER, 16, kOtherTexels, GL_STATIC_DRAW),
    CALL(glMapBufferRange, GL_PIXEL_UNPACK_BUFFER, 0, 4, GL_MAP_READ_BIT),
    CALL(glBufferData, GL_PIXEL_UNPACK_BUFFER, 64, kTexels, GL_STREAM_DRAW),
    CALL(glBufferSubData, GL_PIXEL_UNPACK_BUFFER, 4, 8, kOtherTexels),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, kByte, nullptr),
    CALL(glBindBuffer, GL_PIXEL_PACK_BUFFER, 1),
    CALL(glReadPixels, 0, 0, 2, 2, GL_RGBA, kByte, nullptr),
    CALL(glBindTexture, GL_TEXTURE_BUFFER, kBufferTexture),
    CALL(glTexBuffer, GL_TEXTURE_BUFFER, GL_RGBA8, 1),
    CALL(glObjectLabel, GL_BUFFER, 1, -1, kText),
    HOST(world.context().FindBuffer(1).has_value()),
};

constexpr Step kRendering[] = {
    CALL(glGenRenderbuffers, 2, world.names.data()),
    CALL(glGenFramebuffers, 2, world.names.data()),
    CALL(glBindRenderbuffer, GL_RENDERBUFFER, 1),
    CALL(glRenderbufferStorage, GL_RENDERBUFFER, GL_RGBA8, 4, 4),
    CALL(glBindFramebuffer, GL_FRAMEBUFFER, 1),
    CALL(glFramebufferRenderbuffer, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4),
    CALL(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, kFlat, 0),
    CALL(glBindTexture, GL_TEXTURE_2D, kDepth),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 1, GL_DEPTH24_STENCIL8, 4, 4),
    CALL(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, kDepth,
         0),
    CALL(glDrawBuffers, 2, kDrawBuffers),
    CALL(glClearColor, 1, 0.5F, 0, 1),
    CALL(glScissor, 0, 0, 3, 3),
    CALL(glEnable, GL_SCISSOR_TEST),
    CALL(glClear, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT),
    CALL(glClearBufferfv, GL_COLOR, 1, kFloats),
    CALL(glClearBufferiv, GL_STENCIL, 0, kIntegers),
    CALL(glClearBufferfi, GL_DEPTH_STENCIL, 0, 0.5F, 1),
    CALL(glBlendFunc, GL_ONE, GL_ONE),
    CALL(glEnable, GL_BLEND),
    CALL(tgFill, 0, 0.25F, 0.25F, 0),
    CALL(glReadPixels, 0, 0, 4, 4, GL_RGBA, kByte, world.pixels.data()),
    CALL(glReadnPixels, 2, 2, 2, 2, GL_RGBA, kByte, 16, world.pixels.data()),
    CALL(glBindFramebuffer, GL_READ_FRAMEBUFFER, 0),
    CALL(glBlitFramebuffer, 0, 0, 4, 4, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT, GL_LINEAR),
    CALL(glInvalidateFramebuffer, GL_DRAW_FRAMEBUFFER, 1, kDrawBuffers),
    CALL(glRenderbufferStorage, GL_RENDERBUFFER, GL_RGBA8UI, 2, 2),
    CALL(glClearBufferuiv, GL_COLOR, 0, kNumbers),
    CALL(glRenderbufferStorageMultisample, GL_RENDERBUFFER, 4, GL_RGBA8, 4, 4),
    CALL(glRenderbufferStorageMultisampleEXT, GL_RENDERBUFFER, 4, GL_RGB565, 4, 4),
    CALL(glObjectLabel, GL_FRAMEBUFFER, 1, -1, kText),
    CALL(glObjectLabel, GL_RENDERBUFFER, 1, -1, kText),
};

// A framebuffer allocates for its fourth attachment. Each form of attaching gets to be that one.
#define THREE_ATTACHMENTS(framebuffer)                                             \
  CALL(glBindFramebuffer, GL_FRAMEBUFFER, framebuffer),                            \
      CALL(glFramebufferRenderbuffer, GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, \
           GL_RENDERBUFFER, 1),                                                    \
      CALL(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, kFlat, 0)

constexpr Step kAttaching[] = {
    CALL(glBindRenderbuffer, GL_RENDERBUFFER, 1),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glBindTexture, GL_TEXTURE_3D, kVolume),
    THREE_ATTACHMENTS(1),
    CALL(glFramebufferRenderbuffer, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1),
    THREE_ATTACHMENTS(2),
    CALL(glFramebufferTextureLayer, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT2, kVolume, 0, 1),
    THREE_ATTACHMENTS(3),
    CALL(glFramebufferTexture, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT3, kVolume, 0),
    THREE_ATTACHMENTS(4),
    CALL(glFramebufferTexture2DMultisampleEXT, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
         kFlat, 0, 4),
    THREE_ATTACHMENTS(5),
    CALL(glFramebufferTexture3DOES, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, kVolume, 0,
         1),
};

// The attached texture outlives its name.
constexpr Step kDeleting[] = {
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1),
    CALL(glBindFramebuffer, GL_FRAMEBUFFER, 1),
    CALL(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, kFlat, 0),
    CALL(glBindFramebuffer, GL_FRAMEBUFFER, 0),
    CALL(glBindRenderbuffer, GL_RENDERBUFFER, 1),
    CALL(glBindBuffer, GL_ARRAY_BUFFER, 1),
    CALL(glGenSamplers, 1, world.names.data()),
    CALL(glDeleteTextures, 2, kNumbers),
    CALL(glDeleteFramebuffers, 2, kNumbers),
    CALL(glDeleteRenderbuffers, 2, kNumbers),
    CALL(glDeleteBuffers, 2, kNumbers),
    CALL(glDeleteSamplers, 1, &kSampler),
};

// Each way to respecify an image's target gives it a storage of its own.
constexpr Step kEglImages[] = {
    HOST(world.AddImage(0)),
    HOST(world.AddImage(2)),
    CALL(tgCreateImage, world.handle(1), GL_RGBA8, 2, 2, 0, 0),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glEGLImageTargetTexture2DOES, GL_TEXTURE_2D, world.handle(0)),
    CALL(glTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, kByte, kTexels),
    CALL(glGenerateMipmap, GL_TEXTURE_2D),
    CALL(glEGLImageTargetTexture2DOES, GL_TEXTURE_2D, world.handle(0)),
    CALL(glTexImage2D, GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2, 0, GL_RGBA, kByte, kTexels),
    CALL(glEGLImageTargetTexture2DOES, GL_TEXTURE_2D, world.handle(1)),
    CALL(glTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, kByte, kOtherTexels),
    CALL(glEGLImageTargetTexture2DOES, GL_TEXTURE_2D, world.handle(0)),
    CALL(glCopyTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 2, 2, 0),
    CALL(glEGLImageTargetTexture2DOES, GL_TEXTURE_2D, world.handle(1)),
    CALL(tgDestroyImage, world.handle(1)),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 2, GL_RGBA8, 4, 4),
    CALL(glBindRenderbuffer, GL_RENDERBUFFER, 1),
    CALL(glEGLImageTargetRenderbufferStorageOES, GL_RENDERBUFFER, world.handle(0)),
    HOST(world.device().RemoveImage(world.handle(0))),
    CALL(glRenderbufferStorage, GL_RENDERBUFFER, GL_RGBA4, 2, 2),
    CALL(glBindTexture, GL_TEXTURE_EXTERNAL_OES, kExternal),
    CALL(glEGLImageTargetTexture2DOES, GL_TEXTURE_EXTERNAL_OES, world.handle(2)),
};

#define INSERT(id)                                                                               \
  CALL(glDebugMessageInsert, kApplication, GL_DEBUG_TYPE_MARKER, id, GL_DEBUG_SEVERITY_HIGH, -1, \
       kText)

constexpr Step kDebugging[] = {
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glTexStorage2D, GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1),
    CALL(glObjectLabel, GL_TEXTURE, kFlat, -1, kText),
    CALL(glObjectLabel, GL_TEXTURE, kFlat, 20, kText),
    CALL(glDebugMessageControl, GL_DEBUG_SOURCE_API, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr,
         GL_FALSE),
    CALL(glEnable, GL_DEBUG_OUTPUT),
    INSERT(1),
    CALL(glPushDebugGroup, kApplication, 9, -1, kText),
    CALL(glDebugMessageControl, kApplication, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 3, kNumbers,
         GL_FALSE),
    INSERT(2),
    INSERT(4),
    CALL(glPopDebugGroup),
    HOST(world.context().DebugMessage(GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DEBUG_TYPE_OTHER, 1,
                                      GL_DEBUG_SEVERITY_HIGH, kText)),
    CALL(glDebugMessageCallback, World::HearMessage, &world),
    INSERT(2),
    CALL(glPushDebugGroup, kApplication, 9, -1, kText),
    CALL(glPopDebugGroup),
};

// Its uploads are flipped and premultiplied in a copy, and its images start as zeros.
constexpr GLenum kUnpackFlipY = 0x9240;
constexpr GLenum kUnpackPremultiplyAlpha = 0x9241;

constexpr Step kWebgl[] = {
    CALL(tgEnableExtension, "EXT_color_buffer_float"),
    CALL(glGenTextures, kVolume, world.names.data()),
    CALL(glBindTexture, GL_TEXTURE_3D, kVolume),
    CALL(glTexImage3D, GL_TEXTURE_3D, 0, GL_RGBA8, 2, 2, 2, 0, GL_RGBA, kByte, nullptr),
    CALL(glBindTexture, GL_TEXTURE_2D, kFlat),
    CALL(glPixelStorei, kUnpackFlipY, 1),
    CALL(glPixelStorei, kUnpackPremultiplyAlpha, 1),
    CALL(glTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, kByte, kTexels),
    CALL(glTexSubImage2D, GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, kByte, kOtherTexels),
    CALL(tgTexImageSource, GL_TEXTURE_2D, 0, GL_RGB565, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 4, 4,
         kTexels),
    CALL(tgTexSubImageSource, GL_TEXTURE_2D, 0, 0, 0, GL_RGB, kByte, 2, 2, kOtherTexels),
    CALL(glGenerateMipmap, GL_TEXTURE_2D),
    CALL(glBindTexture, GL_TEXTURE_2D, kCopied),
    CALL(glCopyTexImage2D, GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 4, 4, 0),
    CALL(glGenRenderbuffers, 1, world.names.data()),
    CALL(glBindRenderbuffer, GL_RENDERBUFFER, 1),
    CALL(glRenderbufferStorage, GL_RENDERBUFFER, GL_RGBA16F, 4, 4),
    CALL(glGenBuffers, 1, world.names.data()),
    CALL(glBindBuffer, GL_ARRAY_BUFFER, 1),
    CALL(glBufferData, GL_ARRAY_BUFFER, 16, nullptr, GL_STATIC_DRAW),
};

constexpr const char* kAll = "es3.2+all";

constexpr Scenario kScenarios[] = {
    {kAll, kFlatTextures}, {kAll, kLayeredTextures}, {kAll, kOtherTextures}, {kAll, kSamplers},
    {kAll, kBuffers},      {kAll, kRendering},       {kAll, kAttaching},     {kAll, kDeleting},
    {kAll, kEglImages},    {kAll, kDebugging},       {"webgl2+all", kWebgl},
};

}  // namespace

std::span<const Scenario> GlScenarios() { return kScenarios; }

}  // namespace texgate::host
