#include "validation/programs.h"

#include <algorithm>
#include <span>
#include <utility>

#include "validation/common.h"
#include "validation/image_units.h"
#include "validation/texture_completeness.h"

namespace texgate {
namespace {

Verdict CheckCount(const char* parameter, GLsizei count, int32_t most) {
  if (count > most) return Broken<rules::kProgramTooLarge>(ParameterName{parameter}, count, most);
  return CheckNotNegative(parameter, count);
}

Verdict CheckUniforms(const State& state, const ProgramDeclaration& call) {
  constexpr const LimitInfo& kImageUnits = *FindLimit(GL_MAX_IMAGE_UNITS);
  constexpr const LimitInfo& kTextureUnits = *FindLimit(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  const Limits& limits = state.caps.limits();
  const int32_t most = limits.combined_texture_units + (state.Has(kEs31) ? limits.image_units : 0);
  if (Verdict verdict = CheckCount("uniformCount", call.uniform_count, most)) return verdict;
  if (Verdict verdict = CheckArray("types", call.types, call.uniform_count)) return verdict;
  if (Verdict verdict = CheckArray("units", call.units, call.uniform_count)) return verdict;
  for (GLsizei i = 0; i < call.uniform_count; ++i) {
    const GLenum type = call.types.data()[i];
    if (Verdict verdict =
            CheckToken<rules::kUniformTypeInvalid>(state, AllUniformTypes(), "types", type))
      return verdict;
    const LimitInfo& limit =
        FindToken(AllUniformTypes(), type)->is_image() ? kImageUnits : kTextureUnits;
    if (Verdict verdict =
            CheckIndex("units", call.units.data()[i], limit.pname, limits.*limit.value))
      return verdict;
  }
  return {};
}

// ES 3.2 section 11.1.3.5. Comparison applies to depth alone.
Verdict CheckSamplerType(const Program::Uniform& uniform, const Texture& texture,
                         const SamplerState& sampler) {
  const auto unit = static_cast<int64_t>(uniform.unit);
  const UniformType& type = *uniform.type;
  const bool gives_depth = TexelFormat(texture)->layout.depth != 0 && !texture.samples_stencil();
  const bool compares =
      gives_depth && HasMipmaps(texture.type()) && sampler.compare_mode != GL_NONE;
  if (compares != (type.access == UniformType::Access::kShadow)) {
    const char* state =
        compares ? "has GL_TEXTURE_COMPARE_MODE on there" : "has GL_TEXTURE_COMPARE_MODE off there";
    return Broken<rules::kSamplerShadowMismatch>(unit, type.token, texture.id(),
                                                 gives_depth ? state : "gives no depth to compare");
  }
  if (SampledType(texture) == type.values) return {};
  return Broken<rules::kSamplerFormatMismatch>(
      unit, type.token, texture.id(), Describe(SampledType(texture)), TexelFormat(texture));
}

// ES 3.2 section 9.3.1. Masks and draw buffers make no difference.
Verdict CheckFeedback(const State& state, size_t unit, const Texture& texture,
                      const SamplerState& sampler) {
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (attachment.texture.get() != &texture) continue;
    const MipChain chain = texture.ExpectedChain();
    const int level = attachment.index.level;
    if (level >= chain.base_level &&
        level <= (sampler.uses_mipmaps() ? chain.last_level : chain.base_level)) {
      return Broken<rules::kFeedbackLoop>(texture.id(), static_cast<int64_t>(unit), level,
                                          attachment.point);
    }
  }
  return {};
}

Verdict CheckOutput(const State& state, std::span<const OutputType* const> outputs,
                    const Attachment& attachment) {
  const auto location = static_cast<size_t>(ColorIndex(attachment.point));
  const GLenum point = state.draw_framebuffer->PublicName(attachment.point);
  if (location >= outputs.size() || outputs[location]->token == GL_NONE) {
    // A WebGL 1 shader that writes no colour at all leaves the buffers as they are.
    if (outputs.empty() && state.Has(kWebgl1)) return {};
    return Broken<rules::kOutputMissing>(point, ColorIndex(attachment.point));
  }
  const Format format = attachment.image().format;
  if (outputs[location]->values == ShaderType(format->layout.type)) return {};
  return Broken<rules::kOutputTypeMismatch>(ColorIndex(attachment.point), outputs[location]->token,
                                            point, format);
}

Verdict CheckOutputs(const State& state) {
  if (!state.program.declares_outputs || state.IsEnabled(GL_RASTERIZER_DISCARD)) return {};
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (!state.draw_framebuffer->DrawsTo(attachment) ||
        state.SettingsOf(attachment).mask == ColorMask{})
      continue;
    if (Verdict verdict = CheckOutput(state, state.program.outputs, attachment)) return verdict;
  }
  return {};
}

}  // namespace

ComponentType SampledType(const Texture& texture) {
  return texture.samples_stencil() ? ComponentType::kUint
                                   : ShaderType(TexelFormat(texture)->layout.type);
}

Verdict CheckProgramDeclaration(const State& state, const ProgramDeclaration& call) {
  if (Verdict verdict = CheckUniforms(state, call)) return verdict;
  if (Verdict verdict =
          CheckCount("outputCount", call.output_count, state.caps.limits().draw_buffers))
    return verdict;
  if (Verdict verdict = CheckArray("outputs", call.outputs, call.output_count)) return verdict;
  for (const GLenum type : std::span(call.outputs.data(), static_cast<size_t>(call.output_count))) {
    if (Verdict verdict =
            CheckToken<rules::kOutputTypeInvalid>(state, AllOutputTypes(), "outputs", type))
      return verdict;
  }
  return {};
}

Verdict CheckSamplerTypes(const State& state) {
  const std::span uniforms(state.program.uniforms);
  uint64_t seen = 0;  // A bit for each unit, modulo 64. Few programs name one twice.
  for (size_t i = 0; i < uniforms.size(); ++i) {
    const auto& [type, unit] = uniforms[i];
    const uint64_t bit = uint64_t{1} << unit % 64;
    if ((std::exchange(seen, seen | bit) & bit) == 0) continue;
    for (const Program::Uniform& earlier : uniforms.first(i)) {
      if (earlier.unit == unit && earlier.type != type && !earlier.type->is_image() &&
          !type->is_image()) {
        return Broken<rules::kSamplerTypesConflict>(earlier.type->token, type->token,
                                                    static_cast<int64_t>(unit));
      }
    }
  }
  return {};
}

Verdict CheckRequiredUnits(const State& state) {
  if (!state.Has(kOesEglImageExternal)) return {};
  int64_t samplers = 0;
  int64_t further = 0;
  for (const auto& [type, unit] : state.program.uniforms) {
    if (type->is_image()) continue;
    ++samplers;
    further += state.TextureOn(unit, type->texture).parameters().required_units - 1;
  }
  const int32_t limit = state.caps.limits().combined_texture_units;
  if (further == 0 || samplers + further <= limit) return {};
  return Broken<rules::kExternalUnitsExceeded>(samplers + further, limit);
}

Verdict CheckUniformUsable(const State& state, const Program::Uniform& uniform) {
  if (uniform.type->is_image()) return CheckImageUniform(state, uniform);
  return CheckTextureComplete(state.caps, state.TextureOn(uniform.unit, uniform.type->texture),
                              state.units[uniform.unit].sampler.get());
}

[[gnu::flatten]] Verdict CheckUniformReadable(const State& state, const Program::Uniform& uniform) {
  if (Verdict verdict = CheckUniformUsable(state, uniform)) return verdict;
  if (uniform.type->is_image()) return {};
  const Texture& texture = state.TextureOn(uniform.unit, uniform.type->texture);
  return CheckSamplerType(uniform, texture,
                          SamplerInEffect(texture, state.units[uniform.unit].sampler.get()));
}

Verdict CheckSamplerDefined(const State& state, const Program::Uniform& uniform) {
  if (uniform.type->is_image() || CheckUniformUsable(state, uniform)) return {};
  const Texture& texture = state.TextureOn(uniform.unit, uniform.type->texture);
  const SamplerState& sampler = SamplerInEffect(texture, state.units[uniform.unit].sampler.get());
  if (Verdict verdict = CheckSamplerType(uniform, texture, sampler)) return verdict;
  return CheckFeedback(state, uniform.unit, texture, sampler);
}

Verdict CheckProgramDefined(const State& state) {
  for (const Program::Uniform& uniform : state.program.uniforms) {
    if (Verdict verdict = CheckSamplerDefined(state, uniform)) return verdict;
  }
  return CheckOutputs(state);
}

}  // namespace texgate
