// The version and extensions that hardware may advertise.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "api/offer/offer.h"
#include "api/offer/wording.h"
#include "core/capabilities.h"
#include "formats/token_name.h"
#include "tests/offer/fake_hardware.h"

namespace texgate::offer {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Key;
using ::testing::Not;
using ::testing::Pair;
using ::testing::StartsWith;

// The first reason for each.
std::map<std::string, std::string> Withheld(const Offer& offer) {
  std::map<std::string, std::string> reasons;
  for (const auto& [extension, obstacles] : offer.withheld)
    reasons.emplace(Info(extension).name, obstacles.at(0).text);
  return reasons;
}

TEST(Derive, GivesAllThatTheCeilingCanHaveOnFullHardware) {
  for (const ApiInfo& ceiling : kApis) {
    const Offer offer = Derive(FullHardware(), ceiling.api);
    EXPECT_EQ(ProfileString(offer.profile.value()),
              ProfileString(ProfileOf(std::string(ceiling.name) + "+all")));
    EXPECT_FALSE(offer.next);
    EXPECT_THAT(offer.obstacles, IsEmpty());
    EXPECT_THAT(offer.withheld, IsEmpty());
  }
}

TEST(Derive, GivesNothingBelowTheFirstVersion) {
  Hardware hardware = FullHardware();
  hardware.limits.texture_size = 32;
  const Offer offer = Derive(hardware, Api::kWebgl2);
  EXPECT_FALSE(offer.profile);
  EXPECT_EQ(offer.next, Api::kWebgl1);
  EXPECT_THAT(Summarize(offer.obstacles, Api::kWebgl1),
              ElementsAre("WebGL 1 needs a GL_MAX_TEXTURE_SIZE of 64, but the hardware's is 32"));
}

TEST(Derive, InsistsOnEachVersionsMinimum) {
  const std::map<int, Api> versions = {{31, Api::kEs20}, {32, Api::kEs30}, {47, Api::kEs30},
                                       {48, Api::kEs31}, {95, Api::kEs31}, {96, Api::kEs32}};
  for (const auto& [units, api] : versions) {
    Hardware hardware = FullHardware();
    hardware.limits.combined_texture_units = units;
    const Profile profile = Derive(hardware, Api::kEs32).profile.value();
    EXPECT_EQ(profile.api(), api) << units;
    EXPECT_EQ(profile.limits().combined_texture_units, units);
  }
}

TEST(Derive, SaysWhatStandsInTheWayOfTheNextVersion) {
  Hardware hardware = FullHardware();
  hardware.Set(Feature::kAdvancedBlend, false);
  for (const Format format : AllFormats()) {
    if (format->layout.block.compression == Compression::kAstc) hardware.Of(format) = {};
  }
  const Offer offer = Derive(hardware, Api::kEs32);
  EXPECT_EQ(offer.profile.value().api(), Api::kEs31);
  EXPECT_EQ(offer.next, Api::kEs32);
  EXPECT_THAT(Summarize(offer.obstacles, Api::kEs32),
              ElementsAre(StartsWith("OpenGL ES 3.2 needs advanced blend equations"),
                          AllOf(HasSubstr("ASTC_4x4"), HasSubstr(" and 25 more"))));
  EXPECT_THAT(Withheld(offer),
              ElementsAre(Pair("KHR_texture_compression_astc_hdr",
                               HasSubstr("not offered: KHR_texture_compression_astc_ldr")),
                          Pair("KHR_texture_compression_astc_ldr", HasSubstr("textures of"))));
}

TEST(Derive, AFormatWithTooFewSamplesHoldsBackWhatBringsIt) {
  Hardware hardware = FullHardware();
  SupportOf(hardware, GL_R11F_G11F_B10F).renderbuffer_samples = 2;
  const Offer offer = Derive(hardware, Api::kEs32);
  EXPECT_EQ(offer.profile.value().api(), Api::kEs31);
  EXPECT_EQ(offer.profile.value().limits().samples, 8);
  EXPECT_THAT(Withheld(offer),
              ElementsAre(Key("APPLE_color_buffer_packed_float"),
                          Pair("EXT_color_buffer_float",
                               StartsWith("EXT_color_buffer_float needs 4 samples")),
                          Key("EXT_float_blend")));
}

TEST(Derive, KeepsOneOfTwoExtensionsThatExcludeEachOther) {
  Hardware hardware = FullHardware();
  SupportOf(hardware, GL_R16_SNORM_EXT).render = false;
  EXPECT_THAT(Withheld(Derive(hardware, Api::kEs30)),
              ElementsAre(Pair("EXT_texture_norm16",
                               StartsWith("EXT_texture_norm16 and EXT_render_snorm together"))));
}

TEST(Derive, InsistsOnTheMinimaOfExtensions) {
  Hardware hardware = FullHardware();
  hardware.limits.texture_3d_size = 15;
  hardware.limits.anisotropy = hardware.limits.samples = 1;
  hardware.limits.color_attachments = 3;
  EXPECT_THAT(Withheld(Derive(hardware, Api::kEs20)),
              ElementsAre(Key("EXT_multisampled_render_to_texture"),
                          Key("EXT_texture_filter_anisotropic"), Key("OES_texture_3D")));
  EXPECT_THAT(Withheld(Derive(hardware, Api::kWebgl1)),
              ElementsAre(Key("EXT_texture_filter_anisotropic"), Key("WEBGL_draw_buffers")));
}

TEST(Derive, Webgl2HasAsManyAttachmentsAsDrawBuffers) {
  Hardware hardware = FullHardware();
  hardware.limits.draw_buffers = 5;
  EXPECT_EQ(Derive(hardware, Api::kWebgl2).profile.value().limits().color_attachments, 5);
  EXPECT_EQ(Derive(hardware, Api::kEs30).profile.value().limits().color_attachments, 8);
}

TEST(Derive, EveryFeatureIsNeededBySomeProfile) {
  for (size_t feature = 0; feature < kFeatureCount; ++feature) {
    Hardware hardware = FullHardware();
    hardware.features.reset(feature);
    EXPECT_THAT(ObstaclesTo(ProfileOf("es2.0"), hardware), IsEmpty()) << feature;
    EXPECT_EQ(ObstaclesTo(ProfileOf("es3.2+all"), hardware).size(), 1) << feature;
  }
}

// Its limits stay at or above the minima, which the tests above cover.
Hardware Degraded(std::mt19937& random) {
  Hardware hardware = FullHardware();
  const std::span formats = AllFormats();
  for (auto faults = 1 + random() % (random() % 2 == 0 ? 4 : 16); faults > 0; --faults) {
    FormatSupport& support = hardware.Of(formats[random() % formats.size()]);
    const auto counts = static_cast<uint32_t>(random() % 16) & ~1U;
    const auto fault = random() % 7;
    if (fault == 0) support.texture = false;
    if (fault == 1) support.filter = false;
    if (fault == 2) support.render = false;
    if (fault == 3) support.blend = false;
    if (fault == 4) support.renderbuffer_samples = counts;
    if (fault == 5) support.texture_samples = counts;
    if (fault == 6) hardware.features.reset(random() % kFeatureCount);
  }
  return hardware;
}

// Asks the engine's own capabilities, and so shares nothing with the search for obstacles.
void ExpectWithinHardware(const Profile& profile, const Hardware& hardware) {
  Capabilities promised(profile);
  Capabilities real(profile, std::make_shared<Hardware>(hardware));
  // Only WebGL needs this, and it resolves the whole profile each time.
  for (const ExtensionInfo& extension : kExtensions) {
    promised.Enable(extension.id);
    real.Enable(extension.id);
  }
  for (const Format format : AllFormats()) {
    const FormatSupport& support = hardware.Of(format);
    const auto can = [&](Usage usage) { return promised.Can(usage, format); };
    const bool textures = can(Usage::kTexture);
    const bool renders = can(Usage::kRenderbuffer) || (textures && can(Usage::kRender));
    const bool blends =
        renders && can(Usage::kBlend) && format->is_color() && !format->is_integer_color();
    EXPECT_TRUE((support.texture || !textures) && (support.render || !renders) &&
                (support.filter || !textures || !can(Usage::kFilter)) && (support.blend || !blends))
        << FormatName(format);
    if (can(Usage::kRenderbuffer)) {
      EXPECT_EQ(real.MaxSamples(format), promised.MaxSamples(format)) << FormatName(format);
    }
  }
}

// Whether the hardware honours it with as many samples as the specifications ask.
bool CanOffer(const Profile& profile, const Hardware& hardware) {
  const Profile fitted = Fit(profile, hardware, UnstatedLimits::kHardwares);
  int fewest = profile.Supports(Extension::kExtMultisampledRenderToTexture) ? 2 : 1;
  if (kEs30.Holds(profile.api(), {})) fewest = 4;
  return fitted.limits().samples >= fewest && ObstaclesTo(fitted, hardware).empty();
}

void ExpectNothingCanBeAdded(const Profile& profile, const Offer& offer, const Hardware& hardware) {
  Profile richest(profile.api());
  richest.AddAllExtensions();
  const std::map withheld = Withheld(offer);
  for (const ExtensionInfo& extension : kExtensions) {
    const bool left_out = richest.Supports(extension.id) && !profile.Supports(extension.id);
    EXPECT_EQ(withheld.contains(std::string(extension.name)), left_out) << extension.name;
    if (profile.Supports(extension.id)) {
      EXPECT_EQ(profile.WarningAbout(extension.id), std::nullopt);
    } else if (left_out && extension.needs.Holds(profile.api(), profile.extensions())) {
      Profile larger = ProfileOf(ProfileString(profile));
      larger.AddExtension(extension.id);
      EXPECT_FALSE(CanOffer(larger, hardware)) << extension.name;
    }
  }
}

TEST(Derive, IsSoundAndMaximalOnDegradedHardware) {
  int stopped_short = 0;
  size_t withheld = 0;
  for (unsigned seed = 0; seed < 48; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Hardware hardware = Degraded(random);
    const Api ceiling = kApis[seed % kApis.size()].api;
    const Offer offer = Derive(hardware, ceiling);
    EXPECT_EQ(offer.next.has_value(), !offer.profile || offer.profile->api() != ceiling);
    if (offer.next) {
      EXPECT_THAT(offer.obstacles, Not(IsEmpty()));
      EXPECT_FALSE(CanOffer(Profile(*offer.next), hardware));
    }
    if (!offer.profile) continue;
    if (offer.next) ++stopped_short;
    withheld += offer.withheld.size();
    EXPECT_THAT(ObstaclesTo(*offer.profile, hardware), IsEmpty());
    ExpectWithinHardware(*offer.profile, hardware);
    ExpectNothingCanBeAdded(*offer.profile, offer, hardware);
  }
  // The seeds must take something away.
  EXPECT_GE(stopped_short, 5);
  EXPECT_GE(withheld, 30);
}

}  // namespace
}  // namespace texgate::offer
