// Diagnostics, through the host's callback and through KHR_debug.
#include <array>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "tests/host/driver.h"

namespace texgate::host {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Listener : public Host {
 public:
  explicit Listener(std::function<void(const tg_diagnostic&)> hear) : hear_(std::move(hear)) {}

  bool WantsDiagnostics() const override { return true; }
  void Diagnose(const tg_diagnostic& diagnostic) override {
    rules.emplace_back(diagnostic.rule);
    if (hear_) hear_(diagnostic);
  }

  std::vector<std::string> rules;

 private:
  std::function<void(const tg_diagnostic&)> hear_;
};

struct Message {
  GLenum source;
  GLenum type;
  GLuint id;
  GLenum severity;
  std::string text;
};

void Keep(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const char* text,
          const void* messages) {
  EXPECT_EQ(std::string(text).size(), static_cast<size_t>(length));
  static_cast<std::vector<Message>*>(const_cast<void*>(messages))
      ->push_back({source, type, id, severity, text});
}

using Diagnostics = Driver;

TEST_F(Diagnostics, OfARefusalHaveItsValuesAndFixes) {
  Listener listener([](const tg_diagnostic& said) {
    EXPECT_STREQ(said.call, "glScissor");
    EXPECT_EQ(said.error, GLenum{GL_INVALID_VALUE});
    EXPECT_STREQ(said.spec, "OpenGL ES 3.0, section 2.5");
    ASSERT_EQ(said.operand_count, 2U);
    EXPECT_STREQ(said.operands[0]->text, "width");
    EXPECT_STREQ(said.operands[1]->name, "value");
    EXPECT_EQ(said.operands[1]->number, -3);
    ASSERT_GE(said.fix_count, 1U);
    EXPECT_STREQ(said.fixes[0]->calls[0], "glScissor(0, 0, 1, 1)");
    EXPECT_THAT(said.text, HasSubstr(said.fixes[0]->text));
    // No lock is held, and the error is already there.
    ExpectError(GL_INVALID_VALUE);
  });
  ASSERT_TRUE(Start("es3.0").SetHost(&listener));
  GL(Scissor)(0, 0, -3, 1);
  EXPECT_THAT(listener.rules, ElementsAre("negative-argument"));
}

TEST_F(Diagnostics, OfADrawSayWhyATextureIsBlack) {
  Listener listener([](const tg_diagnostic& said) {
    EXPECT_EQ(said.error, GLenum{GL_NO_ERROR});
    EXPECT_THAT(said.headline, HasSubstr("texture 1 on unit 2 is incomplete"));
    const tg_fix& last = *said.fixes[said.fix_count - 1];
    ASSERT_EQ(last.extension_count, 1U);
    EXPECT_STREQ(last.extensions[0], "OES_texture_float_linear");
  });
  const Context& context = Start("es3.0");
  ASSERT_TRUE(context.SetHost(&listener));
  GL(ActiveTexture)(GL_TEXTURE2);
  GL(BindTexture)(GL_TEXTURE_2D, 1);
  GL(TexStorage2D)(GL_TEXTURE_2D, 1, GL_RGBA32F, 1, 1);
  GL(ActiveTexture)(GL_TEXTURE0);
  const std::array<tg_enum, 1> types = {GL_SAMPLER_2D};
  const std::array units = {2};
  EXPECT_TRUE(context.PrepareDraw({types, units}).textures()[0]->fallback);
  ASSERT_TRUE(context.SetHost(nullptr));
  context.PrepareDraw({types, units});
  EXPECT_THAT(listener.rules, ElementsAre("texture-not-filterable"));
}

// The search for fixes tries other counts and sizes. ASan would see it read past these.
TEST_F(Diagnostics, ReadNoMoreOfTheApplicationsMemoryThanTheCallDoes) {
  backend().destroy(backend().self);
  backend() = CpuBackend(256 + 2);
  Listener listener({});
  ASSERT_TRUE(Start("es3.0").SetHost(&listener));
  const auto one = std::make_unique<GLenum>(GL_BACK);
  GL(DrawBuffers)(0, one.get() + 1);
  GL(DrawBuffers)(1000, one.get());
  const std::vector<char> three(3);
  GL(BindBuffer)(GL_ARRAY_BUFFER, 1);
  GL(BufferData)(GL_ARRAY_BUFFER, 3, three.data(), GL_STATIC_DRAW);
  EXPECT_THAT(listener.rules,
              ElementsAre("surface-draw-buffer-count", "too-many-draw-buffers", "out-of-memory"));
}

TEST_F(Diagnostics, ReachTheDebugCallbackBesideTheHostsOwn) {
  uint32_t id = 0;
  Listener listener([&](const tg_diagnostic& said) { id = said.id; });
  const Context& context = Start("es2.0+KHR_debug", {.flags = TG_CONTEXT_DEBUG});
  ASSERT_TRUE(context.SetHost(&listener));
  std::vector<Message> messages;
  GL(DebugMessageCallback)(Keep, &messages);
  GL(Scissor)(0, 0, -3, 1);
  context.RaiseError(GL_INVALID_OPERATION, "no program is current");
  EXPECT_TRUE(context.DebugMessage(GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DEBUG_TYPE_PORTABILITY, 7,
                                   GL_DEBUG_SEVERITY_MEDIUM, std::string(5000, 'x').c_str()));
  ExpectFailure(
      context.DebugMessage(GL_DONT_CARE, GL_DEBUG_TYPE_OTHER, 7, GL_DEBUG_SEVERITY_LOW, ""),
      "source is GL_DONT_CARE");
  GL(DebugMessageControl)(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 1, &id, GL_FALSE);
  GL(Scissor)(0, 0, -3, 1);

  ASSERT_EQ(messages.size(), 3U);
  EXPECT_EQ(messages[0].source, GLenum{GL_DEBUG_SOURCE_API});
  EXPECT_EQ(messages[0].type, GLenum{GL_DEBUG_TYPE_ERROR});
  EXPECT_EQ(messages[0].severity, GLenum{GL_DEBUG_SEVERITY_HIGH});
  // FNV-1a of "negative-argument". Applications filter by it, so it must not change.
  EXPECT_EQ(messages[0].id, 354181638U);
  EXPECT_THAT(messages[0].text, HasSubstr("fix:"));
  EXPECT_EQ(messages[1].text, "no program is current");
  EXPECT_EQ(messages[2].text.size() + 1, static_cast<size_t>(Integer(GL_MAX_DEBUG_MESSAGE_LENGTH)));
}

TEST_F(Diagnostics, FillTheLogUpToItsLimit) {
  Start("es3.2", {.flags = TG_CONTEXT_DEBUG});
  const GLint most = Integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
  GL(PushDebugGroup)(GL_DEBUG_SOURCE_THIRD_PARTY, 9, -1, "ab");
  GL(PopDebugGroup)();
  for (GLint i = 0; i < most; ++i) GL(DebugMessageInsert)
  (GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 1, GL_DEBUG_SEVERITY_HIGH, -1, "c");
  EXPECT_EQ(Integer(GL_DEBUG_LOGGED_MESSAGES), most);

  std::array<GLenum, 3> sources = {};
  std::array<GLenum, 3> types = {};
  std::array<GLuint, 3> ids = {};
  std::array<GLenum, 3> severities = {};
  std::array<GLsizei, 3> lengths = {};
  std::string texts(8, 'x');
  EXPECT_EQ(GL(GetDebugMessageLog)(3, 8, sources.data(), types.data(), ids.data(),
                                   severities.data(), lengths.data(), texts.data()),
            3U);
  EXPECT_THAT(sources, ElementsAre(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_SOURCE_THIRD_PARTY,
                                   GL_DEBUG_SOURCE_APPLICATION));
  EXPECT_THAT(types,
              ElementsAre(GL_DEBUG_TYPE_PUSH_GROUP, GL_DEBUG_TYPE_POP_GROUP, GL_DEBUG_TYPE_MARKER));
  EXPECT_THAT(ids, ElementsAre(9, 9, 1));
  EXPECT_THAT(severities, ElementsAre(GL_DEBUG_SEVERITY_NOTIFICATION,
                                      GL_DEBUG_SEVERITY_NOTIFICATION, GL_DEBUG_SEVERITY_HIGH));
  EXPECT_THAT(lengths, ElementsAre(3, 3, 2));
  EXPECT_EQ(texts, std::string("ab\0ab\0c\0", 8));
}

}  // namespace
}  // namespace texgate::host
