// Plays a script and keeps what it printed.
#ifndef TEXGATE_TESTS_SCRIPT_TRANSCRIPT_H_
#define TEXGATE_TESTS_SCRIPT_TRANSCRIPT_H_

#include <string>
#include <string_view>
#include <vector>

#include "tools/script/player.h"

namespace texgate::script {

struct Transcript {
  // The lines of the output that are not comments.
  std::vector<std::string> Statements() const;
  // What follows " = " in those.
  std::vector<std::string> Answers() const;

  Tally tally;
  std::string out;
  std::string errors;
};

// As a file called "f".
Transcript Transcribe(std::string_view script, const PlayOptions& options = {});

// On an ES 3.0 device.
Transcript TranscribeEs3(std::string_view script);

}  // namespace texgate::script

#endif  // TEXGATE_TESTS_SCRIPT_TRANSCRIPT_H_
