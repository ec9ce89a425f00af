// A device on the CPU backend and a current context, through the public API alone.
#ifndef TEXGATE_TESTS_HOST_DRIVER_H_
#define TEXGATE_TESTS_HOST_DRIVER_H_

#include <GLES3/gl32.h>
// The extension header needs the core header first.
#include <GLES2/gl2ext.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <optional>
#include <string>

#include "texgate/texgate.hpp"

// GL(BindTexture)(GL_TEXTURE_2D, 1)
#define GL(name) texgate::host::GetProc<decltype(&gl##name)>("gl" #name)

namespace texgate::host {

using Rgba = std::array<GLubyte, 4>;

inline tg_backend CpuBackend(int64_t budget = 0) {
  auto backend = Sized<tg_backend>();
  EXPECT_TRUE(tg_backend_init_cpu(&backend, budget)) << LastError();
  return backend;
}

inline tg_surface Window(int32_t width, int32_t height) {
  auto surface = Sized<tg_surface>();
  surface.width = width;
  surface.height = height;
  return surface;
}

inline GLint Integer(GLenum pname) {
  GLint value = -1;
  GL(GetIntegerv)(pname, &value);
  return value;
}

inline Rgba PixelAt(GLint x, GLint y) {
  Rgba pixel = {};
  GL(ReadPixels)(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
  return pixel;
}

inline void ClearTo(GLfloat red, GLfloat green, GLfloat blue) {
  GL(ClearColor)(red, green, blue, 1);
  GL(Clear)(GL_COLOR_BUFFER_BIT);
}

inline void ExpectError(GLenum error) { EXPECT_EQ(GL(GetError)(), error); }

inline void ExpectFailure(bool succeeded, const std::string& words) {
  EXPECT_FALSE(succeeded) << words;
  EXPECT_THAT(std::string(LastError()), testing::HasSubstr(words));
}

class Driver : public testing::Test {
 protected:
  // With a window of 8 x 8.
  Context& Start(const char* profile, const ContextOptions& options = {}) {
    context_ = Context::Create(device(), profile, options);
    const tg_surface window = Window(8, 8);
    EXPECT_TRUE(context_ && context_->SetSurface(&window)) << LastError();
    context_.value().MakeCurrent();
    return *context_;
  }

  // A storage of the backend's own, as a window system would make.
  void* MakeStorage(GLenum format, int32_t width, int32_t height) const {
    void* storage = nullptr;
    const tg_create_storage_request create = {sizeof create, GL_TEXTURE_2D};
    EXPECT_EQ(backend_.create_storage(backend_.self, &create, &storage).code, TG_OK);
    auto define = Sized<tg_define_image_request>();
    define.destination.storage = storage;
    define.image = {format, width, height, 1, 0, true};
    EXPECT_EQ(backend_.define_image(backend_.self, &define).code, TG_OK);
    return storage;
  }
  void DestroyStorage(void* storage) const { backend_.destroy_storage(backend_.self, storage); }

  const Device& device() {
    if (!device_) device_ = Device::Create(backend_);
    return device_.value();
  }
  // To be changed before the device is first used.
  tg_backend& backend() { return backend_; }

 private:
  tg_backend backend_ = CpuBackend();
  std::optional<Device> device_;
  std::optional<Context> context_;
};

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_HOST_DRIVER_H_
