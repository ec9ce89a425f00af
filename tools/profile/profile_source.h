// Makes a profile of what a user gave: a profile string, or a file of any of the known kinds.
#ifndef TEXGATE_TOOLS_PROFILE_PROFILE_SOURCE_H_
#define TEXGATE_TOOLS_PROFILE_PROFILE_SOURCE_H_

#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/profile.h"

namespace texgate::profile {

struct Loaded {
  Profile profile;
  std::string label;                  // The argument as it was given.
  std::vector<std::string> warnings;  // Each is a whole line for standard error, with no newline.
  std::vector<std::string> other_extensions = {};  // Real, but with no rules here. Sorted.
};

struct Failure {
  std::string message;  // With its place; it follows "texgate: error: ".
};

// `argument` is a string such as "es3.0+all", the path of a file, or "-" for `input`. `api` is the
// value of --api, which settles a version that a file lacks or leaves open.
std::variant<Loaded, Failure> Load(std::string_view argument, const std::optional<std::string>& api,
                                   std::istream& input);

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_PROFILE_SOURCE_H_
