// Reads any bytes as the text of `apitrace dump`, on the recording's own device and on a poor one.
#include <array>
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>

#include "fuzz/support/require.h"
#include "fuzz/support/text.h"
#include "tools/audit/notebook.h"
#include "tools/audit/wording.h"
#include "tools/script/json_values.h"
#include "tools/trace/follow.h"

namespace texgate::fuzz {
namespace {

void CheckRemarks(const trace::Followed& followed, int64_t lines) {
  std::vector<trace::Remark> remarks = followed.warnings;
  if (followed.cut) remarks.push_back(*followed.cut);
  if (followed.mistake) remarks.push_back(*followed.mistake);
  for (const auto& [line, message] : remarks) {
    RequirePrintable(message);
    Require(line <= lines && !message.empty(), "a remark is at line {} of {}: {}", line, lines,
            message);
  }
  Require(followed.calls > 0 || followed.cut || followed.mistake,
          "there is no call, and no word of that");
}

void CheckFinding(const audit::Notebook::Page& page, int64_t lines) {
  const auto& [entry, count] = page;
  const std::string text = audit::ToText("dump", entry, count);
  RequirePrintable(text);
  Require(count > 0 && entry.place.line > 0 && entry.place.line <= lines,
          "a finding has no place: {}", text);
  for (const audit::Origin& origin : entry.origins)
    Require(origin.place.line < entry.place.line, "an origin is not an earlier call: {}", text);
  Require(script::Json::accept(script::JsonLine(audit::ToJson("dump", entry, count))),
          "its record is not JSON: {}", text);
}

void Check(std::string_view input) {
  audit::Notebook notebook;
  audit::Ledger ledger(notebook);
  audit::Lane own = {.jury = &ledger};
  audit::Lane poor = {Profile(Api::kEs20), &ledger};
  std::istringstream text{std::string(input)};
  const trace::Followed followed = trace::FollowDump(text, std::array{&own, &poor});
  const int64_t lines = 1 + std::ranges::count(input, '\n') + std::ranges::count(input, '\r');
  CheckRemarks(followed, lines);
  for (const audit::Notebook::Page& page : notebook.pages()) CheckFinding(page, lines);
}

}  // namespace
}  // namespace texgate::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  texgate::fuzz::Check(texgate::fuzz::AsText(data, size));
  return 0;
}
