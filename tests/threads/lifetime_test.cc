// ES 3.2 sections 5.1 and 2.3.2: the end of shared objects, of contexts and of groups.
#include <algorithm>
#include <array>

#include "tests/threads/two_contexts.h"

namespace texgate::host {
namespace {

class LifetimeTest : public TwoContexts {
 protected:
  size_t storages_of_objects() const { return backend_.live_count() - surfaces_; }

 private:
  size_t surfaces_ = backend_.live_count();
};

TEST_F(LifetimeTest, ATextureDeletedElsewhereLosesItsNameButStaysBound) {
  MakeTexture(kRed);
  There([] {
    GL(glBindTexture)(GL_TEXTURE_2D, kName);
    GL(glDeleteTextures)(1, &kName);
    EXPECT_EQ(Integer(GL_TEXTURE_BINDING_2D), 0);
  });
  EXPECT_FALSE(GL(glIsTexture)(kName));
  EXPECT_EQ(Integer(GL_TEXTURE_BINDING_2D), GLint{kName});
  EXPECT_EQ(Sampled(), kRed);
  DefineSquare(4, kGreen);
  EXPECT_EQ(Sampled(), kGreen);

  GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
  AttachTexture(kName);
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_INVALID_OPERATION});

  EXPECT_EQ(storages_of_objects(), 1U);
  GL(glBindTexture)(GL_TEXTURE_2D, kName);
  EXPECT_EQ(LevelParameter(GL_TEXTURE_WIDTH), 0) << "binding the name makes a new object";
  EXPECT_EQ(storages_of_objects(), 0U);
}

TEST_F(LifetimeTest, WhatIsDeletedElsewhereStaysAttached) {
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
  There([] {
    MakeTexture(kRed);
    GL(glBindRenderbuffer)(GL_RENDERBUFFER, kName);
    GL(glRenderbufferStorage)(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 2, 2);
  });
  AttachTexture(kName);
  GL(glFramebufferRenderbuffer)(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, kName);
  There([] {
    GL(glDeleteTextures)(1, &kName);
    GL(glDeleteRenderbuffers)(1, &kName);
  });
  EXPECT_EQ(FirstPixel(), kRed);
  EXPECT_EQ(Integer(GL_DEPTH_BITS), 16);
  EXPECT_EQ(storages_of_objects(), 2U);
  const GLuint framebuffer = 1;
  GL(glDeleteFramebuffers)(1, &framebuffer);
  EXPECT_EQ(storages_of_objects(), 0U);
}

TEST_F(LifetimeTest, ASamplerOrABufferDeletedElsewhereStaysBound) {
  GLuint sampler = 0;
  GL(glGenSamplers)(1, &sampler);
  GL(glSamplerParameteri)(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  GL(glBindSampler)(0, sampler);
  GL(glBindBuffer)(GL_PIXEL_UNPACK_BUFFER, kName);
  GL(glBufferData)(GL_PIXEL_UNPACK_BUFFER, 16, Square(2, kGreen).data(), GL_STATIC_DRAW);
  There([&] {
    GL(glDeleteSamplers)(1, &sampler);
    GL(glDeleteBuffers)(1, &kName);
  });
  GL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  EXPECT_EQ(Sampled(), kGreen);
  GL(glBindSampler)(0, sampler);
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_INVALID_OPERATION});
}

TEST_F(LifetimeTest, AReusedNameIsAnotherObject) {
  MakeTexture(kRed);
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
  AttachTexture(kName);
  There([] {
    GL(glDeleteTextures)(1, &kName);
    MakeTexture(kGreen);
  });
  EXPECT_EQ(Sampled(), kRed);
  GL(glDeleteTextures)(1, &kName);
  EXPECT_EQ(Sampled(), kRed) << "deleting the new object must not unbind the old";
  EXPECT_EQ(FirstPixel(), kRed) << "nor detach it";
  There([] { EXPECT_EQ(Sampled(), kGreen); });
}

TEST_F(LifetimeTest, ContextsAndTheirDeviceMayGoInAnyOrder) {
  constexpr size_t kDevice = 3;
  std::array<size_t, 4> order = {0, 1, 2, kDevice};
  do {
    CheckedBackend backend;
    std::optional<Device> device = Device::Create(backend.Table());
    std::array<std::optional<Context>, 3> contexts;
    for (size_t i = 0; i < contexts.size(); ++i)
      contexts[i] =
          Context::Create(*device, "es3.0", {.share = i > 0 ? &*contexts[i - 1] : nullptr});
    On(*contexts[0], [] { MakeTexture(kRed); });
    for (const size_t next : order) {
      EXPECT_FALSE(backend.destroyed());
      std::thread([&] { next == kDevice ? device.reset() : contexts[next].reset(); }).join();
      bool group_lives = false;
      for (const std::optional<Context>& context : contexts) {
        if (!context) continue;
        group_lives = true;
        On(*context, [] {
          GL(glBindTexture)(GL_TEXTURE_2D, kName);
          EXPECT_EQ(Sampled(), kRed);
        });
      }
      EXPECT_EQ(backend.live_count(), group_lives ? 1U : 0U);
    }
  } while (std::next_permutation(order.begin(), order.end()));
}

TEST_F(LifetimeTest, LossReachesTheGroupAndNoOther) {
  const std::optional<Context> stranger = NewContext();
  std::thread([&] { here_->Lose(GL_GUILTY_CONTEXT_RESET); }).join();
  const auto expect_lost = [](GLenum status) {
    GL(glBindTexture)(GL_TEXTURE_2D, kName);
    EXPECT_EQ(GL(glGetError)(), GLenum{GL_CONTEXT_LOST});
    EXPECT_EQ(GL(glGetGraphicsResetStatus)(), status);
    EXPECT_EQ(GL(glGetGraphicsResetStatus)(), GLenum{GL_NO_ERROR});
  };
  expect_lost(GL_GUILTY_CONTEXT_RESET);
  There([&] { expect_lost(GL_INNOCENT_CONTEXT_RESET); });
  On(*stranger, [] { MakeTexture(kRed); });
  EXPECT_FALSE(stranger->lost());
  EXPECT_FALSE(Context::Create(*device_, "es3.2", {.share = &*there_}));
}

TEST(DeviceLossTest, ReachesEveryGroupOfTheDevice) {
  CheckedBackend backend([](std::string_view /*operation*/) { return tg_device_lost(); });
  const std::optional<Device> device = Device::Create(backend.Table());
  const std::optional<Context> caller = Context::Create(*device, "es3.2");
  const std::optional<Context> stranger = Context::Create(*device, "es3.2");
  std::thread([&] {
    caller->MakeCurrent();
    DefineSquare(2, kRed);
    EXPECT_EQ(GL(glGetError)(), GLenum{GL_CONTEXT_LOST});
  }).join();
  stranger->MakeCurrent();
  GL(glBindTexture)(GL_TEXTURE_2D, kName);
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_CONTEXT_LOST});
  EXPECT_EQ(GL(glGetGraphicsResetStatus)(), GLenum{GL_UNKNOWN_CONTEXT_RESET});
  EXPECT_FALSE(Context::Create(*device, "es3.2"));
}

}  // namespace
}  // namespace texgate::host
