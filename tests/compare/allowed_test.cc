#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "tools/allowed/errors.h"
#include "tools/allowed/statuses.h"
#include "tools/compare/model.h"
#include "tools/sequence/sequence.h"

namespace texgate::allowed {
namespace {

using ::testing::UnorderedElementsAre;

class Device : public Choices {
 public:
  std::optional<PixelFormat> ReadPair() override {
    return PixelFormat{GL_RGB, GL_UNSIGNED_SHORT_5_6_5};
  }
  std::optional<int> MostSamples(GLenum /*target*/, GLenum /*internalformat*/) override {
    return 8;
  }
};

// Of the last call, or the statuses if that asks for one.
std::vector<GLenum> Allowed(const std::string& calls, const std::string& api = "es3.0") {
  const sequence::Sequence sequence = sequence::ReadSequences("@api " + api + "\n" + calls).at(0);
  compare::Model model(sequence.profile);
  for (size_t i = 0; i + 1 < sequence.steps.size(); ++i)
    model.Make(sequence::BoundStep(sequence.steps[i]));
  const sequence::BoundStep last(sequence.steps.back());
  Device device;
  const Tokens tokens =
      last.step().call->name == "glCheckFramebufferStatus"
          ? Statuses(model.state(), GL_FRAMEBUFFER)
          : allowed::Errors(model.state(), *last.step().call, last.arguments(), device);
  return {tokens.begin(), tokens.end()};
}

const std::string kImmutable =
    "glBindTexture(GL_TEXTURE_2D, 1)\nglTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4)\n";
const std::string kAttached = R"(glBindFramebuffer(GL_FRAMEBUFFER, 1)
glBindRenderbuffer(GL_RENDERBUFFER, 1)
glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA4, 4, 4)
glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1)
)";

TEST(AllowedErrors, AValidCallMustSucceed) {
  EXPECT_THAT(Allowed("glPixelStorei(GL_PACK_ALIGNMENT, 2)"), UnorderedElementsAre(GL_NO_ERROR));
}

TEST(AllowedErrors, OneFaultHasOneError) {
  EXPECT_THAT(Allowed("glPixelStorei(GL_PACK_ALIGNMENT, 3)"),
              UnorderedElementsAre(GL_INVALID_VALUE));
  EXPECT_THAT(
      Allowed("glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL)"),
      UnorderedElementsAre(GL_INVALID_VALUE));
  EXPECT_THAT(
      Allowed(kImmutable +
              "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL)"),
      UnorderedElementsAre(GL_INVALID_OPERATION));
}

TEST(AllowedErrors, SeveralFaultsHaveTheErrorOfEach) {
  EXPECT_THAT(
      Allowed("glTexImage2D(GL_TEXTURE_3D, 0, GL_RGBA, -1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL)"),
      UnorderedElementsAre(GL_INVALID_ENUM, GL_INVALID_VALUE));
  EXPECT_THAT(
      Allowed(kImmutable +
              "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL)"),
      UnorderedElementsAre(GL_INVALID_VALUE, GL_INVALID_OPERATION));
  EXPECT_THAT(Allowed("glBindFramebuffer(GL_FRAMEBUFFER, 1)\nglClear(1)"),
              UnorderedElementsAre(GL_INVALID_VALUE, GL_INVALID_FRAMEBUFFER_OPERATION));
}

TEST(AllowedErrors, ANegativeBaseLevelOfAMultisampleTextureIsTwoFaults) {
  EXPECT_THAT(
      Allowed("glTexParameteri(GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BASE_LEVEL, -1)", "es3.1"),
      UnorderedElementsAre(GL_INVALID_VALUE, GL_INVALID_OPERATION));
  EXPECT_THAT(Allowed("glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1)", "es3.1"),
              UnorderedElementsAre(GL_INVALID_VALUE));
}

TEST(AllowedErrors, AnotherReadingOfAnExtensionAgrees) {
  EXPECT_THAT(
      Allowed(
          kAttached +
              "glReadPixels(0, 0, 1, 1, GL_BGRA_EXT, GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT, blob(2))",
          "es3.0\n@extensions EXT_read_format_bgra"),
      ::testing::Contains(GL_NO_ERROR));
  EXPECT_THAT(Allowed("glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, "
                      "GL_RGB, GL_HALF_FLOAT, NULL)",
                      "es3.0\n@extensions EXT_texture_compression_s3tc"),
              ::testing::Contains(GL_NO_ERROR));
}

TEST(AllowedErrors, TheDeviceChoosesItsReadPairAndSampleCounts) {
  EXPECT_THAT(
      Allowed(kAttached + "glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, blob(2))"),
      ::testing::Contains(GL_NO_ERROR));
  EXPECT_THAT(
      Allowed(kAttached + "glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, blob(2))"),
      ::testing::Contains(GL_INVALID_OPERATION));
  EXPECT_THAT(Allowed(kAttached + "glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, blob(4))"),
              UnorderedElementsAre(GL_NO_ERROR));
  EXPECT_THAT(
      Allowed(kAttached + "glRenderbufferStorageMultisample(GL_RENDERBUFFER, 8, GL_RGBA8, 1, 1)"),
      ::testing::Contains(GL_NO_ERROR));
  EXPECT_THAT(
      Allowed(kAttached + "glRenderbufferStorageMultisample(GL_RENDERBUFFER, 9, GL_RGBA8, 1, 1)"),
      UnorderedElementsAre(GL_INVALID_OPERATION));
}

TEST(AllowedErrors, StateThatTexgateDoesNotKeepMayExist) {
  EXPECT_THAT(Allowed("glGetIntegerv(GL_VIEWPORT, blob(16))"), ::testing::Contains(GL_NO_ERROR));
  EXPECT_THAT(Allowed("glGetIntegerv(GL_RGBA8, blob(16))"), UnorderedElementsAre(GL_INVALID_ENUM));
}

TEST(AllowedStatuses, OnlyEs2MayRefuseACoreFormat) {
  const std::string calls = kAttached + "glCheckFramebufferStatus(GL_FRAMEBUFFER)";
  EXPECT_THAT(Allowed(calls), UnorderedElementsAre(GL_FRAMEBUFFER_COMPLETE));
  EXPECT_THAT(Allowed(calls, "es2.0"),
              UnorderedElementsAre(GL_FRAMEBUFFER_COMPLETE, GL_FRAMEBUFFER_UNSUPPORTED));
}

TEST(AllowedStatuses, SeveralFaultsHaveTheStatusOfEach) {
  EXPECT_THAT(
      Allowed(kAttached + R"(glBindRenderbuffer(GL_RENDERBUFFER, 2)
glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4, 4)
glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 2)
glCheckFramebufferStatus(GL_FRAMEBUFFER))"),
      UnorderedElementsAre(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
                           GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, GL_FRAMEBUFFER_UNSUPPORTED));
}

}  // namespace
}  // namespace texgate::allowed
