#include "tools/audit/origins.h"

#include <fmt/core.h>

#include <algorithm>
#include <variant>

#include "api/diagnosis/wording.h"
#include "tools/audit/involvement.h"
#include "tools/script/characters.h"
#include "validation/framebuffer_completeness.h"
#include "validation/rules.h"

namespace texgate::audit {
namespace {

using diagnosis::Text;
using Subject = Outcome::Subject;

const Texture* SampledTexture(const State& state, const Made& made, const Fault& fault) {
  if (fault.sampler) return &state.TextureOn(fault.sampler->unit, fault.sampler->type->texture);
  if (fault.finding.verdict.rule().outcome.subject != Subject::kTexture) return nullptr;
  return TextureAt(state, made.Token("target"));
}

// GL_NONE unless the fault is that a framebuffer is incomplete.
GLenum IncompleteTarget(const State& state, const Made& made, const Fault& fault) {
  if (fault.finding.verdict.rule().outcome.subject != Subject::kFramebuffer) return GL_NONE;
  const bool reads = made.Token("target") == GL_READ_FRAMEBUFFER ||
                     (made.role.reads && CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER));
  return reads ? GL_READ_FRAMEBUFFER : GL_DRAW_FRAMEBUFFER;
}

// The rules have no list of the state that they read, but their words name what matters.
class Search {
 public:
  Search(const State& state, const Verdict& verdict, const Diagnostic& diagnostic,
         Chronicle chronicle)
      : state_(state), verdict_(verdict), words_(diagnostic.message), chronicle_(chronicle) {
    for (const std::string& note : diagnostic.notes) words_ += ' ' + note;
  }

  void InSampling(const Texture& texture, size_t unit) {
    const Sampler* sampler = state_.units[unit].sampler.get();
    if (sampler != nullptr) {
      InMentioned(*sampler, true);
      Add(chronicle_.context.Find({GL_SAMPLER_BINDING, static_cast<int32_t>(unit)}),
          fmt::format("bound {} on unit {}", Text(sampler->id()), unit));
    }
    InMentioned(texture, sampler == nullptr);
    InImages(texture, texture.NameOf({0, texture.base_level()}));
    if (!origins_.empty()) return;
    Add(chronicle_.context.Find({TargetOf(texture.type()).token, static_cast<int32_t>(unit)}),
        fmt::format("bound {} on unit {}", Text(texture.id()), unit));
  }

  void InImages(const Texture& texture, ImageName otherwise) {
    for (const Operand& operand : verdict_.operands()) {
      if (const auto* image = std::get_if<ImageName>(&operand)) AddImage(texture, *image);
    }
    AddImage(texture, otherwise);
  }

  void InFramebuffer(const Framebuffer& framebuffer) {
    for (const Attachment& attachment : framebuffer.attachments()) {
      if (Mentions(attachment.point)) InAttachment(framebuffer, attachment);
    }
  }

  void InReadBuffer() {
    const Framebuffer& framebuffer = *state_.read_framebuffer;
    if (const Attachment* color = framebuffer.read_color())
      return InAttachment(framebuffer, *color);
    Add(StampOn(framebuffer, kReadBuffer), "chose the read buffer of " + Text(framebuffer.id()));
  }

  void InBinding(GLenum target) {
    if (!origins_.empty()) return;
    Add(chronicle_.context.Find({target}), "bound " + Text(state_.BoundFramebuffer(target).id()));
  }

  void InSettings() {
    for (const Stamp& stamp : chronicle_.context.all()) {
      if (stamp.aspect.index == Aspect::kWhole && Mentions(stamp.aspect.token))
        Add(&stamp, "set " + Text(stamp.aspect.token));
    }
  }

  void InNamedObjects(const Made& made) {
    for (const Operand& operand : verdict_.operands()) {
      const auto* name = std::get_if<ObjectName>(&operand);
      if (name != nullptr)
        std::visit([&](const auto& held) { InNamed(held, made); }, Named(state_, *name));
    }
  }

  bool IsAboutAnImage() const {
    return std::ranges::any_of(verdict_.operands(), [](const Operand& operand) {
      return std::holds_alternative<Format>(operand) || std::holds_alternative<Extent>(operand) ||
             std::holds_alternative<ImageName>(operand) ||
             std::holds_alternative<ObjectName>(operand);
    });
  }

  std::vector<Origin> Take() { return std::move(origins_); }

 private:
  bool Mentions(GLenum token) const {
    const std::string name = Text(token);
    for (size_t at = 0; (at = words_.find(name, at)) != std::string::npos;) {
      at += name.size();
      if (at == words_.size() || !script::IsNameCharacter(words_[at])) return true;
    }
    return false;
  }

  const Stamp* StampOn(const Object& object, Aspect aspect) const {
    return chronicle_.objects.StampsOf(&object).Find(aspect);
  }

  // A sampler object overrides all of a texture's parameters but those of its levels and mode.
  template <typename T>
  void InMentioned(const T& object, bool with_sampler_state) {
    const auto add = [&](const Stamp& stamp) {
      const GLenum pname = stamp.aspect.token;
      if (with_sampler_state || pname == GL_TEXTURE_BASE_LEVEL || pname == GL_TEXTURE_MAX_LEVEL ||
          pname == GL_DEPTH_STENCIL_TEXTURE_MODE)
        Add(&stamp, fmt::format("set {} of {}", Text(pname), Text(object.id())));
    };
    for (const Stamp& stamp : chronicle_.objects.StampsOf(&object).all()) {
      if (stamp.aspect.index == Aspect::kWhole && Mentions(stamp.aspect.token)) add(stamp);
    }
  }

  void InAttachment(const Framebuffer& framebuffer, const Attachment& attachment) {
    if (attachment.texture) {
      AddImage(*attachment.texture, attachment.texture->NameOf(attachment.index));
    } else {
      AddDefinition(StampOn(*attachment.renderbuffer, kRenderbufferImage),
                    Text(attachment.object()));
    }
    Add(StampOn(framebuffer, {attachment.point}),
        fmt::format("attached {} at {}", Text(attachment.object()), Text(attachment.point)));
  }

  template <typename T>
  void InNamed(const Ref<T>& /*object*/, const Made& /*made*/) {}

  void InNamed(const Ref<Texture>& texture, const Made& made) {
    if (!texture) return;
    if (made.role.effect != Effect::kBinding)
      InImages(*texture, texture->NameOf({0, texture->base_level()}));
    if (origins_.empty())
      Add(StampOn(*texture, kFirstBinding), "first bound " + Text(texture->id()));
  }

  void InNamed(const Ref<Buffer>& buffer, const Made& /*made*/) {
    if (!buffer) return;
    if (verdict_.Is(rules::kBufferMapped) || verdict_.Is(rules::kBufferNotMapped)) {
      return Add(StampOn(*buffer, kBufferMapping),
                 (buffer->mapped() ? "mapped " : "unmapped ") + Text(buffer->id()));
    }
    for (const Direction direction : {Direction::kPack, Direction::kUnpack}) {
      if (state_.PixelBuffer(direction) == buffer.get())
        Add(chronicle_.context.Find({State::PixelBufferTarget(direction)}),
            "bound " + Text(buffer->id()));
    }
    Add(StampOn(*buffer, kBufferSize), "set the size of " + Text(buffer->id()));
  }

  void AddImage(const Texture& texture, ImageName image) {
    AddDefinition(StampOn(texture, {image.target, image.level}),
                  fmt::format("{} of {}", Text(image), Text(texture.id())));
  }

  void AddDefinition(const Stamp* stamp, const std::string& what) {
    if (stamp != nullptr) Add(stamp, (stamp->refused ? "failed to define " : "defined ") + what);
  }

  void Add(const Stamp* stamp, std::string what) {
    constexpr size_t kMostOrigins = 4;
    if (stamp == nullptr || origins_.size() == kMostOrigins) return;
    const auto is_same = [&](const Origin& origin) {
      return origin.place.call == stamp->place.call && origin.place.line == stamp->place.line;
    };
    if (std::ranges::none_of(origins_, is_same))
      origins_.push_back({stamp->place, stamp->call->name, std::move(what)});
  }

  const State& state_;
  const Verdict& verdict_;
  std::string words_;
  Chronicle chronicle_;
  std::vector<Origin> origins_;
};

}  // namespace

std::vector<Origin> FindOrigins(const State& state, const Made& made, const Fault& fault,
                                const Diagnostic& diagnostic, Chronicle chronicle) {
  const Verdict& verdict = fault.finding.verdict;
  if (verdict.rule().outcome.error == GL_INVALID_ENUM) return {};
  Search search(state, verdict, diagnostic, chronicle);
  if (const GLenum target = IncompleteTarget(state, made, fault)) {
    search.InFramebuffer(state.BoundFramebuffer(target));
    search.InBinding(target);
    return search.Take();
  }
  if (made.role.writes) search.InFramebuffer(*state.draw_framebuffer);
  if (const Texture* texture = SampledTexture(state, made, fault)) {
    search.InSampling(*texture, fault.sampler ? fault.sampler->unit : state.settings.active_unit);
    return search.Take();
  }
  search.InSettings();
  if (made.role.reads && search.IsAboutAnImage()) search.InReadBuffer();
  if (const Texture* texture = TextureAt(state, made.Token("target"));
      texture != nullptr && made.role.uses_image && search.IsAboutAnImage()) {
    search.InImages(*texture, {made.Token("target"), static_cast<int32_t>(made.Integer("level"))});
  }
  search.InNamedObjects(made);
  return search.Take();
}

std::optional<ObjectName> SubjectOf(const State& state, const Made& made, const Fault& fault) {
  if (const Texture* texture = SampledTexture(state, made, fault)) return texture->id();
  if (const GLenum target = IncompleteTarget(state, made, fault))
    return state.BoundFramebuffer(target).id();
  return std::nullopt;
}

}  // namespace texgate::audit
