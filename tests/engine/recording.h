// Plays a script, and keeps what went wrong with it and what the engine said.
#ifndef TEXGATE_TESTS_ENGINE_RECORDING_H_
#define TEXGATE_TESTS_ENGINE_RECORDING_H_

#include <string>
#include <string_view>
#include <vector>

#include "api/diagnosis/diagnostic.h"
#include "tools/script/player.h"

namespace texgate::tests {

// One context of a script, from its first call to its last.
struct Scene {
  struct Step {
    std::string place;     // "file:line"
    std::string call;      // Without its answer.
    bool checked = false;  // The script gave an answer.
    std::vector<Diagnostic> diagnostics = {};
  };

  std::string name;                 // Of its case.
  std::vector<std::string> device;  // The directives in force, `@api` first.
  std::vector<Step> steps = {};
};

struct Recording {
  script::Tally tally;
  std::string faults;  // A line for each mismatch and mistake.
  std::vector<Scene> scenes;
};

struct RecordOptions {
  bool explain = true;  // If not, a diagnostic has only its severity and rule.
  script::BackendFactory make_backend = {};
};

Recording RecordText(std::string_view script, const RecordOptions& options = {});
Recording RecordFile(const std::string& path, const RecordOptions& options = {});

// The *.calls files in a directory and those below it, in order.
std::vector<std::string> ScriptsIn(const std::string& directory);

// With an underscore for each character that GoogleTest does not take in a name.
std::string AsTestName(std::string text);

}  // namespace texgate::tests

#endif  // TEXGATE_TESTS_ENGINE_RECORDING_H_
