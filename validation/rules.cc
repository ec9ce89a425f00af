#include "validation/rules.h"

#include <array>

namespace texgate::rules {
namespace {

constexpr auto kAll = std::to_array<const Rule*>({
#define TEXGATE_RULE(id, ...) &(id),
#include "validation/rules/all.def"
#undef TEXGATE_RULE
});

}  // namespace

std::span<const Rule* const> All() { return kAll; }

}  // namespace texgate::rules
