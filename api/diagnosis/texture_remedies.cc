// Remedies for textures that cannot be sampled as they are, and for mipmaps that cannot be
// generated.

#include <fmt/format.h>

#include <array>
#include <bit>

#include "api/diagnosis/nearness.h"
#include "api/diagnosis/redeclaration.h"
#include "api/diagnosis/steps.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/common.h"
#include "validation/mip_chains.h"
#include "validation/rules.h"
#include "validation/texture_completeness.h"

namespace texgate::diagnosis {
namespace {

struct Setting {
  GLenum pname;
  GLenum value;
};

const Texture& TextureIn(const Situation& s) { return SamplingAtFault(s).texture; }
const Sampler* SamplerIn(const Situation& s) { return SamplingAtFault(s).sampler; }
GLenum TargetIn(const Situation& s) { return TargetOf(TextureIn(s).type()).token; }

// Changes whichever sampler state is in effect, naming only the settings that differ from it.
Proposal SetSampling(const Situation& s, std::initializer_list<Setting> settings) {
  const Sampler* sampler = SamplerIn(s);
  const TextureParameters& current =
      sampler != nullptr ? sampler->parameters : TextureIn(s).parameters();
  Proposal proposal;
  std::vector<std::string> phrases;
  GLenum previous = GL_NONE;
  for (const auto& [pname, value] : settings) {
    if (FindToken(AllParameters(), pname)->Get(current)[0] == value) continue;
    proposal.steps.push_back(sampler != nullptr
                                 ? HeldCall("glSamplerParameteri", {sampler->name, pname, value})
                                 : HeldCall("glTexParameteri", {TargetIn(s), pname, value}));
    if (!phrases.empty() && value == previous) {
      phrases.back().insert(phrases.back().rfind(" to "), " and " + Text(pname));
    } else {
      phrases.push_back(fmt::format("{} to {}", Text(pname), Text(value)));
    }
    previous = value;
  }
  if (sampler == nullptr && !proposal.steps.empty())
    proposal.steps = OnTexture(s.state, TextureIn(s), proposal.steps);
  proposal.text =
      "set " + Enumerate(phrases, "and") + (sampler != nullptr ? " on " + Text(sampler->id()) : "");
  return proposal;
}

Proposal SetLevel(const Situation& s, GLenum pname, int level) {
  return {fmt::format("set {} to {}", Text(pname), level),
          OnTexture(s.state, TextureIn(s), {{"glTexParameteri", {TargetIn(s), pname, level}}})};
}

// Only where the texture's own parameters would do.
Idea UnbindSampler(const Situation& s) {
  const Sampler* sampler = SamplerIn(s);
  if (sampler == nullptr || CheckTextureComplete(s.state.caps, TextureIn(s), nullptr)) return {};
  const auto unit = static_cast<int64_t>(SamplingAtFault(s).unit);
  return {{fmt::format("unbind {} from unit {}, so that the texture's own parameters apply",
                       Text(sampler->id()), unit),
           {{"glBindSampler", {unit, 0}}}}};
}

Idea WithoutMipmaps(const Situation& s) {
  const GLenum minify = SamplerInEffect(TextureIn(s), SamplerIn(s)).min_filter;
  const Proposal nearest =
      SetSampling(s, {{GL_TEXTURE_MAG_FILTER, GL_NEAREST}, {GL_TEXTURE_MIN_FILTER, GL_NEAREST}});
  if (minify == GL_NEAREST_MIPMAP_NEAREST)
    return {SetSampling(s, {{GL_TEXTURE_MIN_FILTER, GL_NEAREST}}), nearest};
  return {SetSampling(s, {{GL_TEXTURE_MIN_FILTER, GL_LINEAR}}), nearest};
}

// Redefines the levels that the texture has, from another base image.
Steps Rebase(const Situation& s, const Image& base) {
  const Texture& texture = TextureIn(s);
  MipChain chain = texture.ExpectedChain();
  if (CheckMipmapComplete(s.state.caps, texture)) chain.last_level = chain.base_level;
  chain.base = base;
  return DefineChain(s.state, texture, chain);
}

template <typename Accept>
Idea OtherFormat(const Situation& s, std::string_view quality, Accept accept) {
  const Image& base = TextureIn(s).base_image();
  Idea idea;
  for (const Format format : NearestFormats(base.format, [&](Format each) {
         return s.state.caps.Can(Usage::kTexture, each) && !each->compressed() &&
                each->is_color() == base.format->is_color() && accept(each);
       })) {
    idea.push_back({fmt::format("use a format that {}, such as {}", quality, Text(format)),
                    Rebase(s, {format, base.extent})});
  }
  return idea;
}

Idea PowerOfTwo(const Situation& s) {
  Image base = TextureIn(s).base_image();
  for (const Axis& axis : kAxes) {
    base.extent.*axis.size =
        static_cast<int32_t>(std::bit_ceil(static_cast<uint32_t>(base.extent.*axis.size)));
  }
  return {{fmt::format("resize the texture to a power of two, such as {}", Text(base.extent)),
           Rebase(s, base)}};
}

Ideas SupplyBase(const Situation& s) {
  const Texture& texture = TextureIn(s);
  const bool by_storage = !HasMipmaps(texture.type());
  if (texture.id().name == 0 &&
      (s.state.caps.webgl() || by_storage || UniformAtFault(s) != nullptr)) {
    const size_t unit = SamplingAtFault(s).unit;
    return {{{fmt::format("bind a texture to {} on unit {}", Text(TargetIn(s)), unit),
              OnUnit(s.state, unit, Create(TargetIn(s), FreshName(s, ObjectKind::kTexture)))}}};
  }
  if (by_storage) {
    const Steps steps = GiveTexels(s, texture.type(), Format::Sized(GL_RGBA8));
    return {{{fmt::format("give it texels with {}", steps.back().call().name),
              OnTexture(s.state, texture, steps)}}};
  }
  Idea other_base;
  for (int level = 0; level <= Log2(kMaxSize); ++level) {
    if (!texture.image({0, level}).extent.empty())
      other_base.push_back(SetLevel(s, GL_TEXTURE_BASE_LEVEL, level));
  }
  const Image texel = SmallestImage(texture.type(), Format::Unsized({GL_RGBA, GL_UNSIGNED_BYTE}));
  const int base = texture.base_level();
  Idea upload = {{fmt::format("upload an image to level {}", base),
                  DefineChain(s.state, texture, {texture.type(), texel, base, base})}};
  if (other_base.empty() && base != 0) upload.push_back(SetLevel(s, GL_TEXTURE_BASE_LEVEL, 0));
  return {other_base, upload};
}

Ideas SupplyFaces(const Situation& s) {
  const Texture& texture = TextureIn(s);
  const Image& first = texture.base_image();
  const int base = texture.base_level();
  return {
      {{fmt::format("define all six faces as {} and {}", Text(first.extent), Text(first.format)),
        DefineChain(s.state, texture, {texture.type(), first, base, base})}}};
}

Ideas SupplyMipmaps(const Situation& s) {
  const Texture& texture = TextureIn(s);
  const MipChain chain = texture.ExpectedChain();
  const int faulty = s.Get<ImageName>("image").level;
  const Idea end_early = {SetLevel(s, GL_TEXTURE_MAX_LEVEL, faulty - 1)};
  const Idea generate = {{"call glGenerateMipmap",
                          OnTexture(s.state, texture, {{"glGenerateMipmap", {TargetIn(s)}}})}};
  const Idea upload = {
      {faulty == chain.last_level
           ? fmt::format("define level {} as {} and {}", faulty, Text(chain.Level(faulty).extent),
                         Text(chain.base.format))
           : fmt::format("define levels {} to {} as {}, halving from {}", faulty, chain.last_level,
                         Text(chain.base.format), Text(chain.Level(faulty).extent)),
       DefineChain(s.state, texture, chain)}};
  // An application that has brought some levels of its own means to use them.
  if (texture.image({0, chain.base_level + 1}).format)
    return {UnbindSampler(s), end_early, upload, generate, WithoutMipmaps(s)};
  return {UnbindSampler(s), WithoutMipmaps(s), generate, end_early, upload};
}

Ideas OrderLevels(const Situation& s) {
  return {{SetLevel(s, GL_TEXTURE_MAX_LEVEL, TextureIn(s).base_level())}, WithoutMipmaps(s)};
}

Idea NearestFilters(const Situation& s) {
  Idea idea = {
      SetSampling(s, {{GL_TEXTURE_MAG_FILTER, GL_NEAREST}, {GL_TEXTURE_MIN_FILTER, GL_NEAREST}})};
  const Texture& texture = TextureIn(s);
  const MipChain chain = texture.ExpectedChain();
  if (SamplerInEffect(texture, SamplerIn(s)).uses_mipmaps() &&
      chain.last_level > chain.base_level) {
    idea.insert(idea.begin(), SetSampling(s, {{GL_TEXTURE_MAG_FILTER, GL_NEAREST},
                                              {GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST}}));
  }
  return idea;
}

Ideas AvoidFiltering(const Situation& s) {
  const ComponentType type = TextureIn(s).base_image().format->layout.type;
  return {UnbindSampler(s), NearestFilters(s),
          OtherFormat(s, "can be filtered here", [&](Format format) {
            return format->layout.type == type && s.state.caps.Can(Usage::kFilter, format);
          })};
}

Ideas AvoidFilteringDepth(const Situation& s) {
  Proposal compare = SetSampling(s, {{GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE}});
  compare.text += " (for a shadow sampler)";
  return {UnbindSampler(s), NearestFilters(s), {compare}};
}

Ideas AvoidFilteringStencil(const Situation& s) {
  const HeldCall depth("glTexParameteri",
                       {TargetIn(s), GL_DEPTH_STENCIL_TEXTURE_MODE, GL_DEPTH_COMPONENT});
  return {UnbindSampler(s),
          NearestFilters(s),
          {{"set GL_DEPTH_STENCIL_TEXTURE_MODE to GL_DEPTH_COMPONENT",
            OnTexture(s.state, TextureIn(s), {depth})}}};
}

// The uniform's type is one remedy, and is the program's; these are the texture's.
Ideas SuitTheSampler(const Situation& s) {
  const UniformType& type = *UniformAtFault(s)->type;
  Ideas ideas = {RetypeSampler(s)};
  if (s.verdict.Is(rules::kSamplerShadowMismatch)) {
    if (TextureIn(s).base_image().format->layout.depth == 0 || TextureIn(s).samples_stencil())
      return ideas;
    const bool shadow = type.access == UniformType::Access::kShadow;
    ideas.push_back(
        {SetSampling(s, {{GL_TEXTURE_COMPARE_MODE,
                          shadow ? GLenum{GL_COMPARE_REF_TO_TEXTURE} : GLenum{GL_NONE}}})});
  } else {
    ideas.push_back(
        OtherFormat(s, fmt::format("gives {} values", Describe(type.values)),
                    [&](Format format) { return ShaderType(format->layout.type) == type.values; }));
  }
  return ideas;
}

// Rendering to one level while sampling others is how mipmaps are made by hand.
Ideas BreakTheLoop(const Situation& s) {
  const Texture& texture = TextureIn(s);
  const Attachment& attachment = AttachmentAtFault(s);
  const int level = attachment.index.level;
  Idea narrow;
  if (level > texture.base_level()) narrow.push_back(SetLevel(s, GL_TEXTURE_MAX_LEVEL, level - 1));
  Image image = attachment.image();
  image.extent.depth = 1;
  if (!s.state.caps.Can(Usage::kRenderbuffer, Format::Sized(image.format->effective)))
    image.format = Format::Sized(GL_RGBA4);
  return {narrow,
          {{"draw into another image",
            AttachNewRenderbuffer(s, FramebufferAtFault(s), attachment.point, image)}},
          {{"sample another texture",
            OnUnit(s.state, SamplingAtFault(s).unit,
                   Create(TargetIn(s), FreshName(s, ObjectKind::kTexture)))}}};
}

Ideas ClampWraps(const Situation& s) {
  constexpr Setting kS = {GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE};
  constexpr Setting kT = {GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE};
  constexpr Setting kR = {GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE};
  return {{TargetIn(s) == GL_TEXTURE_3D ? SetSampling(s, {kS, kT, kR}) : SetSampling(s, {kS, kT})},
          PowerOfTwo(s)};
}

Ideas AvoidNpotMipmaps(const Situation& s) { return {WithoutMipmaps(s), PowerOfTwo(s)}; }

Ideas AvoidGenerating(const Situation& s) {
  return {LeaveGenerationOut(s),
          OtherFormat(s, "can have its mipmaps generated here",
                      [&](Format format) { return !CheckMipmapFormat(s.state.caps, {}, format); })};
}

Ideas AvoidGeneratingNpot(const Situation& s) { return {LeaveGenerationOut(s), PowerOfTwo(s)}; }

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kTextureBaseEmpty, SupplyBase},
    {&rules::kMipmapBaseUndefined, SupplyBase},
    {&rules::kCubeFaceMissing, SupplyFaces},
    {&rules::kCubeFaceSize, SupplyFaces},
    {&rules::kCubeFaceFormat, SupplyFaces},
    {&rules::kLevelRangeReversed, OrderLevels},
    {&rules::kMipmapLevelMissing, SupplyMipmaps},
    {&rules::kMipmapLevelSize, SupplyMipmaps},
    {&rules::kMipmapLevelFormat, SupplyMipmaps},
    {&rules::kTextureNotFilterable, AvoidFiltering},
    {&rules::kDepthNotFilterable, AvoidFilteringDepth},
    {&rules::kStencilNotFilterable, AvoidFilteringStencil},
    {&rules::kBufferTextureEmpty, SupplyBase},
    {&rules::kSamplerFormatMismatch, SuitTheSampler},
    {&rules::kSamplerShadowMismatch, SuitTheSampler},
    {&rules::kFeedbackLoop, BreakTheLoop},
    {&rules::kMipmapSrgb, AvoidGenerating},
    {&rules::kNpotWrap, ClampWraps},
    {&rules::kNpotMipmapFilter, AvoidNpotMipmaps},
    {&rules::kMipmapFormat, AvoidGenerating},
    {&rules::kMipmapNotFilterable, AvoidGenerating},
    {&rules::kMipmapNotRenderable, AvoidGenerating},
    {&rules::kMipmapNpot, AvoidGeneratingNpot},
});

}  // namespace

// The test of doing without the call is that the texture is complete all the same.
Idea LeaveGenerationOut(const Situation& s) {
  Idea idea = WithoutMipmaps(s);
  for (Proposal& proposal : idea) {
    proposal.text = "do without mipmaps: leave this call out" +
                    (proposal.steps.empty() ? "" : ", and " + proposal.text);
    proposal.replacement = HeldCall("tgIsTextureComplete", {TargetIn(s)});
  }
  return idea;
}

std::span<const Remedy> TextureRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
