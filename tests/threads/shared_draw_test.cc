// What tg_prepare_draw reports, and keeps alive, while another context changes its objects.
#include <pthread.h>

#include <array>
#include <string>
#include <thread>

#include "tests/threads/two_contexts.h"

namespace texgate::host {
namespace {

constexpr std::array<tg_enum, 2> kTypes = {GL_SAMPLER_2D, GL_SAMPLER_3D};
constexpr std::array<int32_t, 2> kUnits = {0, 1};

class SharedDrawTest : public TwoContexts {
 protected:
  SharedDrawTest() {
    MakeTexture(kRed);
    There([] { GL(glBindTexture)(GL_TEXTURE_2D, kName); });
    Prepare();
  }

  // With a second sampler, whose texture is incomplete, the draw earns a warning.
  Draw Prepare(size_t samplers = 1) const {
    return here_->PrepareDraw(
        {std::span(kTypes).first(samplers), std::span(kUnits).first(samplers)});
  }

  uint32_t DirtyAfter(const std::function<void()>& calls) const {
    There(calls);
    const Draw draw = Prepare();
    EXPECT_EQ(draw.state->dirty, draw.textures()[0]->dirty != 0 ? uint32_t{TG_DIRTY_TEXTURES} : 0);
    return draw.textures()[0]->dirty;
  }

  // A bound texture lets go of its storage when it becomes an EGL image's target.
  void ReplaceStorageThere() {
    EXPECT_TRUE(device_->AddImage(this, backend_.NewImage(2, kGreen))) << LastError();
    There([&] { GL(glEGLImageTargetTexture2DOES)(GL_TEXTURE_2D, this); });
  }
};

TEST_F(SharedDrawTest, AnotherContextsChangeDirtiesJustWhatItChanged) {
  EXPECT_EQ(DirtyAfter([] {
              GL(glTexParameteri)
              (GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
            }),
            uint32_t{TG_DIRTY_SAMPLER});
  EXPECT_EQ(DirtyAfter([] {
              GL(glTexParameteri)
              (GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ONE);
            }),
            uint32_t{TG_DIRTY_SWIZZLE});
  EXPECT_EQ(DirtyAfter([] { DefineSquare(2, kGreen); }), uint32_t{TG_DIRTY_STORAGE});
  EXPECT_EQ(DirtyAfter([] {
              GL(glTexSubImage2D)
              (GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, kRed.data());
            }),
            0U);
  EXPECT_EQ(DirtyAfter([] { GL(glDeleteTextures)(1, &kName); }), 0U);
}

TEST_F(SharedDrawTest, EachContextHasItsOwnDirtyBits) {
  There([&] {
    DefineSquare(0, kRed);
    EXPECT_TRUE(there_->PrepareDraw({kTypes, kUnits}).textures()[0]->fallback);
  });
  const tg_texture_binding& unit = *Prepare().textures()[0];
  EXPECT_TRUE(unit.fallback);
  EXPECT_TRUE(unit.dirty & TG_DIRTY_STORAGE);
}

TEST_F(SharedDrawTest, AnotherContextCanBreakAndResizeTheFramebuffer) {
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
  AttachTexture(kName);
  EXPECT_EQ(Prepare(0).state->width, 2);
  There([] { DefineSquare(0, kRed); });
  EXPECT_EQ(Prepare(0).error, GLenum{GL_INVALID_FRAMEBUFFER_OPERATION});
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_INVALID_FRAMEBUFFER_OPERATION});
  There([] { DefineSquare(8, kRed); });
  const Draw draw = Prepare(0);
  EXPECT_EQ(draw.state->dirty, uint32_t{TG_DIRTY_FRAMEBUFFER | TG_DIRTY_AREA});
  EXPECT_EQ(draw.state->width, 8);
}

TEST_F(SharedDrawTest, AReportedStorageLastsUntilTheNextDraw) {
  const void* storage = Prepare().textures()[0]->storage;
  ReplaceStorageThere();
  EXPECT_TRUE(backend_.IsLive(storage));
  EXPECT_NE(Prepare().textures()[0]->storage, storage);
  EXPECT_FALSE(backend_.IsLive(storage));
}

TEST_F(SharedDrawTest, AReportedStorageLastsUntilTheNextGlCall) {
  const void* storage = Prepare().textures()[0]->storage;
  ReplaceStorageThere();
  here_->MarkDirty();
  here_->RaiseError(GL_INVALID_VALUE);
  EXPECT_TRUE(here_->SetHost(nullptr));
  const tg_surface surface = SurfaceOf(4);
  EXPECT_TRUE(here_->SetSurface(&surface));
  EXPECT_TRUE(backend_.IsLive(storage));
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_INVALID_VALUE});
  // Only the calls that programs make between draws leave it held.
  GL(glDeleteTextures)(0, nullptr);
  EXPECT_FALSE(backend_.IsLive(storage));
}

TEST_F(SharedDrawTest, AReportedStorageEndsWithTheLastBindingOfItsTexture) {
  const void* storage = Prepare().textures()[0]->storage;
  There([] { GL(glDeleteTextures)(1, &kName); });
  EXPECT_TRUE(backend_.IsLive(storage));
  GL(glBindTexture)(GL_TEXTURE_2D, 0);
  EXPECT_FALSE(backend_.IsLive(storage));
}

TEST_F(SharedDrawTest, AReportedStorageOutlastsTheGlCallsOfTheDrawsOwnDiagnostic) {
  struct Curious : Host {
    bool WantsDiagnostics() const override { return true; }
    void Diagnose(const tg_diagnostic& /*diagnostic*/) override {
      bindings.push_back(Integer(GL_TEXTURE_BINDING_2D));
    }
    std::vector<GLint> bindings;
  } host;
  ASSERT_TRUE(here_->SetHost(&host));
  here_->MarkDirty();
  const tg_texture_binding& unit = *Prepare(2).textures()[0];
  EXPECT_EQ(host.bindings, std::vector<GLint>{kName});
  EXPECT_TRUE(unit.dirty & TG_DIRTY_STORAGE);
  ReplaceStorageThere();
  EXPECT_TRUE(backend_.IsLive(unit.storage));
  EXPECT_TRUE(here_->SetHost(nullptr));
}

TEST_F(SharedDrawTest, AFoundBufferOutlastsTheDrawThatFetchesFromIt) {
  There([] {
    GL(glBindBuffer)(GL_ARRAY_BUFFER, kName);
    GL(glBufferData)(GL_ARRAY_BUFFER, 4, kRed.data(), GL_STATIC_DRAW);
  });
  const void* store = here_->FindBuffer(kName).value().handle;
  There([] { GL(glDeleteBuffers)(1, &kName); });
  EXPECT_TRUE(Prepare());
  EXPECT_TRUE(backend_.IsLive(store));
  EXPECT_FALSE(GL(glIsBuffer)(kName));
  EXPECT_FALSE(backend_.IsLive(store));
}

TEST_F(SharedDrawTest, AFoundStoreEndsWithEveryKindOfGlCall) {
  const std::array<std::function<void()>, 3> calls = {[] {
                                                        GL(glActiveTexture)
                                                        (GL_TEXTURE0);
                                                      },
                                                      [] {
                                                        GL(glScissor)
                                                        (0, 0, 1, 1);
                                                      },
                                                      [] {
                                                        GL(glGetError)
                                                        ();
                                                      }};
  const auto orphan = [] {
    GL(glBindBuffer)(GL_ARRAY_BUFFER, kName);
    GL(glBufferData)(GL_ARRAY_BUFFER, 4, kRed.data(), GL_STATIC_DRAW);
  };
  for (const std::function<void()>& call : calls) {
    There(orphan);
    const void* store = here_->FindBuffer(kName).value().handle;
    There(orphan);
    EXPECT_TRUE(backend_.IsLive(store));
    call();
    EXPECT_FALSE(backend_.IsLive(store));
  }
}

TEST_F(SharedDrawTest, TheLastErrorCanBeReadWhileAThreadEnds) {
  static std::string read;
  pthread_key_t key = {};
  EXPECT_FALSE(here_->FindBuffer(99));  // The library makes its key, which so ends first.
  ASSERT_EQ(pthread_key_create(&key, [](void* /*value*/) { read = tg_last_error(); }), 0);
  read = "unread";
  std::thread([&] {
    EXPECT_FALSE(here_->FindBuffer(99));
    pthread_setspecific(key, this);
  }).join();
  pthread_key_delete(key);
  EXPECT_TRUE(read.empty() || read == "no buffer has the name 99") << read;
}

TEST_F(SharedDrawTest, TheHostsStoreIsReleasedOnlyAfterTheDrawThatSamplesIt) {
  std::array<bool, 3> released = {};
  const auto first = Context::Create(*device_, "es3.2", {.flags = TG_CONTEXT_HOST_BUFFERS});
  const auto second = Context::Create(*device_, "es3.2", {&*first, TG_CONTEXT_HOST_BUFFERS});
  const auto describe = [&](const Context& context, GLuint name, size_t store) {
    EXPECT_TRUE(context.DescribeBuffer(name,
                                       {sizeof(tg_buffer), 4, false, &released[store], nullptr},
                                       [](void* flag) { *static_cast<bool*>(flag) = true; }));
  };
  first->MakeCurrent();
  describe(*first, kName, 0);
  GL(glTexBuffer)(GL_TEXTURE_BUFFER, GL_RGBA8, kName);
  const std::array<tg_enum, 1> type = {GL_SAMPLER_BUFFER};
  const Program program = {.types = type, .units = std::span(kUnits).first(1), .compute = true};
  EXPECT_EQ(first->PrepareDraw(program).textures()[0]->buffer, released.data());
  On(*second, [&] { describe(*second, kName, 1); });
  describe(*first, kName + 1, 2);
  EXPECT_FALSE(released[0]);
  EXPECT_EQ(first->PrepareDraw(program).textures()[0]->buffer, &released[1]);
  EXPECT_TRUE(released[0]);
}

}  // namespace
}  // namespace texgate::host
