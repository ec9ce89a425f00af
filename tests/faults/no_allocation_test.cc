// Binds, parameter changes, draws and refusals take no memory, once their objects exist.
#include <gtest/gtest.h>

#include <array>

#include "tests/faults/injection.h"
#include "tests/threads/gl_calls.h"

namespace texgate::host {
namespace {

class NoAllocation : public testing::Test {
 protected:
  NoAllocation() {
    tg_make_current(context_);
    GL(glGenSamplers)(1, &sampler_);
    GL(glBindSampler)(0, sampler_);
    for (const GLuint name : {1U, 2U}) {
      GL(glBindTexture)(GL_TEXTURE_2D, name);
      DefineSquare(static_cast<GLsizei>(name), {});
      GL(glBindBuffer)(GL_ARRAY_BUFFER, name);
      GL(glBindRenderbuffer)(GL_RENDERBUFFER, name);
      GL(glBindFramebuffer)(GL_FRAMEBUFFER, name);
      AttachTexture(name);
    }
    EXPECT_EQ(Draw(), GLenum{GL_NO_ERROR});
  }
  ~NoAllocation() override { tg_context_destroy(context_); }

  template <typename Calls>
  static bool Allocates(Calls calls) {
    Arm(Fault::kOneAllocation, 0);
    calls();
    return Disarm();
  }

  GLenum Draw() {
    static constexpr std::array<tg_enum, 2> kTypes = {GL_SAMPLER_2D, GL_SAMPLER_2D};
    static constexpr std::array<int32_t, 2> kUnits = {0, 1};
    const tg_program program = {sizeof program, 2, kTypes.data(), kUnits.data(), 0, nullptr, false};
    return tg_prepare_draw(context_, &program, nullptr);
  }

  tg_context* context_ = tg_context_create_cpu("es3.2");
  GLuint sampler_ = 0;
};

TEST_F(NoAllocation, IsNotSoOfANewObject) {
  EXPECT_TRUE(Allocates([] { GL(glBindTexture)(GL_TEXTURE_2D, 3); }));
}

TEST_F(NoAllocation, InBindsAndParameterChanges) {
  EXPECT_FALSE(Allocates([&] {
    GL(glActiveTexture)(GL_TEXTURE1);
    GL(glBindTexture)(GL_TEXTURE_2D, 1);
    GL(glBindSampler)(1, sampler_);
    GL(glBindBuffer)(GL_ARRAY_BUFFER, 1);
    GL(glBindRenderbuffer)(GL_RENDERBUFFER, 1);
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
    GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    GL(glTexParameterfv)(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, std::array<GLfloat, 4>{}.data());
    GL(glSamplerParameterf)(sampler_, GL_TEXTURE_MAX_LOD, 2.5F);
  }));
  EXPECT_EQ(GL(glGetError)(), GLenum{GL_NO_ERROR});
}

TEST_F(NoAllocation, InDraws) {
  GLenum errors = GL_NO_ERROR;
  EXPECT_FALSE(Allocates([&] {
    errors |= Draw();
    GL(glBindTexture)(GL_TEXTURE_2D, 1);
    errors |= Draw();
    GL(glBindFramebuffer)(GL_FRAMEBUFFER, 0);
    errors |= Draw();
    GL(glDrawArrays)(GL_TRIANGLES, 0, 3);
  }));
  EXPECT_EQ(errors | GL(glGetError)(), GLenum{GL_NO_ERROR});
}

TEST_F(NoAllocation, InRefusals) {
  std::array<GLenum, 4> errors = {};
  EXPECT_FALSE(Allocates([&] {
    GL(glBindTexture)(GL_TEXTURE_3D, 1);
    errors[0] = GL(glGetError)();
    GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_LINEAR);
    errors[1] = GL(glGetError)();
    GL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA16F, -1, 1, 0, GL_RGBA, GL_FLOAT, nullptr);
    errors[2] = GL(glGetError)();
    AttachTexture(0);
    errors[3] = Draw();
  }));
  EXPECT_EQ(errors, (std::array<GLenum, 4>{GL_INVALID_OPERATION, GL_INVALID_ENUM, GL_INVALID_VALUE,
                                           GL_INVALID_FRAMEBUFFER_OPERATION}));
}

}  // namespace
}  // namespace texgate::host
