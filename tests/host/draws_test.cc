// The draw-time call: what it tells the host to bind, and what it calls dirty.
#include <array>
#include <vector>

#include "tests/host/driver.h"

namespace texgate::host {
namespace {

using testing::ElementsAre;

constexpr uint32_t kWholeUnit = TG_DIRTY_STORAGE | TG_DIRTY_SAMPLER | TG_DIRTY_SWIZZLE;

class Draws : public Driver {
 protected:
  Draws() : context_(Start("es3.2+all")) {}

  Draw With(const std::vector<tg_enum>& types, const std::vector<int32_t>& units,
            bool compute = false) {
    return context_.PrepareDraw({.types = types, .units = units, .compute = compute});
  }
  const tg_texture_binding& Sampled(tg_enum type = GL_SAMPLER_2D) {
    return *With({type}, {0}).textures()[0];
  }
  uint32_t Dirty() { return With({}, {}).state->dirty; }

  static void MakeTexture(GLuint name, GLenum format = GL_RGBA8) {
    GL(BindTexture)(GL_TEXTURE_2D, name);
    GL(TexStorage2D)(GL_TEXTURE_2D, 3, format, 4, 4);
  }
  static void Set(GLenum pname, GLint value) { GL(TexParameteri)(GL_TEXTURE_2D, pname, value); }

  const Context& context() const { return context_; }

 private:
  const Context& context_;
};

TEST_F(Draws, GiveTheLevelsSamplerAndSwizzleInEffect) {
  MakeTexture(1);
  Set(GL_TEXTURE_BASE_LEVEL, 1);
  Set(GL_TEXTURE_SWIZZLE_G, GL_ONE);
  Set(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  const tg_texture_binding& unit = Sampled();
  EXPECT_FALSE(unit.fallback);
  EXPECT_NE(unit.storage, nullptr);
  EXPECT_EQ(unit.base.width, 2);
  EXPECT_EQ(unit.base.format, GLenum{GL_RGBA8});
  EXPECT_EQ(unit.base_level, 1);
  EXPECT_EQ(unit.last_level, 2);
  EXPECT_EQ(unit.sampler->compare_mode, GLenum{GL_NONE});
  EXPECT_THAT(unit.swizzle, ElementsAre(GL_RED, GL_ONE, GL_BLUE, GL_ALPHA));

  GLuint sampler = 0;
  GL(GenSamplers)(1, &sampler);
  GL(SamplerParameteri)(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  GL(BindSampler)(0, sampler);
  EXPECT_EQ(Sampled().sampler->min_filter, GLenum{GL_NEAREST});
  EXPECT_EQ(Sampled().last_level, 1);
}

TEST_F(Draws, MarkJustWhatChanged) {
  MakeTexture(1);
  EXPECT_EQ(Sampled().dirty, kWholeUnit);
  EXPECT_EQ(Sampled().dirty, 0U);
  const Rgba texel = {};
  GL(TexSubImage2D)(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel.data());
  Set(GL_TEXTURE_WRAP_S, GL_REPEAT);
  EXPECT_EQ(With({GL_SAMPLER_2D}, {0}).state->dirty, 0U);
  Set(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  EXPECT_EQ(Sampled().dirty, uint32_t{TG_DIRTY_SAMPLER});
  Set(GL_TEXTURE_SWIZZLE_A, GL_ZERO);
  EXPECT_EQ(Sampled().dirty, uint32_t{TG_DIRTY_SWIZZLE});
  Set(GL_TEXTURE_MAX_LEVEL, 1);
  EXPECT_EQ(Sampled().dirty, uint32_t{TG_DIRTY_STORAGE});
  context().MarkDirty();
  EXPECT_EQ(Sampled().dirty, kWholeUnit);
}

TEST_F(Draws, NoticeAnImageOrTextureThatIsReplacedByItsLike) {
  const auto define = [] {
    GL(BindTexture)(GL_TEXTURE_2D, 1);
    GL(TexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  };
  define();
  Sampled();
  GL(DeleteTextures)(1, std::array{1U}.data());
  define();
  EXPECT_EQ(Sampled().dirty, uint32_t{TG_DIRTY_STORAGE});
  define();
  EXPECT_EQ(Sampled().dirty, uint32_t{TG_DIRTY_STORAGE});
}

TEST_F(Draws, KeepTrackOfEachUnitAcrossPrograms) {
  MakeTexture(1);
  GL(ActiveTexture)(GL_TEXTURE5);
  MakeTexture(2);
  const std::vector<tg_enum> three(3, GL_SAMPLER_2D);
  ASSERT_EQ(With(three, {5, 0, 5}).textures().size(), 2U);
  Set(GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  EXPECT_EQ(With({GL_SAMPLER_2D}, {0}).state->dirty, 0U);
  // A refused draw reports nothing, so the change is still to come.
  EXPECT_EQ(With({GL_SAMPLER_2D, GL_SAMPLER_CUBE}, {5, 5}).error, GLenum{GL_INVALID_OPERATION});
  EXPECT_FALSE(With({GL_SAMPLER_2D, GL_SAMPLER_CUBE}, {5, 5}));
  ExpectError(GL_INVALID_OPERATION);
  const Draw draw = With(three, {5, 0, 5});
  EXPECT_EQ(draw.state->dirty, uint32_t{TG_DIRTY_TEXTURES});
  EXPECT_EQ(draw.textures()[0]->unit, 5U);
  EXPECT_EQ(draw.textures()[0]->dirty, uint32_t{TG_DIRTY_SAMPLER});
  EXPECT_EQ(draw.textures()[1]->dirty, 0U);
}

TEST_F(Draws, FallBackOnWhatCannotBeSampled) {
  EXPECT_TRUE(Sampled().fallback);
  MakeTexture(1, GL_RGBA8UI);
  EXPECT_TRUE(Sampled(GL_UNSIGNED_INT_SAMPLER_2D).fallback);
  Set(GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  Set(GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  EXPECT_EQ(Sampled(GL_UNSIGNED_INT_SAMPLER_2D).dirty, kWholeUnit);
  EXPECT_FALSE(Sampled(GL_UNSIGNED_INT_SAMPLER_2D).fallback);
  EXPECT_TRUE(Sampled().fallback);
  EXPECT_EQ(Sampled().storage, nullptr);
  EXPECT_EQ(Sampled(GL_SAMPLER_CUBE).dirty, uint32_t{TG_DIRTY_STORAGE});
  EXPECT_EQ(Sampled(GL_SAMPLER_CUBE).target, GLenum{GL_TEXTURE_CUBE_MAP});
  ExpectError(GL_NO_ERROR);
}

TEST_F(Draws, RefuseAProgramThatCannotBe) {
  EXPECT_EQ(With({GL_FLOAT}, {0}).error, GLenum{GL_INVALID_ENUM});
  EXPECT_EQ(With({GL_SAMPLER_2D}, {-1}).error, GLenum{GL_INVALID_VALUE});
  EXPECT_EQ(With({GL_SAMPLER_2D}, {}).error, GLenum{GL_INVALID_OPERATION});
  EXPECT_EQ(tg_prepare_draw(context().get(), nullptr, nullptr), GLenum{GL_NO_ERROR});
  tg_program program = {};
  program.output_count = 1;
  EXPECT_EQ(tg_prepare_draw(context().get(), &program, nullptr), GLenum{GL_INVALID_OPERATION});
  program.size = sizeof program;
  EXPECT_EQ(tg_prepare_draw(context().get(), &program, nullptr), GLenum{GL_NO_ERROR});
}

TEST_F(Draws, InWebglRefuseOutputsThatDoNotSuit) {
  const Context webgl = Context::CreateOnCpu("webgl2").value();
  const std::array<tg_enum, 2> outputs = {GL_FLOAT_VEC4, GL_INT_VEC4};
  EXPECT_TRUE(webgl.PrepareDraw({.outputs = std::span(outputs).first(1)}));
  EXPECT_FALSE(webgl.PrepareDraw({.outputs = std::span(outputs).last(1)}));
  EXPECT_FALSE(webgl.PrepareDraw({.outputs = std::span<const tg_enum>()}));
  EXPECT_TRUE(webgl.PrepareDraw({}));
}

TEST_F(Draws, GiveBufferTexturesAndImageUnitsEvenWithNoFramebuffer) {
  GL(BindFramebuffer)(GL_FRAMEBUFFER, 1);
  GL(BindBuffer)(GL_TEXTURE_BUFFER, 1);
  GL(BufferData)(GL_TEXTURE_BUFFER, 64, nullptr, GL_STATIC_DRAW);
  GL(TexBufferRange)(GL_TEXTURE_BUFFER, GL_RGBA8, 1, 16, 32);
  GL(BindTexture)(GL_TEXTURE_CUBE_MAP, 1);
  GL(TexStorage2D)(GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 2, 2);
  GL(BindImageTexture)(1, 1, 1, GL_FALSE, 4, GL_WRITE_ONLY, GL_R32UI);
  GL(BindImageTexture)(2, 1, 0, GL_TRUE, 4, GL_READ_ONLY, GL_RGBA8);
  const std::vector<tg_enum> types = {GL_SAMPLER_BUFFER, GL_IMAGE_2D, GL_UNSIGNED_INT_IMAGE_2D,
                                      GL_IMAGE_CUBE};
  EXPECT_FALSE(With(types, {0, 0, 1, 2}));
  const Draw draw = With(types, {0, 0, 1, 2}, true);
  ASSERT_TRUE(draw);
  EXPECT_EQ(draw.state->dirty, uint32_t{TG_DIRTY_TEXTURES | TG_DIRTY_IMAGES});
  EXPECT_EQ(draw.textures()[0]->buffer, context().FindBuffer(1).value().handle);
  EXPECT_EQ(draw.textures()[0]->buffer_data, context().FindBuffer(1).value().data);
  EXPECT_EQ(draw.textures()[0]->buffer_offset, 16);
  EXPECT_EQ(draw.textures()[0]->base.width, 8);
  EXPECT_TRUE(draw.images()[0]->fallback);
  const tg_image_binding& face = *draw.images()[1];
  EXPECT_THAT((std::array{face.plane.face, face.plane.level, face.plane.layer_count}),
              ElementsAre(4, 1, 1));
  EXPECT_EQ(face.format, GLenum{GL_R32UI});
  EXPECT_EQ(draw.images()[2]->plane.face, 0);
  EXPECT_EQ(draw.images()[2]->plane.layer_count, 6);

  GL(BufferData)(GL_TEXTURE_BUFFER, 64, nullptr, GL_STATIC_DRAW);
  EXPECT_EQ(With(types, {0, 0, 1, 2}, true).state->dirty, uint32_t{TG_DIRTY_TEXTURES});
}

TEST_F(Draws, GiveTheFramebufferAndHowItIsWritten) {
  EXPECT_EQ(Dirty(), uint32_t{TG_DIRTY_FRAMEBUFFER | TG_DIRTY_BLEND | TG_DIRTY_AREA});
  EXPECT_EQ(With({}, {}).colors()[0]->plane.storage, context().surface_storage());
  GL(BlendFunc)(GL_ONE, GL_ONE);
  GL(Scissor)(1, 1, 100, 2);
  EXPECT_EQ(Dirty(), 0U);
  GL(Enable)(GL_BLEND);
  EXPECT_EQ(Dirty(), uint32_t{TG_DIRTY_BLEND});
  GL(Enable)(GL_SCISSOR_TEST);
  EXPECT_EQ(Dirty(), uint32_t{TG_DIRTY_AREA});

  MakeTexture(1);
  MakeTexture(2, GL_DEPTH_COMPONENT16);
  GL(BindFramebuffer)(GL_FRAMEBUFFER, 3);
  GL(FramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, 1, 1);
  GL(FramebufferTexture2D)(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 2, 0);
  GL(DrawBuffers)(2, std::array<GLenum, 2>{GL_NONE, GL_COLOR_ATTACHMENT1}.data());
  GL(ColorMaski)(1, GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
  const Draw draw = With({}, {});
  ASSERT_EQ(draw.colors().size(), 2U);
  EXPECT_EQ(draw.colors()[0], nullptr);
  const tg_attachment& color = *draw.colors()[1];
  EXPECT_EQ(color.plane.level, 1);
  EXPECT_TRUE(color.blends);
  EXPECT_EQ(color.blend.destination_rgb, GLenum{GL_ONE});
  EXPECT_THAT(color.mask, ElementsAre(true, false, true, true));
  EXPECT_EQ(draw.state->depth->image.format, GLenum{GL_DEPTH_COMPONENT16});
  EXPECT_EQ(draw.state->stencil, nullptr);
  EXPECT_EQ(draw.state->framebuffer, 3U);
  const tg_rect& area = draw.state->area;
  EXPECT_THAT((std::array{draw.state->width, area.x, area.width, area.height}),
              ElementsAre(2, 1, 1, 1));
}

TEST_F(Draws, GiveAnExternalTextureOnlyWhatItCanHave) {
  int handle = 0;
  ASSERT_TRUE(device().AddImage(
      &handle, {sizeof(tg_egl_image), MakeStorage(GL_RGB8, 2, 2), GL_RGB8, 2, 2, 0, 3}));
  GetProc<PFNGLEGLIMAGETARGETTEXTURE2DOESPROC>("glEGLImageTargetTexture2DOES")(
      GL_TEXTURE_EXTERNAL_OES, &handle);
  GLuint sampler = 0;
  GL(GenSamplers)(1, &sampler);
  GL(BindSampler)(0, sampler);
  const tg_texture_binding& unit = Sampled(GL_SAMPLER_EXTERNAL_OES);
  EXPECT_EQ(unit.required_units, 3);
  EXPECT_THAT(
      (std::array{unit.sampler->min_filter, unit.sampler->wrap_t, unit.sampler->srgb_decode}),
      ElementsAre(GL_NEAREST, GL_CLAMP_TO_EDGE, GL_DECODE_EXT));
}

}  // namespace
}  // namespace texgate::host
