// What --verify lists and lets pass, with the engine as a driver that is made to differ.
#include "tools/driver/verification.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <string>

#include "tests/driver/engine.h"
#include "tools/driver/departure_report.h"
#include "tools/driver/suspects.h"

namespace texgate::driver {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::UnorderedElementsAre;

using Changes = std::map<std::string, Outcome>;  // By the cell's label.

Outcome Accepts(std::vector<int> values = {}) {
  return {true, "glCall", GL_NO_ERROR, std::move(values)};
}
Outcome Refuses(GLenum result = GL_INVALID_OPERATION) { return {false, "glCall", result}; }

Verification VerifyChanged(const char* profile, const Changes& changes) {
  Engine engine(profile);
  size_t used = 0;
  Verification verification = Verify(ProfileOf(profile), true, [&](const Cell& cell) {
    const auto change = changes.find(Label(cell));
    if (change == changes.end()) return engine.Try(cell);
    ++used;
    return change->second;
  });
  EXPECT_EQ(used, changes.size());
  return verification;
}

std::vector<std::string> Labels(const Verification& verification) {
  std::vector<std::string> labels;
  labels.reserve(verification.departures.size());
  for (const Departure& departure : verification.departures)
    labels.push_back(Label(departure.cell));
  return labels;
}

std::string Report(const Verification& verification, std::vector<std::string> extensions = {}) {
  return DepartureReport({Profile(Api::kEs20), "V", "R", "1", std::move(extensions)}, verification);
}

TEST(Verify, FindsNothingInAFaithfulDriver) {
  const Verification verification = VerifyChanged("es2.0", {});
  EXPECT_EQ(verification.agreed, AllCells(query::Device::Parse("es2.0").value(), true).size());
  EXPECT_THAT(Report(verification), AllOf(HasSubstr(" 0 depart\n"), Not(HasSubstr("=="))));
}

TEST(Verify, LeavesTheWindowAloneIfThereIsNone) {
  Engine engine("es2.0");
  Verify(ProfileOf("es2.0"), false, [&](const Cell& cell) {
    EXPECT_TRUE(cell.subject != WindowSubject() && cell.destination != WindowSubject());
    return engine.Try(cell);
  });
}

TEST(Verify, ListsAMissingBufferOnceAndNotWhatNeedsIt) {
  const Verification verification =
      VerifyChanged("es2.0", {{"render GL_RGBA4", Refuses(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT)}});
  EXPECT_THAT(Labels(verification), ElementsAre("render GL_RGBA4"));
  EXPECT_GT(verification.skipped, query::InternalFormats().size());
}

TEST(Verify, LetsEs20ChooseItsFramebuffersAndBits) {
  const Verification verification =
      VerifyChanged("es2.0", {{"render GL_RGBA4", Refuses(GL_FRAMEBUFFER_UNSUPPORTED)},
                              {"copy the window GL_RGB", Accepts({5, 6, 5, 0})}});
  EXPECT_THAT(Labels(verification), IsEmpty());
  EXPECT_EQ(verification.choices, 2);
}

TEST(Verify, LetsADriverChooseOneReadPair) {
  const Verification verification =
      VerifyChanged("es2.0", {{"own read pair GL_RGB565", Accepts({GL_RGB, GL_UNSIGNED_BYTE})},
                              {"read GL_RGB565 GL_RGB/GL_UNSIGNED_BYTE", Accepts()},
                              {"read GL_RGB565 GL_RGB/GL_UNSIGNED_SHORT_5_6_5", Refuses()},
                              {"read GL_RGB565 GL_ALPHA/GL_UNSIGNED_BYTE", Accepts()},
                              {"own read pair the window", Accepts({GL_RGB, GL_UNSIGNED_BYTE})},
                              {"read the window GL_RGBA/GL_UNSIGNED_BYTE", Refuses()},
                              {"own read pair GL_RGBA4", Refuses()}});
  EXPECT_THAT(Labels(verification), UnorderedElementsAre("read GL_RGB565 GL_ALPHA/GL_UNSIGNED_BYTE",
                                                         "read the window GL_RGBA/GL_UNSIGNED_BYTE",
                                                         "own read pair GL_RGBA4"));
}

TEST(Verify, HoldsEs30ToItsLeast) {
  const Verification verification = VerifyChanged(
      "es3.0", {{"render GL_R8", Refuses(GL_FRAMEBUFFER_UNSUPPORTED)},
                {"render GL_RGB/GL_UNSIGNED_BYTE", Refuses(GL_FRAMEBUFFER_UNSUPPORTED)},
                {"samples GL_RGBA8", Accepts({8, 4, 2})},
                {"samples GL_RGB8", Accepts({2})},
                {"samples GL_R8I", Accepts({4})},
                {"copy GL_RGBA4 GL_RGBA4", Accepts({8, 8, 8, 8})},
                {"copy GL_RGBA8 GL_RGBA", Accepts({4, 4, 4, 4})},
                {"own read pair GL_RGB10_A2", Accepts({GL_RGBA, GL_UNSIGNED_BYTE})},
                {"read GL_RGB10_A2 GL_RGBA/GL_UNSIGNED_INT_2_10_10_10_REV", Refuses()}});
  EXPECT_THAT(Labels(verification),
              ElementsAre("render GL_R8", "samples GL_RGB8", "samples GL_R8I",
                          "read GL_RGB10_A2 GL_RGBA/GL_UNSIGNED_INT_2_10_10_10_REV",
                          "copy GL_RGBA8 GL_RGBA"));
  EXPECT_THAT(Report(verification), AllOf(HasSubstr("GL_RGB8\n      with 2 for 4\n"),
                                          HasSubstr("GL_R8I\n      with 4 for none\n"),
                                          HasSubstr("to GL_RGBA: 4 4 4 4 for 8 8 8 8\n")));
}

TEST(Report, NamesTogetherTheRowsThatDepartAlike) {
  const std::string report = Report(VerifyChanged("es2.0", {{"copy GL_RGBA4 GL_RGB", Refuses()},
                                                            {"copy GL_RGBA4 GL_ALPHA", Refuses()},
                                                            {"copy GL_RGB5_A1 GL_RGB", Refuses()},
                                                            {"copy GL_RGB5_A1 GL_ALPHA", Refuses()},
                                                            {"copy GL_RGB565 GL_RGB", Refuses()}}));
  EXPECT_THAT(report, HasSubstr("copy: glCall gives GL_INVALID_OPERATION (5 cells)\n"
                                "    GL_RGB565\n      to GL_RGB\n"
                                "    GL_RGBA4, GL_RGB5_A1\n      to GL_RGB, GL_ALPHA\n"));
}

TEST(Report, SetsApartWhatAnExtensionWithoutRulesMayAllow) {
  const Verification verification = VerifyChanged(
      "es2.0", {{"renderbuffer GL_RGBA8", Accepts()}, {"renderbuffer GL_R32F", Accepts()}});
  EXPECT_THAT(Report(verification), AllOf(HasSubstr("[renderbuffer-format-invalid] (2 cells)"),
                                          HasSubstr("spec: OpenGL ES 2.0"), Not(HasSubstr("by:"))));
  EXPECT_THAT(Report(verification, {"OES_mapbuffer", "OES_rgb8_rgba8"}),
              ContainsRegex("== Departures.*GL_R32F.*== Perhaps.*perhaps by: OES_rgb8_rgba8\n"
                            "    GL_RGBA8\n.* 1 depart\n +1 depart, perhaps"));
}

TEST(Suspects, AreNoExcuseForARefusal) {
  const Verification verification =
      VerifyChanged("es2.0+OES_rgb8_rgba8", {{"renderbuffer GL_RGBA8", Refuses()}});
  ASSERT_EQ(verification.departures.size(), 1);
  EXPECT_THAT(Suspects(verification.departures[0], std::vector<std::string>{"OES_rgb8_rgba8"}),
              IsEmpty());
}

}  // namespace
}  // namespace texgate::driver
