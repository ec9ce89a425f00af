// A draw looks only at what changed. After any calls it must tell what a look at everything tells.
#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <random>
#include <vector>

#include "tests/host/driver.h"

namespace texgate::host {
namespace {

using Facts = std::vector<int64_t>;

int64_t Address(const void* pointer) { return reinterpret_cast<intptr_t>(pointer); }

Facts FactsOf(const tg_texture_binding& unit) {
  return {unit.type,
          unit.fallback,
          Address(unit.storage),
          unit.base.format,
          unit.base.width,
          unit.base_level,
          unit.last_level,
          unit.swizzle[0],
          Address(unit.buffer_data),
          unit.sampler->min_filter,
          unit.sampler->wrap_s};
}

// By unit. The framebuffer is -1.
std::map<int64_t, Facts> FactsOf(const Draw& draw) {
  std::map<int64_t, Facts> facts;
  for (const tg_texture_binding* unit : draw.textures()) facts[unit->unit] = FactsOf(*unit);
  Facts& targets = facts[-1] = {draw.state->framebuffer, draw.state->width, draw.state->area.width};
  for (const tg_attachment* color : draw.colors())
    targets.insert(targets.end(),
                   {Address(color->plane.storage), color->image.format, color->blends});
  return facts;
}

class RandomDraws : public Driver {
 protected:
  RandomDraws()
      : here_(Start("es3.2+all")),
        there_(Context::Create(device(), "es3.2+all", {.share = &here_})) {
    GL(GenSamplers)(static_cast<GLsizei>(samplers_.size()), samplers_.data());
  }

  template <typename T>
  T Any(std::initializer_list<T> choices) {
    return choices.begin()[random_() % choices.size()];
  }
  bool Sometimes() { return random_() % 4 == 0; }
  GLuint AnyName() { return Any({0U, 1U, 2U, 3U}); }
  GLuint& AnySampler() { return samplers_[random_() % samplers_.size()]; }

  void MakeACall() {
    const GLenum unit = Any({0U, 1U, 2U});
    const GLint filter = Any({GL_NEAREST, GL_LINEAR, GL_LINEAR_MIPMAP_LINEAR});
    const GLint wrap = Any({GL_REPEAT, GL_CLAMP_TO_EDGE});
    const GLsizei size = Any({1, 2, 4});
    const GLuint name = AnyName();
    GLuint& sampler = AnySampler();
    const auto bind = [&] { GL(BindTexture)(GL_TEXTURE_2D, name); };
    const auto define = [&] {
      GL(TexImage2D)
      (GL_TEXTURE_2D, 0, Any({GL_RGBA16F, GL_RGBA32F}), size, size, 0, GL_RGBA, GL_FLOAT, nullptr);
    };
    Any<std::function<void()>>({
        bind,
        bind,
        define,
        define,
        [&] {
          GL(ActiveTexture)
          (GL_TEXTURE0 + unit);
        },
        [&] {
          GL(GenerateMipmap)
          (GL_TEXTURE_2D);
        },
        [&] {
          GL(DeleteTextures)
          (1, &name);
        },
        [&] {
          GL(TexParameteri)
          (GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        },
        [&] {
          GL(TexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, Any({GL_RED, GL_ONE}));
        },
        [&] {
          GL(TexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, Any({0, 0, 1}));
        },
        [&] {
          GL(BindSampler)
          (unit, Sometimes() ? 0 : sampler);
        },
        [&] {
          GL(SamplerParameteri)
          (sampler, GL_TEXTURE_MIN_FILTER, filter);
        },
        [&] {
          GL(SamplerParameteri)
          (sampler, GL_TEXTURE_WRAP_S, wrap);
        },
        [&] {
          GL(DeleteSamplers)(1, &sampler);
          GL(GenSamplers)(1, &sampler);
        },
        [&] {
          GL(BindBuffer)(GL_TEXTURE_BUFFER, 1);
          GL(BufferData)(GL_TEXTURE_BUFFER, size, nullptr, GL_STATIC_DRAW);
        },
        [&] {
          GL(BindTexture)(GL_TEXTURE_BUFFER, 9);
          GL(TexBuffer)(GL_TEXTURE_BUFFER, GL_R8, 1);
        },
        [&] {
          GL(BindFramebuffer)
          (GL_FRAMEBUFFER, name % 2);
        },
        [&] {
          GL(FramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
        },
        [&] {
          Any({GL(Enable), GL(Disable)})(Any<GLenum>({GL_BLEND, GL_SCISSOR_TEST}));
        },
        [&] {
          GL(Scissor)
          (0, 0, size, size);
        },
    })();
  }

  void ChangeSomething() {
    for (int calls = Any({0, 1, 1, 2, 3}); calls > 0; --calls) {
      (Sometimes() ? *there_ : here_).MakeCurrent();
      MakeACall();
    }
    if (random_() % 8 != 0) return;
    units_ = {Any({0, 1}), Any({1, 2})};
    types_ = {GL_SAMPLER_2D, Any<tg_enum>({GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_SAMPLER_BUFFER})};
  }

  Draw Prepare() { return here_.PrepareDraw({.types = types_, .units = units_}); }
  void Forget() { here_.MarkDirty(); }

 private:
  const Context& here_;
  std::optional<Context> there_;
  std::mt19937 random_{1};
  std::array<GLuint, 2> samplers_ = {};
  std::vector<tg_enum> types_ = {GL_SAMPLER_2D, GL_SAMPLER_2D};
  std::vector<int32_t> units_ = {0, 1};
};

TEST_F(RandomDraws, TellWhatAFreshLookTellsAndMarkEveryChange) {
  std::map<int64_t, Facts> last;
  int sampled = 0;
  for (int step = 0; step < 10000; ++step) {
    ChangeSomething();
    const Draw draw = Prepare();
    if (!draw) continue;
    std::map<int64_t, Facts> facts = FactsOf(draw);
    for (const tg_texture_binding* unit : draw.textures()) {
      ASSERT_TRUE(unit->dirty != 0 || facts[unit->unit] == last[unit->unit]) << step;
      last[unit->unit] = facts[unit->unit];
      sampled += unit->fallback ? 0 : 1;
    }
    ASSERT_TRUE((draw.state->dirty & ~uint32_t{TG_DIRTY_TEXTURES}) != 0 || facts[-1] == last[-1])
        << step;
    last[-1] = facts[-1];
    Forget();
    ASSERT_EQ(FactsOf(Prepare()), facts) << step;
  }
  EXPECT_GT(sampled, 2000);
}

}  // namespace
}  // namespace texgate::host
