// `texgate probe`: the profile of this machine's driver, and where that driver departs from it.
#include <fmt/core.h>

#include "tools/cli/command.h"
#include "tools/driver/departure_report.h"
#include "tools/driver/driver_profile.h"
#include "tools/driver/egl_context.h"
#include "tools/driver/shader_drawing.h"
#include "tools/driver/trials.h"
#include "tools/driver/verification.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter =
    R"(Exit status: 0; 1 if --verify lists a departure; 2 if there is no driver to ask.

Examples:
  texgate probe > this-machine.profile
  texgate matrix --profile this-machine.profile
  texgate probe --verify
  texgate probe --egl ./angle/libEGL.so)";

constexpr const char* kAdvice =
    "\nInstall a driver (on Debian: libegl1 libegl-mesa0 libgl1-mesa-dri), or name its EGL library "
    "with --egl.";

int ListDepartures(const driver::EglContext& context, const driver::DriverProfile& described,
                   const Console& console) {
  driver::GlFunctions gl(context.lookup());
  gl.AddFunctionsOf(described.profile);
  const auto drawing = driver::MakeShaderDrawing(gl, described.profile.api());
  if (const auto* failure = std::get_if<driver::Failure>(&drawing))
    return console.Fail(failure->message);
  driver::Trials trials(gl, *std::get<0>(drawing));
  const driver::Verification verification =
      driver::Verify(described.profile, context.has_surface(),
                     [&](const driver::Cell& cell) { return trials.Try(cell); });
  console.out << driver::DepartureReport(described, verification);
  return verification.departures.empty() ? kExitSuccess : kExitDifference;
}

class ProbeCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "probe",
            .summary = "Print the profile of this machine's OpenGL ES driver",
            .operands = {"", "", &operands_},
            .flags = {{"--egl", "LIBRARY",
                       fmt::format("The EGL library to load, in place of {}", driver::kSystemEgl),
                       &library_},
                      {"--verify", "",
                       "Try each cell of the matrices, and list where the driver departs from the "
                       "specifications",
                       &verify_}},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (!operands_.empty()) {
      return console.Fail(fmt::format("probe does not take '{}'; a library goes after --egl",
                                      script::Excerpt(operands_.front())));
    }
    const auto opened = driver::EglContext::Open(library_.value_or(driver::kSystemEgl));
    if (const auto* failure = std::get_if<driver::Failure>(&opened))
      return console.Fail(failure->message + (library_ ? "" : kAdvice));
    const driver::EglContext& context = *std::get<0>(opened);
    const auto read = driver::ReadDriverProfile(context.lookup(), context.has_surface());
    if (const auto* failure = std::get_if<driver::Failure>(&read))
      return console.Fail(failure->message);
    const auto& described = std::get<driver::DriverProfile>(read);
    if (verify_) return ListDepartures(context, described, console);
    console.out << "// Display: " << context.platform() << '\n' << driver::ProfileFile(described);
    return kExitSuccess;
  }

 private:
  std::vector<std::string> operands_;
  std::optional<std::string> library_;
  bool verify_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeProbeCommand() { return std::make_unique<ProbeCommand>(); }

}  // namespace texgate::cli
