#include "validation/settings.h"

#include <array>
#include <cstring>
#include <span>

#include "validation/common.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

constexpr auto kExtensionConditions = [] {
  std::array<Condition, kExtensionCount> conditions = {};
  for (size_t i = 0; i < conditions.size(); ++i) conditions[i] = Condition(Term(kExtensions[i].id));
  return conditions;
}();

}  // namespace

bool OwnsCapability(const State& state, GLenum capability) {
  const Choice* row = FindToken(std::span(kSwitches).first<kSwitchesActedOn>(), capability);
  return row != nullptr && state.Has(row->when);
}

Verdict CheckSwitch(const State& state, GLenum capability) {
  return CheckToken<rules::kCapabilityInvalid>(state, kSwitches, "cap", capability);
}

Verdict CheckStencilMaskSeparate(const State& state, GLenum face, GLuint /*mask*/) {
  return CheckToken<rules::kFaceInvalid>(state, kFaces, "face", face);
}

Verdict CheckScissor(const State& /*state*/, GLint /*x*/, GLint /*y*/, GLsizei width,
                     GLsizei height) {
  return CheckNotNegative({width, height});
}

Verdict CheckHint(const State& state, GLenum target, GLenum mode) {
  if (Verdict verdict = CheckToken<rules::kHintInvalid>(state, kHintTargets, "target", target))
    return verdict;
  return CheckToken<rules::kHintInvalid>(state, kHintModes, "mode", mode);
}

std::optional<Extension> NamedExtension(In<char> name) {
  if (name.room() == 0) return std::nullopt;
  const size_t length = strnlen(name.data(), static_cast<size_t>(name.room()));
  return FindExtension({name.data(), length});
}

Verdict CheckExtensionOffered(const State& state, In<char> name) {
  const std::optional<Extension> extension = NamedExtension(name);
  if (!extension || state.caps.profile().Supports(*extension)) return {};
  return Broken<rules::kExtensionUnsupported>(Info(*extension).name.data())
      .Unless(kExtensionConditions[static_cast<size_t>(*extension)]);
}

}  // namespace texgate
