#include "tools/process/spawn.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <string_view>

namespace texgate::process {
namespace {

std::vector<char*> Pointers(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& each : strings) pointers.push_back(each.data());
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> Environment(const std::map<std::string, std::string>& variables) {
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (!variables.contains(std::string(text.substr(0, text.find('=')))))
      entries.emplace_back(text);
  }
  for (const auto& [name, value] : variables) entries.emplace_back(name).append("=").append(value);
  return entries;
}

}  // namespace

Spawned Spawn(const Launch& launch) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (launch.output >= 0) posix_spawn_file_actions_adddup2(&actions, launch.output, STDOUT_FILENO);
  const auto redirect = [&](int stream, const std::string& file) {
    if (file.empty()) return;
    posix_spawn_file_actions_addopen(&actions, stream, file.c_str(), O_WRONLY | O_CREAT | O_TRUNC,
                                     S_IRUSR | S_IWUSR);
  };
  redirect(STDOUT_FILENO, launch.output_file);
  redirect(STDERR_FILENO, launch.errors_file);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  if (launch.blocked_signals != nullptr) {
    posix_spawnattr_setsigmask(&attributes, launch.blocked_signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
  }
  std::vector<std::string> words = launch.words;
  std::vector<std::string> environment = Environment(launch.variables);
  Spawned spawned;
  spawned.error = posix_spawnp(&spawned.pid, words.front().c_str(), &actions, &attributes,
                               Pointers(words).data(), Pointers(environment).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return spawned;
}

int Wait(const Spawned& child) {
  int status = -1;
  while (child.error == 0 && waitpid(child.pid, &status, 0) < 0 && errno == EINTR) continue;
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

}  // namespace texgate::process
