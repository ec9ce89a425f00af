#include "tests/script/transcript.h"

#include <sstream>

#include "tools/script/output.h"

namespace texgate::script {

std::vector<std::string> Transcript::Statements() const {
  std::istringstream lines(out);
  std::vector<std::string> statements;
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("//")) statements.push_back(line);
  }
  return statements;
}

std::vector<std::string> Transcript::Answers() const {
  std::vector<std::string> answers;
  for (const std::string& line : Statements()) {
    if (const size_t at = line.find(" = "); at != std::string::npos) {
      answers.push_back(line.substr(at + 3));
    }
  }
  return answers;
}

Transcript Transcribe(std::string_view script, const PlayOptions& options) {
  std::istringstream input{std::string(script)};
  std::ostringstream out;
  std::ostringstream errors;
  const Tally tally = Play(input, "f", *MakeTextOutput(Detail::kFull, out, errors), options);
  return {tally, out.str(), errors.str()};
}

Transcript TranscribeEs3(std::string_view script) {
  return Transcribe(script, {.profile = Profile(Api::kEs30)});
}

}  // namespace texgate::script
