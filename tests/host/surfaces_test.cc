// Window surfaces, and images of the host's own.
#include <array>

#include "tests/host/driver.h"

namespace texgate::host {
namespace {

using Surfaces = Driver;

std::array<GLint, 4> ScissorBox() {
  std::array<GLint, 4> box = {};
  GL(GetIntegerv)(GL_SCISSOR_BOX, box.data());
  return box;
}

TEST_F(Surfaces, AreAbsentAtFirstAndCanGoAgain) {
  const Context context = Context::Create(device(), "es3.0").value();
  context.MakeCurrent();
  EXPECT_EQ(GL(CheckFramebufferStatus)(GL_FRAMEBUFFER), GLenum{GL_FRAMEBUFFER_UNDEFINED});
  EXPECT_EQ(context.PrepareDraw({}).error, GLenum{GL_INVALID_FRAMEBUFFER_OPERATION});
  ExpectError(GL_INVALID_FRAMEBUFFER_OPERATION);
  EXPECT_EQ(context.surface_storage(), nullptr);

  const tg_surface window = Window(3, 2);
  ASSERT_TRUE(context.SetSurface(&window));
  EXPECT_EQ(ScissorBox(), (std::array{0, 0, 3, 2}));
  ClearTo(0, 1, 0);
  EXPECT_EQ(PixelAt(2, 1), (Rgba{0, 255, 0, 255}));

  ASSERT_TRUE(context.SetSurface(nullptr));
  EXPECT_EQ(GL(CheckFramebufferStatus)(GL_FRAMEBUFFER), GLenum{GL_FRAMEBUFFER_UNDEFINED});
  EXPECT_EQ(Integer(GL_READ_BUFFER), GL_NONE);
}

TEST_F(Surfaces, ResizeWithoutTouchingOtherState) {
  const Context& context = Start("es3.0");
  ClearTo(1, 0, 0);
  const tg_surface same = Window(8, 8);
  ASSERT_TRUE(context.SetSurface(&same));
  EXPECT_EQ(PixelAt(7, 7), (Rgba{255, 0, 0, 255}));

  GL(ReadBuffer)(GL_NONE);
  GL(BindFramebuffer)(GL_DRAW_FRAMEBUFFER, 5);
  const tg_surface larger = Window(20, 10);
  ASSERT_TRUE(context.SetSurface(&larger));
  EXPECT_EQ(ScissorBox(), (std::array{0, 0, 8, 8}));
  EXPECT_EQ(Integer(GL_READ_BUFFER), GL_NONE);
  EXPECT_EQ(Integer(GL_DRAW_FRAMEBUFFER_BINDING), 5);
  GL(BindFramebuffer)(GL_FRAMEBUFFER, 0);
  GL(ReadBuffer)(GL_BACK);
  ClearTo(0, 0, 1);
  EXPECT_EQ(PixelAt(19, 9), (Rgba{0, 0, 255, 255}));
}

TEST_F(Surfaces, HaveTheFormatsThatTheHostGives) {
  const Context& context = Start("es3.0");
  tg_surface window = Window(2, 2);
  window.color_format = GL_SRGB8_ALPHA8;
  window.depth_stencil_format = GL_DEPTH24_STENCIL8;
  window.samples = 4;
  ASSERT_TRUE(context.SetSurface(&window)) << LastError();
  EXPECT_EQ(Integer(GL_DEPTH_BITS), 24);
  EXPECT_EQ(Integer(GL_STENCIL_BITS), 8);
  EXPECT_EQ(Integer(GL_SAMPLES), 4);
  GLint encoding = 0;
  GL(GetFramebufferAttachmentParameteriv)
  (GL_FRAMEBUFFER, GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, &encoding);
  EXPECT_EQ(encoding, GL_SRGB);
  ClearTo(0.5F, 0, 0);
  EXPECT_EQ(PixelAt(0, 0), (Rgba{188, 0, 0, 255}));
  ExpectError(GL_NO_ERROR);
}

TEST_F(Surfaces, DrawToOneAndReadFromAnother) {
  const Context& context = Start("es3.0");
  tg_surface red = Window(1, 1);
  red.color_storage = MakeStorage(GL_RGBA8, 1, 1);
  ASSERT_TRUE(context.SetSurface(&red));
  EXPECT_EQ(context.surface_storage(), red.color_storage);
  ClearTo(1, 0, 0);

  const tg_surface other = Window(4, 4);
  ASSERT_TRUE(context.SetSurface(&other, &red));
  GL(BindFramebuffer)(GL_FRAMEBUFFER, 1);
  GL(DeleteFramebuffers)(1, std::array{1U}.data());
  ClearTo(0, 1, 0);
  EXPECT_EQ(PixelAt(0, 0), (Rgba{255, 0, 0, 255}));
  GL(BlitFramebuffer)(0, 0, 1, 1, 3, 3, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  ASSERT_TRUE(context.SetSurface(&other));
  DestroyStorage(red.color_storage);
  EXPECT_EQ(PixelAt(3, 3), (Rgba{255, 0, 0, 255}));
  EXPECT_EQ(PixelAt(0, 0), (Rgba{0, 255, 0, 255}));
}

TEST_F(Surfaces, ThatAreRefusedChangeNothing) {
  const Context& context = Start("es3.0");
  ClearTo(1, 0, 0);
  const tg_surface good = Window(1, 1);
  tg_surface bad = Window(0, 1);
  ExpectFailure(context.SetSurface(&bad), "0 x 1");
  ExpectFailure(context.SetSurface(nullptr, &good), "no draw surface");
  bad = good;
  bad.samples = 7;
  ExpectFailure(context.SetSurface(&bad), "samples is 7");
  bad = {};
  ExpectFailure(context.SetSurface(&bad), "size is not set");
  bad = good;
  bad.color_format = GL_RGBA8UI;
  ExpectFailure(context.SetSurface(&bad), "color_format is GL_RGBA8UI");
  bad.color_format = GL_RGB565;
  ExpectFailure(context.SetSurface(&good, &bad), "the same formats");
  bad.depth_stencil_format = GL_RGBA8;
  ExpectFailure(context.SetSurface(&bad), "depth_stencil_format is GL_RGBA8");
  EXPECT_EQ(PixelAt(7, 7), (Rgba{255, 0, 0, 255}));
}

TEST_F(Surfaces, ImagesReachEveryGroupOfTheDevice) {
  const auto target_texture =
      GetProc<PFNGLEGLIMAGETARGETTEXTURE2DOESPROC>("glEGLImageTargetTexture2DOES");
  Start("es3.0+OES_EGL_image");
  int handle = 0;
  tg_egl_image image = {sizeof image, MakeStorage(GL_RGBA8, 1, 1), GL_RGBA, 1, 1, 0, 0};
  ExpectFailure(device().AddImage(&handle, image), "the format is GL_RGBA");
  image.format = GL_RGBA8;
  ASSERT_TRUE(device().AddImage(&handle, image)) << LastError();
  ExpectFailure(device().AddImage(&handle, image), "in use");
  target_texture(GL_TEXTURE_2D, &handle);
  const Rgba texel = {1, 2, 3, 4};
  GL(TexSubImage2D)(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel.data());

  const Context other = Context::Create(device(), "es2.0+OES_EGL_image").value();
  other.MakeCurrent();
  GL(BindTexture)(GL_TEXTURE_2D, 1);
  target_texture(GL_TEXTURE_2D, &handle);
  EXPECT_TRUE(device().RemoveImage(&handle));
  ExpectFailure(device().RemoveImage(&handle), "not the handle");
  GL(BindFramebuffer)(GL_FRAMEBUFFER, 1);
  GL(FramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
  EXPECT_EQ(PixelAt(0, 0), texel);
  target_texture(GL_TEXTURE_2D, &handle);
  ExpectError(GL_INVALID_VALUE);
}

TEST_F(Surfaces, KeepTheirDrawAndReadBuffersThroughAnAbsence) {
  const Context& context = Start("es3.0");
  GL(DrawBuffers)(1, std::array<GLenum, 1>{GL_NONE}.data());
  const tg_surface window = Window(1, 1);
  ASSERT_TRUE(context.SetSurface(nullptr) && context.SetSurface(&window));
  EXPECT_EQ(Integer(GL_DRAW_BUFFER0), GL_NONE);
  EXPECT_EQ(Integer(GL_READ_BUFFER), GL_BACK);
}

TEST_F(Surfaces, TakeBackAStorageOfTexgatesOwn) {
  const Context& context = Start("es3.0");
  ClearTo(1, 0, 0);
  tg_surface window = Window(8, 8);
  window.color_storage = context.surface_storage();
  ASSERT_TRUE(context.SetSurface(&window));
  EXPECT_EQ(PixelAt(0, 0), (Rgba{255, 0, 0, 255}));
}

}  // namespace
}  // namespace texgate::host
