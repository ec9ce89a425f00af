// The formats, described through the query API.
#ifndef TEXGATE_TOOLS_REFERENCE_FORMAT_PAGES_H_
#define TEXGATE_TOOLS_REFERENCE_FORMAT_PAGES_H_

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "texgate/query.h"

namespace texgate::reference {

// A sized format, one unsized pair, or every pair of a base format such as RGBA. Tokens
// may be numbers.
std::vector<query::FormatFacts> FindFormats(std::string_view name);

// All that one device can do with it, and what would turn each no into a yes.
std::string ExplainFormat(const query::FormatFacts& format, const Profile& profile,
                          std::string_view label);

// What each API needs for each use.
std::string ExplainFormat(const query::FormatFacts& format);

// With a profile, only those that it has.
std::string ListFormats(const Profile* profile);

struct NamedUse {
  query::Use use;
  const char* name;
};

inline constexpr std::array<NamedUse, 6> kUses = {{
    {query::Use::kTexture, "texture"},
    {query::Use::kFilter, "filter"},
    {query::Use::kMipmap, "mipmap"},
    {query::Use::kRender, "render"},
    {query::Use::kBlend, "blend"},
    {query::Use::kRenderbuffer, "renderbuffer"},
}};

}  // namespace texgate::reference

#endif  // TEXGATE_TOOLS_REFERENCE_FORMAT_PAGES_H_
