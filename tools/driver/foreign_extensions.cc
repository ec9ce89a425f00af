#include "tools/driver/foreign_extensions.h"

#include <algorithm>
#include <array>
#include <variant>

#include "tools/driver/suspects.h"
#include "validation/rules.h"

namespace texgate::driver {
namespace {

struct Lifting {
  const char* extension;
  const Rule& rule;
  bool (*applies)(const Verdict& refusal) = nullptr;  // If not to every refusal by the rule.
};

bool IsAstcVolume(const Verdict& refusal) {
  return std::get<Format>(refusal.operands()[0])->layout.block.compression == Compression::kAstc &&
         refusal.operands()[1] == Operand(GLenum{GL_TEXTURE_3D});
}

// Those that the registry cannot tell of, as they have no token that a verdict would name.
constexpr auto kLiftings = std::to_array<Lifting>({
    {"EXT_buffer_storage", rules::kMapAccessUnknown},
    {"KHR_texture_compression_astc_sliced_3d", rules::kCompressedTarget, IsAstcVolume},
    {"NV_image_formats", rules::kImageFormatInvalid},
});

}  // namespace

const std::vector<std::string>& AllOtherExtensions() {
  static const auto& all = *[] {
    auto* names = new std::vector(OtherExtensionsWithTokens());
    for (const Lifting& lifting : kLiftings) names->emplace_back(lifting.extension);
    std::ranges::sort(*names);
    names->erase(std::unique(names->begin(), names->end()), names->end());
    return names;
  }();
  return all;
}

bool MayBeLiftedBy(const Verdict& refusal, std::span<const std::string> extensions) {
  const auto lifts = [&](const Lifting& each) {
    return refusal.Is(each.rule) && (each.applies == nullptr || each.applies(refusal)) &&
           std::binary_search(extensions.begin(), extensions.end(), each.extension);
  };
  const auto is_named = [&](const Operand& operand) {
    const auto* token = std::get_if<GLenum>(&operand);
    // An extension that names one of the oldest targets does so for calls of its own.
    return token != nullptr && *token != GL_TEXTURE_2D && *token != GL_TEXTURE_CUBE_MAP &&
           AnyNames(extensions, *token);
  };
  const bool is_of_a_token =
      refusal.rule().outcome.error == GL_INVALID_ENUM || refusal.Is(rules::kInternalFormatInvalid);
  return std::ranges::any_of(kLiftings, lifts) ||
         (is_of_a_token && std::ranges::any_of(refusal.operands(), is_named));
}

}  // namespace texgate::driver
