// Two contexts that share, which take turns on different threads.
#ifndef TEXGATE_TESTS_THREADS_TWO_CONTEXTS_H_
#define TEXGATE_TESTS_THREADS_TWO_CONTEXTS_H_

#include <gtest/gtest.h>

#include <functional>
#include <optional>
#include <thread>

#include "tests/threads/checked_backend.h"

namespace texgate::host {

inline constexpr Rgba kRed = {255, 0, 0, 255};
inline constexpr Rgba kGreen = {0, 255, 0, 255};
inline constexpr GLuint kName = 7;

// `here_` is current on the test's thread.
class TwoContexts : public testing::Test {
 protected:
  TwoContexts() { here_->MakeCurrent(); }
  void TearDown() override { EXPECT_EQ(GL(glGetError)(), GLenum{GL_NO_ERROR}); }

  std::optional<Context> NewContext(const Context* share = nullptr) const {
    std::optional<Context> context = Context::Create(*device_, "es3.2+all", {.share = share});
    const tg_surface surface = SurfaceOf(4);
    EXPECT_TRUE(context && context->SetSurface(&surface)) << LastError();
    return context;
  }

  // Makes the calls on another thread, and waits for them. They must leave no error.
  static void On(const Context& context, const std::function<void()>& calls) {
    std::thread([&] {
      context.MakeCurrent();
      calls();
      EXPECT_EQ(GL(glGetError)(), GLenum{GL_NO_ERROR});
      tg_make_current(nullptr);
    }).join();
  }
  void There(const std::function<void()>& calls) const { On(*there_, calls); }

  // Binds the texture kName, and makes it complete.
  static void MakeTexture(Rgba color, GLsizei side = 2) {
    GL(glBindTexture)(GL_TEXTURE_2D, kName);
    GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    DefineSquare(side, color);
  }

  static Rgba Sampled() {
    std::array<GLfloat, 4> values = {};
    GL(tgSample)(GL_TEXTURE_2D, 0.25F, 0.25F, 0, 0, values.data());
    Rgba color;
    for (size_t i = 0; i < color.size(); ++i) color[i] = static_cast<uint8_t>(values[i] * 255);
    return color;
  }

  static Rgba FirstPixel() {
    Rgba color = {};
    GL(glReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, color.data());
    return color;
  }

  CheckedBackend backend_;
  std::optional<Device> device_ = Device::Create(backend_.Table());
  std::optional<Context> here_ = NewContext();
  std::optional<Context> there_ = NewContext(&*here_);
};

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_THREADS_TWO_CONTEXTS_H_
