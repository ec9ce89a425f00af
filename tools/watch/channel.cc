#include "tools/watch/channel.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <fstream>

#include "tools/script/directives.h"
#include "tools/script/json_values.h"
#include "tools/script/syntax.h"

namespace texgate::watch {
namespace {

using script::Json;

constexpr const char* kSettingsFile = "/settings";
constexpr const char* kCountersFile = "/counters";
constexpr const char* kMessagesFile = "/messages";

Counters* MapCounters(const std::string& folder) {
  const int file =
      open((folder + kCountersFile).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (file < 0) return nullptr;
  void* memory = ftruncate(file, sizeof(Counters)) == 0
                     ? mmap(nullptr, sizeof(Counters), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
                     : MAP_FAILED;
  close(file);
  return memory != MAP_FAILED ? static_cast<Counters*>(memory) : nullptr;
}

}  // namespace

std::unique_ptr<Channel> Channel::Create(const std::string& folder, const Settings& settings) {
  std::ofstream file(folder + kSettingsFile);
  if (settings.compare) file << "compare\n";
  if (settings.enforce) file << "enforce\n";
  for (const std::string& name : settings.other_extensions) file << '+' << name << '\n';
  if (settings.profile) {
    for (const std::string& directive : script::DirectivesFor(*settings.profile))
      file << directive << '\n';
  }
  return file.flush() ? Open(folder) : nullptr;
}

std::unique_ptr<Channel> Channel::Open(const std::string& folder) {
  std::ifstream file(folder + kSettingsFile);
  Counters* counters = file ? MapCounters(folder) : nullptr;
  if (counters == nullptr) return nullptr;
  std::unique_ptr<Channel> channel(new Channel(folder, counters));
  Settings& settings = channel->settings_;
  for (std::string line; std::getline(file, line);) {
    settings.compare = settings.compare || line == "compare";
    settings.enforce = settings.enforce || line == "enforce";
    if (line.starts_with('+')) settings.other_extensions.push_back(line.substr(1));
    script::Directive directive;
    if (line.starts_with('@') &&
        script::ApplyDirective(script::SplitDirective(line), settings.profile, directive))
      return nullptr;
  }
  return channel;
}

Channel::~Channel() { munmap(counters_, sizeof(Counters)); }

// The file is not kept open, as a program may close descriptors that it does not know.
void Channel::Send(const Message& message) const {
  Json fields = {{"text", message.text}, {"brief", message.brief}, {"json", message.json}};
  if (message.finding) fields["finding"] = *message.finding;
  const std::string line = script::JsonLine(fields);
  const int file = open((folder_ + kMessagesFile).c_str(),
                        O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (file < 0 || write(file, line.data(), line.size()) != std::ssize(line))
    Increment(counters_->omitted);
  if (file >= 0) close(file);
}

std::vector<Message> Channel::Receive() {
  std::ifstream file(folder_ + kMessagesFile, std::ios::binary);
  file.seekg(received_bytes_);
  std::vector<Message> messages;
  // A line with no end is still being written.
  for (std::string line; std::getline(file, line) && !file.eof();) {
    received_bytes_ += std::ssize(line) + 1;
    const Json fields = Json::parse(line, nullptr, /*allow_exceptions=*/false);
    if (!fields.is_object()) continue;
    const size_t finding = fields.value("finding", Counters::kMostFindings);
    messages.push_back({fields.value("text", ""),
                        finding < Counters::kMostFindings ? std::optional(finding) : std::nullopt,
                        fields.value("brief", ""), fields.value("json", "")});
  }
  return messages;
}

int64_t Increment(int64_t& counter) {
  return std::atomic_ref(counter).fetch_add(1, std::memory_order_relaxed);
}

}  // namespace texgate::watch
