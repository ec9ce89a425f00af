#include "tools/driver/verification.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "api/query/device.h"
#include "formats/read_table.h"
#include "tools/driver/trials.h"

namespace texgate::driver {
namespace {

std::vector<int> ValuesOf(query::Pixels pixels) {
  return {static_cast<int>(pixels.format), static_cast<int>(pixels.type)};
}

// Whether every device takes the pair, whatever its own is.
bool IsPrescribed(const query::Device& device, const Cell& cell) {
  const auto [internalformat, type] = cell.subject->id;
  const Format format =
      type == GL_NONE ? Format::Sized(internalformat) : Format::Unsized({internalformat, type});
  const PixelFormat pixels = {cell.pixels.format, cell.pixels.type};
  return cell.pixels == device.ReadPairs(cell.subject->id).front() ||
         std::any_of(kReadPairs.begin(), kReadPairs.end(), [&](const ReadPair& pair) {
           return pair.AppliesTo(*format) && pair.pixels == pixels;
         });
}

class Judge {
 public:
  explicit Judge(const Profile& profile)
      : api_(profile.api()), device_(query::DeviceFor(profile)) {}

  const query::Device& device() const { return device_; }

  void Remember(const Departure& trial) {
    const auto& [cell, expected, found] = trial;
    if (cell.column == Column::kOwnReadPair) own_pairs_[cell.subject] = found.values;
    if (found.yes != expected.answer.yes) differences_.emplace(cell.column, cell.subject);
  }

  bool FollowsFromAnother(const Cell& cell) const {
    const auto differs = [&](Column column, Subject subject) {
      return differences_.contains({column, subject});
    };
    if (cell.column == Column::kFilter || cell.column == Column::kMipmap)
      return differs(Column::kTexture, cell.subject);
    if (cell.column == Column::kSamples) return differs(Column::kRenderbuffer, cell.subject);
    if (cell.column == Column::kBlitResolve &&
        (differs(Column::kRenderbuffer, cell.subject) || differs(Column::kSamples, cell.subject))) {
      return true;
    }
    return differs(Column::kRender, cell.subject) || differs(Column::kRender, cell.destination);
  }

  bool IsAllowed(const Departure& trial) const {
    const auto& [cell, expected, found] = trial;
    switch (cell.column) {
      case Column::kRender:
        // ES 2.0 section 4.4.5 requires no format, and ES 3.0 section 4.4.4.3 only sized ones.
        return found.result == GL_FRAMEBUFFER_UNSUPPORTED &&
               (api_ == Api::kEs20 || (api_ != Api::kEs32 && cell.subject->id.type != GL_NONE));
      case Column::kSamples:
        return AreAllowedSamples(expected.values, found);
      case Column::kOwnReadPair:
        return found.yes;
      case Column::kRead:
        return IsAllowedRead(cell, found);
      case Column::kCopy:
        // ES 3.0 section 3.8.3 sets only the least that is stored, and ES 2.0 not even that.
        return found.yes && expected.answer.yes &&
               (api_ == Api::kEs20 ||
                std::equal(found.values.begin(), found.values.end(), expected.values.begin(),
                           expected.values.end(), std::greater_equal()));
      default:
        return false;
    }
  }

 private:
  // ES 3.2 section 20.3.1 sets only the least of the largest count.
  static bool AreAllowedSamples(const std::vector<int>& expected, const Outcome& found) {
    return found.yes && !expected.empty() && found.values.front() >= expected.front();
  }

  // ES 3.0 section 4.3.2 has each device choose one pair.
  bool IsAllowedRead(const Cell& cell, const Outcome& found) const {
    const auto own = own_pairs_.find(cell.subject);
    if (own == own_pairs_.end()) return false;
    // If the driver refuses its own pair, that has been listed.
    if (own->second == ValuesOf(cell.pixels)) return true;
    return !found.yes && cell.pixels == device_.OwnReadPair(cell.subject->id) &&
           !IsPrescribed(device_, cell);
  }

  Api api_;
  query::Device device_;
  std::set<std::pair<Column, Subject>> differences_;
  std::map<Subject, std::vector<int>> own_pairs_;
};

}  // namespace

Verification Verify(const Profile& profile, bool has_window,
                    const std::function<Outcome(const Cell&)>& try_cell) {
  Judge judge(profile);
  Verification verification;
  for (const Cell& cell : AllCells(judge.device(), has_window)) {
    if (judge.FollowsFromAnother(cell)) {
      ++verification.skipped;
      continue;
    }
    Departure trial = {cell, Expect(judge.device(), cell), try_cell(cell)};
    judge.Remember(trial);
    if (Agree(cell, trial.expected, trial.found)) {
      ++verification.agreed;
    } else if (judge.IsAllowed(trial)) {
      ++verification.choices;
    } else {
      verification.departures.push_back(std::move(trial));
    }
  }
  return verification;
}

}  // namespace texgate::driver
