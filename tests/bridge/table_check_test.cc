// Which tables are refused, and what the engine hears of a table's hardware.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <cstring>
#include <vector>

#include "api/bridge/hardware_description.h"
#include "tests/bridge/tables.h"

namespace texgate::bridge {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr uint32_t kTarget = TG_USAGE_TEXTURE | TG_USAGE_RENDER;

std::string Refusal(const tg_backend* table) {
  const auto created = TableBackend::Create(table);
  return created.index() == 1 ? std::get<1>(created) : "accepted";
}

std::string Refusal(const tg_hardware& hardware) {
  Host host;
  tg_backend table = host.Table();
  table.hardware = &hardware;
  return Refusal(&table);
}

std::string Refusal(const tg_format_support& format) {
  const std::array<tg_format_support, 2> rows = {{{GL_R8, kTarget, 0, 0, 0, 0}, format}};
  return Refusal(tg_hardware{sizeof(tg_hardware), rows.data(), rows.size(), nullptr, 0, 0});
}

std::string Refusal(const tg_limit& limit) {
  return Refusal(tg_hardware{sizeof(tg_hardware), nullptr, 0, &limit, 1, 0});
}

template <typename Function>
void ExpectRequired(Function tg_backend::*field, const std::string& name) {
  Host host;
  tg_backend table = host.Table();
  table.*field = nullptr;
  EXPECT_THAT(Refusal(&table), StartsWith("tg_backend." + name + " is NULL"));
  EXPECT_EQ(host.destroyed, 0);
}

TEST(TableCheckTest, NamesEachRequiredFunctionThatIsMissing) {
  ExpectRequired(&tg_backend::create_storage, "create_storage");
  ExpectRequired(&tg_backend::destroy_storage, "destroy_storage");
  ExpectRequired(&tg_backend::define_image, "define_image");
  ExpectRequired(&tg_backend::define_levels, "define_levels");
  ExpectRequired(&tg_backend::generate_mipmaps, "generate_mipmaps");
  ExpectRequired(&tg_backend::upload, "upload");
  ExpectRequired(&tg_backend::copy, "copy");
  ExpectRequired(&tg_backend::read, "read");
  ExpectRequired(&tg_backend::fill, "fill");
}

TEST(TableCheckTest, RefusesNoTableABadSizeAndHalfOfTheBufferFunctions) {
  EXPECT_EQ(Refusal(nullptr), "the tg_backend is NULL");
  Host host;
  tg_backend table = host.Table();
  for (const size_t size : {size_t{0}, offsetof(tg_backend, fill), sizeof table - 1}) {
    table.size = size;
    EXPECT_THAT(Refusal(&table), StartsWith("tg_backend.size is " + std::to_string(size)));
  }
  table = host.Table();
  table.destroy_buffer = [](void* /*self*/, void* /*buffer*/) {};
  EXPECT_THAT(Refusal(&table), StartsWith("tg_backend.create_buffer is NULL"));
}

TEST(TableCheckTest, ReadsNoMoreOfAnOlderTableThanItHas) {
  Host host;
  tg_backend table = host.Table();
  table.size = offsetof(tg_backend, blit);
  std::vector<uint64_t> older(table.size / sizeof(uint64_t));
  std::memcpy(older.data(), &table, table.size);
  EXPECT_EQ(Refusal(reinterpret_cast<const tg_backend*>(older.data())), "accepted");

  table.sample = [](void* /*self*/, const auto* /*request*/, double* /*result*/) {
    return tg_ok();
  };
  EXPECT_FALSE(Open(table)->can_sample());
}

TEST(TableCheckTest, IgnoresWhatANewerTableAdds) {
  Host host;
  struct {
    tg_backend table;
    uint64_t more;
  } newer = {host.Table(), ~uint64_t{0}};
  newer.table.size = sizeof newer;
  EXPECT_EQ(Refusal(&newer.table), "accepted");
  EXPECT_EQ(host.destroyed, 1);
}

TEST(TableCheckTest, RefusesNonsenseAboutAFormat) {
  const auto expect = [](const tg_format_support& row, const std::string& start) {
    EXPECT_THAT(Refusal(row), StartsWith("tg_hardware.formats[1]" + start));
  };
  expect({GL_RGBA, kTarget, 0, 0, 0, 0}, ".format is GL_RGBA,");
  expect({GL_R8, kTarget, 0, 0, 0, 0}, " lists GL_R8 again");
  expect({GL_RGBA8, kTarget, 3, 0, 0, 0}, ".renderbuffer_samples is 0x3");
  expect({GL_RGBA8, kTarget, 4, 128, 0, 0}, ".texture_samples is 0x80");
  expect({GL_RGBA8, TG_USAGE_TEXTURE, 4, 0, 0, 0}, ".renderbuffer_samples is not 0");
  expect({GL_RGBA8, kTarget, 0, 0, GL_RGBA, 0}, ".read_format");
  expect({GL_RGBA8, kTarget, 0, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5}, ".read_format");
  expect({GL_RGBA8, kTarget, 0, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE}, ".read_format");
  expect({GL_RGBA8, kTarget, 0, 0, GL_DEPTH_COMPONENT, GL_FLOAT}, ".read_format");
  EXPECT_EQ(Refusal({GL_RGBA8, kTarget, 2 | 64, 4, GL_BGRA_EXT, GL_UNSIGNED_BYTE}), "accepted");
}

TEST(TableCheckTest, TakesEachLimitWithinItsRangeAndNoFurther) {
  for (const LimitInfo& limit : kLimits) {
    EXPECT_EQ(Refusal(tg_limit{limit.pname, limit.least}), "accepted");
    EXPECT_EQ(Refusal(tg_limit{limit.pname, limit.most}), "accepted");
    EXPECT_THAT(Refusal(tg_limit{limit.pname, limit.least - 1}), HasSubstr("limits[0].value"));
  }
  EXPECT_EQ(Refusal(tg_limit{GL_MAX_DRAW_BUFFERS, 17}),
            "tg_hardware.limits[0].value is 17, but GL_MAX_DRAW_BUFFERS must be from 1 to 16");
  EXPECT_THAT(Refusal(tg_limit{GL_BLEND, 1}), HasSubstr("limits[0].pname is GL_BLEND"));
}

TEST(TableCheckTest, RefusesADescriptionWithNoSizeOrNoRows) {
  EXPECT_THAT(Refusal(tg_hardware{}), StartsWith("tg_hardware.size is 0"));
  EXPECT_THAT(Refusal(tg_hardware{sizeof(tg_hardware), nullptr, 2, nullptr, 0, 0}),
              StartsWith("tg_hardware.formats is NULL"));
}

TEST(HardwareTest, ReachesTheEngineLessWhatNeedsAMissingFunction) {
  const tg_format_support format = {GL_RGBA8, kTarget, 4 | 8, 4, GL_BGRA_EXT, GL_UNSIGNED_BYTE};
  const tg_limit limit = {GL_MAX_TEXTURE_SIZE, 2048};
  const uint64_t features = TG_FEATURE_SWIZZLE | TG_FEATURE_BLIT | TG_FEATURE_COPY_IMAGE |
                            TG_FEATURE_IMAGE_UNITS | uint64_t{1} << 63;
  const tg_hardware description = {sizeof description, &format, 1, &limit, 1, features};
  Host host;
  tg_backend table = host.Table();
  table.hardware = &description;
  const auto hardware = Open(table)->DescribeHardware();
  EXPECT_EQ(hardware->features.count(), 2);
  EXPECT_TRUE(hardware->Has(Feature::kSwizzle) && hardware->Has(Feature::kImageUnits));
  EXPECT_EQ(hardware->limits.texture_size, 2048);
  EXPECT_EQ(hardware->limits.cube_map_size, 2048);
  EXPECT_EQ(hardware->limits.framebuffer_width, 2048);
  EXPECT_EQ(hardware->limits.anisotropy, Limits().anisotropy);
  const FormatSupport& support = hardware->Of(Format::Sized(GL_RGBA8));
  EXPECT_TRUE(support.texture && support.render && !support.filter && !support.blend);
  EXPECT_EQ(support.renderbuffer_samples, 12);
  EXPECT_EQ(support.texture_samples, 4);
  EXPECT_EQ(support.read_pair, (PixelFormat{GL_BGRA_EXT, GL_UNSIGNED_BYTE}));
  EXPECT_FALSE(hardware->Of(Format::Sized(GL_R8)).texture);
}

TEST(HardwareTest, NoDescriptionMeansAllThatTheFunctionsAllow) {
  Host host;
  tg_backend table = host.Table();
  table.blit = [](void* /*self*/, const auto* /*request*/) { return tg_ok(); };
  const auto hardware = Open(table)->DescribeHardware();
  EXPECT_FALSE(hardware->Has(Feature::kCopyImage) || hardware->Has(Feature::kImportedImages));
  EXPECT_EQ(hardware->features.count(), kFeatureCount - 2);
  EXPECT_TRUE(hardware->Of(Format::Sized(GL_RGBA32F)).blend);
  table.copy_image = [](void* /*self*/, const auto* /*request*/) { return tg_ok(); };
  EXPECT_EQ(Open(table)->DescribeHardware(), nullptr);
}

TEST(HardwareTest, SurvivesBeingDescribedAndReadAgain) {
  Hardware hardware = FullHardware();
  hardware.Set(Feature::kAnisotropy, false);
  hardware.limits.lod_bias = 3;
  hardware.Of(Format::Sized(GL_RGB565)) = {
      false, true, true, false, 2, 8, {GL_RGBA, GL_UNSIGNED_BYTE}};
  const auto again = std::get<Hardware>(ReadHardware(HardwareDescription(hardware).get()));
  EXPECT_EQ(again.features, hardware.features);
  EXPECT_EQ(again.limits.lod_bias, 3);
  const auto fields = [](const FormatSupport& of) {
    return std::tuple(of.texture, of.filter, of.render, of.blend, of.renderbuffer_samples,
                      of.texture_samples, of.read_pair.format, of.read_pair.type);
  };
  for (const Format format : AllFormats()) {
    EXPECT_EQ(fields(again.Of(format)), fields(hardware.Of(format))) << format.index();
  }
}

}  // namespace
}  // namespace texgate::bridge
