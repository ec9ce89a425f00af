// The query API against the engine: the real calls behind every cell of every table.
#include "tests/driver/engine.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>

namespace texgate::driver {
namespace {

using ::testing::Contains;
using ::testing::IsEmpty;

struct Comparison {
  std::vector<std::string> disagreements;
  std::map<Column, std::set<bool>> answers;
  int copies_measured = 0;
};

// `columns` is all if it is empty.
Comparison Compare(const char* asked, const char* played, const std::set<Column>& columns = {}) {
  const query::Device device = query::Device::Parse(asked).value();
  Engine engine(played);
  Comparison comparison;
  for (const Cell& cell : AllCells(device, true)) {
    if (!columns.empty() && !columns.contains(cell.column)) continue;
    const Outcome found = engine.Try(cell);
    comparison.answers[cell.column].insert(found.yes);
    if (cell.column == Column::kCopy && !found.values.empty()) ++comparison.copies_measured;
    if (!Agree(cell, Expect(device, cell), found)) comparison.disagreements.push_back(Label(cell));
  }
  return comparison;
}

class EveryCell : public ::testing::TestWithParam<const char*> {};

TEST_P(EveryCell, IsWhatTheEngineDoes) {
  Comparison comparison = Compare(GetParam(), GetParam());
  EXPECT_THAT(comparison.disagreements, IsEmpty());
  EXPECT_EQ(comparison.answers.size(), static_cast<size_t>(Column::kBlitResolve) + 1);
  for (const Column column : {Column::kFilter, Column::kMipmap, Column::kRender, Column::kBlend,
                              Column::kRead, Column::kCopy}) {
    EXPECT_EQ(comparison.answers[column].size(), 2) << ColumnName(column) << " has one answer only";
  }
  EXPECT_GT(comparison.copies_measured, 0);
}

INSTANTIATE_TEST_SUITE_P(
    Profiles, EveryCell,
    ::testing::Values("es2.0", "es2.0+all", "es2.0+OES_texture_float",
                      "es2.0+OES_texture_half_float", "es2.0+EXT_texture_rg",
                      "es2.0+EXT_texture_storage", "es2.0+OES_depth_texture",
                      "es2.0+OES_packed_depth_stencil", "es2.0+OES_rgb8_rgba8",
                      "es2.0+APPLE_texture_packed_float",
                      "es2.0+OES_texture_half_float+EXT_color_buffer_half_float", "es3.0",
                      "es3.0+all", "es3.0+EXT_color_buffer_float",
                      "es3.0+EXT_color_buffer_half_float", "es3.1", "es3.2", "es3.2+all", "webgl1",
                      "webgl1+all", "webgl1+OES_texture_float", "webgl1+OES_texture_half_float",
                      "webgl2", "webgl2+all"),
    [](const auto& profile) {
      std::string name = profile.param;
      std::replace_if(
          name.begin(), name.end(), [](char c) { return c == '.' || c == '+'; }, '_');
      return name;
    });

TEST(Comparison, NoticesAnotherDeviceInEveryColumn) {
  struct Row {
    Column column;
    const char* poorer;
    const char* richer;
    const char* cell;
  };
  const char* floats = "es3.0+EXT_color_buffer_float";
  for (const auto& [column, poorer, richer, cell] : std::vector<Row>{
           {Column::kTexture, "es2.0", "es2.0+OES_texture_float", "texture GL_RGBA/GL_FLOAT"},
           {Column::kFilter, "es3.0", "es3.0+OES_texture_float_linear", "filter GL_R32F"},
           {Column::kMipmap, "es3.0", floats, "mipmap GL_R16F"},
           {Column::kRenderbuffer, "es2.0", "es2.0+OES_rgb8_rgba8", "renderbuffer GL_RGBA8"},
           {Column::kRender, "es3.0", floats, "render GL_R32F"},
           {Column::kBlend, floats, "es3.0+EXT_color_buffer_float+EXT_float_blend",
            "blend GL_R32F"},
           {Column::kSamples, "es3.0", "es3.1", "samples GL_R8I"},
           {Column::kUpload, "es2.0", "es3.0", "upload GL_R8 GL_RED/GL_UNSIGNED_BYTE"},
           {Column::kOwnReadPair, "es2.0", "es3.0", "own read pair GL_R8"},
           {Column::kRead, "es2.0", "es3.0", "read GL_R8 GL_RGBA/GL_UNSIGNED_BYTE"},
           {Column::kCopy, "es2.0", "es3.0", "copy GL_RGBA4 GL_RGBA4"},
           {Column::kBlitNearest, "es2.0", "es3.0", "blit (nearest) GL_RGBA4 GL_RGB565"},
           {Column::kBlitLinear, "es2.0", "es3.0", "blit (linear) GL_RGBA4 the window"},
           {Column::kBlitResolve, "es2.0", "es3.0", "blit (resolve) GL_RGBA4 GL_RGBA4"}}) {
    EXPECT_THAT(Compare(richer, poorer, {column}).disagreements, Contains(cell));
  }
}

TEST(Comparison, NoticesAnEngineThatAcceptsTooMuch) {
  EXPECT_THAT(Compare("es2.0", "es2.0+OES_rgb8_rgba8", {Column::kRender}).disagreements,
              Contains("render GL_RGBA8"));
}

TEST(Comparison, NoticesAnotherEffectiveFormat) {
  // Both accept it, but only ES 3.0 keeps the source's four bits.
  EXPECT_THAT(Compare("es2.0", "es3.0", {Column::kCopy}).disagreements,
              Contains("copy GL_RGBA4 GL_RGBA"));
}

}  // namespace
}  // namespace texgate::driver
