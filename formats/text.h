// Matching names as people type them.
#ifndef TEXGATE_FORMATS_TEXT_H_
#define TEXGATE_FORMATS_TEXT_H_

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace texgate {

bool EqualsIgnoringCase(std::string_view left, std::string_view right);

// Drops a leading "GL_", in any case.
std::string_view WithoutGlPrefix(std::string_view name);

// The insertions, deletions, changes and swaps of neighbours that turn one into the other. Case
// does not count.
size_t EditDistance(std::string_view left, std::string_view right);

// The first of the nearest candidates, if it is near enough to be what was meant.
std::optional<std::string_view> NearestName(std::string_view name,
                                            std::span<const std::string_view> candidates);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_TEXT_H_
