// The functions of the C API that no scenario's snapshot can judge, with too little memory.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <functional>
#include <optional>

#include "tests/faults/injection.h"
#include "tests/faults/world.h"

namespace texgate::host {
namespace {

class FunctionTest : public testing::TestWithParam<Fault> {
 protected:
  // Fails the first `in_turn` allocations of `use`, and a sample of any more. It must then return
  // false, and leave nothing behind. With no `in_turn` it is the kit, which may fail a test
  // instead.
  static void FailAllocations(const std::function<bool()>& use, int64_t in_turn = INT64_MAX) {
    ASSERT_TRUE(use()) << LastError();
    for (int64_t spared = 0; !HasFailure();
         spared = spared < in_turn ? spared + 1 : NextSample(spared)) {
      tg_device_remove_image(nullptr, nullptr);  // Replaces the last error.
      const int64_t baseline = LiveAllocations();
      Arm(GetParam(), spared);
      const bool succeeded = use();
      const bool struck = Disarm();
      EXPECT_EQ(LiveAllocations(), baseline) << "sparing " << spared;
      EXPECT_NE(succeeded, struck) << "sparing " << spared;
      if (!struck) {
        EXPECT_GT(spared, 0);
        return;
      }
      EXPECT_THAT(tg_last_error(), testing::ContainsRegex("memory|MEMORY")) << "sparing " << spared;
      if (in_turn > 0) {
        EXPECT_EQ(tg_last_error_code(), TG_ERROR_OUT_OF_MEMORY) << "sparing " << spared;
      }
    }
  }

  static bool Initializes(bool (*initialize)(tg_backend*)) {
    auto table = Sized<tg_backend>();
    if (!initialize(&table)) {
      EXPECT_EQ(table.self, nullptr);
      return false;
    }
    table.destroy(table.self);
    return true;
  }

  // With a description of its hardware, which a device copies and a context is checked against.
  static std::optional<Device> SmallDevice() {
    static constexpr uint32_t kAll =
        TG_USAGE_TEXTURE | TG_USAGE_FILTER | TG_USAGE_RENDER | TG_USAGE_BLEND;
    static constexpr tg_format_support kFormat = {GL_RGBA8, kAll, 0, 0, 0, 0};
    static constexpr tg_hardware kHardware = {sizeof(tg_hardware), &kFormat, 1, nullptr, 0, 0};
    auto table = Sized<tg_backend>();
    if (!tg_backend_init_null(&table)) return std::nullopt;
    table.hardware = &kHardware;
    return Device::Create(table);
  }
};

INSTANTIATE_TEST_SUITE_P(OneOrAll, FunctionTest,
                         testing::Values(Fault::kOneAllocation, Fault::kEveryLaterAllocation));

TEST_P(FunctionTest, BuiltInBackends) {
  FailAllocations([] { return Initializes(tg_backend_init_null); });
  FailAllocations(
      [] { return Initializes([](tg_backend* table) { return tg_backend_init_cpu(table, 0); }); });
}

// Device::Create destroys the backend if it is refused, so texgate must not have.
TEST_P(FunctionTest, Devices) {
  FailAllocations([] { return SmallDevice().has_value(); });
}

TEST_P(FunctionTest, Offers) {
  const std::optional<Device> device = SmallDevice();
  FailAllocations([&] { return device->MakeOffer("es2.0") != nullptr; }, 16);
}

TEST_P(FunctionTest, Contexts) {
  FailAllocations([] { return Context::CreateOnCpu("webgl2+all").has_value(); });
  CheckedBackend backend;
  const std::optional<Device> device = Device::Create(backend.Table());
  static constexpr tg_limit kLimits[] = {{GL_MAX_TEXTURE_SIZE, 4096}};
  FailAllocations(
      [&] { return Context::Create(*device, "es3.2+all", {.limits = kLimits}).has_value(); });
}

TEST_P(FunctionTest, TheKit) {
  auto table = Sized<tg_backend>();
  ASSERT_TRUE(tg_backend_init_cpu(&table, 0));
  auto options = Sized<tg_kit_options>();
  options.filter = "upload/GL_RGB565/GL_RGB/GL_UNSIGNED_BYTE";
  FailAllocations([&] { return tg_kit_run(&table, &options, nullptr); }, 0);
  table.destroy(table.self);
}

// Wording a refusal allocates.
TEST_P(FunctionTest, ARefusalStillFails) {
  const std::optional<Device> small = SmallDevice();
  World world("es3.2", 0);
  auto info = Sized<tg_format_info>();
  const tg_surface empty = SurfaceOf(0);
  const std::function<bool()> refused[] = {
      [] { return tg_device_create(nullptr) != nullptr; },
      [] { return tg_context_create_cpu("es3.0+EXT_color_buffer_flaot") != nullptr; },
      [&] { return Context::Create(*small, "es2.0").has_value(); },
      [&] { return small->MakeOffer("es9") != nullptr; },
      [&] { return small->RemoveImage(&info); },
      [&] {
        return small->AddImage(&info, {sizeof(tg_egl_image), &info, GL_RGBA, 1, 1, 0, 0});
      },
      [&] { return world.context().SetSurface(&empty); },
      [&] { return world.context().FindBuffer(1).has_value(); },
      [&] { return world.context().DebugMessage(GL_NONE, GL_NONE, 0, GL_NONE, ""); },
      [&] { return tg_describe_format(GL_RGBA, &info); },
      [] { return tg_decode_pixels(GL_NONE, GL_NONE, nullptr, 1, nullptr); },
      [] { return tg_encode_pixels(GL_NONE, GL_NONE, nullptr, 1, nullptr); },
      [] { return tg_convert_pixels(GL_NONE, GL_NONE, nullptr, 1, GL_NONE, GL_NONE, nullptr); },
  };
  const int64_t baseline = LiveAllocations();
  for (const std::function<bool()>& use : refused) {
    bool struck = true;
    for (int64_t spared = 0; struck; spared = NextSample(spared)) {
      Arm(GetParam(), spared);
      const bool succeeded = use();
      struck = Disarm();
      EXPECT_FALSE(succeeded);
    }
  }
  EXPECT_EQ(LiveAllocations(), baseline);
}

TEST_P(FunctionTest, DirtyBitsWaitForADrawThatSucceeds) {
  static constexpr tg_enum kTypes[] = {GL_SAMPLER_2D, GL_IMAGE_2D};
  static constexpr int32_t kUnits[] = {2, 1};
  const Program program = {kTypes, kUnits};
  for (int64_t spared = 0;; ++spared) {
    const World world("es3.2", 0);
    world.context().PrepareDraw({});
    GL(glDepthMask)(GL_FALSE);
    Arm(GetParam(), spared);
    const Draw failed = world.context().PrepareDraw(program);
    if (!Disarm()) {
      EXPECT_GT(spared, 0);
      return;
    }
    EXPECT_EQ(failed.error, GLenum{GL_OUT_OF_MEMORY});
    EXPECT_EQ(failed.state, nullptr);
    EXPECT_EQ(world.context().PrepareDraw(program).state->dirty,
              uint32_t{TG_DIRTY_TEXTURES | TG_DIRTY_IMAGES | TG_DIRTY_BLEND});
  }
}

TEST(NoMemoryTest, FunctionsThatCannotFailAllocateNothing) {
  GL(glGetError)();  // The first lookup builds a table that stays.
  const int64_t baseline = LiveAllocations();
  {
    std::optional<World> world(std::in_place, "es3.2+all", 0);
    DefineSquare(2, {});
    const Context& context = world->context();
    Offer offer = world->device().MakeOffer("es2.0");
    auto info = Sized<tg_format_info>();
    std::array<double, 4> values = {};
    Rgba pixel = {};

    Arm(Fault::kEveryLaterAllocation, 0);
    context.MakeCurrent();
    context.MarkDirty();
    const bool answered =
        tg_get_current_context() == context.get() && tg_version() != nullptr &&
        context.Extension(0) != nullptr && context.surface_storage() != nullptr &&
        context.OwnsPname(GL_PACK_ALIGNMENT) && context.OwnsCapability(GL_BLEND) &&
        tg_describe_format(tg_sized_format(0), &info) &&
        tg_pixel_bytes(GL_RGBA, GL_UNSIGNED_BYTE) == 4 &&
        tg_decode_pixels(GL_RGBA, GL_UNSIGNED_BYTE, pixel.data(), 1, values.data()) &&
        tg_encode_pixels(GL_RGBA, GL_UNSIGNED_BYTE, values.data(), 1, pixel.data()) &&
        tg_convert_pixels(GL_RGBA, GL_FLOAT, values.data(), 1, GL_RGBA, GL_UNSIGNED_BYTE,
                          pixel.data());
    context.Lose(GL_GUILTY_CONTEXT_RESET);
    world->device().Lose();
    const bool lost = context.lost();
    offer.reset();
    world.reset();
    EXPECT_FALSE(Disarm());
    EXPECT_TRUE(answered && lost);
  }
  EXPECT_EQ(LiveAllocations(), baseline);
}

// Each failure leaves the next call the first to succeed.
bool FirstLookupRecovers() {
  const int64_t baseline = LiveAllocations();
  for (int64_t spared = 0;; ++spared) {
    Arm(Fault::kEveryLaterAllocation, spared);
    const void* address = tg_get_proc_address("glTexImage2D");
    if (!Disarm()) return address != nullptr && spared > 0;
    if (address != nullptr || LastError() != "out of memory" || LiveAllocations() != baseline)
      return false;
  }
}

TEST(FirstLookupDeathTest, FailsCleanlyAndLaterSucceeds) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // Starts the program afresh.
  EXPECT_EXIT(std::_Exit(FirstLookupRecovers() ? 0 : 1), testing::ExitedWithCode(0), "");
}

}  // namespace
}  // namespace texgate::host
