// The answers for a plain ES 3.0 device, against table 3.13 of the ES 3.0.6 specification.

#include <gtest/gtest.h>

#include <array>
#include <map>
#include <set>
#include <string>

#include "texgate/query.h"

namespace texgate::query {
namespace {

struct Row {
  const char* name;
  const char* base;
  const char* bits;  // With the table's prefixes. The query API has no shared bits.
  bool renderable;
  bool filterable;
};

// clang-format off
constexpr auto kTable = std::to_array<Row>({
    {"R8",              "RED",  "8",                   true,  true},
    {"R8_SNORM",        "RED",  "s8",                  false, true},
    {"RG8",             "RG",   "8 8",                 true,  true},
    {"RG8_SNORM",       "RG",   "s8 s8",               false, true},
    {"RGB8",            "RGB",  "8 8 8",               true,  true},
    {"RGB8_SNORM",      "RGB",  "s8 s8 s8",            false, true},
    {"RGB565",          "RGB",  "5 6 5",               true,  true},
    {"RGBA4",           "RGBA", "4 4 4 4",             true,  true},
    {"RGB5_A1",         "RGBA", "5 5 5 1",             true,  true},
    {"RGBA8",           "RGBA", "8 8 8 8",             true,  true},
    {"RGBA8_SNORM",     "RGBA", "s8 s8 s8 s8",         false, true},
    {"RGB10_A2",        "RGBA", "10 10 10 2",          true,  true},
    {"RGB10_A2UI",      "RGBA", "ui10 ui10 ui10 ui2",  true,  false},
    {"SRGB8",           "RGB",  "8 8 8",               false, true},
    {"SRGB8_ALPHA8",    "RGBA", "8 8 8 8",             true,  true},
    {"R16F",            "RED",  "f16",                 false, true},
    {"RG16F",           "RG",   "f16 f16",             false, true},
    {"RGB16F",          "RGB",  "f16 f16 f16",         false, true},
    {"RGBA16F",         "RGBA", "f16 f16 f16 f16",     false, true},
    {"R32F",            "RED",  "f32",                 false, false},
    {"RG32F",           "RG",   "f32 f32",             false, false},
    {"RGB32F",          "RGB",  "f32 f32 f32",         false, false},
    {"RGBA32F",         "RGBA", "f32 f32 f32 f32",     false, false},
    {"R11F_G11F_B10F",  "RGB",  "f11 f11 f10",         false, true},
    {"RGB9_E5",         "RGB",  "9 9 9",               false, true},
    {"R8I",             "RED",  "i8",                  true,  false},
    {"R8UI",            "RED",  "ui8",                 true,  false},
    {"R16I",            "RED",  "i16",                 true,  false},
    {"R16UI",           "RED",  "ui16",                true,  false},
    {"R32I",            "RED",  "i32",                 true,  false},
    {"R32UI",           "RED",  "ui32",                true,  false},
    {"RG8I",            "RG",   "i8 i8",               true,  false},
    {"RG8UI",           "RG",   "ui8 ui8",             true,  false},
    {"RG16I",           "RG",   "i16 i16",             true,  false},
    {"RG16UI",          "RG",   "ui16 ui16",           true,  false},
    {"RG32I",           "RG",   "i32 i32",             true,  false},
    {"RG32UI",          "RG",   "ui32 ui32",           true,  false},
    {"RGB8I",           "RGB",  "i8 i8 i8",            false, false},
    {"RGB8UI",          "RGB",  "ui8 ui8 ui8",         false, false},
    {"RGB16I",          "RGB",  "i16 i16 i16",         false, false},
    {"RGB16UI",         "RGB",  "ui16 ui16 ui16",      false, false},
    {"RGB32I",          "RGB",  "i32 i32 i32",         false, false},
    {"RGB32UI",         "RGB",  "ui32 ui32 ui32",      false, false},
    {"RGBA8I",          "RGBA", "i8 i8 i8 i8",         true,  false},
    {"RGBA8UI",         "RGBA", "ui8 ui8 ui8 ui8",     true,  false},
    {"RGBA16I",         "RGBA", "i16 i16 i16 i16",     true,  false},
    {"RGBA16UI",        "RGBA", "ui16 ui16 ui16 ui16", true,  false},
    {"RGBA32I",         "RGBA", "i32 i32 i32 i32",     true,  false},
    {"RGBA32UI",        "RGBA", "ui32 ui32 ui32 ui32", true,  false},
});
// clang-format on

FormatFacts FactsOf(const Row& row) { return FindFormat(row.name).value(); }

Device Es30() { return Device::Parse("es3.0").value(); }

std::string BitsOf(const FormatFacts& facts) {
  const std::map<std::string, std::string> prefixes = {
      {"unorm", ""}, {"snorm", "s"}, {"float", "f"}, {"int", "i"}, {"uint", "ui"}};
  // The table gives the mantissas that share an exponent no prefix, though they are floats.
  const std::string prefix = facts.name == "GL_RGB9_E5" ? "" : prefixes.at(facts.component_type);
  std::string text;
  for (const int bits : {facts.red_bits, facts.green_bits, facts.blue_bits, facts.alpha_bits}) {
    if (bits != 0) text += (text.empty() ? "" : " ") + prefix + std::to_string(bits);
  }
  return text;
}

bool IsInteger(const Row& row) { return std::string(row.bits).find('i') != std::string::npos; }

template <typename Column>
void ExpectColumn(Use use, Column column) {
  const Device device = Es30();
  for (const Row& row : kTable) {
    const Answer answer = device.Can(use, FactsOf(row).id);
    EXPECT_EQ(answer.yes, column(row)) << row.name << ": " << answer.reason;
    EXPECT_EQ(answer.reason.empty(), answer.yes) << row.name;
  }
}

TEST(Es30Formats, AreThoseOfTheTableAndNoOthers) {
  std::set<std::string> listed;
  for (const Row& row : kTable) listed.insert(std::string("GL_") + row.name);
  const Device device = Es30();
  std::set<std::string> offered;
  for (const FormatFacts& facts : Formats()) {
    const bool sized_color = facts.id.type == 0 && facts.depth_bits + facts.stencil_bits == 0;
    if (sized_color && !facts.compressed && device.Can(Use::kTexture, facts.id)) {
      offered.insert(facts.name);
    }
  }
  EXPECT_EQ(offered, listed);
}

TEST(Es30Formats, HaveItsBaseFormats) {
  for (const Row& row : kTable) {
    EXPECT_EQ(FactsOf(row).base, std::string("GL_") + row.base) << row.name;
  }
}

TEST(Es30Formats, HaveItsComponentSizesAndTypes) {
  for (const Row& row : kTable) EXPECT_EQ(BitsOf(FactsOf(row)), row.bits) << row.name;
}

TEST(Es30Formats, AreRenderableAsItSays) {
  ExpectColumn(Use::kRender, [](const Row& row) { return row.renderable; });
  ExpectColumn(Use::kRenderbuffer, [](const Row& row) { return row.renderable; });
}

TEST(Es30Formats, AreFilterableAsItSays) {
  ExpectColumn(Use::kFilter, [](const Row& row) { return row.filterable; });
}

// Section 3.8.10.5.
TEST(Es30Formats, HaveMipmapsGeneratedIfRenderableAndFilterable) {
  ExpectColumn(Use::kMipmap, [](const Row& row) { return row.renderable && row.filterable; });
}

// Sections 4.1.7 and 4.4.2.1.
TEST(Es30Formats, BlendAndHaveSamplesIfRenderableAndNotInteger) {
  const auto column = [](const Row& row) { return row.renderable && !IsInteger(row); };
  ExpectColumn(Use::kBlend, column);
  const Device device = Es30();
  for (const Row& row : kTable) {
    EXPECT_EQ(!device.SampleCounts(FactsOf(row).id).empty(), column(row)) << row.name;
  }
}

}  // namespace
}  // namespace texgate::query
