#include "tools/compare/explorer.h"

#include <array>
#include <utility>

#include "formats/extension.h"
#include "tools/compare/step_of.h"
#include "tools/sequence/generator.h"
#include "tools/sequence/memory.h"
#include "tools/sequence/near_miss.h"
#include "validation/texture_completeness.h"

namespace texgate::compare {
namespace {

using sequence::Random;
using sequence::Step;

constexpr int kStepsInRun = 300;

// Whether the step has left a texture whose completeness turns on its filters alone.
bool IsNewAndUnfilterable(const State& state, const Step& step) {
  const TextureTarget* target = FindToken(kTextureTargets, step.Token("target"));
  if (target == nullptr || !HasMipmaps(target->type) || !step.call->FindParameter("internalformat"))
    return false;
  const Texture& texture = state.BoundTexture(target->token);
  return !CheckMipmapComplete(state.caps, texture) &&
         !state.caps.Can(Usage::kFilter, texture.base_image().format);
}

// A call that uses what the step has changed.
std::optional<Step> UseOf(const Step& step) {
  if (step.call->name.starts_with("glFramebuffer")) return StepOf("glClear", {GL_COLOR_BUFFER_BIT});
  const GLenum target = TextureTargetOf(step.Token("target"));
  if (FindToken(kTextureTargets, target) == nullptr || !step.call->FindParameter("internalformat"))
    return std::nullopt;
  return StepOf("glGenerateMipmap", {target});
}

}  // namespace

Explorer::Explorer(child::ChildDriver& driver, const child::OpenedContext& first, uint64_t seed)
    : driver_(driver), seeds_(seed) {
  for (const Api api : {Api::kEs20, Api::kEs30, Api::kEs31, Api::kEs32}) {
    if (api > first.described.profile.api()) break;
    const auto opened = driver.Open({api});
    const auto* context = std::get_if<child::OpenedContext>(&opened);
    if (context == nullptr || context->described.profile.api() != api) continue;
    Offer& offer = offers_.emplace_back(Offer{context->described.profile, {}});
    for (const std::string& name : context->requestable) {
      if (const std::optional<Extension> known = FindExtension(name))
        offer.extensions.push_back(*known);
    }
  }
}

driver::ContextRequest Explorer::DrawRequest(Random& random) const {
  if (offers_.empty()) return {};
  const Offer& offer = random.Pick(offers_);
  Profile profile = offer.unasked;
  const auto one_in = random.Pick<size_t>({1, 2, 2, 6, 1000});
  for (const Extension extension : offer.extensions) {
    if (random.OneIn(one_in)) profile.AddExtension(extension);
  }
  driver::ContextRequest request = {profile.api()};
  // No text says what an extension does without what it depends on.
  for (const Extension extension : offer.extensions) {
    if (profile.extensions().Has(extension) && !profile.WarningAbout(extension))
      request.extensions.emplace_back(Info(extension).name);
  }
  return request;
}

void Explorer::Play(Comparison& comparison, const Step& step, const Finding& finding, Run& run) {
  if (comparison.parted()) return;
  ++run.calls;
  std::optional<Reproducer> found = comparison.Play(step);
  if (comparison.parted())
    rationing_.NoteSetback(step, finding, found ? found->difference.rule : "");
  if (found) run.found.push_back(std::move(*found));
}

// A refusal changes nothing and costs a driver little, so each state is tried with many.
void Explorer::PlayNearMisses(Comparison& comparison, const Step& step, Random& random, Run& run) {
  const State& state = comparison.state();
  for (size_t i = 0; i < step.values.size(); ++i) {
    Step miss = step;
    sequence::MissNarrowly(state, random, miss);
    if (!sequence::FitMemory(state, random, miss)) continue;
    const Finding finding = sequence::Judge(state, miss);
    if (finding.refused && rationing_.Admits(state, miss, finding, random))
      Play(comparison, miss, finding, run);
  }
}

void Explorer::PlaySweep(Comparison& comparison, const Step& step, Random& random, Run& run) {
  const State& state = comparison.state();
  while (!comparison.parted()) {
    std::optional<Step> miss = sweep_.Next(state.caps.api(), step);
    if (!miss) return;
    if (!sequence::FitMemory(state, random, *miss)) continue;
    const Finding finding = sequence::Judge(state, *miss);
    if (finding.refused && rationing_.AdmitsOnce(state, *miss, finding))
      Play(comparison, *miss, finding, run);
  }
}

// The generator would take minutes to come to every row of the largest table.
void Explorer::SweepUploads(Comparison& comparison, Random& random, Run& run) {
  for (const Upload& row : AllUploads()) {
    if (!comparison.state().Has(row.when)) continue;
    const auto [format, type] = row.pixels;
    PlaySweep(comparison,
              StepOf("glTexImage2D", {GL_TEXTURE_2D, 0, row.internalformat, 4, 4, 0, format, type}),
              random, run);
  }
}

// An object that is half built is a near miss of the state, which no wrong argument reaches.
void Explorer::PlayUseIfRefused(Comparison& comparison, const Step& step, Random& random,
                                Run& run) {
  const std::optional<Step> use = UseOf(step);
  if (!use) return;
  const Finding finding = sequence::Judge(comparison.state(), *use);
  if (finding.refused && rationing_.Admits(comparison.state(), *use, finding, random))
    Play(comparison, *use, finding, run);
}

// Few textures are ever drawn with, so a new one is offered under every pair of filters at once.
void Explorer::PlayFilters(Comparison& comparison, GLenum target, Random& random, Run& run) {
  constexpr GLuint kSampler = 100;  // Beyond the generator's names.
  const State& state = comparison.state();
  const auto play = [&](const Step& step) {
    const Finding finding = sequence::Judge(state, step);
    if (rationing_.Admits(state, step, finding, random)) Play(comparison, step, finding, run);
  };
  const bool on_sampler = state.Has(kEs30) && random.OneIn(2);
  const auto unit = static_cast<int64_t>(state.settings.active_unit);
  if (on_sampler) {
    Step generate = StepOf("glGenSamplers", {1});
    generate.SetElements(1, std::array{script::Number::Integer(kSampler)});
    play(generate);
    play(StepOf("glBindSampler", {unit, kSampler}));
  }
  const auto set = [&](GLenum pname, GLenum filter) {
    play(on_sampler ? StepOf("glSamplerParameteri", {kSampler, pname, filter})
                    : StepOf("glTexParameteri", {target, pname, filter}));
  };
  for (const GLenum magnification : std::initializer_list<GLenum>{GL_LINEAR, GL_NEAREST}) {
    set(GL_TEXTURE_MAG_FILTER, magnification);
    for (const GLenum minification : std::initializer_list<GLenum>{
             GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST,
             GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR, GL_NEAREST}) {
      set(GL_TEXTURE_MIN_FILTER, minification);
      play(StepOf("tgIsTextureComplete", {target}));
    }
  }
  if (on_sampler) play(StepOf("glBindSampler", {unit, 0}));
}

std::variant<Run, driver::Failure> Explorer::Next() {
  Random random(seeds_.Bits());
  Run run = {DrawRequest(random)};
  auto opened = driver_.Open(run.request);
  // The last run may have left the driver broken.
  if (std::holds_alternative<driver::Failure>(opened)) {
    driver_.Stop();
    opened = driver_.Open(run.request);
  }
  if (auto* failure = std::get_if<driver::Failure>(&opened)) return std::move(*failure);
  Comparison comparison(driver_, std::move(std::get<child::OpenedContext>(opened).described));
  rationing_.StartRun(random);
  // A missing error ends its run, so sweeps alone would keep a driver with many from deep states.
  const bool sweeps = random.OneIn(2);
  if (sweeps) SweepUploads(comparison, random, run);
  // It is asked about every step, so that those which are left out have their near misses too.
  sequence::Generator generator(
      random, [&](const State& state, const Step& step, const Finding& finding) {
        if (!finding.refused) PlayNearMisses(comparison, step, random, run);
        if (!finding.refused && sweeps) PlaySweep(comparison, step, random, run);
        return comparison.parted() || rationing_.Admits(state, step, finding, random);
      });
  for (int i = 0; i < kStepsInRun && !comparison.parted(); ++i) {
    const Step step = generator.Next(comparison.state());
    Play(comparison, step, sequence::Judge(comparison.state(), step), run);
    PlayUseIfRefused(comparison, step, random, run);
    if (IsNewAndUnfilterable(comparison.state(), step))
      PlayFilters(comparison, step.Token("target"), random, run);
  }
  if (std::optional<Reproducer> found = comparison.Finish()) run.found.push_back(std::move(*found));
  return run;
}

}  // namespace texgate::compare
