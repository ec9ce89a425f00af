#include "validation/image_units.h"

#include "formats/view_table.h"
#include "validation/common.h"
#include "validation/objects.h"
#include "validation/texture_completeness.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

Verdict CheckLevelAndLayer(int64_t unit, const ImageUnit& binding) {
  const Texture& texture = *binding.texture;
  const int last = HasMipmaps(texture.type()) ? texture.max_level() : 0;
  if (binding.level < texture.base_level() || binding.level > last) {
    return Broken<rules::kImageUnitLevel>(unit, binding.level, texture.id(), texture.base_level(),
                                          last);
  }
  if (const int32_t layers = texture.LayerCount(binding.level);
      IsLayered(texture.type()) && !binding.layered && binding.layer >= layers) {
    return Broken<rules::kImageUnitLayer>(unit, binding.layer, texture.id(), layers);
  }
  return {};
}

}  // namespace

Format TexelFormat(const Texture& texture) {
  return texture.type() == TextureType::kBuffer ? texture.buffer_view().format
                                                : texture.base_image().format;
}

Verdict CheckImageUnitIndex(const State& state, GLuint unit) {
  return CheckIndex("unit", unit, GL_MAX_IMAGE_UNITS, state.caps.limits().image_units);
}

Verdict CheckBindImageTexture(const State& state, const ImageBinding& call) {
  if (Verdict verdict = CheckImageUnitIndex(state, call.unit)) return verdict;
  if (Verdict verdict = CheckNotNegative("level", call.level)) return verdict;
  if (Verdict verdict = CheckNotNegative("layer", call.layer)) return verdict;
  if (Verdict verdict =
          CheckToken<rules::kImageAccessInvalid>(state, kImageAccesses, "access", call.access))
    return verdict;
  if (!IsImageFormat(Format::Sized(call.format)))
    return Broken<rules::kImageFormatInvalid>(call.format);
  if (call.texture == 0) return {};
  if (Verdict verdict = CheckKnown(state, "texture", {ObjectKind::kTexture, call.texture}))
    return verdict;
  const Texture& texture = *state.shared->textures.Find(call.texture);
  const TextureTarget& target = TargetOf(texture.type());
  // ES 3.1 lets one be bound, though no image uniform can match it.
  if (target.kind == TextureTarget::Kind::kMultisample && state.Has(kEs32)) {
    return Broken<rules::kImageTextureMultisampled>(texture.id(), target.token);
  }
  if (!texture.immutable() && target.type != TextureType::kBuffer)
    return Broken<rules::kImageTextureMutable>(texture.id());
  return {};
}

Verdict CheckImageUnitValid(const State& state, GLuint unit) {
  const ImageUnit& binding = state.image_unit(unit);
  const int64_t index = unit;
  if (!binding.texture) return Broken<rules::kImageUnitEmpty>(index);
  const Texture& texture = *binding.texture;
  if (CheckTextureComplete(state.caps, texture, nullptr))
    return Broken<rules::kImageUnitIncomplete>(index, texture.id());
  if (Verdict verdict = CheckLevelAndLayer(index, binding)) return verdict;
  const Format format = TexelFormat(texture);
  if (!IsImageFormat(format))
    return Broken<rules::kImageUnitTextureFormat>(index, texture.id(), format);
  if (TexelBytes(format) != TexelBytes(Format::Sized(binding.format))) {
    return Broken<rules::kImageUnitFormatSize>(index, binding.format, texture.id(), format);
  }
  return {};
}

Verdict CheckImageUniform(const State& state, const Program::Uniform& uniform) {
  if (Verdict verdict = CheckImageUnitValid(state, static_cast<GLuint>(uniform.unit)))
    return verdict;
  const ImageUnit& binding = state.image_unit(uniform.unit);
  TextureType type = binding.texture->type();
  if (IsLayered(type) && !binding.layered) type = TextureType::k2D;
  if (type == uniform.type->texture &&
      ShaderType(Format::Sized(binding.format)->layout.type) == uniform.type->values)
    return {};
  return Broken<rules::kImageUniformMismatch>(static_cast<int64_t>(uniform.unit),
                                              uniform.type->token, TargetOf(type).token,
                                              binding.format);
}

}  // namespace texgate
