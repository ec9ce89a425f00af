#include "tools/trace/apitrace.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <ext/stdio_filebuf.h>
#include <fstream>
#include <system_error>

#include "tools/process/scratch_folder.h"
#include "tools/process/spawn.h"
#include "tools/script/problem.h"

namespace texgate::trace {
namespace {

struct Complaints {
  bool of_a_cut = false;
  std::string error;  // The first.
};

Complaints ReadComplaints(const std::string& path) {
  Complaints complaints;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    complaints.of_a_cut =
        complaints.of_a_cut || line.find("unexpected end of file") != std::string::npos;
    if (complaints.error.empty() && line.starts_with("error: ")) complaints.error = line.substr(7);
  }
  return complaints;
}

Followed CannotRun(int error) {
  return {.mistake = Remark{
              0, fmt::format("a .trace file needs the program apitrace, which cannot be run: {}",
                             std::generic_category().message(error))}};
}

}  // namespace

Followed WithDumpOf(const std::string& path, const std::function<Followed(std::istream&)>& read) {
  const process::ScratchFolder folder;
  std::array<int, 2> ends = {};
  if (folder.path().empty() || pipe2(ends.data(), O_CLOEXEC) != 0) return CannotRun(errno);
  __gnu_cxx::stdio_filebuf<char> pipe(ends[0], std::ios::in, size_t{1} << 16U);
  const std::string errors = folder.path() + "/errors";
  const process::Spawned child =
      process::Spawn({.words = {"apitrace", "dump", "--verbose", "--thread-ids=yes",
                                "--color=never", path.starts_with('/') ? path : "./" + path},
                      .output = ends[1],
                      .errors_file = errors});
  close(ends[1]);
  if (child.error != 0) return CannotRun(child.error);
  std::istream dump(&pipe);
  Followed followed = read(dump);
  const bool read_all = dump.peek() == std::istream::traits_type::eof();
  pipe.close();
  const int status = process::Wait(child);
  if (!read_all) return followed;

  const Complaints complaints = ReadComplaints(errors);
  const std::string cause =
      complaints.error.empty() ? "" : ": " + script::Excerpt(complaints.error);
  if (followed.lacks_gl && (status != 0 || complaints.of_a_cut)) {
    followed.mistake = {0, complaints.of_a_cut
                               ? "the recording is cut off before its first call of GL"
                               : "apitrace cannot read it" + cause};
  } else if (!followed.cut && (status != 0 || complaints.of_a_cut)) {
    followed.cut = {0, fmt::format("the recording is cut off or damaged after {} calls{}",
                                   followed.calls, cause)};
  }
  return followed;
}

}  // namespace texgate::trace
