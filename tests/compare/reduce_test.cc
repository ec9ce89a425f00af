#include <string>

#include "tests/compare/on_mesa.h"

namespace texgate::cli {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using Reduce = OnMesa;

const std::string kScript = R"(@api es3.0
glPixelStorei(GL_PACK_ALIGNMENT, 3)
glGetError() = GL_INVALID_VALUE
glBindTexture(GL_TEXTURE_2D, 1)
glClearColor(1, 0, 0, 1)
glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST)
glBindTexture(GL_TEXTURE_3D, 1)
)";
constexpr const char* kRebinding =
    "glBindTexture(GL_TEXTURE_2D, 1)\nglBindTexture(GL_TEXTURE_3D, 1)\n";

TEST_F(Reduce, KeepsTheLastDiagnostic) {
  EXPECT_EQ(Texgate({"reduce", "-"}, kScript + "glDepthMask(0)").out,
            std::string("@api es3.0\n") + kRebinding);
}

TEST_F(Reduce, KeepsTheRuleThatIsNamed) {
  EXPECT_EQ(Texgate({"reduce", "--rule", "pixel-store-value-invalid", "-"}, kScript).out,
            "@api es3.0\nglPixelStorei(GL_PACK_ALIGNMENT, 3)\n");
}

TEST_F(Reduce, KeepsTheFirstMismatchAndItsCause) {
  EXPECT_EQ(
      Texgate({"reduce", "-"}, kScript + "glDepthMask(0)\nglGetError() = GL_NO_ERROR\nglClear(1)")
          .out,
      std::string("@api es3.0\n") + kRebinding + "glGetError() = GL_NO_ERROR\n");
}

TEST_F(Reduce, KeepsWhatADriverDoesWrong) {
  Plant("glBindTexture 502 swallow");
  const Ending ending = Texgate({"reduce", "--against", kFaultyEgl, "-"}, kScript);
  EXPECT_EQ(ending.status, 0);
  EXPECT_THAT(ending.out, EndsWith(std::string("@surface none\n") + kRebinding +
                                   "glGetError() = GL_INVALID_OPERATION\n"));
  EXPECT_EQ(Texgate({"reduce", "--against", "mesa", "-"}, kScript).status, 1);
}

TEST_F(Reduce, SaysWhyItPrintsNothing) {
  const auto expect = [](const Ending& ending, int status, const char* message) {
    EXPECT_EQ(ending.status, status);
    EXPECT_EQ(ending.out, "");
    EXPECT_THAT(ending.errors, HasSubstr(message));
  };
  expect(Texgate({"reduce", "-"}, "@api es2.0\nglDepthMask(0)"), 1, "nothing to keep");
  expect(Texgate({"reduce", "-"}, kScript + "glClear(GL_COLOUR)"), 2, "<stdin>:8:9: error");
  expect(Texgate({"reduce", "--rule", "border-not-zer", "-"}), 2, "did you mean border-not-zero?");
  expect(Texgate({"reduce", "none.calls"}), 2, "cannot be read");
  expect(Texgate({"reduce"}), 2, "needs one FILE");
  expect(Texgate({"reduce", "--against", "mesa", "-"}, "@api webgl2\nglDepthMask(0)"), 2,
         "no context of WebGL 2");
}

}  // namespace
}  // namespace texgate::cli
