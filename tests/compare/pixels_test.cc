#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "tools/compare/model.h"
#include "tools/compare/values.h"
#include "tools/sequence/sequence.h"

namespace texgate::compare {
namespace {

// Whether a driver is at fault that reads the first pixel's red as texgate does, plus `error`.
bool IsFault(const std::string& calls, int error) {
  const sequence::Sequence sequence =
      sequence::ReadSequences("@api es3.0\n" + calls +
                              "\nglReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, blob(4))")
          .at(0);
  Model model(sequence.profile);
  for (size_t i = 0; i + 1 < sequence.steps.size(); ++i)
    EXPECT_EQ(model.Make(sequence::BoundStep(sequence.steps[i])).error, GL_NO_ERROR);
  const sequence::BoundStep read(sequence.steps.back());
  model.Make(read);
  const std::span ours = read.memory(read.step().values.size() - 1);
  std::vector theirs(ours.begin(), ours.end());
  theirs[0] = static_cast<std::byte>(static_cast<int>(theirs[0]) + error);
  return ComparePixels(read, theirs, model.backend().TakeReading().value()).has_value();
}

const std::string kCleared = "glClearColor(0.25, 0, 0, 1)\nglClear(GL_COLOR_BUFFER_BIT)\n";

TEST(Pixels, MayDifferByRoundingAlone) {
  EXPECT_FALSE(IsFault(kCleared, 1));
  EXPECT_TRUE(IsFault(kCleared, 16));
}

TEST(Pixels, AreAnythingUntilWrittenAndOnceInvalidated) {
  EXPECT_FALSE(IsFault("", 100));
  EXPECT_FALSE(IsFault("glEnable(GL_SCISSOR_TEST)\nglScissor(1, 0, 4, 4)\n" + kCleared, 100));
  EXPECT_FALSE(IsFault("glColorMask(0, 1, 1, 1)\n" + kCleared, 100));
  EXPECT_FALSE(IsFault(kCleared + "glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, &GL_COLOR)", 100));
}

TEST(Pixels, StayDefinedOrUndefinedThroughACopy) {
  const std::string copy = R"(glBindTexture(GL_TEXTURE_2D, 1)
glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0)
glBindFramebuffer(GL_FRAMEBUFFER, 1)
glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0))";
  EXPECT_TRUE(IsFault(kCleared + copy, 100));
  EXPECT_FALSE(IsFault(copy, 100));
}

}  // namespace
}  // namespace texgate::compare
