#include "tools/compare/rationing.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "tools/compare/difference.h"
#include "tools/translate/translator.h"
#include "validation/rule.h"
#include "validation/texture_completeness.h"

namespace texgate::compare {
namespace {

using sequence::Random;
using sequence::Step;

// Valid calls beyond this show nothing more, and take long.
bool IsLarge(const Step& step) {
  constexpr double kMostTexels = 1 << 16;
  constexpr int64_t kMostVertices = 64;
  double texels = 1;
  for (const char* side : {"width", "height", "depth", "size"})
    texels *= static_cast<double>(std::max<int64_t>(step.Get(side, 1), 1));
  return texels > kMostTexels || (step.call->FindParameter("mode") &&
                                  std::max({step.Get("first"), step.Get("count"),
                                            step.Get("instancecount")}) > kMostVertices);
}

// A driver may touch a pointer before it looks at the rest, and GL does not say that it may not.
bool HasUnusableMemory(const State& state, const Step& step) {
  if (step.values.empty()) return false;
  const Parameter& last = step.call->parameters().back();
  const sequence::Value& value = step.values.back();
  if (last.meaning == Meaning::kText) return value.client && step.Get("length") > value.integer;
  if (last.passing == Passing::kValue || value.client) return false;
  if (!step.call->FindParameter("pixels") && !step.call->FindParameter("imageSize"))
    return last.scalar != Scalar::kVoid;
  const Direction direction = last.passing == Passing::kOut ? Direction::kPack : Direction::kUnpack;
  const bool only_defines = value.integer == 0 && step.call->FindParameter("border");
  return state.PixelBuffer(direction) == nullptr && !only_defines;
}

// ES 3.2 section 2.2.1 does not say which integer such a float becomes.
bool RoundsHugeFloat(const Step& step) {
  const ParameterInfo* parameter = FindToken(AllParameters(), step.Token("pname"));
  if (parameter == nullptr || parameter->integer == nullptr ||
      !step.call->name.starts_with("glTexParameterf"))
    return false;
  const auto is_huge = [](double value) { return !(std::abs(value) < 0x1p31); };
  return is_huge(step.values.back().real) ||
         (step.values.back().client && std::ranges::any_of(step.Elements(step.values.size() - 1),
                                                           is_huge, &script::Number::real));
}

bool Draws(const Call& call) {
  return call.name == "tgFill" || call.name == "tgPrepareDraw" ||
         (call.name.starts_with("glDraw") && call.FindParameter("mode"));
}

bool MovesTexels(const State& state, const Call& call) {
  const std::string_view name = call.name;
  const bool uploads =
      name.find("TexImage") != std::string_view::npos || call.FindParameter("xoffset");
  return name == "glClear" || name.starts_with("glClearBuffer") || name.starts_with("glCopyTex") ||
         name == "glCopyImageSubData" || name == "glBlitFramebuffer" ||
         name == "glGenerateMipmap" || name.ends_with("Pixels") ||
         (uploads && state.PixelBuffer(Direction::kUnpack) != nullptr);
}

bool IsLeftOut(const State& state, const Step& step, const Finding& finding) {
  return translate::ObstacleTo(state, step, finding.refused) != nullptr ||
         step.call->name == "glGetError" || step.call->name.starts_with("tgSample") ||
         HasUnusableMemory(state, step) || RoundsHugeFloat(step) ||
         (!finding.refused && IsLarge(step));
}

}  // namespace

Rationing::Kind Rationing::KindOf(const Step& step, const Finding& finding) {
  return {step.call, finding.refused ? &finding.verdict.rule() : nullptr};
}

void Rationing::StartRun(Random& random) { moves_texels_ = random.OneIn(10); }

// Each cause of incompleteness is drawn with at once, and then ever more rarely.
bool Rationing::AdmitsLookup(const State& state, GLenum target, const Verdict& verdict,
                             Random& random) {
  std::string cause =
      fmt::format("{} {}", verdict ? verdict.rule().name : "", KindOfLookup(state, target));
  if (!verdict)
    cause += fmt::format(
        " {}", static_cast<int>(state.BoundTexture(target).base_image().format->layout.type));
  // A fault of the images would hide a driver's mistake about the filters.
  if (CheckMipmapComplete(state.caps, state.BoundTexture(target))) cause += " images";
  for (size_t i = 0; verdict && i < Verdict::kMaxOperands; ++i) {
    if (const auto* token = std::get_if<GLenum>(&verdict.operands()[i]))
      cause += fmt::format(" {}", *token);
  }
  size_t& drawn = lookups_[cause];
  if (!random.OneIn(1 + drawn * drawn)) return false;
  ++drawn;
  return true;
}

bool Rationing::Admits(const State& state, const Step& step, const Finding& finding,
                       Random& random) {
  const Call& call = *step.call;
  if (IsLeftOut(state, step, finding)) return false;
  if (const auto known = setbacks_.find(KindOf(step, finding)); known != setbacks_.end()) {
    Setbacks& setbacks = known->second;
    const size_t of_instance =
        finding.refused ? setbacks.of_instance[InstanceOf(step, finding.verdict)] : 0;
    if (!random.OneIn(1 + setbacks.of_kind / 2 + of_instance)) return false;
  }
  if (call.name == "tgIsTextureComplete")
    return AdmitsLookup(state, step.Token("target"), finding.verdict, random);
  // Even a draw that is refused needs a program.
  if (Draws(call)) return moves_texels_ && random.OneIn(finding.refused ? 1 : 4);
  return finding.refused || moves_texels_ || !MovesTexels(state, call) || random.OneIn(64);
}

bool Rationing::AdmitsOnce(const State& state, const Step& step, const Finding& finding) const {
  if (IsLeftOut(state, step, finding)) return false;
  const auto known = setbacks_.find(KindOf(step, finding));
  if (known == setbacks_.end()) return true;
  const auto& costs = known->second.of_instance;
  const auto cost = costs.find(InstanceOf(step, finding.verdict));
  return cost == costs.end() || cost->second == 0;
}

void Rationing::NoteSetback(const Step& step, const Finding& finding, std::string_view rule) {
  size_t cost = 32;
  if (rule == "crash") cost = 256;
  if (rule == "hang") cost = 4096;
  Setbacks& setbacks = setbacks_[KindOf(step, finding)];
  // A valid call is needed for much else, so it is held back little.
  setbacks.of_kind += rule == "hang" ? 32 : 1;
  if (finding.refused) setbacks.of_instance[InstanceOf(step, finding.verdict)] += cost;
}

}  // namespace texgate::compare
