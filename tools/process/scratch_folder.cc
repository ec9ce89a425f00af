#include "tools/process/scratch_folder.h"

#include <cstdlib>
#include <filesystem>
#include <system_error>

namespace texgate::process {

ScratchFolder::ScratchFolder() {
  const char* chosen = std::getenv("TMPDIR");
  path_ = std::string(chosen != nullptr && *chosen == '/' ? chosen : "/tmp") + "/texgate-XXXXXX";
  if (mkdtemp(path_.data()) == nullptr) path_.clear();
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  if (!path_.empty()) std::filesystem::remove_all(path_, ignored);
}

}  // namespace texgate::process
