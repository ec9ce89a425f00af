#include "tools/script/player.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <string>
#include <vector>

#include "backends/cpu/cpu_backend.h"
#include "tests/script/transcript.h"
#include "tools/script/limits.h"

namespace texgate::script {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr std::string_view kScript = R"(@api webgl1
@extensions OES_texture_float, OES_texture_float_linear
@limit GL_MAX_TEXTURE_SIZE 64
@surface fixed 8 8 8 8 24 8
@case first // A comment.
tgEnableExtension("OES_texture_float") = GL_TRUE
tgEnableExtension("no\nsuch\rthing")
glGenTextures(2, {1, 2})
12 glBindTexture(target = GL_TEXTURE_2D, texture = 1);
glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, {0.1, -2, inf, nan})
tgSample(GL_TEXTURE_2D, 0.5, 0.5, 0, 0)
glClear(GL_COLOR_BUFFER_BIT|0x1)
glReadPixels(-1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, blob(8))
glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &0)
glGetIntegerv(GL_LINEAR, blob(64))
glGetError() = GL_INVALID_VALUE or GL_INVALID_ENUM
)";

class Recorder : public Observer {
 public:
  void OnDirective(const Location& /*location*/, std::string_view text) override {
    events.emplace_back(text);
  }
  void OnContext(Context& context) override {
    events.emplace_back(Info(context.state().caps.profile().api()).title);
  }
  void OnReport(const Location& location, const Report& report) override {
    events.push_back("report on " + std::string(report.call.name) + " at " +
                     std::to_string(location.line));
  }
  void OnCall(const PlayedCall& played) override {
    events.push_back(std::string(played.case_name) + ":" + played.Text() +
                     (played.answer == nullptr ? "" : played.answer->ToString()) +
                     (played.matched ? "" : "!"));
  }
  void OnWarning(const Location& /*location*/, std::string_view /*message*/) override {
    events.emplace_back("warning");
  }
  void OnMistake(const Location& /*location*/, std::string_view /*message*/) override {
    events.emplace_back("mistake");
  }
  bool WantsMore() const override { return events.size() < most; }

  std::vector<std::string> events;
  size_t most = SIZE_MAX;
};

TEST(Player, TellsItsObserverEverythingUpToTheFirstMistake) {
  Recorder recorder;
  const Tally tally = PlayText(
      "@case a\n@api es2.0\n@extensions NV_fence\nglEnable(0)\n"
      "@api webgl2\nglGetError() = 1\noops\nglGetError()",
      recorder);
  EXPECT_THAT(recorder.events,
              ElementsAre("@case a", "@api es2.0", "@extensions NV_fence", "warning",
                          "OpenGL ES 2.0", "report on glEnable at 4", "a:glEnable(0)",
                          "@api webgl2", "WebGL 2", ":glGetError()GL_NO_ERROR!", "mistake"));
  EXPECT_THAT((std::vector{tally.calls, tally.answers, tally.mismatches, tally.mistakes}),
              ElementsAre(2, 1, 1, 1));
}

TEST(Player, StopsWhenItsObserverHasHadEnough) {
  Recorder recorder;
  recorder.most = 1;
  EXPECT_EQ(PlayText(kScript, recorder).calls, 0);
}

TEST(Player, MakesABackendForEachContext) {
  int made = 0;
  const auto second_is_tiny = [&made] { return MakeCpuBackend(++made == 2 ? 1 : 1 << 20); };
  EXPECT_EQ(Transcribe("@api es2.0\n@case a\nglGetError()\nglGetError()\n@case b\nglGetError()",
                       {.make_backend = second_is_tiny})
                .errors,
            "f:6:1: error: the memory budget cannot hold the window surface\n");
  EXPECT_EQ(made, 2);
}

TEST(Player, WarnsOfAScriptWithNoCalls) {
  EXPECT_EQ(Transcribe("").errors, "f: warning: there are no calls in it\n");
}

TEST(Player, RefusesLinesThatAreOrWouldEchoTooLong) {
  EXPECT_THAT(TranscribeEs3("\n//" + std::string(kMaxLineBytes, 'a')).errors,
              StartsWith("f:2:1: error: the line is longer than the limit of 1048576 bytes"));
  std::string tight = "glDeleteTextures(0, {";
  while (tight.size() < kMaxLineBytes * 3 / 4) tight += "1,";
  EXPECT_THAT(TranscribeEs3(tight + "1})").errors, HasSubstr("with usual spacing"));
}

TEST(Echo, PutsExplanationsInCommentsAfterTheCall) {
  const Transcript transcript = TranscribeEs3("glEnable(0)");
  EXPECT_THAT(transcript.out, StartsWith("@api es3.0\nglEnable(0)\n// f:1: error: "));
  EXPECT_THAT(transcript.out, HasSubstr("\n//   "));
}

void ExpectEchoPassesAndRepeats(const Transcript& first) {
  const Transcript second = Transcribe(first.out);
  ASSERT_TRUE(second.tally.passed()) << first.out << second.errors;
  ASSERT_EQ(second.Statements(), first.Statements());
}

TEST(Echo, IsAScriptThatPassesAndRepeats) {
  const Transcript first = Transcribe(kScript);
  ASSERT_TRUE(first.tally.passed()) << first.out << first.errors;
  ExpectEchoPassesAndRepeats(first);
  // From the second playing on, the locations in comments are the same too.
  const std::string second = Transcribe(first.out).out;
  EXPECT_EQ(Transcribe(second).out, second);
}

TEST(Echo, LeavesOutAnAnswerThatWouldMakeTheLineTooLong) {
  const Transcript transcript = Transcribe(R"(@api webgl2
glGenBuffers(1, &1)
glBindBuffer(GL_COPY_READ_BUFFER, 1)
glBufferData(GL_COPY_READ_BUFFER, 300000, blob(300000), GL_STATIC_READ)
glGetBufferSubData(GL_COPY_READ_BUFFER, 0, 2, blob(2))
glGetBufferSubData(GL_COPY_READ_BUFFER, 0, 300000, blob(300000))
)");
  ASSERT_EQ(transcript.Answers().size(), 1);
  EXPECT_EQ(transcript.Answers().front(), "{60, 60}");
  ExpectEchoPassesAndRepeats(transcript);
}

TEST(Echo, PassesWhateverBytesWereRead) {
  constexpr std::string_view kMarks = "(){}&|,;=\"\\/@ \t\r\n-.09x\xA0\xFF";
  std::mt19937 random(1);
  int mistakes = 0;
  constexpr int kRuns = 500;
  for (int run = 0; run < kRuns; ++run) {
    std::string script(kScript);
    const char byte = run % 4 == 0 ? static_cast<char>(random()) : kMarks[random() % kMarks.size()];
    const size_t at = random() % script.size();
    const size_t removed = random() % 3;
    script.replace(at, removed, random() % 3, byte);
    const Transcript transcript = Transcribe(script);
    mistakes += static_cast<int>(transcript.tally.mistakes);
    ASSERT_NO_FATAL_FAILURE(ExpectEchoPassesAndRepeats(transcript)) << script;
  }
  EXPECT_GT(mistakes, 0);
  EXPECT_LT(mistakes, kRuns);
}

}  // namespace
}  // namespace texgate::script
