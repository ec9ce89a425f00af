// Reads what people paste: the output of es2_info or eglinfo, or a bare list of extensions.
#ifndef TEXGATE_TOOLS_PROFILE_PASTED_TEXT_H_
#define TEXGATE_TOOLS_PROFILE_PASTED_TEXT_H_

#include <span>
#include <string_view>
#include <vector>

#include "tools/profile/description.h"

namespace texgate::profile {

// Each list of extensions, with the versions stated beside it, is a device. Those of desktop GL are
// passed over. Punctuation has no meaning, so JSON reads like a console's picture of an array.
[[nodiscard]] script::Failure ReadPastedText(std::span<const std::string_view> lines,
                                             std::vector<Description>& devices);

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_PASTED_TEXT_H_
