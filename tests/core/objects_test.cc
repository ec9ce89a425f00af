// Names, and copies of the state.

#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <map>
#include <random>

#include "core/name_table.h"
#include "core/state.h"
#include "core/state_copy.h"

namespace texgate {
namespace {

TEST(NameTable, ReservesANameBeforeItHasAnObject) {
  NameTable<Sampler> table;
  const GLuint name = table.Reserve(0);
  EXPECT_NE(name, 0U);
  EXPECT_TRUE(table.InUse(name));
  EXPECT_EQ(table.Find(name), nullptr);
  const Sampler* object = table.Obtain(name).get();
  EXPECT_EQ(object->name, name);
  EXPECT_EQ(table.Obtain(name).get(), object);
}

TEST(NameTable, GrantsAWantedNameOnlyIfItIsUnused) {
  NameTable<Sampler> table;
  table.Obtain(1);
  EXPECT_EQ(table.Reserve(2), 2U);
  EXPECT_EQ(table.Reserve(UINT32_MAX), UINT32_MAX);
  EXPECT_EQ(table.Reserve(2), 3U);
}

TEST(NameTable, FreesANameWithoutReusingItOrEndingItsObject) {
  NameTable<Sampler> table;
  const GLuint name = table.Reserve(0);
  const Ref<Sampler> binding = table.Obtain(name);
  EXPECT_EQ(table.Remove(name), binding);
  EXPECT_TRUE(binding.is_last());
  EXPECT_FALSE(table.InUse(name));
  EXPECT_EQ(table.Remove(name), nullptr);
  EXPECT_NE(table.Reserve(0), name);
}

TEST(NameTable, FindsWhatAMapFindsThoughLowBitsCollide) {
  NameTable<Sampler> table;
  std::map<GLuint, uint64_t> serials;
  uint64_t made = 0;
  std::mt19937 random(1);
  const auto any_name = [&] {
    return static_cast<GLuint>((1 + random() % 40) << random() % 4 * 8);
  };
  for (int step = 0; step < 5000; ++step) {
    if (const GLuint name = any_name(); random() % 3 == 0) {
      ASSERT_EQ(table.Remove(name) != nullptr, serials.erase(name) == 1);
    } else {
      table.Obtain(name);
      if (!serials.contains(name)) serials[name] = ++made;
    }
    const GLuint name = any_name();
    ASSERT_EQ(table.InUse(name), serials.contains(name));
    const Sampler* found = table.Find(name);
    ASSERT_EQ(found != nullptr ? found->serial() : 0, serials.contains(name) ? serials[name] : 0);
  }
}

TEST(VerdictCache, ComputesOnceForEachRevisionUntilItForgets) {
  VerdictCache cache;
  int computations = 0;
  const auto computations_after = [&](uint64_t revision) {
    EXPECT_FALSE(cache.Get(revision, [&] {
      ++computations;
      return Verdict();
    }));
    return computations;
  };
  EXPECT_EQ(computations_after(1), 1);
  EXPECT_EQ(computations_after(1), 1);
  EXPECT_EQ(computations_after(2), 2);
  cache.Forget();
  EXPECT_EQ(computations_after(2), 3);
}

// Texture 1 is both bound and attached. Textures 2 and 3 are neither.
State StateWithTextures() {
  State state{Capabilities(Profile(Api::kEs30))};
  for (const GLuint name : {1U, 2U, 3U}) state.shared->textures.Obtain(name, TextureType::k2D);
  const Ref<Texture> texture = state.shared->textures.Share(1);
  state.unit().textures[RowOf(kTextureTargets, GL_TEXTURE_2D)] = texture;
  state.draw_framebuffer = state.framebuffers.Obtain(1);
  state.draw_framebuffer->Attach({.point = GL_COLOR_ATTACHMENT0, .texture = texture});
  return state;
}

TEST(StateCopy, SharesObjectsWithinItselfButNotWithTheOriginal) {
  const State state = StateWithTextures();
  State copy = CopyWhatIsInUse(state, {});
  const Image image = {Format::Sized(GL_R8), {2, 2}};
  copy.BoundTexture(GL_TEXTURE_2D).Reserve(0);
  copy.BoundTexture(GL_TEXTURE_2D).Define({}, image);
  EXPECT_TRUE(copy.draw_framebuffer->At(GL_COLOR_ATTACHMENT0)->image() == image);
  EXPECT_FALSE(state.BoundTexture(GL_TEXTURE_2D).image({}).format);
}

TEST(StateCopy, HasOnlyWhatIsBoundOrAskedFor) {
  const std::array<ObjectName, 1> also = {{{ObjectKind::kTexture, 2}}};
  const State copy = CopyWhatIsInUse(StateWithTextures(), also);
  EXPECT_TRUE(copy.Exists({ObjectKind::kTexture, 1}));
  EXPECT_TRUE(copy.Exists({ObjectKind::kTexture, 2}));
  EXPECT_FALSE(copy.Exists({ObjectKind::kTexture, 3}));
}

}  // namespace
}  // namespace texgate
