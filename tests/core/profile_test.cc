// Profiles: how they are written, what they refuse, and what they lack.

#include "core/profile.h"

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <variant>

#include "core/capabilities.h"
#include "core/profile_string.h"
#include "core/requirement.h"

namespace texgate {
namespace {

Profile Parsed(std::string_view text) { return std::get<Profile>(ParseProfile(text)); }

void ExpectError(std::string_view text, size_t offset, std::string_view words) {
  const auto error = std::get<ProfileError>(ParseProfile(text));
  EXPECT_EQ(error.offset, offset) << text.substr(0, 80);
  EXPECT_NE(error.message.find(words), std::string::npos) << error.message;
}

TEST(ProfileString, NamesEveryApiAndExtension) {
  for (const ApiInfo& api : kApis) EXPECT_EQ(Parsed(api.name).api(), api.api);
  for (const ExtensionInfo& extension : kExtensions) {
    ExtensionSet alone;
    alone.Add(extension.id);
    EXPECT_TRUE(Parsed("es3.0+" + std::string(extension.name)).extensions() == alone)
        << extension.name;
  }
}

TEST(ProfileString, TakesAnyCaseAndThePrefix) {
  const Profile profile = Parsed("WebGL2+gl_ext_COLOR_buffer_float");
  EXPECT_EQ(profile.api(), Api::kWebgl2);
  EXPECT_TRUE(profile.Supports(Extension::kExtColorBufferFloat));
}

TEST(ProfileString, IsReadFromLeftToRight) {
  EXPECT_FALSE(Parsed("es3.2+all-EXT_float_blend").Supports(Extension::kExtFloatBlend));
  EXPECT_TRUE(Parsed("es3.2-EXT_float_blend+all").Supports(Extension::kExtFloatBlend));
}

TEST(ProfileString, AllAddsOnlyWhatTheApiCanHave) {
  EXPECT_TRUE(Parsed("es2.0+all").Supports(Extension::kOesTextureFloatLinear));
  EXPECT_FALSE(Parsed("es2.0+all").Supports(Extension::kExtColorBufferFloat));
  for (const ApiInfo& api : kApis) {
    const Profile profile = Parsed(std::string(api.name) + "+all");
    for (const ExtensionInfo& extension : kExtensions) {
      if (!profile.extensions().Has(extension.id)) continue;
      EXPECT_EQ(profile.WarningAbout(extension.id).value_or(""), "") << api.name;
    }
  }
}

TEST(ProfileString, SaysWhereAndWhatIsWrong) {
  ExpectError("", 0, "unknown API");
  ExpectError("webgl3+all", 0, "did you mean webgl");
  ExpectError("es3.0+", 5, "'+' must be followed");
  ExpectError("es3.0+all--EXT_float_blend", 9, "'-' must be followed");
  ExpectError("es3.0+all+EXT_flaot_blend", 10, "did you mean EXT_float_blend?");
  ExpectError("es3.0+" + std::string(100'000, 'x'), 6, "unknown extension");
}

TEST(ProfileString, SuggestsNothingForANameFarFromAll) {
  EXPECT_EQ(UnknownExtensionMessage("qqqqqqqq"), "unknown extension 'qqqqqqqq'");
}

TEST(Profile, TakesEachLimitWithinItsRangeOnly) {
  for (const LimitInfo& limit : kLimits) {
    SCOPED_TRACE(limit.pname);
    Profile profile(Api::kEs32);
    EXPECT_FALSE(profile.SetLimit(limit.pname, limit.least));
    EXPECT_FALSE(profile.SetLimit(limit.pname, limit.most));
    EXPECT_TRUE(profile.SetLimit(limit.pname, int64_t{limit.least} - 1));
    EXPECT_TRUE(profile.SetLimit(limit.pname, int64_t{limit.most} + 1));
    EXPECT_EQ(profile.limits().*limit.value, limit.most);
  }
  EXPECT_TRUE(Profile(Api::kEs32).SetLimit(GL_BLEND, 1));
}

TEST(Profile, KeepsItsSurfaceIfNoFormatHoldsTheNewOne) {
  Profile profile(Api::kEs30);
  EXPECT_FALSE(profile.SetSurface({.color = {5, 6, 5, 0}, .depth = 20, .stencil = 1}));
  EXPECT_TRUE(profile.SetSurface({.color = {64, 8, 8, 8}}));
  EXPECT_TRUE(profile.SetSurface({.depth = 33}));
  EXPECT_TRUE(profile.SetSurface({.extent = {0, 1}}));
  EXPECT_EQ(profile.surface().ColorFormat()->name, GLenum{GL_RGB565});
  EXPECT_EQ(profile.surface().DepthStencilFormat()->name, GLenum{GL_DEPTH24_STENCIL8});
}

TEST(Profile, LowersSamplesOnlyWhereTheExtensionAllows) {
  Profile profile = Parsed("es3.0+EXT_color_buffer_float");
  EXPECT_FALSE(profile.LimitSamples(GL_RGBA16F, 0));
  EXPECT_TRUE(profile.LimitSamples(GL_R16F, 0));
  EXPECT_TRUE(profile.LimitSamples(GL_R32F, -1));
  const Capabilities caps(profile);
  EXPECT_EQ(caps.MaxSamples(Format::Sized(GL_RGBA16F)), 0);
  EXPECT_EQ(caps.MaxSamples(Format::Sized(GL_R16F)), 4);
}

TEST(Profile, WarnsOfAMissingDependency) {
  const auto warning = [](std::string_view text) {
    return Parsed(text).WarningAbout(Extension::kOesTextureFloatLinear).value_or("");
  };
  EXPECT_NE(warning("es2.0").find("depends on OES_texture_float,"), std::string::npos);
  EXPECT_EQ(warning("es2.0+OES_texture_float"), "");
  EXPECT_EQ(warning("es3.0"), "");
}

TEST(Capabilities, EnableWhatWebglImpliesIfTheDeviceHasIt) {
  Capabilities caps(Parsed("webgl1+OES_texture_half_float+EXT_color_buffer_half_float"));
  const uint64_t revision = caps.revision();
  EXPECT_FALSE(caps.Has(kOesTextureHalfFloat));
  EXPECT_FALSE(caps.Enable(Extension::kOesTextureFloat));
  EXPECT_TRUE(caps.Enable(Extension::kOesTextureHalfFloat));
  EXPECT_TRUE(caps.Has(kExtColorBufferHalfFloat));
  EXPECT_FALSE(caps.Has(kOesTextureFloat));
  EXPECT_GT(caps.revision(), revision);

  Capabilities bare(Parsed("webgl1+OES_texture_half_float"));
  EXPECT_TRUE(bare.Enable(Extension::kOesTextureHalfFloat));
  EXPECT_FALSE(bare.Has(kExtColorBufferHalfFloat));
}

TEST(Requirements, ComeSmallestFirstWithTheirDependencies) {
  constexpr Condition kFloatTargets = kEs32 | kExtColorBufferFloat;
  const auto ways = [](const Condition& condition, Api api) {
    return DescribeRequirements(WaysToMeet(condition, api, {}));
  };
  EXPECT_EQ(ways(kFloatTargets, Api::kEs30), "EXT_color_buffer_float, or OpenGL ES 3.2");
  EXPECT_EQ(ways(kFloatTargets, Api::kWebgl1), "WebGL 2 and EXT_color_buffer_float");
  EXPECT_EQ(ways(kOesTextureFloatLinear, Api::kEs20),
            "OES_texture_float and OES_texture_float_linear, or OpenGL ES 3.0 and "
            "OES_texture_float_linear");
  EXPECT_TRUE(WaysToMeet(kEs31, Api::kWebgl2, {}).empty());
}

}  // namespace
}  // namespace texgate
