#include "tools/child/child_driver.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <optional>

#include "tools/child/message.h"
#include "tools/child/serve.h"
#include "tools/script/directives.h"
#include "tools/script/syntax.h"

namespace texgate::child {
namespace {

// Loading a driver from a cold disk takes far longer than any call.
constexpr std::chrono::milliseconds kPatienceToOpen = std::chrono::seconds(30);

[[noreturn]] void BecomeChild(int socket, const std::string& library) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit no_core = {0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  // Drivers print of every refused call.
  const int nowhere = open("/dev/null", O_RDWR);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (stream != socket) dup2(nowhere, stream);
  }
  try {
    Serve(socket, library);
  } catch (...) {
    // It must not unwind into the parent's callers.
    std::abort();
  }
  _exit(0);
}

std::optional<Profile> ProfileOf(const std::vector<std::string>& directives) {
  std::optional<Profile> profile;
  for (const std::string& line : directives) {
    script::Directive directive;
    if (script::ApplyDirective(script::SplitDirective(line), profile, directive)) return {};
  }
  return profile;
}

}  // namespace

bool ChildDriver::Start() {
  std::array<int, 2> sockets = {};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets.data()) != 0) return false;
  child_ = fork();
  if (child_ == 0) {
    close(sockets[0]);
    BecomeChild(sockets[1], library_);
  }
  close(sockets[1]);
  socket_ = sockets[0];
  if (child_ < 0) close(socket_);
  return child_ > 0;
}

// A child that is already dying keeps the status that it is dying with.
int ChildDriver::Reap() {
  int status = 0;
  kill(child_, SIGKILL);
  while (waitpid(child_, &status, 0) < 0 && errno == EINTR) {
  }
  close(socket_);
  child_ = -1;
  return status;
}

void ChildDriver::Stop() {
  if (child_ > 0) Reap();
}

bool ChildDriver::Exchange(Message& message, std::chrono::milliseconds patience) {
  if (child_ < 0) return false;
  const Message::Arrival arrival =
      message.Send(socket_) ? message.Receive(socket_, patience) : Message::Arrival::kClosed;
  if (arrival == Message::Arrival::kWhole) return true;
  const int status = Reap();
  const bool hung = arrival == Message::Arrival::kLate;
  fate_ = hung ? GlReply::Fate::kHung : GlReply::Fate::kCrashed;
  if (hung) {
    death_ =
        fmt::format("hangs (no answer in {} s)", std::chrono::duration<double>(patience).count());
  } else if (WIFSIGNALED(status)) {
    death_ = fmt::format("crashes ({})", strsignal(WTERMSIG(status)));
  } else {
    death_ = fmt::format("crashes (exit status {})", WEXITSTATUS(status));
  }
  return false;
}

std::variant<OpenedContext, driver::Failure> ChildDriver::Open(
    const driver::ContextRequest& request) {
  if (child_ < 0 && !Start())
    return driver::Failure{fmt::format("cannot start a process: {}", std::strerror(errno))};
  Message message;
  message.Put(Request::kOpen, request.api, request.extensions);
  if (!Exchange(message, std::max(patience_, kPatienceToOpen))) {
    return driver::Failure{
        fmt::format("'{}' {} while it makes a context", script::Printable(library_), death_)};
  }
  std::string failure;
  std::vector<std::string> directives;
  message.Take(failure, directives);
  if (!failure.empty()) return driver::Failure{failure};
  const std::optional<Profile> profile = ProfileOf(directives);
  if (!profile) return driver::Failure{"the driver's profile cannot be read"};
  OpenedContext opened = {{*profile}};
  driver::DriverProfile& described = opened.described;
  message.Take(described.vendor, described.renderer, described.version, described.other_extensions,
               opened.requestable);
  return opened;
}

GlReply ChildDriver::Make(const GlCall& call) {
  Message message;
  message.Put(Request::kCall, call.name, call.suffix, call.arguments);
  if (!Exchange(message, patience_)) return {.fate = fate_};
  GlReply reply;
  message.Take(reply.fate, reply.error, reply.result, reply.output);
  return reply;
}

GlReply::Fate ChildDriver::Close() {
  Message message;
  message.Put(Request::kClose);
  return Exchange(message, patience_) ? GlReply::Fate::kReturned : fate_;
}

}  // namespace texgate::child
