#include "api/diagnosis/subject.h"

#include "api/diagnosis/steps.h"
#include "validation/framebuffer_completeness.h"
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

Verdict CauseOf(const Situation& situation) {
  const Verdict& verdict = situation.verdict;
  if (verdict.Is(rules::kReadPairUndefined))
    return CheckFramebufferComplete(situation.state, GL_READ_FRAMEBUFFER);
  if (verdict.Is(rules::kAttachmentMipmapIncomplete) ||
      verdict.Is(rules::kAttachmentCubeIncomplete)) {
    return CheckMipmapComplete(situation.state.caps, *AttachmentAtFault(situation).texture);
  }
  return {};
}

}  // namespace texgate::diagnosis
