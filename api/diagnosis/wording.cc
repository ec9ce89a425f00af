#include "api/diagnosis/wording.h"

#include <fmt/format.h>

#include <array>
#include <variant>

#include "core/targets.h"
#include "formats/token_name.h"

namespace texgate::diagnosis {
namespace {

struct OperandText {
  std::string operator()(int64_t number) const { return fmt::format("{}", number); }
  std::string operator()(GLenum token) const { return TokenName(token); }
  std::string operator()(Bits bits) const { return fmt::format("0x{:X}", bits.value); }
  std::string operator()(Format format) const { return FormatName(format); }
  std::string operator()(ParameterName parameter) const { return parameter.name; }
  std::string operator()(const char* words) const { return words; }

  std::string operator()(PixelFormat pixels) const {
    return fmt::format("{}/{}", TokenName(pixels.format), TokenName(pixels.type));
  }

  std::string operator()(Extent extent) const {
    if (extent.depth == 1) return fmt::format("{} x {}", extent.width, extent.height);
    return fmt::format("{} x {} x {}", extent.width, extent.height, extent.depth);
  }

  std::string operator()(Corners corners) const {
    return fmt::format("({}, {})-({}, {})", corners.x0, corners.y0, corners.x1, corners.y1);
  }

  std::string operator()(ImageName image) const {
    if (!IsCubeFace(image.target)) return fmt::format("level {}", image.level);
    return fmt::format("{} level {}", TokenName(image.target), image.level);
  }

  std::string operator()(ObjectName object) const {
    static constexpr std::array kKinds = {"texture", "sampler", "renderbuffer", "framebuffer",
                                          "buffer"};
    const char* kind = kKinds[static_cast<size_t>(object.kind)];
    const bool has_default =
        object.kind == ObjectKind::kTexture || object.kind == ObjectKind::kFramebuffer;
    if (object.name == 0 && has_default) return fmt::format("the default {}", kind);
    return fmt::format("{} {}", kind, object.name);
  }
};

std::string CoreSection(Api api, std::string_view section) {
  const bool whole_chapter = section.find('.') == std::string_view::npos;
  return fmt::format("{}, {} {}", Info(api).title, whole_chapter ? "chapter" : "section", section);
}

}  // namespace

std::string Text(const Operand& operand) { return std::visit(OperandText(), operand); }

std::string Message(const Verdict& verdict) {
  const OperandNames names = NamesOfOperands(verdict.rule());
  std::string text;
  std::string_view rest = verdict.rule().message;
  for (size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const size_t close = rest.find('}', open);
    text += rest.substr(0, open);
    text += Text(verdict.operands()[names.IndexOf(rest.substr(open + 1, close - open - 1))]);
    rest.remove_prefix(close + 1);
  }
  return text += rest;
}

std::string Citation(const Sections& sections, Api api) {
  if (api == Api::kWebgl2 && !sections.webgl2.empty())
    return fmt::format("WebGL 2, \"{}\"", sections.webgl2);
  if (IsWebgl(api) && !sections.webgl1.empty())
    return fmt::format("WebGL 1, \"{}\"", sections.webgl1);
  if (IsWebgl(api)) api = api == Api::kWebgl1 ? Api::kEs20 : Api::kEs30;
  const std::array core = {sections.es20, sections.es30, sections.es31, sections.es32};
  if (const std::string_view own = core[static_cast<size_t>(api)]; !own.empty())
    return CoreSection(api, own);
  if (!sections.extension.empty()) return std::string(sections.extension);
  // A rule that its own API does not state is stated where its feature comes from.
  for (size_t other = 0; other < core.size(); ++other) {
    if (!core[other].empty()) return CoreSection(static_cast<Api>(other), core[other]);
  }
  return {};
}

std::string Enumerate(std::span<const std::string> items, std::string_view conjunction) {
  if (items.size() < 2) return items.empty() ? "" : items[0];
  return fmt::format("{} {} {}", fmt::join(items.first(items.size() - 1), ", "), conjunction,
                     items.back());
}

}  // namespace texgate::diagnosis
