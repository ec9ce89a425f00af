// For each mistake in reported/, the first fix of the first diagnostic is the application's repair.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "tests/engine/recording.h"

namespace texgate::tests {
namespace {

using testing::HasSubstr;

struct Mistake {
  std::string_view rule;
  std::string_view cause;  // Its author must read this, to see what went wrong.
};

const std::map<std::string_view, Mistake> kMistakes = {
    {"float-raster-smoothed", {"texture-not-filterable", "GL_RGBA/GL_FLOAT"}},
    {"accumulate-into-float32", {"blend-float32", "EXT_float_blend"}},
    {"three-channel-half-float-target", {"attachment-not-renderable", "GL_RGB16F"}},
    {"mipmaps-for-float32-environment", {"mipmap-not-filterable", "GL_RGBA32F"}},
    {"half-float-token-of-the-newer-api", {"pixel-type-invalid", "0x8D61"}},
    {"copy-half-float-scene-into-bytes", {"copy-component-type", "GL_RGBA8"}},
    {"float32-update-of-half-float-texture", {"update-type-changed", "does not convert"}},
    {"read-back-half-float-target", {"read-pair-unsupported", "GL_RGBA16F"}},
    {"packed-float-format-given-as-type", {"pixel-type-invalid", "is an internal format"}},
    {"tight-rgb-rows", {"client-memory-too-short", "pads to 120"}},
    {"mip-chain-stops-early", {"mipmap-level-missing", "level 4"}},
    {"sampler-left-on-the-unit", {"mipmap-level-missing", "sampler 1"}},
    {"repeat-on-odd-size", {"npot-wrap", "16 x 12"}},
    {"depth-read-with-linear-filter", {"depth-not-filterable", "GL_TEXTURE_COMPARE_MODE"}},
};

// A fix cannot know the data, so an upload is compared as far as its format, and an update as far
// as its type. Of a draw, only the name matters.
std::string WithoutData(const std::string& call) {
  if (call.starts_with("glDrawArrays")) return call.substr(0, call.find('('));
  if (call.starts_with("glTexImage") && call.ends_with(", NULL)")) {
    return call.substr(0, call.rfind(',', call.rfind(',') - 1));
  }
  return call.starts_with("glTexSubImage") ? call.substr(0, call.rfind(',')) : call;
}

void ExpectRepairIsOffered(const Scene& scene, const Mistake& mistake) {
  const auto faulty =
      std::find_if(scene.steps.begin(), scene.steps.end(),
                   [](const Scene::Step& step) { return !step.diagnostics.empty(); });
  ASSERT_NE(faulty, scene.steps.end());
  const Diagnostic& diagnostic = faulty->diagnostics.front();
  EXPECT_EQ(diagnostic.rule, mistake.rule);
  EXPECT_THAT(ToText(diagnostic), HasSubstr(std::string(mistake.cause)));

  std::vector<std::string> repair;
  for (auto step = faulty + 1; step != scene.steps.end(); ++step) {
    repair.push_back(WithoutData(step->call));
  }
  ASSERT_FALSE(diagnostic.fixes.empty());
  const Fix& fix = diagnostic.fixes.front();
  EXPECT_TRUE(fix.api.empty() && fix.extensions.empty()) << fix.text;
  for (const std::string& call : fix.calls) {
    EXPECT_THAT(repair, testing::Contains(WithoutData(call))) << fix.text;
  }
}

TEST(ReportedMistakes, AreOfferedTheirRealRepairFirst) {
  size_t scenes = 0;
  for (const std::string& path : ScriptsIn("tests/cases/reported")) {
    for (const Scene& scene : RecordFile(path).scenes) {
      SCOPED_TRACE(scene.name);
      ASSERT_TRUE(kMistakes.contains(scene.name));
      ExpectRepairIsOffered(scene, kMistakes.at(scene.name));
      ++scenes;
    }
  }
  EXPECT_EQ(scenes, kMistakes.size());
}

}  // namespace
}  // namespace texgate::tests
