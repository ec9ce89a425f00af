// The extensions, described from their table and from the difference that each makes.
#ifndef TEXGATE_TOOLS_REFERENCE_EXTENSION_PAGES_H_
#define TEXGATE_TOOLS_REFERENCE_EXTENSION_PAGES_H_

#include <string>
#include <string_view>

#include "core/profile.h"

namespace texgate::reference {

// What it changes on that device; without one, on the first API that can have it.
std::string ExplainExtension(Extension extension, const Profile* profile, std::string_view label);

// With a profile, only those that it has.
std::string ListExtensions(const Profile* profile);

}  // namespace texgate::reference

#endif  // TEXGATE_TOOLS_REFERENCE_EXTENSION_PAGES_H_
