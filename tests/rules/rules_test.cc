// Every rule has a case in a script of this directory: `@case RULE` or `@case RULE/VARIANT`. The
// case breaks the rule, and then checks an answer.

#include "validation/rules.h"

#include <gtest/gtest.h>

#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>

#include "tests/engine/audit.h"
#include "tests/engine/recording.h"

namespace texgate::tests {
namespace {

const std::map<std::string, Recording>& Recordings() {
  static const auto kRecordings = [] {
    std::map<std::string, Recording> all;
    for (const std::string& path : ScriptsIn("tests/rules")) all[path] = RecordFile(path);
    return all;
  }();
  return kRecordings;
}

std::string RuleOf(const Scene& scene) { return scene.name.substr(0, scene.name.find('/')); }

bool BreaksItsRuleThenChecks(const Scene& scene) {
  bool broken = false;
  for (const Scene::Step& step : scene.steps) {
    for (const Diagnostic& diagnostic : step.diagnostics) {
      broken = broken || diagnostic.rule == RuleOf(scene);
    }
    if (broken && step.checked) return true;
  }
  return false;
}

TEST(Rules, GiveTheAnswersOfTheSpecifications) {
  for (const auto& [path, recording] : Recordings()) {
    EXPECT_TRUE(recording.tally.passed()) << recording.faults;
  }
}

TEST(Rules, AreBrokenByTheCasesNamedAfterThem) {
  for (const auto& [path, recording] : Recordings()) {
    for (const Scene& scene : recording.scenes) {
      EXPECT_TRUE(BreaksItsRuleThenChecks(scene)) << path << ": @case " << scene.name;
    }
  }
}

TEST(Rules, AreAllTriggered) {
  std::set<std::string> triggered;
  for (const auto& [path, recording] : Recordings()) {
    for (const Scene& scene : recording.scenes) {
      if (BreaksItsRuleThenChecks(scene)) triggered.insert(RuleOf(scene));
    }
  }
  for (const Rule* rule : rules::All()) {
    EXPECT_TRUE(triggered.contains(std::string(rule->name)))
        << "no script in tests/rules has a working `@case " << rule->name << "`";
  }
}

TEST(Rules, AreExplainedInFullWithFixesThatWork) {
  for (const auto& [path, recording] : Recordings()) {
    const std::string faults = Audit(recording);
    EXPECT_TRUE(faults.empty()) << faults;
  }
}

TEST(Rules, HaveDistinctNamesInLowerCase) {
  std::set<std::string_view> names;
  for (const Rule* rule : rules::All()) {
    EXPECT_TRUE(names.insert(rule->name).second) << rule->name;
    EXPECT_EQ(rule->name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-"),
              std::string_view::npos)
        << rule->name;
  }
}

}  // namespace
}  // namespace texgate::tests
