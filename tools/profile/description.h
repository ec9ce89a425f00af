// What a file says of one device. A file may describe several.
#ifndef TEXGATE_TOOLS_PROFILE_DESCRIPTION_H_
#define TEXGATE_TOOLS_PROFILE_DESCRIPTION_H_

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "tools/script/problem.h"

namespace texgate::profile {

struct Version {
  Api api;
  std::string_view where;
};

struct Description {
  // Adds a real extension, warns of a near miss, and passes over any other name.
  void List(std::string_view name, std::string_view where);

  // Keeps only the first few.
  void Warn(std::string_view where, std::string message);

  std::vector<Version> versions;
  Profile profile = Profile(Api::kEs20);        // Its API is set once a version has been chosen.
  std::set<std::string_view> other_extensions;  // Real ones that texgate has no rules for.
  bool from_browser = false;                    // It lists an extension that only WebGL has.
  std::vector<script::Problem> warnings;
};

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_DESCRIPTION_H_
