#include "tools/glsl/samplers.h"

#include <gtest/gtest.h>

#include <array>
#include <string>

namespace texgate::glsl {
namespace {

std::string Uses(const Samplers& samplers) {
  constexpr std::array kWords = {"unknown", "none", "conditional", "always"};
  std::string text;
  for (const auto& [name, sampler] : samplers)
    text += (text.empty() ? "" : " ") + name + "=" + kWords[static_cast<size_t>(sampler.use)];
  return text;
}

std::string UsesIn(const std::string& code) {
  return Uses(FindSamplers("uniform sampler2D a, b;\n" + code));
}

TEST(Samplers, CountOnlyInCodeThatMainReaches) {
  EXPECT_EQ(UsesIn("void main() { c = texture2D(a, p); }"), "a=always b=none");
  EXPECT_EQ(UsesIn("vec4 f() { return texture(a, p); } vec4 g() { return texture(b, p); }"
                   "void main() { c = g(); }"),
            "a=none b=always");
  EXPECT_EQ(UsesIn("void main() { /* texture(a, p); */ // texture(b, p);\n }"), "a=none b=none");
}

TEST(Samplers, AreHiddenByParametersAndVariables) {
  EXPECT_EQ(UsesIn("vec4 f(sampler2D a) { return texture(a, p); } void main() { f(b); }"),
            "a=none b=always");
  EXPECT_EQ(UsesIn("void main() { vec4 a = vec4(0); vec4 b = texture(b, p); c = max(a, b); }"),
            "a=none b=always");
}

TEST(Samplers, AreConditionalWhereTheyMayBeSkipped) {
  for (const char* statement :
       {"if (x) c = texture(a, p);", "if (x) { y(); } else { c = texture(a, p); }",
        "for (int i = 0; i < n; ++i) { c += texture(a, p); }", "c = x ? texture(a, p) : d;"}) {
    EXPECT_EQ(UsesIn(std::string("void main() {") + statement + " c += texture(b, p); }"),
              "a=conditional b=always")
        << statement;
  }
  EXPECT_EQ(UsesIn("void main() { c = texture(b, p); if (x) return; c = texture(a, p); }"),
            "a=conditional b=always");
}

TEST(Samplers, FollowThePreprocessor) {
  EXPECT_EQ(
      UsesIn("#define N 2\nvoid main() {\n#if N * 2 > 3 && !defined(M)\ntexture(a, p);\n#else\n"
             "texture(b, p);\n#endif\n}"),
      "a=always b=none");
  EXPECT_EQ(UsesIn("#define KEEP(t) texture(t, p)\n#define DROP(t) vec4(1)\nvoid main() { KEEP(a) "
                   "+ DROP(b); }"),
            "a=always b=none");
}

TEST(Samplers, AreUnknownWhereTheDriversMacrosDecide) {
  EXPECT_EQ(
      UsesIn("void main() {\n#if defined(GL_EXT_x) && !defined GL_EXT_y\n#else\ntexture(a, p);\n"
             "#endif\n#ifdef GL_ES\ntexture(b, p);\n#endif\n}"),
      "a=unknown b=always");
}

TEST(Samplers, AreUnknownInAShaderThatCannotBeFollowed) {
  std::string doubling = "#define M0 x x\n";
  for (int i = 1; i < 30; ++i)
    doubling += "#define M" + std::to_string(i) + " M" + std::to_string(i - 1) + " M" +
                std::to_string(i - 1) + "\n";
  for (const std::string& trouble :
       {doubling + "M29;\n", std::string("#if 1 / 0\n#endif\n"), std::string("#if 1\n")})
    EXPECT_EQ(UsesIn(trouble + "void main() { texture(a, p); }"), "a=unknown b=unknown");
}

TEST(Samplers, HaveAnElementForEachIndex) {
  const Samplers found = FindSamplers(
      "const int n = 3; layout(binding = 4, location = 7) uniform highp usampler2DArray t[n];"
      "uniform samplerCube[2] u; void main() { texture(t[n - 2], p); texture(u[i], p); }");
  EXPECT_EQ(Uses(found), "t[0]=none t[1]=always t[2]=none u[0]=conditional u[1]=conditional");
  EXPECT_EQ(found.at("t[1]").type->token, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY);
  EXPECT_EQ(found.at("t[1]").unit, 5);
  EXPECT_EQ(found.at("t[1]").location, 8);
  EXPECT_EQ(found.at("u[1]").unit, 0);
}

TEST(Samplers, KnowTheKeywordsThatDifferFromTheirTokens) {
  const Samplers found = FindSamplers(
      "uniform isampler2DMSArray a; uniform samplerCubeArrayShadow b; uniform samplerExternalOES "
      "c;");
  EXPECT_EQ(found.at("a").type->token, GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY);
  EXPECT_EQ(found.at("b").type->token, GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW);
  EXPECT_EQ(found.at("c").type->token, GL_SAMPLER_EXTERNAL_OES);
}

TEST(Samplers, OfAProgramAreThoseOfAnyStage) {
  Samplers program = FindSamplers("uniform sampler2D a, b; void main() { texture(a, p); }");
  Link(FindSamplers("uniform sampler2D a, c; void main() { texture(c, p); }"), program);
  EXPECT_EQ(Uses(program), "a=always b=none c=always");
}

}  // namespace
}  // namespace texgate::glsl
