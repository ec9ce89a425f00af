// What the tables hold, read from the JSON of `texgate matrix` and `texgate diff`.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "tests/cli/texgate_command.h"
#include "texgate/query.h"

namespace texgate::cli {
namespace {

using Json = nlohmann::json;
using Words = std::vector<std::string>;
using ::testing::AllOf;
using ::testing::Contains;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::IsSupersetOf;
using ::testing::Not;
using ::testing::StartsWith;

Json Profiles(Words arguments, int status = 0) {
  arguments.insert(arguments.end(), {"--format", "json"});
  const Ending ending = Texgate(arguments);
  EXPECT_EQ(ending.status, status) << ending.errors;
  return Json::parse(ending.out).at("profiles");
}

Json Rows(const std::string& profile, const std::string& table, const std::string& only = "") {
  Words arguments = {"matrix", "--profile", profile, "--table", table};
  if (!only.empty()) arguments.insert(arguments.end(), {"--only", only});
  return Profiles(arguments).at(0).at(table);
}

Words Values(const Json& rows, const char* key) {
  Words values;
  for (const Json& row : rows) values.push_back(row.at(key));
  return values;
}

Json Find(const Json& rows, const char* key, const char* value) {
  for (const Json& row : rows) {
    if (row.at(key) == value) return row;
  }
  ADD_FAILURE() << "no row has " << value;
  return {};
}

void ExpectCell(const Json& row, const char* field, const query::Answer& answer) {
  ASSERT_EQ(row.at(field), answer.yes) << field << " of " << row;
  ASSERT_EQ(row.at("why_not").contains(field), !answer.yes) << field << " of " << row;
  if (answer) return;
  const Json& why = row.at("why_not").at(field);
  EXPECT_EQ(why.at("reason"), answer.reason);
  EXPECT_EQ(why.at("rule"), answer.rule.empty() ? Json() : Json(answer.rule));
  EXPECT_EQ(why.at("spec"), answer.spec);
  Words needs;
  for (const query::Change& change : answer.needs) needs.push_back(change.text);
  EXPECT_EQ(Values(why.at("needs"), "text"), needs);
}

query::FormatId IdOf(const std::string& name) {
  static const std::vector<query::FormatFacts> kFormats = query::Formats();
  for (const query::FormatFacts& format : kFormats) {
    if (format.name == name) return format.id;
  }
  EXPECT_EQ(name, "window");
  return query::kWindowSurface;
}

TEST(Formats, EveryCellIsTheQueryApisAnswer) {
  const query::Device device = *query::Device::Parse("webgl2+EXT_color_buffer_float");
  const Json rows = Rows("webgl2+EXT_color_buffer_float", "formats");
  const std::vector<query::FormatFacts> formats = query::Formats();
  ASSERT_EQ(rows.size(), formats.size());
  for (size_t i = 0; i < formats.size(); ++i) {
    const query::FormatId id = formats[i].id;
    EXPECT_EQ(rows[i].at("name"), formats[i].name);
    ExpectCell(rows[i], "texture", device.Can(query::Use::kTexture, id));
    ExpectCell(rows[i], "filter", device.Can(query::Use::kFilter, id));
    ExpectCell(rows[i], "mipmap", device.Can(query::Use::kMipmap, id));
    ExpectCell(rows[i], "render", device.Can(query::Use::kRender, id));
    ExpectCell(rows[i], "blend", device.Can(query::Use::kBlend, id));
    ExpectCell(rows[i], "renderbuffer", device.Can(query::Use::kRenderbuffer, id));
    EXPECT_EQ(rows[i].at("samples"), Json(device.SampleCounts(id)));
    EXPECT_EQ(rows[i].at("bytes_per_texel"), formats[i].bytes_per_texel);
  }
}

TEST(Formats, ANoNamesTheExtensionOrVersionThatItNeeds) {
  const Json needs = Rows("es3.0", "formats", "R32F").at(0).at("why_not").at("render").at("needs");
  EXPECT_EQ(needs.front(), Json::parse(R"({"text": "EXT_color_buffer_float", "api": null,
                                           "extensions": ["EXT_color_buffer_float"]})"));
  EXPECT_EQ(needs.back(),
            Json::parse(R"({"text": "OpenGL ES 3.2", "api": "es3.2", "extensions": []})"));
}

TEST(Only, PicksKinds) {
  const auto names = [](const char* only) {
    return Values(Rows("es3.2", "formats", only), "name");
  };
  EXPECT_THAT(names("float"), AllOf(IsSupersetOf({"GL_RGBA16F", "GL_RGBA/GL_FLOAT", "GL_RGB9_E5"}),
                                    Not(Contains("GL_RGBA8"))));
  EXPECT_THAT(names("integer"), AllOf(IsSupersetOf({"GL_R8I", "GL_RGB10_A2UI"}),
                                      Each(HasSubstr("I")), Not(Contains("GL_STENCIL_INDEX8"))));
  EXPECT_THAT(names("depth"), AllOf(IsSupersetOf({"GL_DEPTH_COMPONENT16", "GL_STENCIL_INDEX8"}),
                                    Not(Contains("GL_R16F"))));
  EXPECT_THAT(names("compressed"),
              AllOf(Contains("GL_COMPRESSED_R11_EAC"), Not(Contains("GL_R8"))));
}

TEST(Only, TakesNamesInEveryWayAndKeepsTheTablesOrder) {
  const Json profiles = Profiles({"matrix", "--only", "rgba/float,GL_RGBA8", "r8", "RGBA8",
                                  "--profile", "es3.0", "--only", "RG8"});
  EXPECT_THAT(Values(profiles[0].at("formats"), "name"),
              ElementsAre("GL_R8", "GL_RG8", "GL_RGBA8", "GL_RGBA/GL_FLOAT"));
  EXPECT_THAT(Values(Rows("es3.0", "formats", "LUMINANCE"), "name"),
              AllOf(Contains("GL_LUMINANCE/GL_FLOAT"), Each(StartsWith("GL_LUMINANCE/"))));
}

TEST(Only, ANamedFormatThatTheDeviceLacksIsExplained) {
  for (const char* table : {"upload", "read", "copy"}) {
    EXPECT_THAT(Rows("es2.0", table, "integer"), IsEmpty()) << table;
    const Json rows = Rows("es2.0", table, "RGBA8I");
    ASSERT_THAT(rows, Not(IsEmpty())) << table;
    for (const Json& row : rows) EXPECT_TRUE(row.at("why_not").contains("accepted")) << row;
  }
}

TEST(Upload, ListsWhatIsAcceptedAndNoMore) {
  Words found;
  for (const Json& row : Rows("es2.0", "upload")) {
    EXPECT_EQ(row.at("accepted"), true);
    EXPECT_EQ(row.at("internalformat"), row.at("format"));
    found.push_back(row.at("format").get<std::string>() + ' ' + row.at("type").get<std::string>());
  }
  // ES 2.0 table 3.4.
  EXPECT_THAT(found, ::testing::UnorderedElementsAre(
                         "GL_RGBA GL_UNSIGNED_BYTE", "GL_RGB GL_UNSIGNED_BYTE",
                         "GL_RGBA GL_UNSIGNED_SHORT_4_4_4_4", "GL_RGBA GL_UNSIGNED_SHORT_5_5_5_1",
                         "GL_RGB GL_UNSIGNED_SHORT_5_6_5", "GL_LUMINANCE_ALPHA GL_UNSIGNED_BYTE",
                         "GL_LUMINANCE GL_UNSIGNED_BYTE", "GL_ALPHA GL_UNSIGNED_BYTE"));
}

TEST(Upload, SeveralProfilesHaveTheSameRows) {
  const Json profiles = Profiles({"matrix", "--table", "upload", "--only", "float", "--profile",
                                  "es2.0", "--profile", "es2.0+OES_texture_float"});
  EXPECT_THAT(Values(profiles, "profile"), ElementsAre("es2.0", "es2.0+OES_texture_float"));
  EXPECT_EQ(Values(profiles[0].at("upload"), "format"), Values(profiles[1].at("upload"), "format"));
  EXPECT_EQ(Find(profiles[0].at("upload"), "format", "GL_RGB").at("accepted"), false);
  EXPECT_EQ(Find(profiles[1].at("upload"), "format", "GL_RGB").at("accepted"), true);
}

TEST(Read, MarksTheDevicesOwnPair) {
  const Json rows = Rows("es3.0", "read", "RG8UI");
  EXPECT_THAT(Values(rows, "format"), ElementsAre("GL_RGBA_INTEGER", "GL_RG_INTEGER"));
  EXPECT_THAT(Values(rows, "type"), ElementsAre("GL_UNSIGNED_INT", "GL_UNSIGNED_BYTE"));
  EXPECT_EQ(rows.at(0).at("own_pair"), false);
  EXPECT_EQ(rows.at(1).at("own_pair"), true);
}

TEST(Copy, GivesTheEffectiveFormatOrTheRule) {
  const Json rows = Rows("es3.0", "copy", "RGB565");
  EXPECT_EQ(Find(rows, "destination", "GL_RGB").at("effective"), "GL_RGB565");
  const Json refused = Find(rows, "destination", "GL_RGBA");
  EXPECT_EQ(refused.at("effective"), Json());
  EXPECT_EQ(refused.at("why_not").at("accepted").at("rule"), "copy-missing-component");
}

TEST(Blit, EveryCellIsTheQueryApisAnswer) {
  const query::Device device = *query::Device::Parse("es3.2");
  const Json rows = Rows("es3.2", "blit", "window,RGBA8,RGBA32F,R8I,RGB9_E5,depth");
  ASSERT_THAT(Values(rows, "source"), IsSupersetOf({"window", "GL_RGB9_E5", "GL_STENCIL_INDEX8"}));
  for (const Json& row : rows) {
    const query::FormatId from = IdOf(row.at("source"));
    const query::FormatId to = IdOf(row.at("destination"));
    ExpectCell(row, "nearest", device.CanBlit(from, to));
    EXPECT_EQ(row.at("linear"), device.CanBlit(from, to, query::BlitKind::kLinear).yes) << row;
    EXPECT_EQ(row.at("resolve"), device.CanBlit(from, to, query::BlitKind::kResolve).yes) << row;
  }
}

TEST(Diff, HasOnlyTheCellsThatDiffer) {
  const Json profiles =
      Profiles({"diff", "es3.2", "es3.2+EXT_float_blend", "--only", "float"}, kExitDifference);
  EXPECT_THAT(Values(profiles[0].at("formats"), "name"),
              ElementsAre("GL_R32F", "GL_RG32F", "GL_RGBA32F"));
  EXPECT_EQ(profiles[1].at("formats").at(0),
            Json::parse(R"({"name": "GL_R32F", "blend": true, "why_not": {}})"));
  EXPECT_EQ(profiles[0].at("formats").at(0).at("why_not").size(), 1);
  for (const char* table : {"upload", "read", "copy", "blit"})
    EXPECT_THAT(profiles[0].at(table), IsEmpty()) << table;
}

TEST(Diff, TellsOfAMissingFormatOnceUnlessATableIsAskedFor) {
  Words arguments = {"diff", "es3.0", "es3.0+EXT_color_buffer_float", "--only", "R16F", "R8"};
  EXPECT_THAT(Profiles(arguments, kExitDifference)[1].at("blit"), IsEmpty());
  arguments.insert(arguments.end(), {"--table", "blit"});
  EXPECT_THAT(Values(Profiles(arguments, kExitDifference)[1].at("blit"), "source"),
              IsSupersetOf({"GL_R8", "GL_R16F"}));
}

TEST(Diff, IsSilentWhenOnlyTheReasonsDiffer) {
  const Ending ending =
      Texgate({"diff", "es3.0", "webgl2", "--only", "RGB32F", "--table", "formats"});
  EXPECT_EQ(ending.status, kExitSuccess);
  EXPECT_EQ(ending.out, "");
}

TEST(Usage, MistakesAreNamedAndPrintNoTable) {
  const std::vector<std::pair<Words, const char*>> mistakes = {
      {{"matrix"}, "such as --profile es3.0"},
      {{"matrix", "es3.0"}, "'es3.0' needs a flag before it"},
      {{"matrix", "--profile", "es9.9"}, "es9.9"},
      {{"matrix", "--profile", "es3.0", "--table", "blits"}, "did you mean blit?"},
      {{"matrix", "--profile", "es3.0", "--format", "xml"},
       "--format: 'xml' is none of text, json"},
      {{"matrix", "--profile", "es3.0", "--only", "flaot"}, "did you mean float?"},
      {{"matrix", "--profile", "es3.0", "--only", ","}, "--only needs"},
      {{"diff", "es3.0"}, "but was given 1"},
      {{"diff", "es3.0", "es3.1", "es3.2"}, "but was given 3"},
      {{"diff", "es3.0", "es3.0+NOBODY_has_this"}, "NOBODY_has_this"},
  };
  for (const auto& [arguments, complaint] : mistakes) {
    const Ending ending = Texgate(arguments);
    EXPECT_EQ(ending.status, kExitTrouble) << complaint;
    EXPECT_EQ(ending.out, "") << complaint;
    EXPECT_THAT(ending.errors, HasSubstr(complaint));
  }
}

TEST(Json, AProfilesFileNameStaysText) {
  const std::string folder = ::testing::TempDir();
  const std::string path = folder + "a\"\\\n\x01é\xFF";
  std::ofstream(path) << "@api es3.0\n";
  EXPECT_EQ(Profiles({"matrix", "--profile", path, "--only", "R8"})[0].at("profile"),
            folder + "a\"\\\n\x01é\uFFFD");
}

}  // namespace
}  // namespace texgate::cli
