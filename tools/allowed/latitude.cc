#include "tools/allowed/latitude.h"

#include <array>
#include <string_view>

#include "core/state.h"
#include "validation/rules.h"

namespace texgate::allowed {
namespace {

struct Alternative {
  const Rule& rule;
  GLenum error;
  std::string_view calls = "";  // The start of their names.
  Condition when = kAlways;
};

constexpr GLenum kEnum = GL_INVALID_ENUM;
constexpr GLenum kValue = GL_INVALID_VALUE;
constexpr GLenum kOperation = GL_INVALID_OPERATION;

// clang-format off
constexpr auto kOverlaps = std::to_array<Alternative>({
    // A token that is no format or type is in no valid combination either.
    {rules::kPixelFormatInvalid,       kOperation},
    {rules::kPixelTypeInvalid,         kOperation},
    {rules::kReadFormatInvalid,        kOperation},
    {rules::kInternalFormatInvalid,    kOperation},
    {rules::kCompressedFormatInvalid,  kOperation, "glCompressedTexSub"},
    // A level that cannot exist has no image, and no region lies within a missing image.
    {rules::kLevelOutOfRange,          kOperation, "glTexSub"},
    {rules::kLevelOutOfRange,          kOperation, "glCopyTexSub"},
    {rules::kLevelOutOfRange,          kOperation, "glCompressedTexSub"},
    {rules::kImageUndefined,           kValue},
});

constexpr auto kReadings = std::to_array<Alternative>({
    {rules::kCopyIntoFloat,            GL_NO_ERROR, "", kBeforeEs30},
});
// clang-format on

template <typename Table>
void AddFrom(const Table& table, const State& state, const Call& call, const Rule& rule,
             Tokens& errors) {
  for (const Alternative& row : table) {
    if (&row.rule == &rule && call.name.starts_with(row.calls) && state.Has(row.when))
      errors.Add(row.error);
  }
}

}  // namespace

void AddOverlaps(const State& state, const Call& call, const Rule& rule, Tokens& errors) {
  AddFrom(kOverlaps, state, call, rule, errors);
  // The engine looks no further into a framebuffer that is incomplete.
  if (rule.outcome.subject == Outcome::Subject::kFramebuffer && call.name != "glClear")
    errors.Add(GL_INVALID_OPERATION);
}

void AddReadings(const State& state, const Call& call, Arguments /*arguments*/,
                 const Finding& finding, Tokens& errors) {
  if (finding.refused) AddFrom(kReadings, state, call, finding.verdict.rule(), errors);
}

}  // namespace texgate::allowed
