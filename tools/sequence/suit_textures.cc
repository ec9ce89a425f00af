// Suits the calls on textures and samplers to the state.

#include <algorithm>
#include <vector>

#include "core/parameter_table.h"
#include "formats/view_table.h"
#include "tools/sequence/draft.h"
#include "tools/sequence/format_choice.h"

namespace texgate::sequence {
namespace {

bool DefinesImages(const Draft& draft) { return draft.Has("internalformat") && draft.Has("width"); }

bool UpdatesImage(const Draft& draft) { return draft.Has("xoffset"); }

bool SuitsTarget(const Draft& draft, const TextureTarget& target) {
  if (!draft.state.Has(target.when)) return false;
  if (draft.Has("image")) return target.dimensions == 2 && !IsMultisample(target.type);
  if (draft.Has("buffer")) return target.type == TextureType::kBuffer;
  if (!DefinesImages(draft) && !UpdatesImage(draft)) return true;
  const int dimensions = draft.Has("depth") || draft.Has("zoffset") ? 3 : 2;
  return target.dimensions == dimensions &&
         (draft.Has("samples") ? IsMultisample(target.type) : HasMipmaps(target.type));
}

// Leans to a target whose texture is a named one, and more to one that has images.
void OfferTarget(Draft& draft) {
  std::vector<const TextureTarget*> weighted;
  for (const TextureTarget& target : kTextureTargets) {
    if (!SuitsTarget(draft, target)) continue;
    const Texture& texture = draft.state.BoundTexture(target.token);
    const size_t weight = 1 + (texture.id().name != 0 ? 6 : 0) + (texture.storage() ? 10 : 0) +
                          (target.type == TextureType::k2D ? 2 : 0);
    weighted.insert(weighted.end(), weight, &target);
  }
  if (weighted.empty()) return;
  const TextureTarget& target = *draft.random.Pick(weighted);
  draft.Offer("target", draft.Takes("target", Vocabulary::kImageTargets)
                            ? ImageTargetOf(target.type, draft.random.Between(0, kCubeFaces - 1))
                            : target.token);
}

void OfferPixels(Draft& draft, Format format) {
  if (draft.Has("imageSize")) {
    draft.Offer("format", format->name);
    const Extent extent = {draft.Int("width"), draft.Int("height"), draft.Int("depth", 1)};
    draft.Offer("imageSize", format ? ImageBytes(format, extent).value() : 0);
  } else if (const Upload* upload = DrawUpload(draft.state.caps, draft.random, format)) {
    draft.Offer("format", upload->pixels.format);
    draft.Offer("type", upload->pixels.type);
    if (draft.Has("type")) draft.Offer("internalformat", upload->internalformat);
  }
}

Format FormatToDefine(Draft& draft) {
  const Capabilities& caps = draft.state.caps;
  if (draft.format) return draft.format;
  if (draft.Has("x")) {
    const Attachment* source = draft.state.read_framebuffer->read_color();
    if (source != nullptr && draft.random.OneIn(2)) return source->image().format;
    return DrawColorFormat(caps, draft.random, Usage::kTexture);
  }
  if (draft.Has("samples")) return DrawFormat(caps, draft.random, Usage::kRender, true);
  Format format;
  for (int tries = 0; tries < 32; ++tries) {
    format = DrawFormat(caps, draft.random, Usage::kTexture, draft.Has("levels"));
    if (draft.Has("levels") || format->compressed() == draft.Has("imageSize")) break;
  }
  return format;
}

Extent DrawExtent(Random& random, TextureType type, Format format) {
  const int32_t unit = format->compressed() && !random.OneIn(4) ? format->layout.block.width : 1;
  const auto side = [&] { return unit > 1 ? unit * random.Between(1, 2) : DrawSize(random); };
  Extent extent = {side(), 0, random.Between(1, 3)};
  const bool cube = type == TextureType::kCubeMap || type == TextureType::kCubeMapArray;
  extent.height = cube || random.OneIn(2) ? extent.width : side();
  if (type == TextureType::kCubeMapArray) extent.depth = kCubeFaces * random.Between(1, 2);
  return extent;
}

// Most images are drawn to fit those that the texture has, and some to just miss.
void SuitDefinition(Draft& draft, const Texture& texture) {
  Random& random = draft.random;
  const Image& base = texture.image({0, 0});
  if (draft.Has("level") && draft.IsOpen("level")) {
    const int last = base.extent.empty() ? 1 : FullLevelCount(texture.type(), base.extent) - 1;
    draft.Offer("level", random.OneIn(2) ? 0 : random.Between(0, last));
  }
  const ImageIndex index = IndexOf(draft.Token("target"), draft.Int("level"));
  const bool follows = index != ImageIndex{} && !base.extent.empty();
  const bool strays = draft.IsOpen("target") && random.OneIn(3);
  const Format format = follows && !(strays && random.OneIn(2)) && !random.OneIn(48)
                            ? base.format
                            : FormatToDefine(draft);
  const Extent extent = follows && !(strays && random.OneIn(2))
                            ? MipExtent(texture.type(), base.extent, std::min(index.level, 31))
                            : DrawExtent(random, texture.type(), format);
  draft.Offer("width", extent.width);
  draft.Offer("height", extent.height);
  draft.Offer("depth", extent.depth);
  const bool unsized_copy = draft.Has("x") && !format->compressed() && random.OneIn(3);
  draft.Offer("internalformat", unsized_copy ? format->base : format->name);
  const int levels = FullLevelCount(
      texture.type(), {draft.Int("width"), draft.Int("height"), draft.Int("depth", 1)});
  draft.Offer("levels", random.OneIn(2) ? levels : random.Between(1, levels));
  draft.Offer("samples", random.Between(1, draft.state.caps.limits().color_texture_samples));
  OfferPixels(draft, format);
}

void OfferDefinedLevel(Draft& draft, std::string_view parameter, const Texture& texture) {
  const int level = draft.random.OneIn(2) ? 0 : draft.random.Between(0, 3);
  draft.Offer(parameter, texture.image({0, level}).format ? level : texture.base_level());
}

void SuitUpdate(Draft& draft, const Texture& texture) {
  OfferDefinedLevel(draft, "level", texture);
  const Image& image = texture.image(IndexOf(draft.Token("target"), draft.Int("level")));
  const Extent block = image.format->block_extent();
  draft.OfferRange("xoffset", "width", image.extent.width, block.width);
  draft.OfferRange("yoffset", "height", image.extent.height, block.height);
  draft.OfferRange("zoffset", "depth", image.extent.depth);
  OfferPixels(draft, image.format ? image.format : FormatToDefine(draft));
}

void SuitParameterValue(Draft& draft) {
  Random& random = draft.random;
  const ParameterInfo* info = FindToken(AllParameters(), draft.Token("pname"));
  const size_t last = draft.step.values.size() - 1;
  const Parameter& parameter = draft.step.call->parameters()[last];
  if (info == nullptr || info->color != nullptr || !draft.IsOpen(parameter.name)) return;
  if (info->real != nullptr && parameter.scalar == Scalar::kFloat && random.OneIn(2)) return;
  const int64_t value = info->choices.empty() ? random.Pick({0, 1, 1, 2, 3, 1000})
                                              : int64_t{random.Pick(info->choices).token};
  if (parameter.passing == Passing::kValue) {
    draft.Offer(parameter.name, value);
  } else {
    draft.OfferList(parameter.name, {&value, 1});
  }
}

void SuitLookup(Draft& draft, const Texture& texture) {
  if (IsFiltered(texture.type())) {
    if (draft.random.OneIn(2)) draft.Offer("lod", draft.random.Between(0, 2));
    return;
  }
  for (const std::string_view axis : {"s", "t", "r"}) draft.Offer(axis, draft.random.Between(0, 2));
}

void SuitBufferTexture(Draft& draft) {
  for (int tries = 0; tries < 16; ++tries) {
    const Format format = DrawColorFormat(draft.state.caps, draft.random, Usage::kTexture, true);
    draft.Offer("internalformat", format->name);
    if (draft.state.Has(BufferTextureCondition(format))) break;
  }
  const Buffer* buffer = draft.state.shared->buffers.Find(draft.Token("buffer"));
  if (buffer == nullptr) return;
  draft.OfferRange("offset", "size", static_cast<int32_t>(buffer->size),
                   draft.state.caps.limits().texture_buffer_alignment);
}

void SuitImageUnit(Draft& draft) {
  const Texture* texture = draft.state.shared->textures.Find(draft.Token("texture"));
  Format format =
      texture != nullptr && !draft.random.OneIn(3) ? texture->base_image().format : Format();
  while (!IsImageFormat(format)) format = draft.random.Pick(AllFormats());
  draft.Offer("format", format->name);
}

struct CopySide {
  std::string_view name, target, level, x, y, z;
};

const Image* OfferCopySide(Draft& draft, const CopySide& side) {
  const ShareGroup& objects = *draft.state.shared;
  const bool wants_renderbuffer = draft.IsOpen(side.name) && draft.random.OneIn(4);
  const ObjectKind kind = wants_renderbuffer ? ObjectKind::kRenderbuffer : ObjectKind::kTexture;
  draft.Offer(side.name, DrawName(draft.state, draft.random, kind));
  for (const std::string_view offset : {side.x, side.y, side.z, side.level}) draft.Offer(offset, 0);
  if (wants_renderbuffer) {
    draft.Offer(side.target, GL_RENDERBUFFER);
    const Renderbuffer* renderbuffer = objects.renderbuffers.Find(draft.Token(side.name));
    return renderbuffer != nullptr ? &renderbuffer->image : nullptr;
  }
  const Texture* texture = objects.textures.Find(draft.Token(side.name));
  if (texture == nullptr) return nullptr;
  draft.Offer(side.target, TargetOf(texture->type()).token);
  OfferDefinedLevel(draft, side.level, *texture);
  draft.Offer(side.z, draft.random.Between(0, texture->LayerCount(0) - 1));
  return &texture->image({0, draft.Int(side.level)});
}

void SuitImageCopy(Draft& draft) {
  const Image* source =
      OfferCopySide(draft, {"srcName", "srcTarget", "srcLevel", "srcX", "srcY", "srcZ"});
  const Image* destination =
      OfferCopySide(draft, {"dstName", "dstTarget", "dstLevel", "dstX", "dstY", "dstZ"});
  if (source == nullptr || destination == nullptr) return;
  const Extent block = source->format->block_extent();
  const Extent& room = block == destination->format->block_extent() ? destination->extent : block;
  draft.OfferRange("srcX", "srcWidth", std::min(source->extent.width, room.width), block.width);
  draft.OfferRange("srcY", "srcHeight", std::min(source->extent.height, room.height), block.height);
  draft.Offer("srcDepth", draft.random.OneIn(6) ? 2 : 1);
  if (draft.random.OneIn(3)) draft.Offer("dstX", block.width);
}

void SuitBinding(Draft& draft) {
  const Texture* texture = draft.state.shared->textures.Find(draft.Token("texture"));
  if (texture != nullptr) draft.Offer("target", TargetOf(texture->type()).token);
}

}  // namespace

void SuitToTextures(Draft& draft) {
  if (draft.Takes("pname", Vocabulary::kParameters)) {
    if (draft.random.OneIn(3))
      draft.Offer("pname", draft.random.Pick({GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER,
                                              GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL}));
    if (draft.step.call->parameters().back().passing != Passing::kOut) SuitParameterValue(draft);
  }
  if (draft.Has("srcName")) return SuitImageCopy(draft);
  if (draft.Has("layered")) return SuitImageUnit(draft);
  if (!draft.Takes("target", Vocabulary::kTextureTargets) &&
      !draft.Takes("target", Vocabulary::kImageTargets))
    return;
  if (draft.IsOpen("target")) OfferTarget(draft);
  if (draft.Has("texture")) return SuitBinding(draft);
  if (draft.Has("buffer")) return SuitBufferTexture(draft);
  const Texture& texture = draft.state.BoundTexture(draft.Token("target"));
  if (DefinesImages(draft)) return SuitDefinition(draft, texture);
  if (UpdatesImage(draft)) return SuitUpdate(draft, texture);
  if (draft.Has("lod")) return SuitLookup(draft, texture);
  OfferDefinedLevel(draft, "level", texture);
}

}  // namespace texgate::sequence
