// What the kit passes, skips and reports.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "formats/gl.h"
#include "tests/kit/kit_run.h"

namespace texgate::kit {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::Each;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Key;
using ::testing::Not;
using ::testing::Pair;
using ::testing::StartsWith;

TEST(KitTest, TheCpuBackendPasses) {
  const KitRun run = RunKit(nullptr, nullptr);
  EXPECT_TRUE(run.succeeded);
  EXPECT_THAT(run.failed, IsEmpty());
  EXPECT_THAT(run.skipped, Each(Pair(HasSubstr("ASTC"), HasSubstr("libastcenc"))));
  EXPECT_EQ(run.totals.passed, run.passed.size());
  EXPECT_GT(run.totals.passed, 3000);
}

TEST(KitTest, TheNullBackendFails) {
  tg_backend table = {};
  table.size = sizeof table;
  ASSERT_TRUE(tg_backend_init_null(&table));
  const KitRun run = RunKit([&](tg_backend& changed) { changed = table; }, "/GL_RGB565/");
  EXPECT_FALSE(run.succeeded);
  EXPECT_THAT(run.passed, IsEmpty());
  EXPECT_EQ(run.totals.failed, run.failed.size());
  EXPECT_THAT(tg_last_error(), AllOf(StartsWith("read/GL_RGB565/GL_RGBA/GL_UNSIGNED_BYTE: texel ("),
                                     HasSubstr("is expected"), HasSubstr("\n  upload: 7x5x1")));
  table.destroy(table.self);
}

TEST(KitTest, RunningNothingIsNoSuccess) {
  EXPECT_FALSE(RunKit(nullptr, "no such test").succeeded);
  EXPECT_THAT(tg_last_error(), HasSubstr("\"no such test\""));
  EXPECT_FALSE(RunKit([](tg_backend& table) { table.read = nullptr; }, nullptr).succeeded);
  EXPECT_THAT(tg_last_error(), StartsWith("tg_backend.read is NULL"));
  tg_kit_totals totals = {};
  EXPECT_FALSE(tg_kit_run(&Cpu(), nullptr, &totals));
  EXPECT_THAT(tg_last_error(), StartsWith("tg_kit_totals.size"));
}

TEST(KitTest, ATestDependsOnTheSeedButNotOnTheOthers) {
  const Change broken = Editing(&tg_backend::fill, [](auto& fill) { fill.color[0] = 0; });
  const char* const name = "clear/GL_RGBA32F/scissored";
  const std::string message = RunKit(broken, name, 1).failed.at(name);
  EXPECT_EQ(RunKit(broken, "clear/GL_RGBA", 1).failed.at(name), message);
  EXPECT_NE(RunKit(broken, name, 2).failed.at(name), message);
}

TEST(KitTest, TexelsThatCannotBeSeenAreSkippedAndACopyShowsOthers) {
  const Change blind = [](tg_backend& table) { table.sample = nullptr; };
  EXPECT_FALSE(RunKit(blind, "/GL_LUMINANCE8_OES/").succeeded);
  EXPECT_STREQ(tg_last_error(), "every test was skipped");
  const KitRun run = RunKit(blind, "/GL_COMPRESSED_RGB8_ETC2/");
  EXPECT_THAT(run.failed, IsEmpty());
  EXPECT_THAT(run.passed, Contains(Key("region/GL_COMPRESSED_RGB8_ETC2/GL_TEXTURE_2D_ARRAY")));
  EXPECT_THAT(run.passed, Not(Contains(Key(StartsWith("sample/")))));

  const Change blind_and_broken = [&](tg_backend& table) {
    blind(table);
    table.upload = [](void* /*self*/, const auto* /*request*/) { return tg_ok(); };
  };
  EXPECT_EQ(RunKit(blind_and_broken, "region/GL_COMPRESSED_RGB8_ETC2/").totals.failed, 4);
}

// ES 3.0 section 3.8.3 lets an implementation keep more bits than it is asked for.
void Widen(tg_image& image) {
  if (image.format == GL_RGBA4 || image.format == GL_RGB5_A1) image.format = GL_RGBA8;
  if (image.format == GL_RGB565) image.format = GL_RGB8;
  if (image.format == GL_R16F) image.format = GL_R32F;
  if (image.format == GL_DEPTH_COMPONENT16) image.format = GL_DEPTH_COMPONENT32F;
}

TEST(KitTest, WiderStoragePasses) {
  const Change wider = [](tg_backend& table) {
    Editing(&tg_backend::define_image, [](auto& request) { Widen(request.image); })(table);
    Editing(&tg_backend::define_levels, [](auto& request) { Widen(request.levels.base); })(table);
    Editing(&tg_backend::generate_mipmaps,
            [](auto& request) { Widen(request.levels.base); })(table);
    table.copy_image = nullptr;
  };
  for (const char* filter : {"GL_RGBA4", "GL_RGB5", "GL_R16F", "GL_DEPTH_COMPONENT16"}) {
    const KitRun run = RunKit(wider, filter);
    EXPECT_TRUE(run.succeeded) << tg_last_error();
  }
}

constexpr uint32_t kFiltered = TG_USAGE_TEXTURE | TG_USAGE_FILTER;
constexpr auto kEs2Formats = std::to_array<tg_format_support>({
    {GL_RGBA8, kFiltered | TG_USAGE_RENDER | TG_USAGE_BLEND, 0, 0, 0, 0},
    {GL_LUMINANCE8_EXT, kFiltered, 0, 0, 0, 0},
    {GL_RGBA4, TG_USAGE_RENDER, 0, 0, 0, 0},
    {GL_DEPTH_COMPONENT16, TG_USAGE_RENDER, 0, 0, 0, 0},
});
constexpr auto kEs2Limits =
    std::to_array<tg_limit>({{GL_MAX_TEXTURE_SIZE, 64}, {GL_MAX_DRAW_BUFFERS, 1}});
constexpr tg_hardware kEs2 = {sizeof(tg_hardware), kEs2Formats.data(), kEs2Formats.size(),
                              kEs2Limits.data(),   kEs2Limits.size(),  0};

void ExpectEs2Image(const tg_image& image, int32_t level) {
  EXPECT_TRUE(std::any_of(kEs2Formats.begin(), kEs2Formats.end(),
                          [&](const auto& row) { return row.format == image.format; }));
  EXPECT_TRUE(image.width <= 64 && image.height <= 64 && image.depth == 1 && image.samples == 0);
  EXPECT_TRUE(level == 0 || (image.width & (image.width - 1)) == 0);
}

void ExpectEs2Lookup(tg_sample_request& lookup) {
  EXPECT_EQ(lookup.levels.base_level, 0);
  EXPECT_FALSE(lookup.seamless || lookup.compare || lookup.stencil);
  EXPECT_THAT(lookup.swizzle, ::testing::ElementsAre(GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA));
}

TEST(KitTest, AsksOnlyForWhatIsClaimed) {
  const Change es2 = [](tg_backend& table) {
    table.hardware = &kEs2;
    table.blit = nullptr;
    table.copy_image = nullptr;
    Editing(&tg_backend::define_image,
            [](auto& request) { ExpectEs2Image(request.image, request.destination.level); })(table);
    Editing(&tg_backend::define_levels, [](auto& request) {
      ExpectEs2Image(request.levels.base, request.levels.last_level);
    })(table);
    Editing(&tg_backend::read, [](auto& request) { EXPECT_EQ(request.source.level, 0); })(table);
    Editing(&tg_backend::sample, ExpectEs2Lookup)(table);
  };
  const KitRun run = RunKit(es2, nullptr);
  EXPECT_THAT(run.failed, IsEmpty());
  EXPECT_THAT(run.skipped, AllOf(Not(IsEmpty()), Each(Key(HasSubstr("GL_DEPTH_COMPONENT16")))));
  EXPECT_THAT(run.passed, Contains(Key("mipmap/GL_LUMINANCE8_OES/GL_TEXTURE_CUBE_MAP/flat")));
}

}  // namespace
}  // namespace texgate::kit
