#include "tools/compare/foreign_extensions.h"

#include <algorithm>
#include <array>
#include <variant>

#include "tools/driver/suspects.h"
#include "validation/rules.h"

namespace texgate::compare {
namespace {

struct Lifting {
  const char* extension;
  const Rule& rule;
};

// Those that the registry cannot tell of, as they have no token that a verdict would name.
constexpr auto kLiftings = std::to_array<Lifting>({
    {"EXT_buffer_storage", rules::kMapAccessUnknown},
    {"NV_image_formats", rules::kImageFormatInvalid},
});

}  // namespace

bool MayBeLiftedBy(const Verdict& refusal, std::span<const std::string> extensions) {
  const auto lifts = [&](const Lifting& each) {
    return refusal.Is(each.rule) &&
           std::binary_search(extensions.begin(), extensions.end(), each.extension);
  };
  const auto is_named = [&](const Operand& operand) {
    const auto* token = std::get_if<GLenum>(&operand);
    return token != nullptr && driver::AnyNames(extensions, *token);
  };
  const bool is_of_a_token =
      refusal.rule().outcome.error == GL_INVALID_ENUM || refusal.Is(rules::kInternalFormatInvalid);
  return std::ranges::any_of(kLiftings, lifts) ||
         (is_of_a_token && std::ranges::any_of(refusal.operands(), is_named));
}

}  // namespace texgate::compare
