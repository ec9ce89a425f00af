// The directives of a script, and the device that they describe.
#ifndef TEXGATE_TOOLS_SCRIPT_DIRECTIVES_H_
#define TEXGATE_TOOLS_SCRIPT_DIRECTIVES_H_

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "tools/script/problem.h"

namespace texgate::script {

// Ends what `texgate probe` writes, before a comment that lists them.
inline constexpr std::string_view kOtherExtensionsComment =
    "// The driver's other extensions, for which texgate has no rules:";

struct ListedExtension {
  std::string_view where;
  std::string_view name;  // As its specification spells it. Outlives the line.
};

// What one directive said.
struct Directive {
  std::string text;  // The line, in its usual spelling.
  std::string case_name;
  std::vector<ListedExtension> extensions;
};

// Applies the words of a directive. Only `@api` and `@case` can do without a profile.
[[nodiscard]] Failure ApplyDirective(std::span<const std::string_view> words,
                                     std::optional<Profile>& profile, Directive& directive);

// What is odd about a listed extension, once the profile has all the others.
std::optional<std::string> WarningAbout(std::string_view extension, const Profile& profile);

// The lines that describe a profile, from `@api` on.
std::vector<std::string> DirectivesFor(const Profile& profile);

std::string MissingApiMessage();

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_DIRECTIVES_H_
