// How `texgate watch` and the layers in a program's processes reach each other: by the files of one
// folder. What a process has said is there even if it then crashes.
#ifndef TEXGATE_TOOLS_WATCH_CHANNEL_H_
#define TEXGATE_TOOLS_WATCH_CHANNEL_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/profile.h"

namespace texgate::watch {

inline constexpr const char* kChannelVariable = "TEXGATE_WATCH";

struct Settings {
  std::optional<Profile> profile = {};
  std::vector<std::string> other_extensions = {};  // Of the profile. Sorted.
  bool compare = false;
  bool enforce = false;
};

// Mapped into every process. Changed by atomic additions only.
struct Counters {
  static constexpr size_t kMostFindings = size_t{1} << 16U;

  int64_t calls;
  int64_t contexts;        // Those that were watched.
  int64_t other_contexts;  // Of desktop GL or ES 1.
  int64_t omitted;
  int64_t findings;
  std::array<int64_t, kMostFindings> sightings;
};

struct Message {
  std::string text;                    // Lines for a terminal.
  std::optional<size_t> finding = {};  // Its index in the sightings. Empty for a mere note.
  std::string brief = {};              // Its place and rule.
  std::string json = {};               // Its record.
};

class Channel {
 public:
  // Each is null, with `errno` set, on failure.
  static std::unique_ptr<Channel> Create(const std::string& folder, const Settings& settings);
  static std::unique_ptr<Channel> Open(const std::string& folder);

  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  ~Channel();

  const Settings& settings() const { return settings_; }
  Counters& counters() const { return *counters_; }

  void Send(const Message& message) const;
  // Those since the last time.
  std::vector<Message> Receive();

 private:
  Channel(std::string folder, Counters* counters)
      : folder_(std::move(folder)), counters_(counters) {}

  std::string folder_;
  Counters* counters_;
  Settings settings_;
  int64_t received_bytes_ = 0;
};

// Returns the value before.
int64_t Increment(int64_t& counter);

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_CHANNEL_H_
