// Plays call scripts on the engine. docs/scripts.md has the format.
#ifndef TEXGATE_TOOLS_SCRIPT_PLAYER_H_
#define TEXGATE_TOOLS_SCRIPT_PLAYER_H_

#include <cstdint>
#include <functional>
#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/backend.h"
#include "core/profile.h"
#include "tools/script/observer.h"

namespace texgate::script {

using BackendFactory = std::function<std::shared_ptr<Backend>()>;

struct PlayOptions {
  std::optional<Profile> profile = {};  // Stands in for `@api` until the script has one.
  // Called for each context. The CPU backend if empty. If the backend describes its hardware, each
  // profile is fitted to that, and the calls for one that it cannot honour are skipped.
  BackendFactory make_backend = {};
  bool keeps_texels = true;  // If not, answers that may depend on them are not known.
};

struct Tally {
  bool passed() const { return mismatches == 0 && mistakes == 0 && skipped == 0; }
  Tally& operator+=(const Tally& more);

  int64_t calls = 0;
  int64_t answers = 0;  // Those that scripts gave, and that were checked.
  int64_t mismatches = 0;
  int64_t mistakes = 0;   // At most one for each script, since it ends there.
  int64_t skipped = 0;    // Runs of calls between directives, whose profile was refused.
  int64_t unchecked = 0;  // Answers that scripts gave, and that need the texels.
};

// `name` is the file in locations.
Tally Play(std::istream& input, std::string_view name, Observer& observer,
           const PlayOptions& options = {});

// Its file in locations is "<script>".
Tally PlayText(std::string_view script, Observer& observer, const PlayOptions& options = {});

// A file that cannot be read is a mistake.
Tally PlayFile(const std::string& path, Observer& observer, const PlayOptions& options = {});

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_PLAYER_H_
