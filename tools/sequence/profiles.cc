// Draws the device that a sequence is played on.

#include <algorithm>
#include <array>

#include "tools/sequence/generator.h"

namespace texgate::sequence {
namespace {

void DrawExtensions(Random& random, Profile& profile) {
  const auto one_in = random.Pick<size_t>({1, 1, 2, 2, 6, 1000});
  for (const ExtensionInfo& extension : kExtensions) {
    if (extension.apis.Holds(profile.api(), {}) && random.OneIn(one_in))
      profile.AddExtension(extension.id);
  }
}

// Small limits put their boundaries within reach of small images.
void DrawLimits(Random& random, Profile& profile) {
  const auto set = [&](const LimitInfo& limit, int32_t value) {
    (void)profile.SetLimit(limit.pname, std::clamp(value, limit.least, limit.most));
  };
  set(*FindLimit(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), random.Pick({2, 4, 8, 8}));
  for (auto count = random.Pick<size_t>({0, 0, 1, 2, 4}); count > 0; --count) {
    const LimitInfo& limit = random.Pick(kLimits);
    set(limit, random.Pick({1, 2, 3, 4, 8, 16, 64, limit.most}));
  }
  if (!random.OneIn(6)) return;
  const Format format = random.Pick(AllFormats());
  if (format->sized() && format->multisample_optional)
    (void)profile.LimitSamples(format->name, random.Between(0, 2));
}

Surface DrawSurface(Random& random) {
  static constexpr auto kColors = std::to_array<ColorBits>({{8, 8, 8, 8},
                                                            {8, 8, 8, 0},
                                                            {5, 6, 5, 0},
                                                            {4, 4, 4, 4},
                                                            {5, 5, 5, 1},
                                                            {10, 10, 10, 2},
                                                            {16, 16, 16, 16},
                                                            {11, 11, 10, 0},
                                                            {8, 0, 0, 0},
                                                            {16, 16, 0, 0},
                                                            {0, 0, 0, 8}});
  return {.type = random.OneIn(3) ? ComponentType::kFloat : ComponentType::kUnorm,
          .color = random.PickEarly(kColors),
          .depth = random.Pick<uint8_t>({0, 16, 24}),
          .stencil = random.Pick<uint8_t>({0, 8}),
          .present = !random.OneIn(8)};
}

}  // namespace

Profile DrawProfile(Random& random) {
  Profile profile(random.OneIn(6) ? Api::kEs32 : random.Pick(kApis).api);
  DrawExtensions(random, profile);
  DrawLimits(random, profile);
  // A surface that no format holds leaves the default one.
  if (random.OneIn(3)) (void)profile.SetSurface(DrawSurface(random));
  return profile;
}

}  // namespace texgate::sequence
