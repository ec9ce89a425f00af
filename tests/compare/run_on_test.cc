#include <string>

#include "tests/compare/on_mesa.h"

namespace texgate::cli {
namespace {

using ::testing::HasSubstr;
using RunOn = OnMesa;

TEST_F(RunOn, DrawsForTexgatesOwnCallsAndLeavesTheStateAlone) {
  const Ending ending = Texgate({"run", "--on", "mesa", "--quiet", "-"}, R"(
glGenTextures(1, &7)
glBindTexture(GL_TEXTURE_2D, 7)
glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 2, 1, 0, GL_RGBA, GL_FLOAT, {0, 0, 0, 1, -2.5, 0.125, 3, 1})
glClear(GL_COLOR_BUFFER_BIT)
glEnable(GL_SCISSOR_TEST)
glScissor(5, 5, 1, 1)
glColorMask(0, 1, 1, 1)
glPixelStorei(GL_PACK_SKIP_PIXELS, 1)
tgIsTextureComplete(GL_TEXTURE_2D) = GL_FALSE
glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST)
tgIsTextureComplete(GL_TEXTURE_2D) = GL_TRUE
tgSample(GL_TEXTURE_2D, 0.75, 0.5, 0, 0) = {-2.5, 0.125, 3, 1}
glGetIntegerv(GL_TEXTURE_BINDING_2D, blob(4)) = 7
glGetIntegerv(GL_FRAMEBUFFER_BINDING, blob(4)) = 0
glIsEnabled(GL_SCISSOR_TEST) = GL_TRUE
glClear(GL_COLOR_BUFFER_BIT)
tgFill(0, 1, 0, 1)
glReadPixels(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, blob(8)) = {0, 255, 0, 255}
glGetError() = GL_NO_ERROR)");
  EXPECT_EQ(ending.out, "// 19 calls, 8 answers checked, 0 mismatches\n");
  EXPECT_EQ(ending.status, 0) << ending.errors;
}

TEST_F(RunOn, GivesTheDriversAnswer) {
  Plant("glPixelStorei 501 swallow");
  const Ending ending =
      Texgate({"run", "--on", kFaultyEgl, "--json", "--quiet", "-"},
              "glPixelStorei(GL_PACK_ALIGNMENT, 3)\nglGetError() = GL_INVALID_VALUE");
  EXPECT_EQ(ending.status, 1);
  EXPECT_THAT(ending.out, HasSubstr(R"("answer":"GL_NO_ERROR")"));
}

TEST_F(RunOn, GoesOnToTheNextCaseAfterACrash) {
  Plant("glPixelStorei 501 crash");
  const Ending ending = Texgate({"run", "--on", kFaultyEgl, "-"},
                                "glPixelStorei(GL_PACK_ALIGNMENT, 3)\n@case next\nglIsTexture(1)");
  EXPECT_EQ(ending.status, 1);
  EXPECT_THAT(ending.errors,
              HasSubstr("<stdin>:1: warning: the driver crashes (Aborted) in glPixelStorei"));
  EXPECT_THAT(ending.out, HasSubstr("glIsTexture(1) = GL_FALSE"));
}

TEST_F(RunOn, SkipsWhatADriverCannotPlay) {
  const Ending ending = Texgate({"run", "--on", "mesa", "-"},
                                "@api webgl1\nglGetError()\n@api es3.0\ntgLoseContext()");
  EXPECT_EQ(ending.status, 3);
  EXPECT_THAT(ending.errors, HasSubstr("has no WebGL"));
  EXPECT_THAT(ending.errors,
              HasSubstr("<stdin>:4: warning: skipped to the next directive: tgLoseContext"));
  EXPECT_EQ(Texgate({"run", "--on", "mesa", "--backend", "null", "-"}).status, 2);
}

}  // namespace
}  // namespace texgate::cli
