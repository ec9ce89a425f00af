// The generator of calls, and sequences as scripts.

#include "tools/sequence/generator.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <set>
#include <string>

#include "backends/null/null_backend.h"
#include "tools/script/player.h"
#include "tools/sequence/sequence.h"
#include "validation/framebuffer_completeness.h"
#include "validation/texture_completeness.h"

namespace texgate::sequence {
namespace {

using Watcher = std::function<void(const script::Stage&, const Step&, const Finding&)>;

Sequence Generate(uint64_t seed, const Watcher& watch = {}) {
  Random random(seed);
  Sequence sequence = {DrawProfile(random)};
  const auto stage = script::Stage::Create(sequence.profile, MakeNullBackend(1 << 20));
  Generator generator(random);
  while (sequence.steps.size() < 50) {
    const Step& step = sequence.steps.emplace_back(generator.Next(stage->state()));
    if (watch) watch(*stage, step, Judge(stage->state(), step));
    Play(*stage, BoundStep(step));
  }
  return sequence;
}

TEST(Generator, RepeatsItselfForASeed) {
  EXPECT_EQ(Generate(7).ToScript(), Generate(7).ToScript());
  EXPECT_NE(Generate(7).ToScript(), Generate(8).ToScript());
}

TEST(Generator, WritesScriptsThatReadBackAndPlayWithoutAMistake) {
  struct Mistakes : script::Observer {
    void OnMistake(const script::Location& location, std::string_view message) override {
      ADD_FAILURE() << "line " << location.line << ": " << message;
    }
  } mistakes;
  for (uint64_t seed = 0; seed < 200; ++seed) {
    const Sequence sequence = Generate(seed);
    const std::string script = sequence.ToScript();
    const std::vector<Sequence> read = ReadSequences(script);
    ASSERT_EQ(read.size(), 1U) << script;
    ASSERT_EQ(read[0].ToScript(), script);
    script::PlayText(script, mistakes, {.make_backend = [] { return MakeNullBackend(1 << 20); }});
    ASSERT_FALSE(HasFailure()) << script;
  }
}

TEST(Generator, MakesMostlyValidCallsAndReachesDeepStates) {
  int calls = 0;
  int refused = 0;
  std::set<std::string_view> reached;
  const Watcher watch = [&](const script::Stage& stage, const Step& step, const Finding& finding) {
    const State& state = stage.state();
    ++calls;
    refused += finding.refused ? 1 : 0;
    if (finding.refused) return;
    const Texture& cube = state.BoundTexture(GL_TEXTURE_CUBE_MAP);
    if (!cube.immutable() && cube.base_image().extent.width > 1 &&
        !CheckMipmapComplete(state.caps, cube))
      reached.insert("cube");
    if (step.call->name == "glBlitFramebuffer" && state.read_framebuffer->Samples() > 0)
      reached.insert("resolve");
    if (stage.current() != 0 && state.BoundTexture(GL_TEXTURE_2D).storage())
      reached.insert("shared");
    if (state.caps.webgl() && state.caps.enabled().Has(Extension::kExtColorBufferFloat))
      reached.insert("enabled");
  };
  for (uint64_t seed = 0; seed < 400; ++seed) Generate(seed, watch);
  EXPECT_THAT(reached, testing::UnorderedElementsAre("cube", "resolve", "shared", "enabled"));
  EXPECT_GT(refused, calls / 20);
  EXPECT_LT(refused, calls / 3);
}

TEST(Generator, MakesOnlyWhatItsFilterPasses) {
  Random random(1);
  const auto stage = script::Stage::Create(Profile(Api::kEs30), MakeNullBackend(1 << 20));
  Generator generator(random, [](const State&, const Step& step, const Finding&) {
    return step.call->name.starts_with("gl");
  });
  for (int i = 0; i < 300; ++i) {
    const Step step = generator.Next(stage->state());
    ASSERT_THAT(std::string(step.call->name), testing::StartsWith("gl"));
    Play(*stage, BoundStep(step));
  }
}

TEST(Sequences, StartAnewAtEachDirectiveAndEndAtALineThatCannotBeRead) {
  const std::vector<Sequence> read = ReadSequences(
      "@api es2.0\nglClear(0)\n@case next\nglGetError() = "
      "GL_NO_ERROR\ntgUseContext(4)\nglClear(0)\n");
  ASSERT_EQ(read.size(), 2U);
  EXPECT_EQ(read[1].ToScript(), "@api es2.0\nglGetError()\n");
}

}  // namespace

}  // namespace texgate::sequence
