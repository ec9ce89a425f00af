#include "tools/cli/command_line.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>
#include <vector>

#include "tests/cli/texgate_command.h"
#include "tools/cli/byte_size.h"

namespace texgate::cli {
namespace {

using Json = nlohmann::json;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::MatchesRegex;
using ::testing::Not;
using ::testing::StartsWith;

std::vector<Json> Records(const Ending& outcome) {
  std::istringstream lines(outcome.out);
  std::vector<Json> records;
  for (std::string line; std::getline(lines, line);) records.push_back(Json::parse(line));
  return records;
}

std::string Save(const std::string& name, std::string_view contents) {
  std::string path = ::testing::TempDir() + name;
  std::ofstream(path, std::ios::binary) << contents;
  return path;
}

std::vector<std::string> Keys(const Json& object) {
  std::vector<std::string> keys;
  for (const auto& item : object.items()) keys.push_back(item.key());
  return keys;
}

constexpr const char* kMismatch = "@api es2.0\n@case c\nglEnable(0)\nglGetError() = GL_NO_ERROR\n";

TEST(CommandLine, PrintsHelpAndVersion) {
  EXPECT_EQ(Texgate({"--version"}).out, "texgate 0.1.0\n");
  EXPECT_THAT(Texgate({"--help"}).out, AllOf(HasSubstr("Examples:"), HasSubstr("run")));
  const Ending help = Texgate({"run", "--help"});
  EXPECT_EQ(help.status, 0);
  EXPECT_EQ(Texgate({"help", "run"}).out, help.out);
  EXPECT_THAT(help.out, AllOf(HasSubstr("Examples:"), HasSubstr("--memory-budget BYTES")));
}

TEST(CommandLine, BadUsageSaysWhatIsWrong) {
  const auto complaint = [](const std::vector<std::string>& arguments) {
    const Ending outcome = Texgate(arguments);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(outcome.out, "");
    return outcome.errors;
  };
  EXPECT_THAT(complaint({}), HasSubstr("Usage:"));
  EXPECT_THAT(complaint({"rnu", "-"}), HasSubstr("unknown command 'rnu'; did you mean run?"));
  EXPECT_THAT(complaint({"--json", "run", "-"}), HasSubstr("flags go after the command"));
  EXPECT_THAT(complaint({"run"}), HasSubstr("needs a FILE"));
  EXPECT_THAT(complaint({"run", "-", "--quite"}), HasSubstr("did you mean --quiet?"));
  EXPECT_THAT(complaint({"run", "-", "--profile"}), HasSubstr("--profile"));
  EXPECT_THAT(complaint({"run", "-", "--profile=es3.0+OES_depht24"}), HasSubstr("OES_depth24?"));
  EXPECT_THAT(complaint({"run", "-", "--memory-budget", "lots"}),
              HasSubstr("'lots' is not a size"));
}

TEST(Run, TakesFlagsBeforeOrAfterFiles) {
  const std::string echo = "@api es3.0\n@extensions OES_depth24\nglGetError() = GL_NO_ERROR\n";
  EXPECT_EQ(Texgate({"run", "--profile", "es3.0+OES_depth24", "-"}, "glGetError()").out, echo);
  EXPECT_EQ(Texgate({"run", "-", "--profile=es3.0+OES_depth24"}, "glGetError()").out, echo);
}

TEST(Run, TakesAProfileFile) {
  const std::string list = Save("list.json", R"(["OES_texture_float_linear", "NV_fence"])");
  const Ending played = Texgate({"run", "--profile", list, "--api", "webgl1", "-"}, "glGetError()");
  EXPECT_EQ(played.out,
            "@api webgl1\n@extensions OES_texture_float_linear\nglGetError() = GL_NO_ERROR\n");
  EXPECT_THAT(played.errors, MatchesRegex("[^\n]*depends on OES_texture_float[^\n]*\n"));
  EXPECT_THAT(Texgate({"run", "--profile", list, "-"}).errors, HasSubstr("--api"));
  const std::string script = Save("limit", "glGetIntegerv(GL_MAX_TEXTURE_SIZE, &0) = 64");
  EXPECT_EQ(Texgate({"run", "--profile", "-", script}, "@api es2.0\n@limit GL_MAX_TEXTURE_SIZE 64")
                .status,
            0);
}

TEST(ProfileFlags, NothingIsIgnoredInSilence) {
  EXPECT_THAT(Texgate({"run", "--api", "es3.0", "-"}).errors, HasSubstr("--profile es3.0?"));
  EXPECT_THAT(Texgate({"run", "--profile", "-", "-"}).errors, HasSubstr("cannot be both"));
  EXPECT_THAT(Texgate({"explain", "R8", "--profile", "-", "--profile", "-"}).errors,
              HasSubstr("only one of the profiles"));
  EXPECT_THAT(Texgate({"list", "extensions", "--profile", "es3.0", "--api", "es2.0"}).errors,
              HasSubstr("--api es2.0 is ignored"));
  EXPECT_THAT(Texgate({"list", "extensions", "--profile", "es3.0+WEBGL_color_buffer_float"}).errors,
              HasSubstr("does not exist in OpenGL ES 3.0"));
}

TEST(Run, TakesAnyFileName) {
  EXPECT_THAT(Texgate({"run", "[a,b]", "run", "--", "--quiet"}).errors,
              MatchesRegex(".a,b.: error: .*\nrun: error: .*\n--quiet: error: .*"));
}

TEST(Run, ExitStatusIsTheWorstOfAllFiles) {
  const std::string good = Save("good", "@api es2.0\nglGetError() = 0");
  EXPECT_EQ(Texgate({"run", good}).status, 0);
  EXPECT_EQ(Texgate({"run", "-", good}, kMismatch).status, 1);
  const Ending outcome = Texgate({"run", "missing", ".", Save("bad", "?"), "-"}, kMismatch);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors,
              StartsWith("missing: error: cannot be read: No such file or directory\n"
                         ".: error: cannot be read: Is a directory\n"));
  EXPECT_THAT(outcome.out, EndsWith("1 mismatch, 3 files cut short\n"));
}

TEST(Run, TheEchoOfSeveralFilesKeepsThemApart) {
  const std::string first =
      Save("new\nline\r", "@limit GL_MAX_TEXTURE_SIZE 8\nglEnable(0)\nglEnable(0)");
  const Ending echo = Texgate({"run", "--profile", "es2.0", first, "-"},
                              "glGetError() = 0\nglGetIntegerv(GL_MAX_TEXTURE_SIZE, &0) = 16384");
  EXPECT_EQ(echo.status, 0);
  EXPECT_THAT(echo.out, HasSubstr("new\\x0Aline\\x0D:2: error: "));
  EXPECT_EQ(Texgate({"run", "-"}, echo.out).status, 0);
}

TEST(Run, QuietPrintsMismatchesAndACount) {
  EXPECT_EQ(Texgate({"run", "--quiet", "-"}, kMismatch).out,
            "// <stdin>:4: mismatch in case c: glGetError(): expected GL_NO_ERROR, got "
            "GL_INVALID_ENUM\n// 2 calls, 1 answer checked, 1 mismatch\n");
}

TEST(Run, TheMemoryBudgetReachesTheBackend) {
  const std::string script =
      "@api es3.0\nglBindTexture(GL_TEXTURE_2D, 1)\n"
      "glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 512, 512)\nglGetError() = GL_OUT_OF_MEMORY";
  EXPECT_EQ(Texgate({"run", "--memory-budget", "512K", "-"}, script).status, 0);
  EXPECT_EQ(Texgate({"run", "--memory-budget", "2M", "-"}, script).status, 1);
}

TEST(Run, AFailedWriteEndsIt) {
  std::istringstream in(kMismatch);
  std::ofstream full("/dev/full");
  std::ostringstream errors;
  EXPECT_EQ(RunCommandLine(std::vector<std::string>{"run", "-"}, {in, full, errors}), 2);
  EXPECT_EQ(errors.str(), "texgate: error: cannot write the output: No space left on device\n");
}

TEST(Json, HasARecordForEachLineAndASummary) {
  const std::vector records = Records(Texgate({"run", "--json", "-"}, kMismatch));
  ASSERT_EQ(records.size(), 5);
  EXPECT_EQ(records[0], Json::parse(R"({"type": "directive", "file": "<stdin>", "line": 1,
                                        "directive": "@api es2.0"})"));
  EXPECT_EQ(records[3], Json::parse(R"json({"type": "call", "file": "<stdin>", "line": 4,
      "case": "c", "call": "glGetError()", "answer": "GL_INVALID_ENUM", "expected": "GL_NO_ERROR",
      "matched": false, "mismatch": "expected GL_NO_ERROR, got GL_INVALID_ENUM",
      "diagnostics": []})json"));
  EXPECT_EQ(records[4], Json::parse(R"({"type": "summary", "calls": 2, "answers": 1,
                                        "mismatches": 1, "mistakes": 0, "skipped": 0,
                                        "unchecked": 0})"));
  EXPECT_THAT(Records(Texgate({"run", "--json", "--quiet", "-"}, kMismatch)),
              ElementsAre(records[3], records[4]));
}

TEST(Json, DiagnosticsHaveAllTheirFields) {
  const Json call =
      Records(Texgate({"run", "--json", "--profile", "es2.0", "-"},
                      "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, 0)"))
          .at(1);
  EXPECT_TRUE(call["answer"].is_null() && call["matched"].is_null());
  const Json& diagnostic = call["diagnostics"].at(0);
  EXPECT_THAT(Keys(diagnostic), ElementsAre("error", "fixes", "headline", "message", "notes",
                                            "rule", "severity", "spec", "status", "values"));
  EXPECT_EQ(diagnostic["error"], "GL_INVALID_ENUM");
  EXPECT_THAT(Keys(diagnostic["values"].at(0)), ElementsAre("name", "number", "text"));
  EXPECT_THAT(Keys(diagnostic["fixes"].at(0)), ElementsAre("api", "calls", "extensions", "text"));
  EXPECT_THAT(diagnostic["fixes"].dump(), HasSubstr(R"("extensions":["OES_texture_float"])"));
}

TEST(Json, IsValidWhateverTheBytes) {
  const std::string path = Save("\xFF\"\n",
                                "@api webgl1\n@extensions NV_fence\n@case \xE9\x01\\\n"
                                "tgEnableExtension(\"\xC3\")\n\xFE");
  const Ending outcome = Texgate({"run", "--json", path});
  const std::vector records = Records(outcome);
  ASSERT_EQ(records.size(), 8);
  EXPECT_EQ(records[4]["type"], "warning");
  EXPECT_EQ(records[5]["case"], "\uFFFD\x01\\");
  EXPECT_THAT(records[6]["file"].get<std::string>(), EndsWith("\uFFFD\"\n"));
  EXPECT_THAT(Keys(records[6]), ElementsAre("column", "file", "line", "message", "type"));
  EXPECT_THAT(outcome.errors, AllOf(HasSubstr(":5:1: error: "), Not(HasSubstr("\xFE"))));
}

TEST(ByteSizes, HaveBinaryUnits) {
  EXPECT_EQ(ParseByteSize("4096"), 4096);
  EXPECT_EQ(ParseByteSize("64k"), 65536);
  EXPECT_EQ(ParseByteSize("3MB"), 3 << 20);
  EXPECT_EQ(ParseByteSize("8GiB"), int64_t{8} << 30);
  for (const char* bad : {"", "K", "-1", "1.5G", "1iB", "1T", "9999999999G"}) {
    EXPECT_EQ(ParseByteSize(bad), std::nullopt) << bad;
  }
}

}  // namespace
}  // namespace texgate::cli
