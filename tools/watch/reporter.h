// Sends the findings of one process to `texgate watch`.
#ifndef TEXGATE_TOOLS_WATCH_REPORTER_H_
#define TEXGATE_TOOLS_WATCH_REPORTER_H_

#include <cstdint>
#include <memory>
#include <set>
#include <string>

#include "tools/audit/ledger.h"
#include "tools/watch/channel.h"

namespace texgate::watch {

class Reporter final : public audit::Ledger::Book {
 public:
  explicit Reporter(std::unique_ptr<Channel> channel) : channel_(std::move(channel)) {}

  const Settings& settings() const { return channel_->settings(); }
  Counters& counters() const { return channel_->counters(); }
  audit::Ledger& ledger() { return ledger_; }

  // Counts a call, and gives it its number.
  audit::Place PlaceOfCall(const void* caller) const {
    return {.call = Increment(counters().calls), .caller = caller};
  }
  // Each text is sent once.
  void Note(const std::string& text);

  int64_t& Enter(audit::Entry entry) override;
  int64_t& omitted() override { return counters().omitted; }

 private:
  std::unique_ptr<Channel> channel_;
  audit::Ledger ledger_{*this};
  std::set<std::string> notes_;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_REPORTER_H_
