// Scripts on a backend that describes its hardware, and the file that tells of such hardware.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>
#include <variant>

#include "api/offer/offer.h"
#include "backends/cpu/cpu_backend.h"
#include "tests/offer/fake_hardware.h"
#include "tools/cli/offer_file.h"
#include "tools/profile/profile_source.h"
#include "tools/script/directives.h"
#include "tools/script/failing_backend.h"
#include "tools/script/json_output.h"
#include "tools/script/output.h"
#include "tools/script/player.h"

namespace texgate::script {
namespace {

using Json = nlohmann::json;
using ::testing::AllOf;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

constexpr const char* kCases = R"(@api es3.0
@extensions OES_texture_float_linear
@case linear
glGetError() = GL_INVALID_ENUM
glGetError()
@case again
glGetError()
@api es3.0
glGetError() = GL_NO_ERROR
)";

class SkippingTest : public ::testing::Test {
 protected:
  SkippingTest() { SupportOf(hardware_, GL_RGBA32F).filter = false; }

  // Returns the output.
  std::string Run(const std::string& script, Detail detail = Detail::kQuiet,
                  decltype(MakeTextOutput)* make_output = MakeTextOutput) {
    const auto make_backend = [this] {
      return std::make_shared<FailingBackend>(MakeCpuBackend(),
                                              std::make_shared<Hardware>(hardware_));
    };
    std::istringstream input(script);
    std::ostringstream out;
    const std::unique_ptr<Output> output = make_output(detail, out, errors_);
    tally_ = Play(input, "f", *output, {.make_backend = make_backend});
    output->Finish(tally_);
    return out.str();
  }

  Hardware hardware_ = FullHardware();
  Tally tally_;
  std::ostringstream errors_;
};

TEST_F(SkippingTest, TellsOfAProfileOnceAndGoesOn) {
  EXPECT_EQ(
      Run(kCases),
      "// f:4: skipped case linear, as is each case with this profile: "
      "es3.0+OES_texture_float_linear\n"
      "// the backend cannot honour this OpenGL ES 3.0 profile\n"
      "//   OES_texture_float_linear needs filtering of GL_RGBA32F, which the hardware lacks\n"
      "//   fix: drop OES_texture_float_linear\n"
      "// 1 call, 1 answer checked, 0 mismatches, 2 cases skipped\n");
  EXPECT_FALSE(tally_.passed());
  EXPECT_THAT(Run(kCases, Detail::kFull), EndsWith("2 cases skipped\n"));
  EXPECT_EQ(errors_.str(), "");
}

TEST_F(SkippingTest, TellsAgainIfADefaultLimitIsStated) {
  hardware_.limits.texture_size = 4096;
  EXPECT_THAT(Run(std::string(kCases) + "@extensions OES_texture_float_linear\n"
                                        "@limit GL_MAX_TEXTURE_SIZE 16384\nglGetError()\n"),
              HasSubstr("set GL_MAX_TEXTURE_SIZE to 4096"));
}

TEST_F(SkippingTest, HasARecordInJson) {
  std::istringstream lines(Run(kCases, Detail::kQuiet, MakeJsonOutput));
  Json refusal;
  Json summary;
  lines >> refusal >> summary;
  EXPECT_THAT(refusal["message"].get<std::string>(), HasSubstr("fix: drop"));
  refusal.erase("message");
  EXPECT_EQ(refusal, Json::parse(R"({"type": "refusal", "file": "f", "line": 4, "case": "linear",
      "profile": ["@api es3.0", "@extensions OES_texture_float_linear"], "obstacles":
      ["OES_texture_float_linear needs filtering of GL_RGBA32F, which the hardware lacks"]})"));
  EXPECT_EQ(summary["skipped"], 2);
}

TEST_F(SkippingTest, StillFindsAnUnknownCall) {
  Run("@api es3.0\n@extensions OES_texture_float_linear\nglGetError()\nglGetEror()\n");
  EXPECT_THAT(errors_.str(), StartsWith("f:4:1: error: "));
}

TEST_F(SkippingTest, AContextHasTheHardwaresLimitsCountsAndReadPair) {
  hardware_.limits.texture_size = 4096;
  SupportOf(hardware_, GL_RGBA8).read_pair = {GL_RGB, GL_UNSIGNED_SHORT_5_6_5};
  EXPECT_EQ(Run(R"(@api es3.0
glGetIntegerv(GL_MAX_TEXTURE_SIZE, {0}) = 4096
glGetIntegerv(GL_MAX_SAMPLES, {0}) = 4
glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_TYPE, {0}) = GL_UNSIGNED_SHORT_5_6_5
glClearColor(1, 0, 0, 1)
glClear(GL_COLOR_BUFFER_BIT)
glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, blob(2)) = 0xF800
glBindRenderbuffer(GL_RENDERBUFFER, 1)
glRenderbufferStorageMultisample(GL_RENDERBUFFER, 1, GL_RGBA8, 4, 4)
glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, {0}) = 2
glGetError() = GL_NO_ERROR
)"),
            "// 10 calls, 6 answers checked, 0 mismatches\n");
  EXPECT_EQ(errors_.str(), "");
}

TEST(OfferFile, IsReadBackAndSaysWhatIsMissing) {
  Hardware hardware = FullHardware();
  hardware.Set(Feature::kCubeMapArrays, false);
  SupportOf(hardware, GL_RGBA32F).renderbuffer_samples = 0;
  const offer::Offer offer = offer::Derive(hardware, Api::kEs32);
  const std::string file = cli::OfferFile("two\nlines", offer);
  EXPECT_THAT(
      file, AllOf(StartsWith("// Device: two\\x0Alines\n@api es3.1\n"),
                  HasSubstr("\n@limit GL_MAX_SAMPLES 8\n"), HasSubstr("\n@samples GL_RGBA32F 0\n"),
                  HasSubstr("// In the way of OpenGL ES 3.2:\n//   - OpenGL ES 3.2 needs cube"),
                  HasSubstr("// OES_texture_cube_map_array is withheld:\n")));
  std::istringstream input(file);
  const auto loaded = std::get<profile::Loaded>(profile::Load("-", std::nullopt, input));
  EXPECT_EQ(DirectivesFor(loaded.profile), DirectivesFor(offer.profile.value()));
  EXPECT_THAT(loaded.warnings, ::testing::IsEmpty());
}

TEST(OfferFile, HasOnlyCommentsIfNoVersionIsOffered) {
  EXPECT_THAT(cli::OfferFile("none", offer::Derive(Hardware(), Api::kEs32)),
              AllOf(HasSubstr("In the way of OpenGL ES 2.0:"), Not(HasSubstr("@"))));
}

}  // namespace
}  // namespace texgate::script
