#include "validation/blending.h"

#include <algorithm>
#include <string_view>

#include "validation/common.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

bool IsConstantColor(GLenum factor) {
  return factor == GL_CONSTANT_COLOR || factor == GL_ONE_MINUS_CONSTANT_COLOR;
}
bool IsConstantAlpha(GLenum factor) {
  return factor == GL_CONSTANT_ALPHA || factor == GL_ONE_MINUS_CONSTANT_ALPHA;
}

Verdict CheckDrawBufferIndex(const State& state, const char* parameter, DrawBufferIndex index) {
  if (!index) return {};
  return CheckIndex(parameter, *index, GL_MAX_DRAW_BUFFERS, state.caps.limits().draw_buffers);
}

// The first draw buffer that blends and that `accept` takes; null if there is none.
template <typename Accept>
const Attachment* FindBlending(const State& state, Accept accept) {
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (!state.draw_framebuffer->DrawsTo(attachment)) continue;
    const DrawBufferSettings& settings = state.SettingsOf(attachment);
    if (settings.blends && accept(attachment.image().format, settings.blend)) return &attachment;
  }
  return nullptr;
}

// ES 3.2 section 15.1.5.3. It speaks of draw buffers, whether or not they have an image.
Verdict CheckAdvancedEquations(const State& state) {
  const Framebuffer::DrawMask& drawn = state.draw_framebuffer->draw_mask();
  size_t other = 1;
  while (other < drawn.size() && !drawn[other]) ++other;
  for (size_t i = 0; i < drawn.size() && other < drawn.size(); ++i) {
    const DrawBufferSettings& settings = state.settings.draw_buffers[i];
    const GLenum equation = settings.blend.equation_rgb;
    if (drawn[i] && settings.blends && FindToken(kAdvancedBlendEquations, equation) != nullptr) {
      return Broken<rules::kAdvancedBlendBuffers>(equation,
                                                  ColorAttachment(static_cast<int>(other)));
    }
  }
  return {};
}

Verdict CheckConstantsAcrossBuffers(const State& state) {
  const auto first_using = [&](bool (*is_constant)(GLenum)) {
    return FindBlending(state, [&](Format /*format*/, const BlendState& blend) {
      return is_constant(blend.source_rgb) || is_constant(blend.destination_rgb);
    });
  };
  const Attachment* color = first_using(IsConstantColor);
  const Attachment* alpha = first_using(IsConstantAlpha);
  if (color == nullptr || alpha == nullptr) return {};
  return Broken<rules::kBlendConstantsAcrossBuffers>(color->point, alpha->point);
}

}  // namespace

Verdict CheckBlendEquations(const State& state, const BlendEquations& equations) {
  if (Verdict verdict = CheckDrawBufferIndex(state, "buf", equations.buffer)) return verdict;
  const auto& [name, mode] = equations.rgb;
  if (std::string_view(name) == equations.alpha.parameter &&
      FindToken(kAdvancedBlendEquations, mode) != nullptr) {
    return CheckToken<rules::kBlendEquationInvalid>(state, kAdvancedBlendEquations, name, mode);
  }
  for (const auto& [parameter, token] : {equations.rgb, equations.alpha}) {
    // The indexed calls take GL_MIN and GL_MAX even in ES 2.0.
    if (equations.buffer && FindToken(kBlendEquations, token) != nullptr) continue;
    if (Verdict verdict =
            CheckToken<rules::kBlendEquationInvalid>(state, kBlendEquations, parameter, token))
      return verdict;
  }
  return {};
}

Verdict CheckBlendFactors(const State& state, const BlendFactors& factors) {
  const auto& [source, destination, source_alpha, destination_alpha, buffer] = factors;
  if (Verdict verdict = CheckDrawBufferIndex(state, "buf", buffer)) return verdict;
  for (const auto& [parameter, token] : {source, destination, source_alpha, destination_alpha}) {
    if (Verdict verdict =
            CheckToken<rules::kBlendFactorInvalid>(state, kBlendFactors, parameter, token))
      return verdict;
  }
  // ES 2.0 table 4.2, note 1.
  for (const auto& [parameter, token] : {destination, destination_alpha}) {
    if (token == GL_SRC_ALPHA_SATURATE && !state.Has(kEs30) && !buffer) {
      return Broken<rules::kBlendFactorInvalid>(ParameterName{parameter}, token).Unless(kEs30);
    }
  }
  const bool mixed = (IsConstantColor(source.token) && IsConstantAlpha(destination.token)) ||
                     (IsConstantAlpha(source.token) && IsConstantColor(destination.token));
  if (mixed && state.caps.webgl()) {
    return Broken<rules::kBlendConstantsMixed>(ParameterName{source.parameter}, source.token,
                                               ParameterName{destination.parameter},
                                               destination.token);
  }
  return {};
}

Verdict CheckColorMask(const State& state, const ColorMaskChange& change) {
  return CheckDrawBufferIndex(state, "buf", change.buffer);
}

Verdict CheckIndexedSwitch(const State& state, GLenum target, GLuint index) {
  if (target != GL_BLEND) return Broken<rules::kCapabilityNotIndexed>(target);
  return CheckDrawBufferIndex(state, "index", index);
}

Verdict CheckBlendable(const State& state) {
  // EXT_color_buffer_float's change to section 4.1.7, which EXT_float_blend undoes.
  if (const Attachment* wide = FindBlending(state, [&](Format format, const BlendState& /*blend*/) {
        return !state.caps.Can(Usage::kBlend, format);
      })) {
    const Format format = wide->image().format;
    return Broken<rules::kBlendFloat32>(state.draw_framebuffer->PublicName(wide->point), format)
        .Unless(format->blend);
  }
  return state.caps.webgl() ? CheckConstantsAcrossBuffers(state) : CheckAdvancedEquations(state);
}

Verdict CheckMaskSuits(const State& state, const Attachment& attachment) {
  if (!state.caps.webgl() || attachment.image().format->name != GL_RGB9_E5) return {};
  const ColorMask& mask = state.SettingsOf(attachment).mask;
  if (std::equal(mask.begin() + 1, mask.end(), mask.begin())) return {};
  return Broken<rules::kSharedExponentMask>(attachment.point);
}

}  // namespace texgate
