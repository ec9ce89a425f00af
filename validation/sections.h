// The sections that rules cite, by topic.
#ifndef TEXGATE_VALIDATION_SECTIONS_H_
#define TEXGATE_VALIDATION_SECTIONS_H_

#include <string_view>

#include "validation/rule.h"

namespace texgate::sections {

// clang-format off
//                                                ES 2.0    ES 3.0      ES 3.1    ES 3.2
inline constexpr Sections kErrors             = {"2.5",    "2.5",      "2.3.1",  "2.3.1"};
inline constexpr Sections kDrawing            = {"2.8",    "2.9.3",    "10.5",   "10.5"};
inline constexpr Sections kBufferBinding      = {"2.9",    "2.10.1",   "6.1",    "6.1"};
inline constexpr Sections kBufferData         = {"2.9",    "2.10.2",   "6.2",    "6.2"};
inline constexpr Sections kBufferMapping      = {"",       "2.10.3",   "6.3",    "6.3"};
inline constexpr Sections kBufferCopies       = {"",       "2.10.5",   "6.5",    "6.5"};
inline constexpr Sections kPixelStorage       = {"3.6.1",  "3.7.1",    "8.4.1",  "8.4.1"};
inline constexpr Sections kPixelTransfer      = {"3.6.2",  "3.7.2",    "8.4.2",  "8.4.2"};
inline constexpr Sections kTextureUnits       = {"3.7",    "3.8",      "8",      "8"};
inline constexpr Sections kTextureObjects     = {"3.7.13", "3.8.1",    "8.1",    "8.1"};
inline constexpr Sections kSamplerObjects     = {"",       "3.8.2",    "8.2",    "8.2"};
inline constexpr Sections kTexImage           = {"3.7.1",  "3.8.3",    "8.5",    "8.5"};
inline constexpr Sections kSubImage           = {"3.7.2",  "3.8.5",    "8.6",    "8.6"};
inline constexpr Sections kCompressedImages   = {"3.7.3",  "3.8.6",    "8.7",    "8.7"};
inline constexpr Sections kTextureParameters  = {"3.7.4",  "3.8.7",    "8.9",    "8.10"};
inline constexpr Sections kMipmapGeneration   = {"3.7.11", "3.8.10.5", "8.13.4", "8.14.4"};
inline constexpr Sections kCompleteness       = {"3.7.10", "3.8.13",   "8.16",   "8.17"};
inline constexpr Sections kNpotSampling       = {"3.8.2"};
inline constexpr Sections kBlending           = {"4.1.6",  "4.1.7",    "15.1.5", "15.1.5"};
inline constexpr Sections kDrawBuffers        = {"",       "4.2.1",    "15.2.1", "15.2.1"};
inline constexpr Sections kMasks              = {"4.2.2",  "4.2.2",    "15.2.2", "15.2.2"};
inline constexpr Sections kClearing           = {"4.2.3",  "4.2.3",    "15.2.3", "15.2.3"};
inline constexpr Sections kReadBuffer         = {"",       "4.3.1",    "16.1.1", "16.1.1"};
inline constexpr Sections kReadPixels         = {"4.3.1",  "4.3.2",    "16.1.2", "16.1.2"};
inline constexpr Sections kBlitting           = {"",       "4.3.3",    "16.2.1", "16.2.1"};
inline constexpr Sections kFramebufferBinding = {"4.4.1",  "4.4.1",    "9.2",    "9.2"};
inline constexpr Sections kRenderbuffers      = {"4.4.3",  "4.4.2.1",  "9.2.4",  "9.2.4"};
inline constexpr Sections kAttaching          = {"4.4.3",  "4.4.2",    "9.2.2",  "9.2.2"};
inline constexpr Sections kAttachingTextures  = {"4.4.3",  "4.4.2.4",  "9.2.8",  "9.2.8"};
inline constexpr Sections kAttachmentComplete = {"4.4.5",  "4.4.4.1",  "9.4.1",  "9.4.1"};
inline constexpr Sections kWholeFramebuffer   = {"4.4.5",  "4.4.4.2",  "9.4.2",  "9.4.2"};
inline constexpr Sections kInvalidating       = {"",       "4.5",      "15.2.4", "15.2.4"};
inline constexpr Sections kHints              = {"5.2",    "5.3",      "18.1",   "19.1"};
inline constexpr Sections kSimpleQueries      = {"6.1.1",  "6.1.1",    "19.1",   "20.1"};
inline constexpr Sections kBufferQueries      = {"6.1.3",  "6.1.9",    "6.6",    "6.6"};
inline constexpr Sections kAttachmentQueries  = {"6.1.3",  "6.1.13",   "9.2.3",  "9.2.3"};
inline constexpr Sections kRenderbufferQueries = {"6.1.3", "6.1.14",   "9.2.6",  "9.2.6"};
inline constexpr Sections kFormatQueries      = {"",       "6.1.15",   "19.3",   "20.3"};
inline constexpr Sections kSamplerUniforms    = {"2.10.4", "2.12.7",   "7.9",    "7.9"};
inline constexpr Sections kMultisampleTextures = {"",      "",         "8.8",    "8.8"};
inline constexpr Sections kLevelQueries       = {"",       "",         "8.10.3", "8.11.3"};
inline constexpr Sections kImageUnits         = {"",       "",         "8.22",   "8.23"};
inline constexpr Sections kFramebufferDefaults = {"",      "",         "9.2.1",  "9.2.1"};
inline constexpr Sections kTextureAccess      = {"",       "2.12.9.4", "11.1.3.5", "11.1.3.5"};
inline constexpr Sections kShaderOutputs      = {"3.8.2",  "3.9.2.3",  "14.2.3", "14.2.3"};
// clang-format on

constexpr Sections InExtension(std::string_view place) { return {.extension = place}; }
constexpr Sections InWebgl1(std::string_view title, Sections core = {}) {
  core.webgl1 = title;
  return core;
}
constexpr Sections InWebgl2(std::string_view title, Sections core = {}) {
  core.webgl2 = title;
  return core;
}
// For what an extension adds to ES 2.0, and ES 3.0 has in its core.
constexpr Sections BeforeEs30(std::string_view extension, Sections core) {
  core.es20 = {};
  core.extension = extension;
  return core;
}

// For what ES 3.2 has taken from an extension.
constexpr Sections InEs32(std::string_view section, std::string_view extension) {
  return {.es32 = section, .extension = extension};
}

inline constexpr Sections kBufferTextures = InEs32("8.9", "OES_texture_buffer");
inline constexpr Sections kImageCopies = InEs32("16.2.2", "OES_copy_image");
inline constexpr Sections kEglImages = InExtension("OES_EGL_image");
inline constexpr Sections kExternalTextures = InExtension("OES_EGL_image_external, section 3.7.14");
inline constexpr Sections kDebugOutput = {.es32 = "18", .extension = "KHR_debug"};
inline constexpr Sections kImplicitResolve = InExtension("EXT_multisampled_render_to_texture");
inline constexpr Sections kDrawFeedback = InWebgl1(
    "Feedback Loops Between Textures and the Framebuffer", {"4.4.4", "4.4.3.1", "9.3.1", "9.3.1"});
inline constexpr Sections kSamplerMatch =
    InWebgl2("A sampler type must match the internal texture format", kTextureAccess);
inline constexpr Sections kOutputMatch =
    InWebgl2("Draw Buffers", InWebgl1("Fragment shader output", kShaderOutputs));
inline constexpr Sections kTexStorage =
    BeforeEs30("EXT_texture_storage", {"", "3.8.4", "8.17", "8.18"});
inline constexpr Sections kCopyFeedback = InWebgl1(
    "Feedback Loops Between Textures and the Framebuffer", {"4.4.4", "4.4.3.2", "9.3.2", "9.3.2"});

}  // namespace texgate::sections

#endif  // TEXGATE_VALIDATION_SECTIONS_H_
