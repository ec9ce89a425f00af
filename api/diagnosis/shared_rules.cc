#include "api/diagnosis/shared_rules.h"

#include <algorithm>
#include <array>

#include "validation/rules.h"
#include "validation/sections.h"

namespace texgate::diagnosis {
namespace {

constexpr std::array kSharedRules = {
    &rules::kIndexOutOfRange,     &rules::kLevelNotZero,          &rules::kLevelOutOfRange,
    &rules::kObjectMissing,       &rules::kObjectUnknown,         &rules::kPixelBufferMisaligned,
    &rules::kPixelBufferTooSmall, &rules::kStorageDefaultTexture, &rules::kStorageEmpty,
    &rules::kTextureImmutable,    &rules::kTextureTargetInvalid,  &rules::kImageTargetInvalid,
    &rules::kTooManySamples};

struct CallSection {
  std::string_view prefix;  // Of the names of its calls.
  const Sections* sections;
};

// The first match counts.
constexpr auto kCallSections = std::to_array<CallSection>({
    {"glBindImageTexture", &sections::kImageUnits},
    {"glBlend", &sections::kBlending},
    {"glColorMask", &sections::kMasks},
    {"glCopyImageSubData", &sections::kImageCopies},
    {"glDisablei", &sections::kBlending},
    {"glEnablei", &sections::kBlending},
    {"glFramebufferTexture", &sections::kAttachingTextures},
    {"glGenerateMipmap", &sections::kMipmapGeneration},
    {"glGetTexLevelParameter", &sections::kLevelQueries},
    {"glReadPixels", &sections::kReadPixels},
    {"glReadnPixels", &sections::kReadPixels},
    {"glTexBuffer", &sections::kBufferTextures},
    {"glTexParameter", &sections::kTextureParameters},
    {"glTexStorage2DMultisample", &sections::kMultisampleTextures},
    {"glTexStorage3DMultisample", &sections::kMultisampleTextures},
    {"glTexStorage", &sections::kTexStorage},
    {"tgIsImageUnitValid", &sections::kImageUnits},
});

}  // namespace

const Sections& SectionsFor(const Rule& rule, std::string_view call) {
  if (std::find(kSharedRules.begin(), kSharedRules.end(), &rule) == kSharedRules.end())
    return rule.sections;
  for (const CallSection& each : kCallSections) {
    if (call.starts_with(each.prefix)) return *each.sections;
  }
  return rule.sections;
}

}  // namespace texgate::diagnosis
