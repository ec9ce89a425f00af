#include "api/kit/suite.h"

#include <fmt/format.h>

#include <variant>

#include "api/bridge/hardware_description.h"
#include "api/bridge/last_error.h"
#include "api/bridge/sized_struct.h"
#include "backends/cpu/cpu_backend.h"

namespace texgate::kit {
namespace {

Claims ClaimsOf(bridge::TableBackend& subject) {
  const std::shared_ptr<const Hardware> hardware = subject.DescribeHardware();
  return {hardware ? *hardware : bridge::FullHardware(), subject.can_sample()};
}

// Why the run is no success, or nothing.
std::string RunAll(const tg_backend* table, const tg_kit_options& options, tg_kit_totals* totals) {
  if (totals != nullptr && !bridge::WriteSized({}, totals)) return "tg_kit_totals.size is not set";
  const auto created = bridge::TableBackend::Create(table);
  if (const auto* fault = std::get_if<std::string>(&created)) return *fault;
  bridge::TableBackend& subject = *std::get<0>(created);
  subject.Disown();

  Suite suite(subject, options);
  // Format by format, so that the reference sets up each decoder of ASTC once.
  for (const Format format : SizedFormats()) {
    if (!suite.claims().Textures(format) && !suite.claims().Renders(format)) continue;
    for (const auto tests : {TestTransfers, TestDefinitions, TestCopies, TestFills, TestBlending,
                             TestBlits, TestMipmaps, TestLookups}) {
      tests(suite, format);
    }
  }
  bridge::WriteSized(suite.totals(), totals);
  if (suite.totals().failed != 0) return suite.first_failure();
  if (suite.totals().passed != 0) return {};
  if (suite.totals().skipped != 0) return "every test was skipped";
  if (options.filter == nullptr) return "the backend claims no format";
  return fmt::format("no test of what the backend claims has \"{}\" in its name", options.filter);
}

}  // namespace

Suite::Suite(bridge::TableBackend& subject, const tg_kit_options& options)
    : subject_(subject),
      reference_(MakeCpuBackend()),
      claims_(ClaimsOf(subject)),
      options_(options) {}

void Suite::Run(std::initializer_list<std::string_view> parts,
                const std::function<void(Trial&)>& test) {
  const std::string name = fmt::format("{}", fmt::join(parts, "/"));
  if (options_.filter != nullptr && name.find(options_.filter) == std::string::npos) return;
  int32_t outcome = TG_KIT_SKIPPED;
  std::string message;
  try {
    Trial trial(subject_, *reference_, claims_, Random(options_.seed, name));
    test(trial);
    message = trial.unseen();
    if (message.empty()) outcome = TG_KIT_PASSED;
  } catch (const Skip& skip) {
    message = skip.reason;
  } catch (const Failure& failure) {
    outcome = TG_KIT_FAILED;
    message = failure.message;
  }
  if (outcome == TG_KIT_PASSED) ++totals_.passed;
  if (outcome == TG_KIT_SKIPPED) ++totals_.skipped;
  if (outcome == TG_KIT_FAILED && totals_.failed++ == 0) first_failure_ = name + ": " + message;
  const tg_kit_result result = {sizeof result, name.c_str(), outcome, message.c_str()};
  if (options_.report != nullptr) options_.report(options_.user, &result);
}

}  // namespace texgate::kit

bool tg_kit_run(const tg_backend* backend, const tg_kit_options* options, tg_kit_totals* totals) {
  namespace bridge = texgate::bridge;
  const auto run = [&] {
    const std::string fault = texgate::kit::RunAll(backend, bridge::ReadSized(options), totals);
    if (!fault.empty()) bridge::SetLastError(fault);
    return fault.empty();
  };
  return bridge::Guarded(run, false);
}
