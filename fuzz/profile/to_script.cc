// Quotes the input, and then gives the directives of the device that it describes.
#include "fuzz/support/to_script.h"

#include "fuzz/profile/loading.h"
#include "fuzz/support/text.h"
#include "tools/script/problem.h"

namespace texgate::fuzz {
namespace {

void Comment(std::string_view text, std::string_view indent, std::ostream& script) {
  for (const std::string_view line : Split(text, '\n'))
    script << "// " << indent << script::Printable(line) << '\n';
}

}  // namespace

void ToScript(std::string_view input, std::ostream& script) {
  script << "// A profile, whose text is:\n";
  Comment(input, "  ", script);
  script.flush();

  const Loading loading = LoadAsFile(input);
  Comment(Messages(loading), "", script);
  if (const auto* loaded = std::get_if<profile::Loaded>(&loading))
    script << Directives(loaded->profile) << "glGetError() = GL_NO_ERROR\n";
}

}  // namespace texgate::fuzz
