#include "tools/cli/recording_input.h"

#include <fmt/core.h>

#include <chrono>

#include "tools/audit/wording.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::seconds kBetweenReports{2};

}  // namespace

std::optional<trace::Recording> RecordingInput::Open(std::string_view command,
                                                     const Console& console) const {
  if (files_.size() != 1) {
    console.Fail(fmt::format("{} takes one FILE, or - for standard input", command));
    return std::nullopt;
  }
  auto progress = [&errors = console.errors, name = script::Printable(name()), last = Clock::now()](
                      int64_t read, int64_t total) mutable {
    if (Clock::now() - last < kBetweenReports) return;
    last = Clock::now();
    errors << fmt::format("{}: read {} MiB{}\n", name, read >> 20U,
                          total > 0 ? fmt::format(", {}%", read * 100 / total) : " of text")
           << std::flush;
  };
  return trace::Recording{
      .path = files_.front(), .standard_input = console.in, .progress = progress};
}

void RecordingInput::Remark(const trace::Followed& followed, const Console& console) const {
  const auto print = [&](std::string_view severity, const trace::Remark& remark,
                         std::string_view more = "") {
    console.errors << fmt::format("{}: {}: {}{}\n", audit::ToText(name(), {.line = remark.line}),
                                  severity, remark.message, more);
  };
  for (const trace::Remark& warning : followed.warnings) print("warning", warning);
  if (followed.cut) print("warning", *followed.cut, "; all before that is checked");
  if (followed.mistake) print("error", *followed.mistake);
}

script::Json RecordingInput::Summary(const trace::Followed& followed) const {
  const auto message = [](const std::optional<trace::Remark>& remark) {
    return remark ? script::Json(remark->message) : script::Json();
  };
  return {{"type", "summary"},
          {"file", name()},
          {"calls", followed.calls},
          {"cut", message(followed.cut)},
          {"error", message(followed.mistake)}};
}

}  // namespace texgate::cli
