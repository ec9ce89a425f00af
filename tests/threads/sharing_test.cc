// ES 3.2 chapter 5: what contexts share, and when one sees another's changes.
#include <atomic>
#include <cstring>

#include "tests/threads/two_contexts.h"

namespace texgate::host {
namespace {

using SharingTest = TwoContexts;

GLenum Status() { return GL(glCheckFramebufferStatus)(GL_FRAMEBUFFER); }

TEST_F(SharingTest, AllObjectsButFramebuffersAreSharedAndOnlyInTheGroup) {
  GLuint sampler = 0;
  GL(glGenSamplers)(1, &sampler);
  GL(glBindTexture)(GL_TEXTURE_2D, kName);
  GL(glBindRenderbuffer)(GL_RENDERBUFFER, kName);
  GL(glBindBuffer)(GL_ARRAY_BUFFER, kName);
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, kName);
  const auto expect_seen = [&](bool seen) {
    EXPECT_EQ(GL(glIsSampler)(sampler), seen);
    EXPECT_EQ(GL(glIsTexture)(kName), seen);
    EXPECT_EQ(GL(glIsRenderbuffer)(kName), seen);
    EXPECT_EQ(GL(glIsBuffer)(kName), seen);
    EXPECT_FALSE(GL(glIsFramebuffer)(kName));
  };
  There([&] { expect_seen(true); });
  On(*NewContext(), [&] { expect_seen(false); });
}

TEST_F(SharingTest, TextureZeroBindingsSettingsAndErrorsAreEachContextsOwn) {
  DefineSquare(2, kRed);
  GL(glBindTexture)(GL_TEXTURE_3D, kName);
  GL(glPixelStorei)(GL_UNPACK_ALIGNMENT, 1);
  GL(glPushDebugGroup)(GL_DEBUG_SOURCE_APPLICATION, 1, -1, "here");
  GL(glActiveTexture)(GL_NONE);
  There([] {
    EXPECT_EQ(LevelParameter(GL_TEXTURE_WIDTH), 0);
    EXPECT_EQ(Integer(GL_TEXTURE_BINDING_3D), 0);
    EXPECT_EQ(Integer(GL_UNPACK_ALIGNMENT), 4);
    EXPECT_EQ(Integer(GL_DEBUG_GROUP_STACK_DEPTH), 1);
  });
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_INVALID_ENUM});
}

// Until then the busy context takes no mutex. ThreadSanitizer checks the change-over.
TEST_F(SharingTest, AContextMayJoinALoneOneInTheMiddleOfItsCalls) {
  for (int round = 0; round < 10; ++round) {
    const std::optional<Context> busy = NewContext();
    std::atomic<int> textures = 0;
    std::atomic<bool> done = false;
    std::thread first([&] {
      busy->MakeCurrent();
      for (; !done; ++textures) MakeTexture(kRed, 1 + textures % 2);
    });
    while (textures == 0) std::this_thread::yield();
    On(*NewContext(&*busy), [] {
      for (int i = 0; i < 20; ++i) {
        GL(glBindTexture)(GL_TEXTURE_2D, kName);
        EXPECT_EQ(Sampled(), kRed);
      }
    });
    done = true;
    first.join();
  }
}

TEST_F(SharingTest, EachThreadHasItsOwnCurrentContext) {
  std::thread([] {
    EXPECT_EQ(tg_get_current_context(), nullptr);
    GL(glBindTexture)(GL_TEXTURE_2D, kName);
  }).join();
  There([&] { EXPECT_EQ(tg_get_current_context(), there_->get()); });
  EXPECT_EQ(tg_get_current_context(), here_->get());
  EXPECT_FALSE(GL(glIsTexture)(kName));
}

TEST_F(SharingTest, ANameThatOneContextReservedIsNotGivenToAnother) {
  GLuint mine = 0;
  GLuint theirs = 0;
  GL(glGenTextures)(1, &mine);
  There([&] { GL(glGenTextures)(1, &theirs); });
  EXPECT_NE(mine, theirs);
}

TEST_F(SharingTest, TheFirstBindingFixesATexturesTargetForAll) {
  There([] { GL(glBindTexture)(GL_TEXTURE_3D, kName); });
  GL(glBindTexture)(GL_TEXTURE_2D, kName);
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_INVALID_OPERATION});
}

TEST_F(SharingTest, Rule1AChangeReachesEveryAttachmentInItsOwnContext) {
  MakeTexture(kRed);
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
  AttachTexture(kName);
  GL(glActiveTexture)(GL_TEXTURE1);
  MakeTexture(kGreen);
  GL(glActiveTexture)(GL_TEXTURE0);
  EXPECT_EQ(Sampled(), kGreen);
  EXPECT_EQ(FirstPixel(), kGreen);
}

// Rules 2 and 4 ask for a change to be seen once the object is bound again. Rule 3 would let it go
// unseen until then, but context.h promises more.
class PropagationTest : public TwoContexts, public testing::WithParamInterface<bool> {
 protected:
  PropagationTest() {
    MakeTexture(kRed);
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
    AttachTexture(kName);
    // Fills the caches.
    EXPECT_TRUE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
    EXPECT_EQ(Status(), GLenum{GL_FRAMEBUFFER_COMPLETE});
    There([] { GL(glBindTexture)(GL_TEXTURE_2D, kName); });
  }

  void ChangeThere(const std::function<void()>& calls) const {
    There(calls);
    if (!GetParam()) return;
    GL(glBindTexture)(GL_TEXTURE_2D, kName);
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
  }
};

INSTANTIATE_TEST_SUITE_P(Rules2To4, PropagationTest, testing::Bool(),
                         [](const auto& each) { return each.param ? "BoundAgain" : "StillBound"; });

TEST_P(PropagationTest, ParametersAndLabels) {
  ChangeThere([] {
    GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ONE);
    GL(glObjectLabel)(GL_TEXTURE, kName, -1, "theirs");
  });
  EXPECT_EQ(Sampled(), (Rgba{255, 255, 0, 255}));
  EXPECT_EQ(Label(GL_TEXTURE, kName), "theirs");
}

TEST_P(PropagationTest, Images) {
  ChangeThere([] { DefineSquare(8, kGreen); });
  EXPECT_EQ(LevelParameter(GL_TEXTURE_WIDTH), 8);
  EXPECT_EQ(FirstPixel(), kGreen);
}

TEST_P(PropagationTest, UploadedAndRenderedTexels) {
  ChangeThere([] {
    GL(glTexSubImage2D)(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, kGreen.data());
  });
  EXPECT_EQ(Sampled(), kGreen);
  ChangeThere([] {
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
    AttachTexture(kName);
    GL(tgFill)(1, 0, 0, 1);
  });
  EXPECT_EQ(FirstPixel(), kRed);
}

TEST_P(PropagationTest, Completeness) {
  ChangeThere([] {
    GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  });
  EXPECT_FALSE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
  ChangeThere([] { GL(glGenerateMipmap)(GL_TEXTURE_2D); });
  EXPECT_TRUE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
}

TEST_P(PropagationTest, CompletenessThroughASampler) {
  GLuint sampler = 0;
  GL(glGenSamplers)(1, &sampler);
  GL(glBindSampler)(0, sampler);
  EXPECT_FALSE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
  ChangeThere([&] { GL(glSamplerParameteri)(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR); });
  EXPECT_TRUE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
}

TEST_P(PropagationTest, FramebufferStatus) {
  ChangeThere([] { DefineSquare(0, kRed); });
  EXPECT_EQ(Status(), GLenum{GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT});
  ChangeThere([] { DefineSquare(2, kRed); });
  GL(glBindRenderbuffer)(GL_RENDERBUFFER, kName);
  GL(glRenderbufferStorage)(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 2, 2);
  GL(glFramebufferRenderbuffer)(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, kName);
  EXPECT_EQ(Status(), GLenum{GL_FRAMEBUFFER_COMPLETE});
  ChangeThere([] {
    GL(glBindRenderbuffer)(GL_RENDERBUFFER, kName);
    GL(glRenderbufferStorageMultisample)(GL_RENDERBUFFER, 4, GL_DEPTH_COMPONENT16, 2, 2);
  });
  EXPECT_EQ(Status(), GLenum{GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE});
}

TEST_P(PropagationTest, BufferContentsAndMappings) {
  const auto upload = [] {
    GL(glTexSubImage2D)(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    return GL(glGetError)();
  };
  GL(glBindBuffer)(GL_PIXEL_UNPACK_BUFFER, kName);
  ChangeThere([] {
    GL(glBindBuffer)(GL_ARRAY_BUFFER, kName);
    GL(glBufferData)(GL_ARRAY_BUFFER, 4, nullptr, GL_STATIC_DRAW);
    std::memcpy(GL(glMapBufferRange)(GL_ARRAY_BUFFER, 0, 4, GL_MAP_WRITE_BIT), kGreen.data(), 4);
  });
  EXPECT_EQ(upload(), GLenum{GL_INVALID_OPERATION});
  ChangeThere([] { GL(glUnmapBuffer)(GL_ARRAY_BUFFER); });
  EXPECT_EQ(upload(), GLenum{GL_NO_ERROR});
  EXPECT_EQ(Sampled(), kGreen);
}

TEST_F(SharingTest, AVerdictOfOneProfileIsNotTakenForAnothers) {
  GL(glBindTexture)(GL_TEXTURE_2D, kName);
  GL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA, 3, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  GL(glGenerateMipmap)(GL_TEXTURE_2D);
  EXPECT_TRUE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
  On(*Context::Create(*device_, "es2.0", {.share = &*here_}), [] {
    GL(glBindTexture)(GL_TEXTURE_2D, kName);
    EXPECT_FALSE(GL(tgIsTextureComplete)(GL_TEXTURE_2D)) << "its sides are not powers of two";
  });
  EXPECT_TRUE(GL(tgIsTextureComplete)(GL_TEXTURE_2D));
}

TEST_F(SharingTest, AnEglImageCarriesTexelsBetweenGroups) {
  ASSERT_TRUE(device_->AddImage(this, backend_.NewImage(2, kRed))) << LastError();
  GL(glEGLImageTargetTexture2DOES)(GL_TEXTURE_2D, this);
  GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  On(*NewContext(), [&] {
    GL(glEGLImageTargetTexture2DOES)(GL_TEXTURE_2D, this);
    EXPECT_TRUE(device_->RemoveImage(this));
    GL(glTexSubImage2D)(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, kGreen.data());
    DefineSquare(2, kRed);  // Parts the texture from the image.
  });
  EXPECT_EQ(Sampled(), kGreen);
}

}  // namespace
}  // namespace texgate::host
