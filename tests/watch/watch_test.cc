#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <nlohmann/json.hpp>

#include "tests/cli/texgate_command.h"

namespace texgate::watch {
namespace {

using cli::Texgate;
using testing::HasSubstr;
using testing::Not;
using Words = std::vector<std::string>;

const std::string kWhite = "red 255 alpha 255 texture 5 error 0\n";
const std::string kBlack = "red 0 alpha 255 texture 5 error 0\n";

std::string Contents(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

class Watch : public testing::Test {
 protected:
  Watch() {
    setenv("TEXGATE_LAYER", "tools/watch/libtexgate-watch.so", 1);
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
  }

  cli::Ending Run(Words words, const std::string& scene, const std::string& linking = "link",
                  const std::string& input = "") {
    const std::string output = testing::TempDir() + "/seen";
    words.insert(words.begin(), "watch");
    words.insert(words.end(), {"--", "tests/watch/application", scene, output, linking});
    cli::Ending ending = Texgate(words, input);
    seen_ = Contents(output);
    return ending;
  }

  const std::string& seen() const { return seen_; }

 private:
  std::string seen_;
};

TEST_F(Watch, ExplainsABlackTextureHoweverTheProgramFindsGl) {
  for (const char* linking : {"link", "address", "dlopen"}) {
    const cli::Ending ending = Run({}, "black", linking);
    EXPECT_EQ(ending.status, 3);
    EXPECT_THAT(ending.errors, HasSubstr("warning: texture 5 on unit 1 is incomplete")) << linking;
    EXPECT_THAT(ending.errors, HasSubstr("(application+0x"));
    EXPECT_THAT(ending.errors, HasSubstr("seen 2 times"));
    EXPECT_EQ(seen(), kBlack + kBlack);
  }
}

TEST_F(Watch, SeesAChangeFromAnotherThread) {
  EXPECT_THAT(Run({"--compare"}, "thread").errors, HasSubstr(" 0 findings"));
  EXPECT_EQ(seen(), kWhite + kWhite);
}

TEST_F(Watch, KeepsTheProgramsErrorsAndTheirOrder) {
  for (const Words& flags :
       {Words{}, Words{"--compare"}, Words{"--enforce"}, Words{"--compare", "--enforce"}}) {
    EXPECT_THAT(Run(flags, "errors").errors, HasSubstr(" 1 finding\n"));
    EXPECT_EQ(seen(), "0x501 0 0x500 0 ");
  }
}

TEST_F(Watch, AsksAboutAnotherDeviceAndChangesNothingUnlessEnforcing) {
  const std::string phone = "es2.0+OES_texture_half_float";
  EXPECT_THAT(Run({"--profile", phone}, "linear").errors,
              HasSubstr("OES_texture_half_float_linear"));
  EXPECT_EQ(seen(), kWhite + kWhite);
  Run({"--profile", phone, "--enforce"}, "linear");
  EXPECT_EQ(seen(), kBlack + kBlack);
  Run({"--profile", phone + "+OES_texture_half_float_linear", "--enforce"}, "linear");
  EXPECT_EQ(seen(), kWhite + kWhite);
}

TEST_F(Watch, ShowsOnlyTheProfileWhenEnforcing) {
  const cli::Ending ending =
      Run({"--enforce", "--compare", "--profile", "-"}, "device", "link",
          "@api es2.0\n@extensions OES_texture_half_float "
          "OES_mapbuffer APPLE_texture_packed_float\n@limit GL_MAX_TEXTURE_SIZE 64\n");
  EXPECT_EQ(
      seen(),
      "OpenGL ES 2.0 texgate|GL_OES_texture_half_float GL_OES_mapbuffer|64|0x501|0x8cd6|lacks 3");
  EXPECT_THAT(ending.errors, HasSubstr("is not shown them: APPLE_texture_packed_float"));
  EXPECT_THAT(ending.errors, Not(HasSubstr("[driver-")));
}

TEST_F(Watch, LeavesTheSearchForTheNextSymbolToItsCaller) {
  Run({}, "next");
  EXPECT_EQ(seen(), "after the program");
}

TEST_F(Watch, TakesTheDriversErrorAsProofAndRaisesNoneOfItsOwn) {
  EXPECT_THAT(Run({}, "doubtful").errors, HasSubstr("glTexImage2D fails"));
  EXPECT_EQ(seen(), "refused");
  Run({"--profile", "es3.0"}, "doubtful");
  EXPECT_EQ(seen(), "refused");
}

TEST_F(Watch, ComparesTheDriversAnswers) {
  const std::string errors = Run({"--compare"}, "deceive").errors;
  EXPECT_THAT(errors, HasSubstr("answers glCheckFramebufferStatus with GL_FRAMEBUFFER_COMPLETE"));
  EXPECT_THAT(
      errors,
      HasSubstr(
          "answers glTexImage2D with GL_INVALID_OPERATION, and not GL_NO_ERROR [driver-error]"));
  EXPECT_THAT(Run({}, "deceive").errors, Not(HasSubstr("[driver-")));
}

TEST_F(Watch, LogsJsonEvenOfAProgramThatIsKilled) {
  const std::string log = testing::TempDir() + "/log";
  const cli::Ending ending = Run({"--json", "--log", log}, "killed");
  EXPECT_EQ(ending.status, 137);
  EXPECT_EQ(ending.errors, "");
  std::ifstream lines(log);
  std::map<std::string, nlohmann::json> records;
  for (std::string line; std::getline(lines, line);)
    records[nlohmann::json::parse(line)["type"]] = nlohmann::json::parse(line);
  EXPECT_EQ(records["finding"]["count"], 2);
  EXPECT_EQ(records["finding"]["origins"][0]["call"], "glTexImage2D");
  EXPECT_EQ(records["summary"]["status"], 137);
}

TEST_F(Watch, GivesTheErrorStatusOnlyForFindings) {
  EXPECT_EQ(Run({"--error-exitcode", "9"}, "black").status, 9);
  EXPECT_EQ(Run({"--error-exitcode", "9"}, "linear").status, 3);
}

TEST_F(Watch, SaysWhatItCannotDo) {
  EXPECT_EQ(Texgate({"watch", "--", "no-such-program"}).status, 127);
  EXPECT_THAT(Texgate({"watch", "--", "true"}).errors, HasSubstr("nothing was checked"));
  for (const Words& bad : {Words{"watch"}, Words{"watch", "--error-exitcode", "256", "--", "true"},
                           Words{"watch", "--log", "/no/such/folder", "--", "true"},
                           Words{"watch", "--enforce", "--profile", "webgl2", "--", "true"}})
    EXPECT_EQ(Texgate(bad).status, 2);
}

}  // namespace
}  // namespace texgate::watch
