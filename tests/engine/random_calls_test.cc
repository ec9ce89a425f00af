// What holds after any sequence of calls, on every API.

#include "tests/engine/random_calls.h"

#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "api/context.h"
#include "backends/cpu/cpu_backend.h"
#include "backends/null/null_backend.h"
#include "tests/engine/watched_backend.h"
#include "validation/framebuffer_completeness.h"
#include "validation/rules.h"
#include "validation/state_queries.h"
#include "validation/texture_completeness.h"

namespace texgate::tests {
namespace {

constexpr uint32_t kSequences = 2;
constexpr int kCallsPerSequence = 1000;
// The window takes 1024 bytes. The rest holds a few small images, so that many definitions fail.
constexpr int64_t kTightBudget = 1024 + 96;

// All that an application learns from a call.
struct Effect {
  Finding finding;
  int64_t result = 0;
  alignas(int64_t) RandomCall::Memory memory = {};
};

std::string_view NameOf(const Verdict& verdict) { return verdict ? verdict.rule().name : "a pass"; }

Effect Make(const RandomCall& drawn, Context& context) {
  Effect effect = {.finding = {}, .memory = drawn.memory};
  context.SetListener([&](const Report& report) { effect.finding = report.finding; });
  context.ProposeNames(RandomCalls::kNames);
  effect.result = drawn.call->invoke(context, drawn.ArgumentsIn(effect.memory));
  context.SetListener({});
  context.TakeError();
  context.state().debug.log.clear();  // Like the error, a refusal's message is meant to show.
  // Addresses differ from one context to the next.
  if (drawn.call->result == Meaning::kAddress) effect.result = effect.result != 0;
  for (const Parameter& parameter : drawn.call->parameters()) {
    if (parameter.scalar == Scalar::kAddress) effect.memory = drawn.memory;
  }
  return effect;
}

// The images and stores that the next call can reach.
std::pair<std::vector<Image>, std::vector<int64_t>> Definitions(const State& state) {
  std::vector<Image> images;
  std::vector<int64_t> numbers;
  for (const TextureTarget& target : kTextureTargets) {
    const Texture& texture = state.BoundTexture(target.token);
    numbers.push_back(texture.immutable());
    for (int face = 0; face < FaceCount(target.type); ++face) {
      for (int level = 0; level <= 4; ++level) images.push_back(texture.image({face, level}));
    }
  }
  if (state.renderbuffer) images.push_back(state.renderbuffer->image);
  for (const Ref<Buffer>& buffer : state.buffers) {
    if (buffer) numbers.insert(numbers.end(), {buffer->size, buffer->usage, buffer->mapped()});
  }
  return {images, numbers};
}

// As text, in which NaN equals itself.
std::string StateVariables(const State& state) {
  std::string text;
  for (const GLenum pname : StateVariableTokens()) {
    Answer answer;
    text += NameOf(QueryState(state, answer, pname));
    for (const double value : answer.values) text += " " + std::to_string(value);
    text += "\n";
  }
  return text;
}

// How often the sequences met each situation that the properties are about.
struct Reach {
  int refusals = 0;
  int failed_allocations = 0;
  int complete_textures = 0;
  int complete_framebuffers = 0;
};

// Plays one sequence on three contexts. The first makes every call, with little memory. The second
// is spared the calls that the first refuses, and must not be told from it. The third has no
// texels.
class Trial {
 public:
  Trial(const Profile& profile, Reach& reach)
      : backend_(std::make_shared<WatchedBackend>(MakeCpuBackend(kTightBudget))),
        context_(Context::Create(profile, backend_)),
        spared_(Context::Create(profile, MakeCpuBackend())),
        null_(Context::Create(profile, MakeNullBackend())),
        reach_(reach) {}

  void Run(uint32_t seed) {
    RandomCalls calls(seed);
    for (int i = 0; i < kCallsPerSequence; ++i) {
      const RandomCall drawn = calls.Next(context_->state());
      Play(drawn);
      CheckCaches(context_->state());
      ASSERT_FALSE(testing::Test::HasFailure())
          << "at call " << i << " of seed " << seed << ": " << drawn.Text();
    }
    EXPECT_EQ(StateVariables(context_->state()), StateVariables(spared_->state())) << seed;
  }

 private:
  void Play(const RandomCall& drawn) {
    const int64_t requests = backend_->requests();
    const Effect effect = Make(drawn, *context_);
    const auto& [verdict, refused] = effect.finding;
    if (verdict.Is(rules::kOutOfMemory)) {
      ++reach_.failed_allocations;
      EXPECT_TRUE(Definitions(context_->state()) == Definitions(spared_->state()));
      return;
    }
    ExpectSame(verdict, Make(drawn, *null_).finding.verdict, "on the null backend");
    if (refused) {
      ++reach_.refusals;
      EXPECT_EQ(backend_->requests(), requests) << "a refused call reached the backend";
      EXPECT_TRUE(effect.memory == drawn.memory) << "a refused call wrote to its output";
      return;
    }
    const Effect spared = Make(drawn, *spared_);
    ExpectSame(verdict, spared.finding.verdict, "without the refused calls");
    EXPECT_EQ(effect.result, spared.result);
    EXPECT_TRUE(effect.memory == spared.memory) << "the output differs without the refused calls";
  }

  // This also fills the caches, so the next call has to empty those that it outdates.
  void CheckCaches(const State& state) {
    for (const TextureTarget& target : kTextureTargets) {
      const Texture& texture = state.BoundTexture(target.token);
      const Verdict fresh = ComputeImageCompleteness(state.caps, texture);
      ExpectSame(fresh, CheckMipmapComplete(state.caps, texture), "in a texture's cache");
      if (!fresh) ++reach_.complete_textures;
    }
    for (const GLenum target : {GLenum{GL_DRAW_FRAMEBUFFER}, GLenum{GL_READ_FRAMEBUFFER}}) {
      const Framebuffer& framebuffer = state.BoundFramebuffer(target);
      const Verdict fresh = ComputeFramebufferCompleteness(state.caps, framebuffer);
      ExpectSame(fresh, CheckFramebufferComplete(state, target), "in a framebuffer's cache");
      if (!fresh && !framebuffer.is_default()) ++reach_.complete_framebuffers;
    }
  }

  static void ExpectSame(const Verdict& verdict, const Verdict& other, const char* where) {
    EXPECT_TRUE(verdict == other) << NameOf(verdict) << ", but " << NameOf(other) << " " << where;
  }

  std::shared_ptr<WatchedBackend> backend_;
  std::unique_ptr<Context> context_;
  std::unique_ptr<Context> spared_;
  std::unique_ptr<Context> null_;
  Reach& reach_;
};

TEST(RandomCalls, LeaveNoTraceWhenRefusedAndNoStaleCacheOnEitherBackend) {
  Reach reach;
  uint32_t seed = 0;
  for (const ApiInfo& api : kApis) {
    SCOPED_TRACE(api.name);
    Profile profile(api.api);
    for (uint32_t i = 0; i < kSequences; ++i) {
      ASSERT_NO_FATAL_FAILURE(Trial(profile, reach).Run(++seed));
      profile.AddAllExtensions();
    }
  }
  EXPECT_GT(reach.refusals, 0);
  EXPECT_GT(reach.failed_allocations, 0);
  EXPECT_GT(reach.complete_textures, 0);
  EXPECT_GT(reach.complete_framebuffers, 0);
}

}  // namespace
}  // namespace texgate::tests
