// Suits to the state the calls on names, buffers, programs, extensions and debug output.

#include <algorithm>
#include <string>
#include <vector>

#include "core/debug_state.h"
#include "tools/sequence/draft.h"
#include "validation/labels.h"

namespace texgate::sequence {
namespace {

void SuitNameList(Draft& draft, const Parameter& list, ObjectKind kind) {
  if (!draft.IsOpen(list.name)) return draft.step.SetAt(0, 1);
  std::vector<int64_t> names;
  const size_t count = draft.random.OneIn(4) ? 2 : 1;
  for (GLuint name = 1; names.size() < count; ++name) {
    if (list.passing == Passing::kIn) {
      names.push_back(DrawName(draft.state, draft.random, kind));
    } else if (!draft.state.NameInUse({kind, name})) {
      names.push_back(name);
    }
  }
  draft.step.SetAt(0, static_cast<int64_t>(count));
  draft.OfferList(list.name, names);
}

// Leans to a target that has a buffer, and returns that buffer.
const Buffer* OfferBufferTarget(Draft& draft, std::string_view parameter) {
  const size_t first = draft.random.Below(kBufferTargets.size());
  for (size_t i = 0; i < kBufferTargets.size(); ++i) {
    const size_t row = (first + i) % kBufferTargets.size();
    if (!draft.state.buffers[row]) continue;
    draft.Offer(parameter, kBufferTargets[row].token);
    break;
  }
  return draft.state.BoundBuffer(draft.Token(parameter));
}

int32_t SizeOf(const Buffer* buffer) {
  return buffer == nullptr ? 1 : static_cast<int32_t>(std::min<int64_t>(buffer->size, INT32_MAX));
}

void SuitBufferCall(Draft& draft) {
  Random& random = draft.random;
  const Buffer* buffer = OfferBufferTarget(draft, "target");
  if (draft.Has("usage")) return draft.Offer("size", random.Pick({0, 4, 16, 64, 256, 1024, 4096}));
  const bool flushes = draft.Has("length") && !draft.Has("access") && buffer != nullptr;
  draft.OfferRange("offset", draft.Has("size") ? "size" : "length",
                   flushes ? static_cast<int32_t>(buffer->mapping.length) : SizeOf(buffer));
  if (random.OneIn(2)) draft.Offer("access", GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
}

void SuitBufferCopy(Draft& draft) {
  const int32_t size = std::min(SizeOf(OfferBufferTarget(draft, "readTarget")),
                                SizeOf(OfferBufferTarget(draft, "writeTarget")));
  draft.OfferRange("readOffset", "size", size / 2);
  draft.Offer("writeOffset", draft.random.Between(0, size / 2));
}

const UniformType& DrawUniformType(Draft& draft, const Texture& texture, bool image) {
  const ComponentType values = ShaderType(texture.base_image().format->layout.type);
  const bool exact = !draft.random.OneIn(4);
  const UniformType* type = AllUniformTypes().data();
  for (int tries = 0; tries < 256; ++tries) {
    const UniformType& each = draft.random.Pick(AllUniformTypes());
    if (!draft.state.Has(each.when) || each.is_image() != image) continue;
    type = &each;
    if (each.texture == texture.type() && (each.values == values || !exact)) break;
  }
  return *type;
}

GLenum DrawOutputType(Draft& draft, int location) {
  const Attachment* color = draft.state.draw_framebuffer->At(ColorAttachment(location));
  const ComponentType values =
      ShaderType(color != nullptr ? color->image().format->layout.type : ComponentType::kFloat);
  const OutputType* type = &draft.random.Pick(AllOutputTypes());
  while (type->values != values && !draft.random.OneIn(32))
    type = &draft.random.Pick(AllOutputTypes());
  return type->token;
}

// Samples what is bound, and writes what is attached.
void SuitProgram(Draft& draft) {
  const State& state = draft.state;
  Random& random = draft.random;
  std::vector<int64_t> types;
  std::vector<int64_t> units;
  const auto add = [&](const Texture& texture, size_t unit, bool image) {
    types.push_back(DrawUniformType(draft, texture, image).token);
    units.push_back(static_cast<int64_t>(unit));
  };
  for (size_t unit = 0; unit < std::min<size_t>(state.units.size(), 4); ++unit) {
    const size_t before = types.size();
    for (const Ref<Texture>& texture : state.units[unit].textures) {
      if (texture && random.OneIn(types.size() == before ? 1 : 8)) add(*texture, unit, false);
    }
    const Ref<Texture>& image = state.image_unit(unit).texture;
    if (image && random.OneIn(2)) add(*image, unit, true);
  }
  if (random.OneIn(6)) add(*state.default_textures[0], random.Below(2), random.OneIn(3));
  draft.Offer("uniformCount", static_cast<int64_t>(types.size()));
  draft.OfferList("types", types);
  draft.OfferList("units", units);

  std::vector<int64_t> outputs(random.Below(4));
  for (size_t i = 0; i < outputs.size(); ++i)
    outputs[i] = DrawOutputType(draft, static_cast<int>(i));
  draft.Offer("outputCount", static_cast<int64_t>(outputs.size()));
  draft.OfferList("outputs", outputs);
  if (outputs.empty() && !random.OneIn(4)) draft.Offer("outputs", 0);
}

void OfferText(Draft& draft, std::string_view parameter, std::string_view text) {
  std::vector<int64_t> letters(text.begin(), text.end());
  letters.push_back(0);
  draft.OfferList(parameter, letters);
  draft.Offer("length", draft.random.OneIn(2) ? -1 : static_cast<int64_t>(text.size()));
}

// Leans to one that is offered and still off.
void SuitExtension(Draft& draft) {
  const Capabilities& caps = draft.state.caps;
  const ExtensionInfo* extension = &draft.random.Pick(kExtensions);
  while ((!caps.profile().Supports(extension->id) || caps.enabled().Has(extension->id)) &&
         !draft.random.OneIn(64))
    extension = &draft.random.Pick(kExtensions);
  OfferText(draft, "name", extension->name);
}

void SuitDebugCall(Draft& draft) {
  Random& random = draft.random;
  if (draft.Has("identifier")) {
    const std::optional<ObjectName> object = Labelled{draft.Token("identifier"), 0}.object();
    if (object) draft.Offer("name", DrawName(draft.state, random, object->kind));
  }
  if (draft.Has("id")) draft.Offer("source", GL_DEBUG_SOURCE_APPLICATION);
  if (draft.Has("enabled") && random.OneIn(2)) draft.Offer("severity", GL_DONT_CARE);
  if (draft.Has("messageLog")) draft.Offer("bufSize", random.Pick({0, 4, 64, 512}));
  const Parameter& last = draft.step.call->parameters().back();
  if (last.meaning == Meaning::kText) {
    const size_t length = random.OneIn(16) ? kMaxLabelLength - random.Below(2) : random.Below(6);
    OfferText(draft, last.name, std::string(length, 't'));
  }
}

void SuitPixelStore(Draft& draft) {
  const PixelStoreMode* mode = FindToken(kPixelStoreModes, draft.Token("pname"));
  draft.Offer("param", mode->values == PixelStoreMode::Values::kAlignment
                           ? draft.random.Pick({1, 2, 4, 8})
                           : draft.random.Pick({0, 0, 1, 1, 2, 3, 5, 9, INT32_MAX}));
}

void SuitStageCall(Draft& draft) {
  Random& random = draft.random;
  draft.Offer("index", random.Pick({0, 0, 1, 1, 2}));
  draft.Offer("ordinal", random.Pick({1, 1, 1, 2, 2, 3}));
  draft.Offer("error", random.OneIn(16) ? GL_CONTEXT_LOST : GL_OUT_OF_MEMORY);
}

}  // namespace

void SuitToObjects(Draft& draft) {
  const std::span parameters = draft.step.call->parameters();
  if (parameters.empty()) return;
  const Parameter& last = parameters.back();
  if (const auto kind = KindNamedBy(last.meaning); kind && last.passing != Passing::kValue)
    return SuitNameList(draft, last, *kind);
  if (draft.step.call->invoke == nullptr) return SuitStageCall(draft);
  if (draft.Has("readTarget")) return SuitBufferCopy(draft);
  if (draft.Takes("target", Vocabulary::kBufferTargets) && !draft.Has("buffer"))
    return SuitBufferCall(draft);
  if (draft.Has("uniformCount")) return SuitProgram(draft);
  if (last.meaning == Meaning::kText && parameters.size() == 1) return SuitExtension(draft);
  if (draft.Takes("pname", Vocabulary::kPixelStoreModes)) return SuitPixelStore(draft);
  if (draft.Takes("texture", Vocabulary::kTextureUnits))
    return draft.Offer("texture", GL_TEXTURE0 + draft.random.Pick({0, 0, 1, 2}));
  if (draft.Has("sampler") && !draft.random.OneIn(4))
    draft.Offer("unit", static_cast<int64_t>(draft.state.settings.active_unit));
  if (draft.Has("end")) draft.Offer("end", draft.Int("start") + 2);
  SuitDebugCall(draft);
}

}  // namespace texgate::sequence
