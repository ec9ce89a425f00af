// How the target and its converter read an input.
#ifndef TEXGATE_FUZZ_PROFILE_LOADING_H_
#define TEXGATE_FUZZ_PROFILE_LOADING_H_

#include <string>
#include <string_view>
#include <variant>

#include "core/profile.h"
#include "tools/profile/profile_source.h"

namespace texgate::fuzz {

using Loading = std::variant<profile::Loaded, profile::Failure>;

// As `--profile -` does, and with `--api es3.0` if the file's own version is missing or ambiguous.
Loading LoadAsFile(std::string_view input);

// The lines of a script that describe the profile.
std::string Directives(const Profile& profile);

// The lines of the warnings, or of the error.
std::string Messages(const Loading& loading);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_PROFILE_LOADING_H_
