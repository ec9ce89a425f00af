// `texgate explain`, `texgate list`, and the query API behind them.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <iterator>
#include <sstream>

#include "tests/cli/texgate_command.h"
#include "texgate/query.h"

namespace texgate::cli {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::StartsWith;

using Words = std::vector<std::string>;

std::string Explain(const std::string& name, const std::string& profile = "") {
  const Ending ending = Texgate(profile.empty() ? Words{"explain", name}
                                                : Words{"explain", name, "--profile", profile});
  EXPECT_EQ(ending.status, 0) << ending.errors;
  return ending.out;
}

std::string Complaint(const Words& arguments) {
  const Ending ending = Texgate(arguments);
  EXPECT_EQ(ending.status, 2);
  EXPECT_EQ(ending.out, "");
  return ending.errors;
}

Words Listed(const Words& arguments) {
  std::istringstream lines(Texgate(arguments).out);
  Words names;
  for (std::string line; std::getline(lines, line);)
    names.push_back(line.substr(0, line.find(' ')));
  EXPECT_THAT(names, Not(IsEmpty()));
  return names;
}

TEST(ExplainFormat, GivesEachNoItsReasonAndSmallestChange) {
  EXPECT_THAT(Explain("RGBA32F", "es3.0"),
              AllOf(StartsWith("GL_RGBA32F on es3.0\n  R32 G32 B32 A32 float; 16 bytes a texel\n"),
                    ContainsRegex("texture +yes\n"),
                    ContainsRegex("filter +no .*texture-not-filterable.\n +spec: [^\n]*3.8.13\n"
                                  " +needs: OES_texture_float_linear\n"),
                    ContainsRegex("needs: EXT_color_buffer_float\n +or: OpenGL ES 3.2\n"),
                    HasSubstr("needs: EXT_color_buffer_float and EXT_float_blend\n")));
  EXPECT_THAT(Explain("RGBA8UI", "es3.2"), HasSubstr("no version or extension changes that"));
}

TEST(ExplainFormat, ListsTransfers) {
  EXPECT_THAT(Explain("R32UI", "es3.0"),
              AllOf(HasSubstr("from  GL_RED_INTEGER/GL_UNSIGNED_INT\n"),
                    ContainsRegex("read as +GL_RGBA_INTEGER/"),
                    ContainsRegex("copy into +GL_R32UI\n"), ContainsRegex("blit into +GL_R8UI")));
  EXPECT_THAT(Explain("COMPRESSED_RGB8_ETC2", "es3.0"),
              AllOf(HasSubstr("0.5 bytes a texel"), HasSubstr("compressed blocks")));
}

TEST(ExplainFormat, WithoutAProfileCoversEveryApi) {
  EXPECT_THAT(Explain("RGBA16F"),
              AllOf(ContainsRegex("es3.0, es3.1 +texture, filter: yes"), HasSubstr("webgl2"),
                    ContainsRegex("same layout .*GL_RGBA/GL_HALF_FLOAT_OES")));
}

TEST(ExplainFormat, TakesNamesAsPeopleMeetThem) {
  for (const char* name :
       {"rgba32f", "GL_RGBA32F_EXT", "RGBA32F_ARB", "gl.RGBA32F", "0x8814", "34836"})
    EXPECT_THAT(Explain(name, "es3.2"), StartsWith("GL_RGBA32F on")) << name;
  EXPECT_THAT(Explain("6408/5126", "es2.0"), StartsWith("GL_RGBA/GL_FLOAT on"));
  EXPECT_THAT(Explain("alpha", "es2.0"),
              AllOf(HasSubstr("GL_ALPHA/GL_UNSIGNED_BYTE on"), HasSubstr("GL_ALPHA/GL_FLOAT on")));
}

TEST(ExplainExtension, ShowsWhatItAddsOnceItsDependenciesAreThere) {
  const auto blends = AllOf(HasSubstr("On es3.0+EXT_color_buffer_float it adds:"),
                            ContainsRegex("GL_RGBA32F +blend\n"), Not(HasSubstr("es2.0")));
  EXPECT_THAT(Explain("gl_ext_float_blend"), blends);
  EXPECT_THAT(Explain("EXT_float_blend", "es3.0"), AllOf(blends, HasSubstr("lacks it")));
  EXPECT_THAT(Explain("OES_texture_3D"), HasSubstr("glTexImage3DOES"));
}

TEST(ExplainExtension, SaysHowTheDeviceStandsToIt) {
  EXPECT_THAT(Explain("EXT_color_buffer_float", "es2.0"), EndsWith("cannot have it\n"));
  EXPECT_THAT(Explain("EXT_color_buffer_float", "es3.2"), HasSubstr("its core has its own form"));
  EXPECT_THAT(Explain("EXT_color_buffer_float", "webgl2+all"), HasSubstr("has it\n"));
}

TEST(ExplainRule, GivesItsResultAndSectionsOnce) {
  const std::string page = Explain("[texture-not-filterable]");
  EXPECT_THAT(page, AllOf(HasSubstr("incomplete"), HasSubstr("OpenGL ES 3.0, section 3.8.13")));
  EXPECT_EQ(
      Texgate({"explain", "texture-not-filterable", "--profile=es2.0", "--profile=es3.0"}).out,
      page);
}

TEST(ExplainError, ListsItsRules) {
  EXPECT_THAT(Explain("invalid_enum"),
              AllOf(HasSubstr("pixel-type-invalid"), Not(HasSubstr("attachment-empty"))));
  EXPECT_THAT(Explain("GL_INVALID_FRAMEBUFFER_OPERATION"), HasSubstr("attachment-empty"));
  EXPECT_EQ(Explain("1282"), Explain("GL_INVALID_OPERATION"));
  EXPECT_EQ(Explain("0x8CD6"), Explain("GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT"));
  EXPECT_THAT(Explain("GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT"), HasSubstr("attachment-empty"));
}

TEST(Explain, UnknownNamesLeadOn) {
  EXPECT_THAT(Complaint({"explain"}), HasSubstr("needs the NAME"));
  EXPECT_THAT(Complaint({"explain", "R8", "RGBA32FF"}), HasSubstr("did you mean RGBA32F?"));
  EXPECT_THAT(Complaint({"explain", "filterable"}), HasSubstr("part of "));
  EXPECT_THAT(Complaint({"explain", "NV_fence"}), HasSubstr("has no rules for it"));
  EXPECT_THAT(Complaint({"explain", "R8", "es3.0"}), HasSubstr("write --profile es3.0"));
  for (const char* name : {"", "/", "0", "RGBA/", "\x1B"})
    EXPECT_THAT(Complaint({"explain", name}),
                AllOf(HasSubstr("is no format"), Not(HasSubstr("\x1B"))));
}

TEST(List, EachLineBeginsWithANameThatFindsItsOwnEntry) {
  for (const std::string& name : Listed({"list", "rules"})) {
    EXPECT_THAT(Explain(name), AllOf(StartsWith(name + " (rule)"), ContainsRegex("spec +[A-Z]")));
  }
  for (const std::string& name : Listed({"list", "formats"}))
    EXPECT_EQ(query::FindFormat(name).value_or(query::FormatFacts()).name, name);
  for (const std::string& name : Listed({"list", "extensions"}))
    EXPECT_THAT(Explain(name), AllOf(StartsWith(name + " (extension)"), HasSubstr("it adds")));
}

TEST(List, AProfileNarrowsIt) {
  EXPECT_THAT(Listed({"list", "extensions", "--profile", "es2.0+OES_depth24"}),
              ElementsAre("OES_depth24"));
  EXPECT_THAT(Listed({"list", "formats", "--profile", "es2.0"}),
              AllOf(Contains("GL_RGBA4"), Not(Contains("GL_RGBA32F"))));
}

TEST(List, BadUsageSaysWhatIsWrong) {
  EXPECT_THAT(Complaint({"list"}), HasSubstr("needs one of"));
  EXPECT_THAT(Complaint({"list", "format"}), HasSubstr("did you mean formats?"));
  EXPECT_THAT(Complaint({"list", "rules", "--profile=es2.0"}), HasSubstr("not apply"));
  EXPECT_THAT(Complaint({"list", "formats", "--format=markdown"}), HasSubstr("as text"));
}

TEST(Docs, TheReferenceOfRulesIsFresh) {
  std::ifstream file("docs/rules.md");
  const std::string page(std::istreambuf_iterator<char>(file), {});
  EXPECT_TRUE(page == Texgate({"list", "rules", "--format", "markdown"}).out)
      << "docs/rules.md is stale; run ./dev docs";
}

TEST(QueryApi, ParsingSaysWhyItFails) {
  std::string error;
  EXPECT_FALSE(query::Device::Parse("es3.0+OES_depht24", &error));
  EXPECT_THAT(error, HasSubstr("OES_depth24?"));
  EXPECT_FALSE(query::Device::Parse(""));
}

TEST(QueryApi, WhatIsUnknownGetsANo) {
  const query::Device device = query::Device::Parse("es3.2+all").value();
  const query::FormatId known = query::FindFormat("RGBA8").value().id;
  for (const query::FormatId unknown : {query::FormatId{}, {1}, {known.internalformat, 1}}) {
    for (const query::Use use :
         {query::Use::kTexture, query::Use::kFilter, query::Use::kMipmap, query::Use::kRender,
          query::Use::kBlend, query::Use::kRenderbuffer}) {
      const query::Answer answer = device.Can(use, unknown);
      EXPECT_TRUE(!answer && !answer.reason.empty() && answer.needs.empty());
    }
    EXPECT_THAT(device.SampleCounts(unknown), IsEmpty());
    EXPECT_TRUE(device.ReadPairs(unknown).empty());
    EXPECT_FALSE(device.CanCopy(unknown, known.internalformat));
    EXPECT_FALSE(device.CanBlit(known, unknown));
  }
  EXPECT_FALSE(device.CanUpload(1, {2, 3}));
  EXPECT_FALSE(device.CanRead(known, {2, 3}));
  EXPECT_FALSE(device.CopiedFormat(known, 1));
}

}  // namespace
}  // namespace texgate::cli
