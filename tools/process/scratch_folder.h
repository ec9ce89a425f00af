// A temporary folder of the user's alone, which goes with all that is in it.
#ifndef TEXGATE_TOOLS_PROCESS_SCRATCH_FOLDER_H_
#define TEXGATE_TOOLS_PROCESS_SCRATCH_FOLDER_H_

#include <string>

namespace texgate::process {

class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  // Absolute. Empty, with `errno` set, if none could be made.
  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace texgate::process

#endif  // TEXGATE_TOOLS_PROCESS_SCRATCH_FOLDER_H_
