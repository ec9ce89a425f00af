// Starts another program, with no shell between.
#ifndef TEXGATE_TOOLS_PROCESS_SPAWN_H_
#define TEXGATE_TOOLS_PROCESS_SPAWN_H_

#include <sys/types.h>

#include <csignal>
#include <map>
#include <string>
#include <vector>

namespace texgate::process {

struct Launch {
  std::vector<std::string> words;                     // The first is looked for on the PATH.
  std::map<std::string, std::string> variables = {};  // Besides those of this process.
  int output = -1;                                    // In place of standard output.
  std::string output_file = {};                       // Likewise.
  std::string errors_file = {};                       // In place of standard error.
  const sigset_t* blocked_signals = nullptr;          // In place of this thread's.
};

struct Spawned {
  pid_t pid = 0;
  int error = 0;  // As in `errno`.
};

Spawned Spawn(const Launch& launch);

// Its exit status; -1 if it did not start, or a signal ended it.
int Wait(const Spawned& child);

}  // namespace texgate::process

#endif  // TEXGATE_TOOLS_PROCESS_SPAWN_H_
