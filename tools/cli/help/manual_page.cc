#include "tools/cli/help/manual_page.h"

#include <absl/strings/str_replace.h>
#include <fmt/core.h>

#include "tools/cli/command_line.h"

namespace texgate::cli {
namespace {

constexpr const char* kDescription = R"(.SH DESCRIPTION
texgate is the part of an OpenGL ES or WebGL driver that validates calls on textures, samplers,
renderbuffers, framebuffers and pixel transfers. When the answer is no, it names the rule, the
section of the specification, and fixes that it has tried.
.SH PROFILES
A profile describes a device. As a string it is an API (es2.0, es3.0, es3.1, es3.2, webgl1 or
webgl2), with extensions added by + and removed by \-; +all adds every one that texgate knows:
.PP
.RS
.EX
es2.0+OES_texture_half_float
es3.2+all\-EXT_float_blend
.EE
.RE
.PP
As a file it holds script directives, such as \fBtexgate probe\fP prints, or the output of
es2_info or eglinfo, a GL_EXTENSIONS string, or a JSON array from getSupportedExtensions().
\fB\-\-api\fP gives the version where the file does not.
.SH COMMANDS
)";

constexpr const char* kEnding = R"(.SH ENVIRONMENT
.TP
.B NO_COLOR
If set and not empty, no colour is used.
.TP
.B COLUMNS
The width of a matrix that is not written to a terminal.
.TP
.B TEXGATE_VULKAN_DEVICE
The Vulkan device to use, by its number or a part of its name.
.SH EXIT STATUS
0 for success; 1 if an answer, a profile or a driver differs; 2 for trouble; 3 if cases were
skipped, as the backend cannot honour their profiles.
.SH SEE ALSO
.BR eglinfo (1),
.BR es2_info (1),
.BR apitrace (1)
)";

// \& keeps a line that begins with a dot or a quote from being read as a request.
std::string Roff(const std::string& text) {
  return "\\&" +
         absl::StrReplaceAll(
             text, {{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}, {"`", "\\(ga"}, {"\n", "\n\\&"}});
}

std::string Synopsis(const Usage& command) {
  return fmt::format(R"(\fBtexgate {}\fP [\fIOPTIONS\fP] \fI{}\fP)", command.name,
                     Roff(command.operands.name));
}

std::string Section(const Usage& command) {
  std::string text = fmt::format(".SS texgate {}\n{}.\n", command.name, Roff(command.summary));
  if (!command.operands.help.empty()) {
    text += fmt::format(".TP\n\\fI{}\\fP\n{}\n", Roff(command.operands.name),
                        Roff(command.operands.help));
  }
  for (const Flag& flag : command.flags) {
    text += fmt::format(".TP\n\\fB{}\\fP \\fI{}\\fP\n{}\n", Roff(flag.name), Roff(flag.value_name),
                        Roff(flag.help));
  }
  return text + fmt::format(".PP\n.EX\n{}\n.EE\n", Roff(command.footer));
}

}  // namespace

std::string ManualPage(std::span<const Usage> commands) {
  std::string page = fmt::format(".TH TEXGATE 1 \"\" \"{}\" \"User Commands\"\n", kVersion);
  page +=
      ".SH NAME\ntexgate \\- check OpenGL ES and WebGL texture calls, and tell what a device can "
      "do\n.SH SYNOPSIS\n";
  for (const Usage& command : commands) page += Synopsis(command) + "\n.br\n";
  page += "\\fBtexgate \\-\\-help\\fP | \\fB\\-\\-version\\fP\n";
  page += kDescription;
  for (const Usage& command : commands) page += Section(command);
  return page + kEnding;
}

}  // namespace texgate::cli
