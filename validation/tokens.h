// The tokens that parameters accept, where no larger table says so.
#ifndef TEXGATE_VALIDATION_TOKENS_H_
#define TEXGATE_VALIDATION_TOKENS_H_

#include <array>

#include "core/targets.h"

namespace texgate {

inline constexpr GLbitfield kAllBufferBits =
    GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

inline constexpr GLbitfield kAllAccessBits =
    GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT |
    GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_FLUSH_EXPLICIT_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

// clang-format off
inline constexpr auto kFramebufferTargets = std::to_array<Choice>({
    {GL_FRAMEBUFFER}, {GL_DRAW_FRAMEBUFFER, kEs30}, {GL_READ_FRAMEBUFFER, kEs30}});

inline constexpr auto kRenderbufferTargets = std::to_array<Choice>({{GL_RENDERBUFFER}});

inline constexpr auto kDepthStencilPoints = std::to_array<Choice>({
    {GL_DEPTH_ATTACHMENT}, {GL_STENCIL_ATTACHMENT}, {GL_DEPTH_STENCIL_ATTACHMENT, kEs30 | kWebgl}});

inline constexpr auto kBufferUsages = std::to_array<Choice>({
    {GL_STATIC_DRAW},         {GL_DYNAMIC_DRAW},         {GL_STREAM_DRAW},
    {GL_STATIC_READ, kEs30},  {GL_DYNAMIC_READ, kEs30},  {GL_STREAM_READ, kEs30},
    {GL_STATIC_COPY, kEs30},  {GL_DYNAMIC_COPY, kEs30},  {GL_STREAM_COPY, kEs30}});

inline constexpr auto kBlendEquations = std::to_array<Choice>({
    {GL_FUNC_ADD}, {GL_FUNC_SUBTRACT}, {GL_FUNC_REVERSE_SUBTRACT}, {GL_MIN, kEs30}, {GL_MAX, kEs30}});


// ES 3.2 tables 15.3 and 15.4. They set colour and alpha together.
inline constexpr auto kAdvancedBlendEquations = std::to_array<Choice>({
    {GL_MULTIPLY, kEs32},   {GL_SCREEN, kEs32},         {GL_OVERLAY, kEs32},    {GL_DARKEN, kEs32},
    {GL_LIGHTEN, kEs32},    {GL_COLORDODGE, kEs32},     {GL_COLORBURN, kEs32},  {GL_HARDLIGHT, kEs32},
    {GL_SOFTLIGHT, kEs32},  {GL_DIFFERENCE, kEs32},     {GL_EXCLUSION, kEs32},
    {GL_HSL_HUE, kEs32},    {GL_HSL_SATURATION, kEs32}, {GL_HSL_COLOR, kEs32},  {GL_HSL_LUMINOSITY, kEs32}});

inline constexpr auto kBlendFactors = std::to_array<Choice>({
    {GL_ONE},            {GL_ZERO},
    {GL_SRC_COLOR},      {GL_ONE_MINUS_SRC_COLOR},
    {GL_DST_COLOR},      {GL_ONE_MINUS_DST_COLOR},
    {GL_SRC_ALPHA},      {GL_ONE_MINUS_SRC_ALPHA},
    {GL_DST_ALPHA},      {GL_ONE_MINUS_DST_ALPHA},
    {GL_CONSTANT_COLOR}, {GL_ONE_MINUS_CONSTANT_COLOR},
    {GL_CONSTANT_ALPHA}, {GL_ONE_MINUS_CONSTANT_ALPHA},
    {GL_SRC_ALPHA_SATURATE}});

inline constexpr auto kFaces = std::to_array<Choice>({{GL_FRONT_AND_BACK}, {GL_FRONT}, {GL_BACK}});

inline constexpr auto kBlitFilters = std::to_array<Choice>({{GL_NEAREST}, {GL_LINEAR}});

inline constexpr auto kHintTargets = std::to_array<Choice>({
    {GL_GENERATE_MIPMAP_HINT}, {GL_FRAGMENT_SHADER_DERIVATIVE_HINT, kEs30}});

inline constexpr auto kHintModes = std::to_array<Choice>({{GL_DONT_CARE}, {GL_FASTEST}, {GL_NICEST}});

inline constexpr auto kPrimitives = std::to_array<Choice>({
    {GL_TRIANGLES}, {GL_TRIANGLE_STRIP}, {GL_TRIANGLE_FAN},
    {GL_LINES},     {GL_LINE_STRIP},     {GL_LINE_LOOP},     {GL_POINTS},
    {GL_LINES_ADJACENCY, kEs32},     {GL_LINE_STRIP_ADJACENCY, kEs32},
    {GL_TRIANGLES_ADJACENCY, kEs32}, {GL_TRIANGLE_STRIP_ADJACENCY, kEs32}, {GL_PATCHES, kEs32}});

inline constexpr auto kIndexTypes = std::to_array<Choice>({
    {GL_UNSIGNED_SHORT}, {GL_UNSIGNED_BYTE}, {GL_UNSIGNED_INT, kEs30}});

inline constexpr auto kImageAccesses = std::to_array<Choice>({
    {GL_READ_WRITE}, {GL_READ_ONLY}, {GL_WRITE_ONLY}});

inline constexpr auto kFormatTargets = std::to_array<Choice>({
    {GL_RENDERBUFFER}, {GL_TEXTURE_2D_MULTISAMPLE, kEs31}, {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, kMultisampleArrays}});

inline constexpr auto kFormatParameters = std::to_array<Choice>({
    {GL_SAMPLES}, {GL_NUM_SAMPLE_COUNTS, kNative}});
// clang-format on

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_TOKENS_H_
