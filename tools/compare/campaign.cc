#include "tools/compare/campaign.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <fstream>
#include <map>
#include <utility>

#include "tools/compare/explorer.h"
#include "tools/compare/reduction.h"
#include "tools/compare/reproducers.h"
#include "tools/script/problem.h"
#include "tools/text/phrases.h"
#include "validation/rule.h"

namespace texgate::compare {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr auto kProgressInterval = std::chrono::seconds(2);
// Only a fault that hangs the driver or kills it takes this much to reduce.
constexpr int kEffortOfReduction = 200;

// Of one missing error in one call, besides the everyday ones.
constexpr int kMostInstances = 3;

// Whether the call is wrong in the same way with no extensions and no objects.
bool IsEveryday(const Reproducer& found) {
  const State bare{Capabilities(Profile(found.lead.profile.api()))};
  const Verdict verdict = sequence::Judge(bare, found.difference.step).verdict;
  return verdict && verdict.rule().name == found.difference.rule && verdict.unmet() == nullptr;
}

// Otherwise a folder that takes no files would show only at the first finding, if any.
std::optional<driver::Failure> Prepare(const std::filesystem::path& folder) {
  const std::string name = script::Printable(folder.string());
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    return driver::Failure{fmt::format("cannot make the folder '{}': {}", name, error.message())};
  std::string trial = folder / ".XXXXXX";
  const int file = mkstemp(trial.data());
  if (file < 0) {
    return driver::Failure{fmt::format("cannot write in the folder '{}': {}", name,
                                       std::generic_category().message(errno))};
  }
  close(file);
  std::filesystem::remove(trial, error);
  return std::nullopt;
}

struct Fault {
  Reproducer reproducer;
  driver::ContextRequest request;
  std::string stem;
  int64_t count = 0;
  bool repeats = true;
};

class Campaign {
 public:
  Campaign(child::ChildDriver& driver, const CampaignOptions& options, std::ostream& progress,
           std::string name)
      : driver_(driver), options_(options), progress_(progress), name_(std::move(name)) {}

  std::optional<driver::Failure> Explore(Explorer& explorer) {
    while (options_.runs ? runs_ < *options_.runs : Elapsed() + Backlog() < options_.duration) {
      auto next = explorer.Next();
      if (auto* failure = std::get_if<driver::Failure>(&next)) return std::move(*failure);
      Run& run = std::get<Run>(next);
      ++runs_;
      calls_ += run.calls;
      for (Reproducer& found : run.found) {
        if (auto failure = Note(std::move(found), run.request)) return failure;
      }
      // A driver with many faults would otherwise leave no time to look for the next.
      while (!unreduced_.empty() && reducing_ < Elapsed() / 3) {
        if (auto failure = ReduceNext()) return failure;
      }
      ShowProgress();
    }
    return std::nullopt;
  }

  std::optional<driver::Failure> ReduceTheRest() {
    while (!unreduced_.empty()) {
      if (auto failure = ReduceNext()) return failure;
      ShowProgress();
    }
    return std::nullopt;
  }

  size_t Report(std::ostream& out) const {
    std::string_view rule;
    size_t rules = 0;
    for (const auto& [key, fault] : faults_) {
      const Difference& difference = fault.reproducer.difference;
      if (std::exchange(rule, difference.rule) != difference.rule) {
        ++rules;
        out << rule << '\n';
      }
      const size_t calls = fault.reproducer.lead.steps.size() + 1;
      out << fmt::format("  {}\n    why:  {}\n    spec: {}\n    {}.calls and .c: {}, seen {}{}\n",
                         Summary(difference), difference.reason, difference.spec,
                         script::Printable((options_.folder / fault.stem).string()),
                         Counted(calls, "call"), Counted(fault.count, "time"),
                         fault.repeats ? "" : "; it did not show again, so it is not reduced");
    }
    if (!unwritten_.empty()) out << "More ways to miss those rules, which have no files:\n";
    for (const auto& [key, line] : unwritten_) out << "  " << line << '\n';
    out << fmt::format("{} under {}, from {} calls; --seed {} --runs {} repeats this\n",
                       Counted(faults_.size(), "finding"), Counted(rules, "rule"), calls_,
                       options_.seed, runs_);
    return faults_.size();
  }

 private:
  Seconds Elapsed() const { return Clock::now() - start_; }

  // About how long the findings so far will yet take to reduce.
  Seconds Backlog() const {
    const size_t reduced = faults_.size() - unreduced_.size();
    return reduced == 0 ? Seconds()
                        : std::min(options_.duration / 2,
                                   reducing_ * static_cast<double>(unreduced_.size()) /
                                       static_cast<double>(reduced));
  }

  // It is written at once, so that an interrupted campaign loses nothing.
  std::optional<driver::Failure> Note(Reproducer found, const driver::ContextRequest& request) {
    const std::string key = found.difference.Key();
    if (const auto known = faults_.find(key); known != faults_.end()) {
      ++known->second.count;
      return std::nullopt;
    }
    if (unwritten_.contains(key) ||
        (!IsEveryday(found) && ++instances_[found.difference.Family()] > kMostInstances)) {
      unwritten_.try_emplace(key, fmt::format("{} [{}]: {}", found.difference.step.call->name,
                                              found.difference.rule, found.difference.reason));
      return std::nullopt;
    }
    std::string stem =
        fmt::format("{}.{}", found.difference.rule, found.difference.step.call->name);
    if (const int count = ++stems_[stem]; count > 1) stem += fmt::format(".{}", count);
    progress_ << fmt::format("{:.1f} s: found [{}] {}\n", Elapsed().count(), found.difference.rule,
                             Summary(found.difference));
    Fault& fault = faults_.emplace(key, Fault{std::move(found), request, stem, 1}).first->second;
    // Each try at a crash or a hang needs a new child, so those wait.
    const bool kills = fault.reproducer.difference.check.of == Check::Of::kSurvival;
    unreduced_.insert(kills ? unreduced_.end() : unreduced_.begin(), &fault);
    return Write(fault);
  }

  std::optional<driver::Failure> ReduceNext() {
    Fault& fault = *unreduced_.front();
    unreduced_.pop_front();
    const Clock::time_point start = Clock::now();
    std::optional<Reproducer> reduced =
        Reduce(driver_, fault.request, fault.reproducer, kEffortOfReduction);
    reducing_ += Clock::now() - start;
    fault.repeats = reduced.has_value();
    if (reduced) fault.reproducer = std::move(*reduced);
    return Write(fault);
  }

  std::optional<driver::Failure> Write(const Fault& fault) const {
    for (const auto& [ending, text] :
         {std::pair(".calls", ToScript(fault.reproducer, name_)),
          {".c", ToProgram(fault.reproducer, name_, driver_.library())}}) {
      const std::filesystem::path path = options_.folder / (fault.stem + ending);
      if (std::ofstream file(path, std::ios::binary); !(file << text << std::flush)) {
        return driver::Failure{fmt::format("cannot write '{}': {}",
                                           script::Printable(path.string()),
                                           std::generic_category().message(errno))};
      }
    }
    return std::nullopt;
  }

  void ShowProgress() {
    if (Clock::now() < last_shown_ + kProgressInterval) return;
    last_shown_ = Clock::now();
    progress_ << fmt::format("{:.1f} s: {} runs, {} calls, {} findings, {} yet to reduce\n",
                             Elapsed().count(), runs_, calls_, faults_.size(), unreduced_.size());
  }

  child::ChildDriver& driver_;
  const CampaignOptions& options_;
  std::ostream& progress_;
  std::string name_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_shown_ = start_;
  Seconds reducing_ = {};
  int64_t runs_ = 0;
  int64_t calls_ = 0;
  std::map<std::string, Fault> faults_;  // By key, and so by rule.
  std::map<std::string, int> instances_;
  std::map<std::string, std::string> unwritten_;  // By key, a line for each instance too many.
  std::map<std::string, int> stems_;
  std::deque<Fault*> unreduced_;
};

}  // namespace

std::string NameOf(const driver::DriverProfile& described) {
  return fmt::format("{}, {}", described.renderer, described.version);
}

std::variant<size_t, driver::Failure> RunCampaign(child::ChildDriver& driver,
                                                  const child::OpenedContext& first,
                                                  const CampaignOptions& options,
                                                  std::ostream& report, std::ostream& progress) {
  if (std::optional<driver::Failure> failure = Prepare(options.folder)) return std::move(*failure);
  progress << fmt::format("Fuzzing {} with --seed {}\n", NameOf(first.described), options.seed);
  Campaign campaign(driver, options, progress, NameOf(first.described));
  Explorer explorer(driver, first, options.seed);
  std::optional<driver::Failure> failure = campaign.Explore(explorer);
  if (!failure) failure = campaign.ReduceTheRest();
  const size_t findings = campaign.Report(report);
  if (failure) return std::move(*failure);
  return findings;
}

}  // namespace texgate::compare
