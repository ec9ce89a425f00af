#include "tools/audit/stamping.h"

#include <variant>

#include "tools/audit/involvement.h"

namespace texgate::audit {
namespace {

constexpr int kMostLevels = Log2(kMaxSize) + 1;

struct Stamper {
  void OnObject(Aspect aspect) const { chronicle.objects.Set(object, {aspect, place, &made.call}); }
  void OnContext(Aspect aspect) const { chronicle.context.Set({aspect, place, &made.call}); }

  GLenum FirstToken() const { return static_cast<GLenum>(std::get<int64_t>(made.arguments[0])); }

  void Levels(const Texture& texture, int first, int last) const {
    for (int level = first; level <= last; ++level) {
      for (int face = 0; face < FaceCount(texture.type()); ++face)
        OnObject({ImageTargetOf(texture.type(), face), level});
    }
  }

  void Binding() const {
    if (made.Has("sampler"))
      OnContext({GL_SAMPLER_BINDING, static_cast<int32_t>(made.Integer("unit"))});
    if (!made.Has("target")) return;
    const GLenum target = FirstToken();
    if (made.Has("texture")) {
      OnContext({target, static_cast<int32_t>(state.settings.active_unit)});
      const Texture& texture = state.BoundTexture(target);
      if (texture.id().name != 0 &&
          chronicle.objects.StampsOf(&texture).Find(kFirstBinding) == nullptr)
        chronicle.objects.Set(Hold(&texture), {kFirstBinding, place, &made.call});
    } else if (target == GL_FRAMEBUFFER) {
      OnContext({GL_DRAW_FRAMEBUFFER});
      OnContext({GL_READ_FRAMEBUFFER});
    } else {
      OnContext({target});
    }
  }

  void Setting() const {
    if (made.arguments.empty()) return;
    const Vocabulary vocabulary = made.call.parameters()[0].vocabulary;
    if (vocabulary == Vocabulary::kSwitches || vocabulary == Vocabulary::kPixelStoreModes)
      OnContext({FirstToken()});
  }

  void Attachment() const {
    const GLenum point = made.Token("attachment");
    OnObject({point});
    if (point != GL_DEPTH_STENCIL_ATTACHMENT) return;
    OnObject({GL_DEPTH_ATTACHMENT});
    OnObject({GL_STENCIL_ATTACHMENT});
  }

  const State& state;
  const Made& made;
  const Place& place;
  Chronicle chronicle;
  AnyObject object = ChangedBy(state, made);
};

}  // namespace

void StampChanges(const State& state, const Made& made, const Place& place, Chronicle chronicle) {
  const Stamper stamp = {state, made, place, chronicle};
  switch (made.role.effect) {
    case Effect::kNone:
    case Effect::kNewNames:
    case Effect::kDeletion:
    case Effect::kFramebufferParameter:
    case Effect::kDrawBuffers:
      return;
    case Effect::kBinding:
      return stamp.Binding();
    case Effect::kSetting:
      return stamp.Setting();
    case Effect::kImage:
      return stamp.OnObject({stamp.FirstToken(), static_cast<int32_t>(made.Integer("level"))});
    case Effect::kAllImages: {
      const Texture& texture = state.BoundTexture(stamp.FirstToken());
      return stamp.Levels(texture, 0, std::max(0, texture.parameters().immutable_levels - 1));
    }
    case Effect::kReductions: {
      const Texture& texture = state.BoundTexture(stamp.FirstToken());
      const MipChain chain = texture.ExpectedChain();
      if (texture.immutable() || chain.base_level >= kMostLevels) return;
      return stamp.Levels(texture, chain.base_level + 1, chain.last_level);
    }
    case Effect::kTextureParameter:
    case Effect::kSamplerParameter:
      return stamp.OnObject({made.Token("pname")});
    case Effect::kRenderbuffer:
      return stamp.OnObject(kRenderbufferImage);
    case Effect::kAttachment:
      return stamp.Attachment();
    case Effect::kReadBuffer:
      return stamp.OnObject(kReadBuffer);
    case Effect::kBufferStore:
      return stamp.OnObject(kBufferSize);
    case Effect::kBufferMapping:
      return stamp.OnObject(kBufferMapping);
  }
}

void StampRefusal(const State& state, const Made& made, const Place& place, History& history) {
  const auto note = [&](Aspect aspect) {
    const AnyObject object = ChangedBy(state, made);
    const Stamp* old = history.StampsOf(AddressOf(object)).Find(aspect);
    if (old == nullptr || old->refused) history.Set(object, {aspect, place, &made.call, true});
  };
  const GLenum target = made.Token("target");
  const int64_t level = made.Integer("level");
  switch (made.role.effect) {
    case Effect::kRenderbuffer:
      return note(kRenderbufferImage);
    case Effect::kImage:
    case Effect::kAllImages:
    case Effect::kReductions: {
      const Texture* texture = TextureAt(state, target);
      if (texture == nullptr || level < 0 || level >= kMostLevels) return;
      return note({ImageTargetOf(texture->type(), IndexOf(target, 0).face),
                   made.role.effect == Effect::kReductions ? 1 : static_cast<int32_t>(level)});
    }
    default:
      return;
  }
}

}  // namespace texgate::audit
