#include "validation/mip_chains.h"

#include "validation/common.h"
#include "validation/objects.h"
#include "validation/texture_completeness.h"

namespace texgate {
namespace {

// A base of no texels has nothing to reduce, but where mipmaps need a power of two it is not one.
// A base that was never defined has no valid format either, until ES 3.2 section 8.14.4 allows it.
constexpr Condition kEmptyBaseAllowed = kNativeEs30 | kOesTextureNpot;

Verdict CheckStorageTarget(const State& state, const TexStorage& call) {
  const TextureTarget* target = FindToken(kTextureTargets, call.target);
  if (target != nullptr &&
      (target->dimensions != call.dimensions ||
       !(call.samples ? IsMultisample(target->type) : HasMipmaps(target->type)))) {
    return Broken<rules::kTextureTargetInvalid>(ParameterName{"target"}, call.target);
  }
  return CheckTextureTarget(state, call.target);
}

Verdict CheckStorageFormat(const Capabilities& caps, const TexStorage& call, Format format) {
  if (!caps.Can(Usage::kTexture, format)) {
    return Broken<rules::kStorageFormatInvalid>(call.internalformat).Unless(format->texture);
  }
  if (call.samples && !caps.Can(Usage::kRender, format)) {
    return Broken<rules::kMultisampleFormatInvalid>(call.internalformat).Unless(format->render);
  }
  return {};
}

// ES 3.2 section 8.8.
Verdict CheckSamples(const Capabilities& caps, const TexStorage& call, Format format) {
  const GLsizei samples = call.samples.value_or(0);
  if (samples < 1) return Broken<rules::kStorageEmpty>(ParameterName{"samples"}, samples);
  if (const int most = caps.MaxSamples(format, call.target); samples > most) {
    return Broken<rules::kTooManySamples>(samples, call.internalformat, most);
  }
  return {};
}

Verdict CheckLevelCount(const State& state, const TexStorage& call) {
  const int most = FullLevelCount(state.BoundTexture(call.target).type(), call.extent);
  if (call.levels > most)
    return Broken<rules::kStorageTooManyLevels>(call.levels, call.extent, most);
  if (call.levels == 1) return {};
  if (!IsPowerOfTwo(call.extent) && !state.Has(kFullNpot)) {
    return Broken<rules::kStorageNpotLevels>(call.levels, call.extent).Unless(kFullNpot);
  }
  if (call.levels != most && !state.Has(kMaxLevel)) {
    return Broken<rules::kStoragePartialChain>(call.levels, call.extent, most).Unless(kMaxLevel);
  }
  return {};
}

}  // namespace

Verdict CheckTexStorage(const State& state, const TexStorage& call) {
  if (Verdict verdict = CheckStorageTarget(state, call)) return verdict;
  const Format format = Format::ForStorage(call.internalformat);
  if (Verdict verdict = CheckStorageFormat(state.caps, call, format)) return verdict;
  if (call.levels < 1) return Broken<rules::kStorageEmpty>(ParameterName{"levels"}, call.levels);
  for (const Axis& axis : kAxes) {
    if (const int32_t size = call.extent.*axis.size; size < 1) {
      return Broken<rules::kStorageEmpty>(ParameterName{axis.size_parameter}, size);
    }
  }
  const NewImage base = {call.dimensions, call.target, 0, call.internalformat, call.extent, 0};
  if (Verdict verdict = CheckImageSize(state, base)) return verdict;
  if (Verdict verdict =
          call.samples ? CheckSamples(state.caps, call, format) : CheckLevelCount(state, call))
    return verdict;
  if (Verdict verdict = CheckFormatSuitsTarget(state, call.target, format)) return verdict;
  if (Verdict verdict = CheckWholeBlocks(state, format, 0, call.extent)) return verdict;
  if (Verdict verdict = CheckMutable(state, call.target)) return verdict;
  if (state.BoundTexture(call.target).id().name == 0) {
    return Broken<rules::kStorageDefaultTexture>(call.target,
                                                 static_cast<int64_t>(state.settings.active_unit));
  }
  return {};
}

// ES 3.0 section 3.8.10.5 asks nothing of an unsized format, and ES 2.0 has no others.
Verdict CheckMipmapFormat(const Capabilities& caps, ObjectName texture, Format format) {
  if (format->compressed() || !format->is_color())
    return Broken<rules::kMipmapFormat>(texture, format);
  const bool sized = format->sized() && caps.Has(kEs30);
  if (format->layout.srgb && !sized) return Broken<rules::kMipmapSrgb>(texture, format);
  if ((sized || caps.webgl()) && !caps.Can(Usage::kFilter, format)) {
    return Broken<rules::kMipmapNotFilterable>(texture, format).Unless(format->filter);
  }
  // The sized luminance and alpha formats of extensions stand for the unsized ones.
  const bool stands_for_unsized = format->is_luminance() || format->base == GL_ALPHA;
  if (sized && !stands_for_unsized && !caps.Can(Usage::kRender, format)) {
    return Broken<rules::kMipmapNotRenderable>(texture, format).Unless(format->render);
  }
  return {};
}

Verdict CheckGenerateMipmap(const State& state, GLenum target) {
  if (Verdict verdict = CheckTargetOfKind(state, target, TextureTarget::Kind::kMipmapped))
    return verdict;
  if (Verdict verdict = CheckTextureBound(state, target)) return verdict;
  const Texture& texture = state.BoundTexture(target);
  if (target == GL_TEXTURE_CUBE_MAP || target == GL_TEXTURE_CUBE_MAP_ARRAY) {
    if (Verdict verdict = CheckBaseComplete(state.caps, texture)) return verdict;
  }
  const Image& base = texture.base_image();
  if (base.extent.empty() && !state.Has(base.format ? kEmptyBaseAllowed : kEs32)) {
    return Broken<rules::kMipmapBaseUndefined>(texture.id(),
                                               texture.NameOf({0, texture.base_level()}));
  }
  if (!base.format) return {};
  if (Verdict verdict = CheckMipmapFormat(state.caps, texture.id(), base.format)) return verdict;
  if (!IsPowerOfTwo(base.extent) && !state.Has(kFullNpot)) {
    return Broken<rules::kMipmapNpot>(texture.id(), base.extent).Unless(kFullNpot);
  }
  return {};
}

}  // namespace texgate
