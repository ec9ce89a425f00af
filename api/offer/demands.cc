#include "api/offer/demands.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace texgate::offer {
namespace {

std::optional<Cause> Either(std::optional<Cause> first, std::optional<Cause> second) {
  return !second || (first && first->size() <= second->size()) ? std::move(first)
                                                               : std::move(second);
}

// WebGL also has renderbuffers by the name GL_DEPTH_STENCIL, which is no row of the table.
const Condition& RenderbufferAlias(Format format) {
  return format->name == GL_DEPTH24_STENCIL8 ? kWebgl : kNever;
}

}  // namespace

std::optional<Cause> Both(std::optional<Cause> first, const std::optional<Cause>& second) {
  if (!first || !second) return std::nullopt;
  for (const Extension extension : *second) {
    if (std::find(first->begin(), first->end(), extension) == first->end())
      first->push_back(extension);
  }
  return first;
}

Demands::Demands(const Profile& profile) : api_(profile.api()) {
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile.Supports(extension.id)) extensions_.Add(extension.id);
  }
}

std::optional<Cause> Demands::Of(const Condition& condition) const {
  std::optional<Cause> smallest;
  for (const Term& term : condition.terms()) {
    if (!term.Holds(api_, extensions_)) continue;
    const Cause listed(term.extensions().begin(), term.extensions().end());
    smallest = Either(std::move(smallest), Both(Cause(), listed));
  }
  return smallest;
}

std::optional<Cause> Demands::Of(Format format, Usage usage) const {
  switch (usage) {
    case Usage::kTexture:
      return Of(format->texture);
    case Usage::kFilter:
      return Both(Of(format->filter), Of(format->texture));
    case Usage::kRenderbuffer:
      return Either(Of(format->renderbuffer), Of(RenderbufferAlias(format)));
    case Usage::kRender:
      return Either(Of(format, Usage::kRenderbuffer),
                    Both(Of(format->render), Of(format->texture)));
    case Usage::kBlend:
      break;
  }
  if (!format->is_color() || format->is_integer_color()) return std::nullopt;
  return Both(Of(format->blend), Of(format, Usage::kRender));
}

std::vector<SamplePromise> Demands::SamplePromises(const Hardware& hardware) const {
  std::vector<SamplePromise> promises;
  if (!Has(kMultisampling)) return promises;
  const bool has_textures = Has(kEs31);
  const bool resolves_textures = Has(kExtMultisampledRenderToTexture);
  for (const Format format : AllFormats()) {
    const bool integer = format->is_integer_color();
    if (format->compressed() || (integer && !has_textures)) continue;
    const bool as_renderbuffer = Has(format->renderbuffer);
    const bool as_texture = Has(format->render) && Has(format->texture);
    if (!as_renderbuffer && !as_texture) continue;
    const FormatSupport& support = hardware.Of(format);
    if (!support.render) continue;
    const auto promise = [&](GLenum pname, GLenum target, uint32_t counts) {
      promises.push_back({format, integer ? GL_MAX_INTEGER_SAMPLES : pname, target, counts});
    };
    if (as_renderbuffer || resolves_textures)
      promise(GL_MAX_SAMPLES, GL_RENDERBUFFER, support.renderbuffer_samples);
    // A profile has one count for an optional format, and it is the renderbuffers'.
    if (has_textures && as_texture && format->sized() && !format->multisample_optional) {
      promise(format->is_color() ? GL_MAX_COLOR_TEXTURE_SAMPLES : GL_MAX_DEPTH_TEXTURE_SAMPLES,
              GL_TEXTURE_2D_MULTISAMPLE, support.texture_samples);
    }
  }
  return promises;
}

int32_t HardwareLimit(const Hardware& hardware, const LimitInfo& limit, Api api) {
  const Limits& limits = hardware.limits;
  switch (limit.pname) {
    // WebGL 2 has as many of one as of the other, and WEBGL_draw_buffers no more draw buffers.
    case GL_MAX_COLOR_ATTACHMENTS:
    case GL_MAX_DRAW_BUFFERS:
      if (api == Api::kWebgl2 || (api == Api::kWebgl1 && limit.pname == GL_MAX_DRAW_BUFFERS))
        return std::min(limits.color_attachments, limits.draw_buffers);
      break;
    // Any hardware has one sample, and is content with whole bytes.
    case GL_MAX_SAMPLES:
    case GL_MAX_INTEGER_SAMPLES:
    case GL_MAX_COLOR_TEXTURE_SAMPLES:
    case GL_MAX_DEPTH_TEXTURE_SAMPLES:
    case GL_MAX_FRAMEBUFFER_SAMPLES:
    case GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT:
      return std::max(limits.*limit.value, 1);
    default:
      break;
  }
  return limits.*limit.value;
}

int32_t LargestCount(uint32_t counts, int32_t most) {
  if (most <= 0) return 0;
  const uint32_t within = 2 * std::bit_floor(static_cast<uint32_t>(most)) - 1;
  return static_cast<int32_t>(std::bit_floor((counts | 1U) & within));
}

}  // namespace texgate::offer
