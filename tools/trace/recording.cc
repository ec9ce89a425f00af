#include "tools/trace/recording.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <sstream>
#include <vector>

#include "tools/process/scratch_folder.h"
#include "tools/script/characters.h"
#include "tools/script/line_reader.h"
#include "tools/text/phrases.h"
#include "tools/trace/apitrace.h"
#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

enum class Kind : uint8_t { kDump, kScript, kTrace };

// Lets the first block be looked at before it is read, and tells of the progress.
class Blocks final : public std::streambuf {
 public:
  Blocks(std::istream& input, const Recording& recording, int64_t total)
      : input_(input), recording_(recording), total_(total) {}

  std::string_view Peek() {
    sgetc();
    return {gptr(), egptr()};
  }

 private:
  int_type underflow() override {
    input_.read(block_.data(), std::ssize(block_));
    const std::streamsize size = input_.gcount();
    read_ += size;
    if (recording_.progress) recording_.progress(read_, total_);
    setg(block_.data(), block_.data(), block_.data() + size);
    return size > 0 ? traits_type::to_int_type(block_[0]) : traits_type::eof();
  }

  std::istream& input_;
  const Recording& recording_;
  int64_t total_;
  int64_t read_ = 0;
  std::vector<char> block_ = std::vector<char>(size_t{1} << 16U);
};

bool IsBinary(std::string_view head) {
  const bool has_magic = head.starts_with("at") || head.starts_with("\x1F\x8B");
  constexpr size_t kShortestHeader = 6;
  return has_magic && (head.size() < kShortestHeader || head.find('\0') != std::string_view::npos);
}

// A dump may be made without its numbers, and a script may name its arguments.
Kind KindOfText(std::string_view head, std::string_view path) {
  std::istringstream text{std::string(head)};
  script::LineReader lines(text);
  for (std::string_view line; lines.Next(line) == script::LineReader::Status::kLine;) {
    line = Trimmed(line);
    if (line.empty() || line.starts_with("//")) continue;
    const bool is_call = line.find('(') != std::string_view::npos;
    if (line.starts_with('@') && !is_call) return Kind::kScript;
    if (line.starts_with("tg") || (path.ends_with(".calls") && !script::IsDigit(line[0])))
      return Kind::kScript;
    if (!line.starts_with("gl") || line.starts_with("glX") || line.starts_with("glCreate"))
      return Kind::kDump;
  }
  return head.empty() && !path.ends_with(".calls") ? Kind::kDump : Kind::kScript;
}

Kind KindOf(std::string_view head, std::string_view path) {
  // Brotli has no mark of its own.
  const auto is_control = [](char byte) { return byte > 0 && byte < '\t'; };
  const bool packed = path.ends_with(".trace") && std::ranges::any_of(head, is_control);
  return IsBinary(head) || packed ? Kind::kTrace : KindOfText(head, path);
}

Followed Trouble(std::string_view what) {
  return {.mistake = Remark{0, fmt::format("{}: {}", what, CauseOfFailure())}};
}

// Negative unless it is a regular file.
int64_t SizeOf(const std::string& path) {
  struct stat status = {};
  return path != "-" && stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size
                                                                                    : -1;
}

Followed WithCopy(const Recording& recording, std::streambuf& bytes,
                  const std::function<Followed(const Recording&)>& use) {
  const process::ScratchFolder folder;
  Recording copy = recording;
  copy.path = folder.path() + "/recording";
  std::ofstream file;
  if (!folder.path().empty()) file.open(copy.path, std::ios::binary);
  if (bytes.sgetc() != std::streambuf::traits_type::eof()) file << &bytes;
  if (!file.is_open() || !file.flush()) return Trouble("it cannot be copied to a temporary file");
  return use(copy);
}

Followed FollowTrace(const Recording& recording, Lanes lanes) {
  return WithDumpOf(recording.path, [&](std::istream& dump) {
    Blocks blocks(dump, recording, 0);
    std::istream text(&blocks);
    return FollowDump(text, lanes, /*has_lines=*/false);
  });
}

Followed WithBlocks(const Recording& recording, const std::function<Followed(Blocks&)>& use) {
  std::ifstream file;
  errno = 0;
  if (recording.path != "-") file.open(recording.path, std::ios::binary);
  std::istream& input = recording.path == "-" ? recording.standard_input : file;
  if (input.fail()) return Trouble("it cannot be read");
  Blocks blocks(input, recording, std::max<int64_t>(SizeOf(recording.path), 0));
  const Followed followed = use(blocks);
  return input.bad() ? Trouble("it cannot be read") : followed;
}

}  // namespace

Followed Follow(const Recording& recording, Lanes lanes) {
  return WithBlocks(recording, [&](Blocks& blocks) {
    const Kind kind = KindOf(blocks.Peek(), recording.path);
    std::istream text(&blocks);
    if (kind == Kind::kDump) return FollowDump(text, lanes);
    if (kind == Kind::kScript) return FollowScript(text, lanes, recording.device_of_scripts);
    if (SizeOf(recording.path) >= 0) return FollowTrace(recording, lanes);
    return WithCopy(recording, blocks,
                    [&](const Recording& copy) { return FollowTrace(copy, lanes); });
  });
}

Followed WithRegularFile(const Recording& recording,
                         const std::function<Followed(const Recording&)>& use) {
  if (SizeOf(recording.path) >= 0) return use(recording);
  return WithBlocks(recording, [&](Blocks& blocks) { return WithCopy(recording, blocks, use); });
}

}  // namespace texgate::trace
