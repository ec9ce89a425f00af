#include "tools/process/spawn.h"

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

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
  if (!launch.errors_file.empty()) {
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, launch.errors_file.c_str(),
                                     O_WRONLY | O_CREAT | O_TRUNC, S_IRUSR | S_IWUSR);
  }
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

}  // namespace texgate::process
