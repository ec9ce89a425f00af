#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "tests/cli/texgate_command.h"
#include "tests/trace/dumps.h"

namespace texgate::trace {
namespace {

using cli::Ending;
using cli::Texgate;
using testing::HasSubstr;
using testing::StartsWith;

Ending Needs(const std::string& calls) { return Texgate({"needs", "-"}, Numbered(calls)); }

const std::string kHalves = kContext + Program() + Image("GL_HALF_FLOAT_OES") + kLinear + kDraw;

TEST(Needs, IsTheLowestVersionForPlainCalls) {
  const Ending ending = Needs(kContext + Program() + Image() + kLinear + kDraw);
  EXPECT_EQ(ending.status, 0);
  EXPECT_EQ(ending.out, "es2.0\n");
}

TEST(Needs, NamesTheCallBehindEachExtension) {
  const Ending ending = Needs(kHalves);
  EXPECT_THAT(ending.out,
              StartsWith("es2.0+OES_texture_half_float+OES_texture_half_float_linear\n"));
  EXPECT_THAT(ending.out, HasSubstr("call 10: glTexImage2D needs OES_texture_half_float\n"));
  EXPECT_THAT(ending.out, HasSubstr("call 12: glDrawArrays needs OES_texture_half_float_linear\n"));
}

TEST(Needs, NamesTheCallBehindTheVersion) {
  const Ending ending = Needs(kContext + "glGenSamplers(count = 1, samplers = &1)\n");
  EXPECT_THAT(ending.out, StartsWith("es3.0\n<stdin>:3: call 2: glGenSamplers needs es3.0\n"));
}

TEST(Needs, NamesAnExtensionThatHasNoRulesHere) {
  const Ending ending = Needs(kContext +
                              "glDrawElements(mode = GL_TRIANGLES, count = 3, type = "
                              "GL_UNSIGNED_INT, indices = blob(12))\n");
  EXPECT_THAT(ending.out, StartsWith("es2.0+OES_element_index_uint\n"));
}

TEST(Needs, NamesAVendorsExtensionIfNoVersionWillDo) {
  const Ending ending = Needs(kContext +
                              "glBindImageTexture(unit = 0, texture = 0, level = 0, layered = "
                              "GL_FALSE, layer = 0, access = GL_READ_ONLY, format = GL_RG8)\n");
  EXPECT_EQ(ending.status, 0);
  EXPECT_THAT(ending.out, HasSubstr("needs NV_image_formats"));
}

TEST(Needs, GoesOnPastAFaultThatNoDeviceCures) {
  const Ending ending = Needs(kHalves + "glActiveTexture(texture = 0)\n");
  EXPECT_EQ(ending.status, 1);
  EXPECT_THAT(ending.out,
              StartsWith("es2.0+OES_texture_half_float+OES_texture_half_float_linear\n"));
  EXPECT_THAT(ending.errors, HasSubstr("call 13: warning: no device cures this"));
}

TEST(Needs, DropsAnExtensionThatALaterOneMakesNeedless) {
  const auto compressed = [](const std::string& format, const std::string& size) {
    return "glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_" + format +
           "_EXT, 4, 4, 0, " + size + ", blob(" + size + "))\n";
  };
  const Ending ending =
      Texgate({"needs", "-"}, "@api es2.0\n" + compressed("DXT1", "8") + compressed("DXT5", "16"));
  EXPECT_THAT(ending.out, StartsWith("es2.0+EXT_texture_compression_s3tc\n"));
}

TEST(Needs, StaysInWebglForAScriptOfIt) {
  const Ending ending = Texgate(
      {"needs", "--json", "-"},
      "@api webgl1\ntgEnableExtension(\"OES_texture_float\")\nglBindTexture(GL_TEXTURE_2D, 1)\n"
      "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL)\n");
  EXPECT_THAT(ending.out, HasSubstr(R"("profile":"webgl1+OES_texture_float")"));
  EXPECT_EQ(nlohmann::json::parse(ending.out.substr(0, ending.out.find('\n')))["needs"],
            "OES_texture_float");
}

}  // namespace
}  // namespace texgate::trace
