#include "tools/matrix/selection.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/text.h"
#include "tools/reference/format_pages.h"
#include "tools/script/problem.h"

namespace texgate::matrix {
namespace {

using query::FormatFacts;

bool IsFloat(const FormatFacts& format) { return format.component_type == "float"; }
bool IsDepth(const FormatFacts& format) { return format.depth_bits + format.stencil_bits != 0; }
bool IsCompressed(const FormatFacts& format) { return format.compressed; }
bool IsInteger(const FormatFacts& format) {
  return format.component_type.ends_with("int") && !IsDepth(format);
}

struct Kind {
  std::string_view name;
  bool (*has)(const FormatFacts&);
};

constexpr std::array<Kind, 4> kKinds = {{
    {"float", IsFloat},
    {"integer", IsInteger},
    {"depth", IsDepth},
    {"compressed", IsCompressed},
}};

std::string UnknownWordMessage(std::string_view word) {
  const std::vector<FormatFacts> formats = query::Formats();
  std::vector<std::string_view> known = {kWindow};
  for (const Kind& kind : kKinds) known.push_back(kind.name);
  for (const FormatFacts& format : formats) known.push_back(WithoutGlPrefix(format.name));
  return fmt::format(
      "'{}' is not float, integer, depth, compressed or a format{}\nSee 'texgate list formats'.",
      script::Excerpt(word), script::DidYouMean(WithoutGlPrefix(word), known));
}

}  // namespace

std::vector<std::string> KindNames() {
  std::vector<std::string> names;
  names.reserve(kKinds.size());
  for (const Kind& kind : kKinds) names.emplace_back(kind.name);
  return names;
}

std::string KindsOf(const FormatFacts& format) {
  std::string names;
  for (const Kind& kind : kKinds) {
    if (kind.has(format)) names.append(names.empty() ? "" : " ").append(kind.name);
  }
  return names;
}

std::optional<std::string> Selection::Add(std::string_view word) {
  const auto* kind = std::find_if(kKinds.begin(), kKinds.end(), [&](const Kind& each) {
    return EqualsIgnoringCase(word, each.name);
  });
  if (kind != kKinds.end()) {
    for (const FormatFacts& format : query::Formats()) {
      if (kind->has(format)) by_kind_.push_back(format.id);
    }
  } else if (EqualsIgnoringCase(word, kWindow)) {
    by_name_.push_back(query::kWindowSurface);
  } else {
    const std::vector<FormatFacts> named = reference::FindFormats(word);
    if (named.empty()) return UnknownWordMessage(word);
    for (const FormatFacts& format : named) by_name_.push_back(format.id);
  }
  everything_ = false;
  return std::nullopt;
}

bool Selection::Has(query::FormatId format) const {
  return everything_ || Names(format) ||
         std::find(by_kind_.begin(), by_kind_.end(), format) != by_kind_.end();
}

bool Selection::Names(query::FormatId format) const {
  return std::find(by_name_.begin(), by_name_.end(), format) != by_name_.end();
}

}  // namespace texgate::matrix
