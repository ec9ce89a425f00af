// Runs a program with the layer preloaded.
#ifndef TEXGATE_TOOLS_WATCH_LAUNCHER_H_
#define TEXGATE_TOOLS_WATCH_LAUNCHER_H_

#include <cstdint>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "tools/watch/channel.h"

namespace texgate::watch {

struct Watched {
  struct Finding {
    Message message;
    int64_t count;
  };

  int status = 0;  // As a shell would give it.
  int signal = 0;  // That ended it.
  int64_t calls = 0;
  int64_t contexts = 0;
  int64_t other_contexts = 0;
  int64_t omitted = 0;
  std::vector<Finding> findings = {};
};

struct NotStarted {
  std::string message;
  int status = 0;  // A shell's, if it is the program's fault.
};

// `hear` is given each message within moments of its sending.
std::variant<Watched, NotStarted> Watch(const std::vector<std::string>& words,
                                        const Settings& settings,
                                        const std::function<void(const Message&)>& hear);

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_LAUNCHER_H_
