#include "api/diagnosis/subject.h"

#include "api/diagnosis/steps.h"
#include "validation/framebuffer_completeness.h"
#include "validation/programs.h"
#include "validation/rules.h"
#include "validation/texture_completeness.h"

namespace texgate::diagnosis {

GLenum FramebufferAtFault(const Situation& situation) {
  const HeldCall& held = situation.call;
  const Call& call = held.call();
  const std::optional<size_t> target = call.FindParameter("target");
  if (target && call.parameters()[*target].vocabulary == Vocabulary::kFramebufferTargets)
    return held.Token("target");
  const bool incomplete =
      situation.verdict.rule().outcome.subject == Outcome::Subject::kFramebuffer;
  const bool blits = held.Has("srcX0");
  // Draws and clears write; of queries, only those of the read pair meet an incomplete framebuffer.
  const bool only_reads = held.Has("x") || (held.Has("pname") && incomplete);
  const bool reads = only_reads || (blits && incomplete &&
                                    CheckFramebufferComplete(situation.state, GL_READ_FRAMEBUFFER));
  return FramebufferTarget(situation.state, reads ? GL_READ_FRAMEBUFFER : GL_DRAW_FRAMEBUFFER);
}

const Attachment& AttachmentAtFault(const Situation& situation) {
  const auto point = situation.Get<GLenum>("attachment");
  return *situation.state.BoundFramebuffer(FramebufferAtFault(situation))
              .At(point == GL_BACK ? GL_COLOR_ATTACHMENT0 : point);
}

std::optional<Transfer> TransferOf(const HeldCall& call) {
  const std::optional<size_t> pixels = call.call().FindParameter("pixels");
  if (!pixels) return std::nullopt;
  const bool packs = call.call().parameters()[*pixels].passing == Passing::kOut;
  return Transfer{packs ? Direction::kPack : Direction::kUnpack,
                  call.Has("depth") ? 3 : 2,
                  {call.Token("format"), call.Token("type")},
                  {call.Int("width"), call.Int("height"), call.Int("depth", 1)}};
}

bool TransfersFloats(const HeldCall& call) {
  const GLenum type = call.Token("type");
  return type == GL_FLOAT || type == GL_HALF_FLOAT || type == GL_HALF_FLOAT_OES;
}

Verdict FaultOf(const State& state, const Program::Uniform& uniform) {
  if (Verdict verdict = CheckSamplerDefined(state, uniform)) return verdict;
  return CheckUniformUsable(state, uniform);
}

const Program::Uniform* UniformAtFault(const Situation& situation) {
  const HeldCall& call = situation.call;
  if (!call.Has("mode") && !call.Has("a") && !call.call().name.starts_with("tgPrepare"))
    return nullptr;
  for (const Program::Uniform& uniform : situation.state.program.uniforms) {
    if (FaultOf(situation.state, uniform) == situation.verdict ||
        CheckUniformReadable(situation.state, uniform) == situation.verdict)
      return &uniform;
  }
  return nullptr;
}

Sampling SamplingAtFault(const Situation& situation) {
  const State& state = situation.state;
  if (situation.texture != nullptr)
    return {*situation.texture, nullptr, state.settings.active_unit};
  if (const Program::Uniform* uniform = UniformAtFault(situation)) {
    return {state.TextureOn(uniform->unit, uniform->type->texture),
            state.units[uniform->unit].sampler.get(), uniform->unit};
  }
  return {state.BoundTexture(situation.call.Token("target")), state.unit().sampler.get(),
          state.settings.active_unit};
}

Situation CauseOf(const Situation& s) {
  const State& state = s.state;
  if (s.verdict.Is(rules::kReadPairUndefined))
    return s.With(CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER));
  if (s.verdict.Is(rules::kAttachmentMipmapIncomplete) ||
      s.verdict.Is(rules::kAttachmentCubeIncomplete)) {
    const Texture& texture = *AttachmentAtFault(s).texture;
    return s.With(CheckMipmapComplete(state.caps, texture), &texture);
  }
  if (s.verdict.Is(rules::kImageCopyIncomplete)) {
    const Texture& texture = *state.shared->textures.Find(s.Get<ObjectName>("texture").name);
    return s.With(CheckImagesComplete(state.caps, texture), &texture);
  }
  if (s.verdict.Is(rules::kImageUnitIncomplete)) {
    const Texture& texture = *state.image_unit(static_cast<size_t>(s.Get<int64_t>("unit"))).texture;
    return s.With(CheckTextureComplete(state.caps, texture, nullptr), &texture);
  }
  return s.With({});
}

Ideas RemedyTheCause(const Situation& situation) { return ProposeRemedies(CauseOf(situation)); }

}  // namespace texgate::diagnosis
