#include "tools/watch/launcher.h"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "tools/process/scratch_folder.h"
#include "tools/process/spawn.h"
#include "tools/script/problem.h"

namespace texgate::watch {
namespace {

namespace fs = std::filesystem;

constexpr const char* kLayerName = "libtexgate-watch.so";
constexpr int kNotExecutable = 126;
constexpr int kNotFound = 127;
constexpr int kBySignal = 128;

// The first is where it should be.
std::vector<fs::path> PlacesOfLayer() {
  std::error_code ignored;
  if (const char* chosen = std::getenv("TEXGATE_LAYER")) return {fs::absolute(chosen, ignored)};
  const fs::path above = fs::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
  return {above / "lib/texgate" / kLayerName, above / "watch" / kLayerName};
}

std::variant<std::string, NotStarted> Preload(const std::string& folder) {
  const std::vector<fs::path> places = PlacesOfLayer();
  for (fs::path layer : places) {
    std::error_code error;
    if (!fs::is_regular_file(layer, error)) continue;
    // LD_PRELOAD has no way to quote these.
    const auto is_split = [](const fs::path& path) {
      return path.native().find_first_of(" :") != std::string::npos;
    };
    if (is_split(layer)) {
      fs::create_symlink(layer, fs::path(folder) / kLayerName, error);
      layer = fs::path(folder) / kLayerName;
    }
    if (error || is_split(layer))
      return NotStarted{
          "the layer cannot be preloaded from a path with a space or colon; set TMPDIR to one "
          "without"};
    const char* others = std::getenv("LD_PRELOAD");
    return others != nullptr && *others != '\0' ? layer.native() + ':' + others : layer.native();
  }
  return NotStarted{fmt::format("the layer is missing: there is no {}",
                                script::Printable(places.front().native()))};
}

// AddressSanitizer stops a program that has another library before its own, though this one hides
// none of its functions.
std::string SanitizerOptions() {
  const char* own = std::getenv("ASAN_OPTIONS");
  return std::string("verify_asan_link_order=0:") + (own != nullptr ? own : "");
}

// Keeps the signals that would end this process, so that the findings are still printed.
class HeldSignals {
 public:
  HeldSignals() {
    sigemptyset(&held_);
    for (const int signal : {SIGCHLD, SIGINT, SIGQUIT, SIGTERM, SIGHUP}) sigaddset(&held_, signal);
    pthread_sigmask(SIG_BLOCK, &held_, &before_);
    // If it were ignored, the program's status would be lost.
    on_child_ = std::signal(SIGCHLD, SIG_DFL);
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() {
    std::signal(SIGCHLD, on_child_);
    pthread_sigmask(SIG_SETMASK, &before_, nullptr);
  }

  const sigset_t& before() const { return before_; }

  void WaitAndPassOn(pid_t child) const {
    constexpr timespec kMoment = {0, 200'000'000};
    siginfo_t sent = {};
    const int signal = sigtimedwait(&held_, &sent, &kMoment);
    // A terminal sends its own to the program too.
    if (signal > 0 && signal != SIGCHLD && sent.si_code != SI_KERNEL) kill(child, signal);
  }

 private:
  sigset_t held_ = {};
  sigset_t before_ = {};
  sighandler_t on_child_;
};

}  // namespace

std::variant<Watched, NotStarted> Watch(const std::vector<std::string>& words,
                                        const Settings& settings,
                                        const std::function<void(const Message&)>& hear) {
  const HeldSignals signals;
  const process::ScratchFolder folder;
  const std::unique_ptr<Channel> channel =
      folder.path().empty() ? nullptr : Channel::Create(folder.path(), settings);
  if (!channel)
    return NotStarted{"cannot make a temporary folder: " + std::generic_category().message(errno)};
  const std::variant<std::string, NotStarted> preload = Preload(folder.path());
  if (const auto* failure = std::get_if<NotStarted>(&preload)) return *failure;
  const process::Spawned child =
      process::Spawn({.words = words,
                      .variables = {{"LD_PRELOAD", std::get<std::string>(preload)},
                                    {kChannelVariable, folder.path()},
                                    {"ASAN_OPTIONS", SanitizerOptions()}},
                      .blocked_signals = &signals.before()});
  if (child.error != 0) {
    return NotStarted{fmt::format("cannot run '{}': {}", script::Excerpt(words.front()),
                                  std::generic_category().message(child.error)),
                      child.error == ENOENT ? kNotFound : kNotExecutable};
  }

  Watched watched;
  int status = 0;
  for (bool running = true; running;) {
    signals.WaitAndPassOn(child.pid);
    running = waitpid(child.pid, &status, WNOHANG) == 0;
    for (const Message& message : channel->Receive()) {
      hear(message);
      if (message.finding) watched.findings.push_back({message, 0});
    }
  }
  const Counters& counters = channel->counters();
  // A process may have been killed between entering a finding and counting it.
  for (auto& [message, count] : watched.findings)
    count = std::max<int64_t>(counters.sightings[*message.finding], 1);
  watched.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  watched.status = watched.signal != 0 ? kBySignal + watched.signal : WEXITSTATUS(status);
  watched.calls = counters.calls;
  watched.contexts = counters.contexts;
  watched.other_contexts = counters.other_contexts;
  watched.omitted = counters.omitted;
  return watched;
}

}  // namespace texgate::watch
