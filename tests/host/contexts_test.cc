// Creating contexts on hardware, their flags, and their loss.
#include <array>
#include <cstdlib>
#include <string>
#include <vector>

#include "tests/host/driver.h"

namespace texgate::host {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using Contexts = Driver;

constexpr uint32_t kAllUsages =
    TG_USAGE_TEXTURE | TG_USAGE_FILTER | TG_USAGE_RENDER | TG_USAGE_BLEND;

std::vector<std::string> Strings(const char* const* texts, size_t count) {
  return {texts, texts + count};
}

class SmallHardware : public Driver {
 protected:
  SmallHardware() {
    for (const GLenum format : std::initializer_list<GLenum>{
             GL_RGBA8, GL_RGB8, GL_RGBA4, GL_RGB5_A1, GL_RGB565, GL_DEPTH_COMPONENT16,
             GL_STENCIL_INDEX8, GL_ALPHA8_EXT, GL_LUMINANCE8_EXT, GL_LUMINANCE8_ALPHA8_EXT})
      formats_.push_back({format,
                          format == GL_DEPTH_COMPONENT16 || format == GL_STENCIL_INDEX8
                              ? uint32_t{TG_USAGE_RENDER}
                              : kAllUsages,
                          0, 0, 0, 0});
    formats_.push_back({GL_RGB10_A2, TG_USAGE_RENDER, 0, 0, 0, 0});
    formats_[0].read_format = GL_RGB;
    formats_[0].read_type = GL_UNSIGNED_SHORT_5_6_5;
    hardware_ = {sizeof hardware_,       formats_.data(), formats_.size(), &kLimit, 1,
                 TG_FEATURE_NPOT_MIPMAPS};
    backend().hardware = &hardware_;
  }

 private:
  static constexpr tg_limit kLimit = {GL_MAX_TEXTURE_SIZE, 512};
  std::vector<tg_format_support> formats_;
  tg_hardware hardware_;
};

TEST_F(SmallHardware, IsOfferedWhatItCanDoAndToldWhatItLacks) {
  const Offer offer = device().MakeOffer();
  ASSERT_TRUE(offer) << LastError();
  EXPECT_STREQ(offer->api, "es2.0");
  EXPECT_STREQ(offer->next_api, "es3.0");
  const auto extensions = Strings(offer->extensions, offer->extension_count);
  EXPECT_THAT(extensions, Contains("OES_texture_npot"));
  EXPECT_THAT(extensions, Not(Contains("OES_texture_float")));
  EXPECT_THAT(Strings(offer->withheld, offer->withheld_count), Contains("OES_texture_float"));
  EXPECT_THAT(Strings(offer->withheld_reasons, offer->withheld_count),
              Contains(HasSubstr("GL_RGBA32F")));
  EXPECT_THAT(Strings(offer->obstacles, offer->obstacle_count),
              Contains(HasSubstr("GL_MAX_TEXTURE_SIZE")));

  const Context& context = Start(offer->profile);
  for (size_t i = 0; i < extensions.size(); ++i) EXPECT_EQ(context.Extension(i), extensions[i]);
  EXPECT_EQ(context.Extension(extensions.size()), nullptr);
  EXPECT_EQ(Integer(GL_MAX_TEXTURE_SIZE), 512);
  EXPECT_EQ(Integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), GL_UNSIGNED_SHORT_5_6_5);
}

TEST_F(SmallHardware, RefusesWhatItCannotHonour) {
  ExpectFailure(Context::Create(device(), "es2.0+OES_texture_float").has_value(),
                "OES_texture_float");
  const std::array<tg_limit, 2> limits = {
      {{GL_MAX_TEXTURE_SIZE, 1024}, {GL_MAX_TEXTURE_SIZE, 128}}};
  ExpectFailure(
      Context::Create(device(), "es2.0", {.limits = std::span(limits).first(1)}).has_value(),
      "GL_MAX_TEXTURE_SIZE");
  const Context& context = Start("es2.0", {.limits = std::span(limits).last(1)});
  EXPECT_EQ(Integer(GL_MAX_TEXTURE_SIZE), 128);
  tg_surface window = Window(1, 1);
  window.color_format = GL_RGBA16F;
  ExpectFailure(context.SetSurface(&window), "GL_RGBA16F");
  window.color_format = GL_RGB10_A2;
  ExpectFailure(context.SetSurface(&window), "renders and blends to");
}

TEST_F(Contexts, StopAtTheHostsOwnVersion) {
  EXPECT_STREQ(device().MakeOffer()->api, "es3.2");
  EXPECT_STREQ(device().MakeOffer("webgl2")->api, "webgl2");
  const Offer offer = device().MakeOffer("es3.0");
  EXPECT_STREQ(offer->api, "es3.0");
  EXPECT_EQ(offer->next_api, nullptr);
  ExpectFailure(device().MakeOffer("es4") != nullptr, "unknown API 'es4'");
}

TEST_F(Contexts, SayWhyTheyCannotBeCreated) {
  const auto create = [&](const char* profile, const ContextOptions& options = {}) {
    return Context::Create(device(), profile, options).has_value();
  };
  ExpectFailure(create(nullptr), "the profile is NULL");
  ExpectFailure(create("es3.0+EXT_color_buffer_flaot"), "character 7");
  ExpectFailure(create("es3.0", {.flags = 1}), "unknown bits 0x1");
  ExpectFailure(create("es3.0", {.flags = TG_CONTEXT_DEBUG}), "KHR_debug");
  ExpectFailure(create("es3.0", {.flags = TG_CONTEXT_ROBUST_ACCESS}), "KHR_robustness");
  ExpectFailure(create("es3.2", {.flags = TG_CONTEXT_NO_ERROR}), "KHR_no_error");
  ExpectFailure(create("es3.2+all", {.flags = TG_CONTEXT_NO_ERROR | TG_CONTEXT_DEBUG}),
                "cannot go with");
  ExpectFailure(tg_context_create(nullptr, nullptr) != nullptr, "the device is NULL");

  const Context& first = Start("es3.0");
  ExpectFailure(create("webgl2", {&first}), "cannot share");
  ExpectFailure(create("es3.0+KHR_no_error", {&first, TG_CONTEXT_NO_ERROR}), "TG_CONTEXT_NO_ERROR");
  const Context stranger = Context::CreateOnCpu("es3.0").value();
  ExpectFailure(create("es3.0", {&stranger}), "another device");
  EXPECT_TRUE(create("es2.0", {&first}));
}

TEST_F(Contexts, ReportTheirFlags) {
  Start("es3.2+KHR_robustness",
        {.flags = TG_CONTEXT_DEBUG | TG_CONTEXT_ROBUST_ACCESS | TG_CONTEXT_NO_RESET_NOTIFICATION});
  EXPECT_EQ(Integer(GL_CONTEXT_FLAGS),
            GL_CONTEXT_FLAG_DEBUG_BIT | GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT);
  EXPECT_EQ(Integer(GL_DEBUG_OUTPUT), GL_TRUE);
  EXPECT_EQ(Integer(GL_CONTEXT_ROBUST_ACCESS_KHR), GL_TRUE);
  EXPECT_EQ(Integer(GL_RESET_NOTIFICATION_STRATEGY), GL_NO_RESET_NOTIFICATION);
  tg_context_lose(tg_get_current_context(), GL_GUILTY_CONTEXT_RESET);
  EXPECT_EQ(GL(GetGraphicsResetStatus)(), GLenum{GL_NO_ERROR});
}

TEST_F(Contexts, WithNoErrorsReportOnlyLackOfMemory) {
  backend().destroy(backend().self);
  backend() = CpuBackend(1024);
  const Context& context = Start("es3.2+KHR_no_error", {.flags = TG_CONTEXT_NO_ERROR});
  EXPECT_EQ(Integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_NO_ERROR_BIT_KHR);
  GL(Scissor)(1, 1, -1, 1);
  context.RaiseError(GL_INVALID_VALUE);
  ExpectError(GL_NO_ERROR);
  GL(TexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  ExpectError(GL_OUT_OF_MEMORY);
}

TEST_F(Contexts, AreLostWithTheirGroupAndKnowWhoWasToBlame) {
  const Context& guilty = Start("es3.2");
  const Context innocent = Context::Create(device(), "es3.2", {&guilty}).value();
  const Context apart = Context::Create(device(), "es3.2").value();
  guilty.Lose(GL_GUILTY_CONTEXT_RESET);
  EXPECT_EQ(Integer(GL_MAX_TEXTURE_SIZE), -1);
  ExpectError(GL_CONTEXT_LOST);
  EXPECT_EQ(GL(GetGraphicsResetStatus)(), GLenum{GL_GUILTY_CONTEXT_RESET});
  innocent.MakeCurrent();
  EXPECT_EQ(GL(GetGraphicsResetStatus)(), GLenum{GL_INNOCENT_CONTEXT_RESET});
  EXPECT_EQ(innocent.PrepareDraw({}).error, GLenum{GL_CONTEXT_LOST});
  EXPECT_FALSE(apart.lost());
  ExpectFailure(Context::Create(device(), "es3.2", {&guilty}).has_value(), "is lost");
}

TEST_F(Contexts, AreAllLostWithTheirDevice) {
  backend().fill = [](void*, const tg_fill_request*) { return tg_device_lost(); };
  const Context apart = Context::Create(device(), "es3.2").value();
  Start("es2.0");
  ClearTo(1, 0, 0);
  ExpectError(GL_CONTEXT_LOST);
  EXPECT_TRUE(apart.lost());
  ExpectFailure(Context::Create(device(), "es3.2").has_value(), "the device is lost");
}

TEST_F(Contexts, CanBeBlamedAfterTheHostHasLostTheDevice) {
  const Context& context = Start("es3.2");
  device().Lose();
  context.Lose(GL_GUILTY_CONTEXT_RESET);
  EXPECT_EQ(GL(GetGraphicsResetStatus)(), GLenum{GL_GUILTY_CONTEXT_RESET});
  EXPECT_FALSE(Context::Create(device(), "es3.2"));
  EXPECT_EQ(tg_last_error_code(), TG_ERROR_LOST);
}

TEST_F(Contexts, FailWithACodeForEgl) {
  EXPECT_FALSE(Context::Create(device(), "es9"));
  EXPECT_EQ(tg_last_error_code(), TG_ERROR_INVALID);
  EXPECT_FALSE(Context::Create(device(), "es2.0", {.flags = TG_CONTEXT_DEBUG}));
  EXPECT_EQ(tg_last_error_code(), TG_ERROR_MISMATCH);
  tg_surface huge = Window(16384, 16384);
  huge.color_format = GL_RGBA32F;
  EXPECT_FALSE(Start("es3.2").SetSurface(&huge));
  EXPECT_EQ(tg_last_error_code(), TG_ERROR_OUT_OF_MEMORY);
}

TEST(Library, HasAVersionAndWorksInExitHandlers) {
  EXPECT_THAT(tg_version(), testing::MatchesRegex("[0-9]+\\.[0-9]+\\.[0-9]+"));
  const auto look_up_at_exit = [] {
    ASSERT_EQ(
        std::atexit([] { std::_Exit(tg_get_proc_address("glBindTexture") != nullptr ? 7 : 1); }),
        0);
    tg_get_proc_address("glClear");
    std::exit(0);  // NOLINT(concurrency-mt-unsafe): the child has one thread.
  };
  // A fresh process, in which the handler is registered before the first call.
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(look_up_at_exit(), testing::ExitedWithCode(7), "");
}

}  // namespace
}  // namespace texgate::host
