// `texgate watch`: checks a program while it runs.
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstring>
#include <ext/stdio_filebuf.h>

#include "tools/audit/wording.h"
#include "tools/cli/flag_number.h"
#include "tools/cli/profile_flags.h"
#include "tools/script/json_values.h"
#include "tools/script/problem.h"
#include "tools/text/phrases.h"
#include "tools/watch/launcher.h"

namespace texgate::cli {
namespace {

using script::Json;

constexpr const char* kFooter = R"(Examples:
  texgate watch -- ./game --level 3
  texgate watch --compare --log gl.log --error-exitcode 1 -- ./tests
  texgate watch --enforce --profile phone.profile -- ./game

Exit status:
  the program's own, or 128 plus the signal that ended it; 126 or 127 if it
  cannot be run; 2 for bad usage, or a log that cannot be written)";

class WatchCommand : public Command {
 public:
  Usage Describe() override {
    return {
        .name = "watch",
        .summary = "Run a program, and explain its errors and black textures as they happen",
        .operands = {"PROGRAM", "After --, the program and its arguments", &words_},
        .flags =
            {{"--profile", "PROFILE", "Ask what would break on this device, and not on the driver",
              &profile_},
             ApiFlag(api_),
             {"--compare", "",
              "Also report the driver's errors and statuses that the specification does not allow",
              &settings_.compare},
             {"--enforce", "",
              "Show the program only the profile, refuse what texgate refuses, and sample "
              "incomplete textures as black",
              &settings_.enforce},
             {"--log", "FILE", "Write to this file, and not to standard error", &log_},
             {"--json", "", "Print one JSON object on each line, when the program ends", &json_},
             {"--error-exitcode", "N", "Exit with this status if there is a finding",
              &error_exitcode_}},
        .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (const Objection objection = CheckUsage()) return console.Fail(*objection);
    const auto devices = LoadProfiles(NoneOrOne(profile_), api_, console);
    if (!devices) return kExitTrouble;
    for (const profile::Loaded& device : *devices) {
      settings_.profile = device.profile;
      settings_.other_extensions = device.other_extensions;
    }
    if (settings_.enforce && settings_.profile && IsWebgl(settings_.profile->api()))
      return console.Fail(
          "--enforce needs a profile of OpenGL ES, as a program cannot be shown WebGL");
    // An ofstream's descriptor would be the program's too.
    const int descriptor =
        log_ ? open(log_->c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, DEFFILEMODE) : -1;
    if (log_ && descriptor < 0) return CannotLog(console);
    __gnu_cxx::stdio_filebuf<char> buffer;
    if (log_) buffer = {descriptor, std::ios::out};
    std::ostream file(&buffer);
    std::ostream& out = log_ ? file : console.errors;

    const auto ended = watch::Watch(words_, settings_, [&](const watch::Message& message) {
      if (!message.finding) Note(out, message.text);
      if (message.finding && !json_) out << message.text << std::flush;
    });
    if (const auto* failure = std::get_if<watch::NotStarted>(&ended)) {
      console.Fail(failure->message);
      return failure->status != 0 ? failure->status : kExitTrouble;
    }
    const auto& watched = std::get<watch::Watched>(ended);
    Conclude(watched, out);
    if (!out.flush() && log_) return CannotLog(console);
    return error_exitcode_ && !watched.findings.empty() ? *Parse<uint8_t>(*error_exitcode_)
                                                        : watched.status;
  }

 private:
  Objection CheckUsage() const {
    if (words_.empty()) return "watch needs a PROGRAM, as in: texgate watch -- ./game";
    if (error_exitcode_ && !Parse<uint8_t>(*error_exitcode_))
      return fmt::format("--error-exitcode: '{}' is not a status from 0 to 255",
                         script::Excerpt(*error_exitcode_));
    return std::nullopt;
  }

  int CannotLog(const Console& console) const {
    return console.Fail(
        fmt::format("--log: cannot write '{}': {}", script::Printable(*log_), CauseOfFailure()));
  }

  void Note(std::ostream& out, const std::string& text) const {
    out << (json_ ? script::JsonLine({{"type", "note"}, {"message", text}})
                  : "texgate: note: " + text + '\n')
        << std::flush;
  }

  void Conclude(const watch::Watched& watched, std::ostream& out) const {
    if (watched.other_contexts != 0) {
      Note(out, fmt::format("passed over {} of desktop OpenGL or OpenGL ES 1",
                            Counted(watched.other_contexts, "context")));
    } else if (watched.contexts == 0) {
      Note(out, "the program used no context of OpenGL ES through EGL, so nothing was checked");
    }
    if (watched.signal != 0)
      Note(out, fmt::format("the program was ended by signal {}, {}", watched.signal,
                            strsignal(watched.signal)));
    for (const auto& [message, count] : watched.findings) {
      if (json_) {
        Json record = Json::parse(message.json);
        record["count"] = count;
        out << script::JsonLine(record);
      } else if (count > 1) {
        out << fmt::format("{} seen {} times\n", message.brief, count);
      }
    }
    const int64_t findings = std::ssize(watched.findings);
    out << (json_ ? script::JsonLine({{"type", "summary"},
                                      {"file", words_.front()},
                                      {"calls", watched.calls},
                                      {"findings", findings},
                                      {"omitted", watched.omitted},
                                      {"contexts", watched.contexts},
                                      {"status", watched.status}})
                  : fmt::format("texgate: {}\n",
                                audit::Summary(watched.calls, findings, watched.omitted)));
  }

  std::vector<std::string> words_;
  watch::Settings settings_;
  std::optional<std::string> profile_;
  std::optional<std::string> api_;
  std::optional<std::string> log_;
  std::optional<std::string> error_exitcode_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeWatchCommand() { return std::make_unique<WatchCommand>(); }

}  // namespace texgate::cli
