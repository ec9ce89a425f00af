#include "validation/texture_completeness.h"

#include <array>

#include "validation/common.h"
#include "validation/image_geometry.h"
#include "validation/objects.h"

namespace texgate {
namespace {

constexpr SamplerState kInitial;

// ES 2.0 compares format and type; ES 3.0 only what they amount to.
bool SameFormat(const Capabilities& caps, const Image& a, const Image& b) {
  if (caps.Has(kEs30)) return a.format->effective == b.format->effective;
  const bool both_typed = a.given_type != GL_NONE && b.given_type != GL_NONE;
  return a.format == b.format && (!both_typed || a.given_type == b.given_type);
}

Operand FormatAsGiven(const Image& image) {
  if (image.given_type == GL_NONE) return image.format;
  return PixelFormat{image.format->name, image.given_type};
}

Verdict CheckFaces(const Capabilities& caps, const Texture& texture, const Image& first) {
  for (int face = 1; face < FaceCount(texture.type()); ++face) {
    const ImageIndex index = {face, texture.base_level()};
    const Image& image = texture.image(index);
    const ImageName name = texture.NameOf(index);
    if (!image.format) return Broken<rules::kCubeFaceMissing>(name, first.extent, first.format);
    if (image.extent != first.extent)
      return Broken<rules::kCubeFaceSize>(name, image.extent, first.extent);
    if (!SameFormat(caps, image, first)) {
      return Broken<rules::kCubeFaceFormat>(name, FormatAsGiven(image), FormatAsGiven(first));
    }
  }
  return {};
}

Verdict CheckMipmapImage(const Capabilities& caps, const Texture& texture, const MipChain& chain,
                         ImageIndex index) {
  const Image& image = texture.image(index);
  const Image needed = chain.Level(index.level);
  const ImageName name = texture.NameOf(index);
  if (!image.format) {
    return Broken<rules::kMipmapLevelMissing>(name, needed.extent, chain.base.extent,
                                              chain.last_level);
  }
  if (image.extent != needed.extent) {
    return Broken<rules::kMipmapLevelSize>(name, image.extent, needed.extent, chain.base.extent);
  }
  if (!SameFormat(caps, image, needed)) {
    return Broken<rules::kMipmapLevelFormat>(name, FormatAsGiven(image), FormatAsGiven(needed));
  }
  return {};
}

bool IsFaultOfBase(const Verdict& verdict) {
  return verdict.Is(rules::kTextureBaseEmpty) || verdict.Is(rules::kCubeFaceMissing) ||
         verdict.Is(rules::kCubeFaceSize) || verdict.Is(rules::kCubeFaceFormat);
}

// Many a black texture comes from a parameter that was never set.
const char* Origin(const SamplerState& sampler, GLenum SamplerState::*parameter) {
  return sampler.*parameter == kInitial.*parameter ? " (the default)" : "";
}

Verdict CheckFilters(const Capabilities& caps, const Texture& texture,
                     const SamplerState& sampler) {
  const Format format = texture.base_image().format;
  const bool mag_filters = sampler.mag_filter != GL_NEAREST;
  const bool min_filters =
      sampler.min_filter != GL_NEAREST && sampler.min_filter != GL_NEAREST_MIPMAP_NEAREST;
  if (!mag_filters && !min_filters) return {};
  if (caps.Can(Usage::kFilter, format) && !texture.samples_stencil()) return {};
  const GLenum pname = mag_filters ? GL_TEXTURE_MAG_FILTER : GL_TEXTURE_MIN_FILTER;
  const auto filter = mag_filters ? &SamplerState::mag_filter : &SamplerState::min_filter;
  if (format->layout.depth == 0) {
    return Broken<rules::kTextureNotFilterable>(pname, sampler.*filter, Origin(sampler, filter),
                                                format)
        .Unless(format->filter);
  }
  if (texture.samples_stencil()) {
    return Broken<rules::kStencilNotFilterable>(pname, sampler.*filter, Origin(sampler, filter));
  }
  if (sampler.compare_mode != GL_NONE) return {};
  return Broken<rules::kDepthNotFilterable>(pname, sampler.*filter, Origin(sampler, filter),
                                            format);
}

Verdict CheckNpotSampling(const Texture& texture, const SamplerState& sampler) {
  struct Wrap {
    GLenum pname;
    GLenum SamplerState::*mode;
  };
  static constexpr std::array<Wrap, 3> kWraps = {{{GL_TEXTURE_WRAP_S, &SamplerState::wrap_s},
                                                  {GL_TEXTURE_WRAP_T, &SamplerState::wrap_t},
                                                  {GL_TEXTURE_WRAP_R, &SamplerState::wrap_r}}};
  const Extent& extent = texture.base_image().extent;
  if (IsPowerOfTwo(extent)) return {};
  const auto dimensions = static_cast<size_t>(TargetOf(texture.type()).dimensions);
  for (const auto& [pname, mode] : std::span(kWraps).first(dimensions)) {
    if (sampler.*mode != GL_CLAMP_TO_EDGE) {
      return Broken<rules::kNpotWrap>(pname, sampler.*mode, Origin(sampler, mode), extent)
          .Unless(kFullNpot);
    }
  }
  if (!sampler.uses_mipmaps()) return {};
  return Broken<rules::kNpotMipmapFilter>(sampler.min_filter,
                                          Origin(sampler, &SamplerState::min_filter), extent)
      .Unless(kFullNpot);
}

}  // namespace

[[gnu::noinline]] Verdict ComputeImageCompleteness(const Capabilities& caps,
                                                   const Texture& texture) {
  const MipChain chain = texture.ExpectedChain();
  if (chain.base.extent.empty()) {
    return Broken<rules::kTextureBaseEmpty>(texture.NameOf({0, chain.base_level}),
                                            chain.base.format ? "has no texels" : "is not defined");
  }
  if (Verdict verdict = CheckFaces(caps, texture, chain.base)) return verdict;
  if (texture.base_level() > texture.max_level()) {
    return Broken<rules::kLevelRangeReversed>(texture.base_level(), texture.max_level());
  }
  for (int level = chain.base_level + 1; level <= chain.last_level; ++level) {
    for (int face = 0; face < FaceCount(texture.type()); ++face) {
      if (Verdict verdict = CheckMipmapImage(caps, texture, chain, {face, level})) return verdict;
    }
  }
  return {};
}

const Verdict& CheckMipmapComplete(const Capabilities& caps, const Texture& texture) {
  // No extension bears on it, but contexts of different versions may share the texture.
  const uint64_t revision = 2 * texture.revision() + (caps.Has(kEs30) ? 1 : 0);
  return texture.completeness().Get(revision,
                                    [&] { return ComputeImageCompleteness(caps, texture); });
}

Verdict CheckBaseComplete(const Capabilities& caps, const Texture& texture) {
  const Verdict& verdict = CheckMipmapComplete(caps, texture);
  if (IsFaultOfBase(verdict)) return verdict;
  return {};
}

[[gnu::flatten]] Verdict CheckTextureComplete(const Capabilities& caps, const Texture& texture,
                                              const Sampler* sampler) {
  const SamplerState& in_effect = SamplerInEffect(texture, sampler);
  if (texture.type() == TextureType::kBuffer) {
    return texture.buffer_view().buffer ? Verdict() : Broken<rules::kBufferTextureEmpty>();
  }
  if (Verdict verdict = CheckBaseComplete(caps, texture)) return verdict;
  if (!HasMipmaps(texture.type())) return {};
  // These two come before the mipmaps, since adding mipmaps would not cure them.
  if (Verdict verdict = CheckFilters(caps, texture, in_effect)) return verdict;
  if (!caps.Has(kFullNpot)) {
    if (Verdict verdict = CheckNpotSampling(texture, in_effect)) return verdict;
  }
  if (in_effect.uses_mipmaps()) return CheckMipmapComplete(caps, texture);
  return {};
}

Verdict CheckImagesComplete(const Capabilities& caps, const Texture& texture) {
  if (texture.parameters().uses_mipmaps()) return CheckMipmapComplete(caps, texture);
  return CheckBaseComplete(caps, texture);
}

Verdict CheckBoundTextureComplete(const State& state, GLenum target) {
  return CheckTextureComplete(state.caps, state.BoundTexture(target), state.unit().sampler.get());
}

Verdict CheckLookup(const State& state, const TextureLookup& lookup) {
  if (Verdict verdict = CheckTextureTarget(state, lookup.target)) return verdict;
  return CheckArray("rgba", lookup.result, 4);
}

Verdict CheckLookupComplete(const State& state, const TextureLookup& lookup) {
  return CheckBoundTextureComplete(state, lookup.target);
}

}  // namespace texgate
