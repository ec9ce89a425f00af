#include "validation/level_queries.h"

#include <array>

#include "validation/common.h"
#include "validation/image_geometry.h"
#include "validation/objects.h"

namespace texgate {
namespace {

struct Level {
  Image image;
  const Texture& texture;
};

// Luminance is kept as red, but is no red component.
template <size_t kComponent>
int BitsOf(const Level& level) {
  const Format format = level.image.format;
  return kComponent == 0 && format->is_luminance() ? 0 : format->layout.sizes()[kComponent];
}

template <size_t kComponent>
Answer Size(const Level& level) {
  return Answer::Numbers(BitsOf<kComponent>(level));
}

template <size_t kComponent>
Answer Type(const Level& level) {
  return Answer::Token(
      BitsOf<kComponent>(level) != 0 ? ComponentToken(level.image.format->layout.type) : GL_NONE);
}

Answer InternalFormat(const Level& level) {
  if (level.image.format) return Answer::Token(level.image.format->name);
  return Answer::Token(level.texture.type() == TextureType::kBuffer ? GL_R8 : GL_RGBA);
}

Answer SharedSize(const Level& level) {
  constexpr int kExponentBits = 5;
  return Answer::Numbers(level.image.format->effective == GL_RGB9_E5 ? kExponentBits : 0);
}

using L = const Level&;

// clang-format off
// ES 3.2 table 21.11.
constexpr auto kProperties = std::to_array<Property<Level>>({
    {GL_TEXTURE_WIDTH,           kAlways, [](L l) { return Answer::Numbers(l.image.extent.width); }},
    {GL_TEXTURE_HEIGHT,          kAlways, [](L l) { return Answer::Numbers(l.image.extent.height); }},
    {GL_TEXTURE_DEPTH,           kAlways, [](L l) { return Answer::Numbers(l.image.extent.depth); }},
    {GL_TEXTURE_SAMPLES,         kAlways, [](L l) { return Answer::Numbers(l.image.samples); }},
    {GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, kAlways, [](L l) { return Answer::Boolean(l.image.fixed_sample_locations); }},
    {GL_TEXTURE_COMPRESSED,      kAlways, [](L l) { return Answer::Boolean(l.image.format->compressed()); }},
    {GL_TEXTURE_INTERNAL_FORMAT, kAlways, InternalFormat},
    {GL_TEXTURE_RED_SIZE,        kAlways, Size<0>},
    {GL_TEXTURE_GREEN_SIZE,      kAlways, Size<1>},
    {GL_TEXTURE_BLUE_SIZE,       kAlways, Size<2>},
    {GL_TEXTURE_ALPHA_SIZE,      kAlways, Size<3>},
    {GL_TEXTURE_DEPTH_SIZE,      kAlways, Size<4>},
    {GL_TEXTURE_STENCIL_SIZE,    kAlways, Size<5>},
    {GL_TEXTURE_SHARED_SIZE,     kAlways, SharedSize},
    {GL_TEXTURE_RED_TYPE,        kAlways, Type<0>},
    {GL_TEXTURE_GREEN_TYPE,      kAlways, Type<1>},
    {GL_TEXTURE_BLUE_TYPE,       kAlways, Type<2>},
    {GL_TEXTURE_ALPHA_TYPE,      kAlways, Type<3>},
    {GL_TEXTURE_DEPTH_TYPE,      kAlways, Type<4>},
    {GL_TEXTURE_BUFFER_DATA_STORE_BINDING, kBufferTextures,
     [](L l) { return Answer::NameIn(Meaning::kBuffer, l.texture.buffer_view().buffer); }},
    {GL_TEXTURE_BUFFER_OFFSET,   kBufferTextures, [](L l) { return Answer::Numbers(l.texture.buffer_view().offset); }},
    {GL_TEXTURE_BUFFER_SIZE,     kBufferTextures, [](L l) { return Answer::Numbers(l.texture.buffer_view().bytes()); }},
});
// clang-format on

}  // namespace

Verdict QueryTexLevelParameter(const State& state, Answer& answer, GLenum target, GLint level,
                               GLenum pname) {
  if (target == GL_TEXTURE_CUBE_MAP || target == GL_TEXTURE_EXTERNAL_OES)
    return CheckImageTarget(state, "target", target, 2);
  if (Verdict verdict = CheckTextureTarget(state, TextureTargetOf(target))) return verdict;
  if (Verdict verdict =
          CheckToken<rules::kLevelParameterInvalid>(state, kProperties, "pname", pname))
    return verdict;
  // The text bounds a cube map array by GL_MAX_TEXTURE_SIZE here, unlike elsewhere.
  const GLenum bounded_as = target == GL_TEXTURE_CUBE_MAP_ARRAY ? GL_TEXTURE_2D_ARRAY : target;
  if (Verdict verdict = CheckLevel(state, bounded_as, level)) return verdict;
  const Texture& texture = state.BoundTexture(target);
  const Image image = target == GL_TEXTURE_BUFFER
                          ? texture.buffer_view().AsImage(state.caps.limits().texture_buffer_size)
                          : texture.image(IndexOf(target, level));
  answer = FindToken(kProperties, pname)->get({image, texture});
  return {};
}

std::vector<GLenum> LevelParameterTokens() { return TokensOf(kProperties); }

}  // namespace texgate
