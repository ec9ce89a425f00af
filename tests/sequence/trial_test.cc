// The checks of the sequence target hold, and can fail.

#include "fuzz/sequence/trial.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "backends/null/null_backend.h"
#include "fuzz/sequence/fix_check.h"
#include "fuzz/sequence/mutator.h"
#include "fuzz/sequence/state_difference.h"
#include "validation/rules.h"

namespace texgate::fuzz {
namespace {

using sequence::Sequence;
using ::testing::HasSubstr;

Sequence Read(const std::string& calls) {
  return sequence::ReadSequences("@api es3.0\n" + calls).at(0);
}

TEST(Trial, FindsNoFaultInSeededSequences) {
  const Testbed testbed;
  Tally tally;
  sequence::Random random(1);
  Sequence sequence = Invent(testbed, random);
  for (int i = 0; i < 600; ++i) {
    const std::optional<Fault> fault = FindFault(testbed, sequence, tally);
    ASSERT_FALSE(fault) << fault->played.ToScript() << fault->what;
    sequence = i % 7 == 0 ? Splice(testbed, random, sequence, Invent(testbed, random))
                          : Mutate(testbed, random, sequence);
    ASSERT_LE(sequence.steps.size(), kMostSteps);
  }
  EXPECT_GT(tally.TriggeredRules(), rules::All().size() / 4) << tally.Summary();
}

std::string DifferenceMadeBy(const std::string& call) {
  const Sequence calls = Read(R"(glBindTexture(GL_TEXTURE_2D, 1)
                                 glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, nan)
                                 glBindFramebuffer(GL_FRAMEBUFFER, 1)
                                 glBindBuffer(GL_ARRAY_BUFFER, 1)
                                 )" +
                              call);
  const auto one = script::Stage::Create(calls.profile, MakeNullBackend());
  const auto other = script::Stage::Create(calls.profile, MakeNullBackend());
  for (const sequence::Step& step : calls.steps) {
    Play(*one, sequence::BoundStep(step));
    if (&step != &calls.steps.back()) Play(*other, sequence::BoundStep(step));
  }
  const std::vector<ObjectName> named = {{ObjectKind::kTexture, 1}, {ObjectKind::kSampler, 1}};
  return FirstDifference(one->state(), other->state(), named);
}

TEST(StateDifference, NamesThePartThatACallChanged) {
  EXPECT_EQ(DifferenceMadeBy("glBindTexture(GL_LINEAR, 1)"), "");
  EXPECT_EQ(DifferenceMadeBy("glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE)"),
            "texture 1");
  EXPECT_EQ(DifferenceMadeBy(
                "glTexImage2D(GL_TEXTURE_2D, 3, GL_R8, 1, 1, 0, GL_RED, GL_UNSIGNED_BYTE, NULL)"),
            "texture 1");
  EXPECT_EQ(DifferenceMadeBy("glGenSamplers(1, &1)"), "sampler 1");
  EXPECT_EQ(DifferenceMadeBy("glPixelStorei(GL_PACK_SKIP_ROWS, 1)"), "a setting");
  EXPECT_EQ(DifferenceMadeBy("glBlendColor(0, 0, 1, 0)"), "a setting");
  EXPECT_EQ(DifferenceMadeBy("glBindTexture(GL_TEXTURE_2D, 0)"), "a texture unit");
  EXPECT_EQ(DifferenceMadeBy("glReadBuffer(GL_NONE)"), "the draw framebuffer");
  EXPECT_EQ(DifferenceMadeBy("glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW)"),
            "a bound buffer");
}

TEST(FixCheck, PassesOnlyAFixThatWorks) {
  const Sequence history = Read(R"(glBindTexture(GL_TEXTURE_2D, 1)
                                   glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 1, 1, 0, GL_RED, GL_FLOAT, NULL))");
  const Finding refusal = {Broken<rules::kAllocationFailed>(), true};
  const auto why = [&](std::vector<std::string_view> extensions, const std::string& call) {
    return WhyFixFails({}, history, refusal, {"", "", std::move(extensions), {call}});
  };
  const std::string call = "glGenerateMipmap(GL_TEXTURE_2D)";
  EXPECT_EQ(why({"EXT_color_buffer_float", "OES_texture_float_linear"}, call), "");
  EXPECT_THAT(why({"EXT_color_buffer_float"}, call), HasSubstr(call + " breaks "));
  EXPECT_EQ(why({}, "glGenerateMipmap("), "its calls cannot be read");
}

}  // namespace

}  // namespace texgate::fuzz
