// Plays every script of tests/engine, tests/cases and examples.

#include <gtest/gtest.h>

#include <string>

#include "tests/engine/audit.h"
#include "tests/engine/recording.h"

namespace texgate::tests {
namespace {

using Script = testing::TestWithParam<std::string>;

TEST_P(Script, GivesItsAnswersWithSoundDiagnostics) {
  const Recording recording = RecordFile(GetParam());
  EXPECT_TRUE(recording.tally.passed()) << recording.faults;
  EXPECT_GT(recording.tally.answers, 0);
  const std::string faults = Audit(recording);
  EXPECT_TRUE(faults.empty()) << faults;
}

std::string NameOf(const testing::TestParamInfo<std::string>& info) {
  return AsTestName(info.param);
}

INSTANTIATE_TEST_SUITE_P(Tests, Script, testing::ValuesIn(ScriptsIn("tests")), NameOf);
INSTANTIATE_TEST_SUITE_P(Examples, Script, testing::ValuesIn(ScriptsIn("examples")), NameOf);

TEST(Scripts, AreFoundInEveryDirectory) {
  for (const char* directory : {"tests/cases", "examples"}) {
    EXPECT_FALSE(ScriptsIn(directory).empty()) << directory;
  }
}

TEST(Recording, NamesThePlaceOfAMismatch) {
  const Recording recording = RecordText("@api es2.0\nglGetError() = GL_INVALID_ENUM");
  EXPECT_EQ(recording.faults, "<script>:2: mismatch: glGetError() gave GL_NO_ERROR\n");
}

Recording Refusal() { return RecordText("@api es2.0\nglScissor(0, 0, -1, 1)"); }

TEST(Audit, FindsAFixThatDoesNotWork) {
  const Scene scene = Refusal().scenes.at(0);
  const auto audit = [&](const std::vector<std::string>& calls) {
    return AuditFix(scene, 0, {.text = "", .api = "", .extensions = {}, .calls = calls});
  };
  EXPECT_EQ(audit({"glScissor(0, 0, 1, 1)"}), "");
  EXPECT_NE(audit({"glScissor(0, 0, -2, 1)"}), "");
  EXPECT_NE(audit({"glEnable(0)", "glScissor(0, 0, 1, 1)"}), "");
  EXPECT_NE(audit({"glScissor(0, 0, 1)"}), "");
}

TEST(Audit, FindsAPlaceholderAndAMissingSection) {
  const Diagnostic sound = Refusal().scenes.at(0).steps.at(0).diagnostics.at(0);
  EXPECT_EQ(AuditWording(sound), "");
  Diagnostic changed = sound;
  changed.message = "{parameter} is -1";
  EXPECT_NE(AuditWording(changed), "");
  changed = sound;
  changed.spec.clear();
  EXPECT_NE(AuditWording(changed), "");
}

}  // namespace
}  // namespace texgate::tests
