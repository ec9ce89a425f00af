// What `texgate check` and `texgate needs` have in common.
#ifndef TEXGATE_TOOLS_CLI_RECORDING_INPUT_H_
#define TEXGATE_TOOLS_CLI_RECORDING_INPUT_H_

#include <optional>
#include <string>
#include <vector>

#include "tools/cli/command.h"
#include "tools/script/json_values.h"
#include "tools/trace/recording.h"

namespace texgate::cli {

class RecordingInput {
 public:
  Operands operands() {
    return {"FILE",
            "A .trace file of apitrace, the text of apitrace dump, or a call script; - is standard "
            "input",
            &files_};
  }

  // Empty, with the error printed, unless there is just one file. It shows progress.
  std::optional<trace::Recording> Open(std::string_view command, const Console& console) const;

  // As locations have it.
  std::string name() const { return files_.front() == "-" ? "<stdin>" : files_.front(); }

  // Prints the warnings, the cut and the mistake.
  void Remark(const trace::Followed& followed, const Console& console) const;

  // The fields that both commands' summaries have.
  script::Json Summary(const trace::Followed& followed) const;

 private:
  std::vector<std::string> files_;
};

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_RECORDING_INPUT_H_
