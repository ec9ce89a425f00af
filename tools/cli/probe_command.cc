// `texgate probe`: the profile of this machine's driver, and where that driver departs from it.
#include <fmt/core.h>

#include "backends/vulkan/vulkan_backend.h"
#include "core/profile_string.h"
#include "tools/cli/command.h"
#include "tools/cli/offer_file.h"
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
    R"(Exit status:
  0  the profile was printed, or --verify lists nothing
  1  --verify lists a departure, or the Vulkan device could offer no version
  2  there is no driver to ask, or bad usage

Examples:
  texgate probe > this-machine.profile
  texgate matrix --profile this-machine.profile
  texgate probe --verify
  texgate probe --egl ./angle/libEGL.so
  texgate probe --vulkan --api es3.0)";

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

int PrintVulkanOffer(Api ceiling, const Console& console) {
  const std::variant<VulkanBackend, std::string> opened = MakeVulkanBackend();
  if (const auto* why = std::get_if<std::string>(&opened)) return console.Fail(*why);
  const auto& [backend, device_name] = std::get<VulkanBackend>(opened);
  const offer::Offer offer = offer::Derive(*backend->DescribeHardware(), ceiling);
  console.out << OfferFile(device_name, offer);
  return offer.profile ? kExitSuccess : kExitDifference;
}

std::vector<std::string> ApiNames() {
  std::vector<std::string> names;
  names.reserve(kApis.size());
  for (const ApiInfo& api : kApis) names.emplace_back(api.name);
  return names;
}

class ProbeCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "probe",
            .summary = "Print the profile of this machine's OpenGL ES driver or GPU",
            .operands = {"", "", &operands_},
            .flags = {{"--egl", "LIBRARY",
                       fmt::format("The EGL library to load, in place of {}", driver::kSystemEgl),
                       &library_},
                      {"--verify", "",
                       "Try each cell of the matrices, and list where the driver departs from the "
                       "specifications",
                       &verify_},
                      {"--vulkan", "",
                       "Ask a Vulkan device in place of the driver, and print the most that it "
                       "could offer",
                       &vulkan_},
                      {"--api", "API",
                       "With --vulkan, the highest version to offer, of ES or of WebGL (default "
                       "es3.2)",
                       &api_, ApiNames()}},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (!operands_.empty()) {
      return console.Fail(fmt::format("probe does not take '{}'; a library goes after --egl",
                                      script::Excerpt(operands_.front())));
    }
    if (vulkan_) return ProbeVulkan(console);
    if (api_) return console.Fail("--api goes only with --vulkan; a driver states its own version");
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
  int ProbeVulkan(const Console& console) const {
    if (library_ || verify_) {
      return console.Fail(
          fmt::format("{} is for an OpenGL ES driver, and does not go with --vulkan",
                      library_ ? "--egl" : "--verify"));
    }
    const std::optional<Api> ceiling = api_ ? FindApi(*api_) : Api::kEs32;
    if (!ceiling) return console.Fail("--api: " + UnknownApiMessage(script::Excerpt(*api_)));
    return PrintVulkanOffer(*ceiling, console);
  }

  std::vector<std::string> operands_;
  std::optional<std::string> library_;
  std::optional<std::string> api_;
  bool verify_ = false;
  bool vulkan_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeProbeCommand() { return std::make_unique<ProbeCommand>(); }

}  // namespace texgate::cli
