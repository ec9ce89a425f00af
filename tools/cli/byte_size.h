// Sizes of memory as flags spell them.
#ifndef TEXGATE_TOOLS_CLI_BYTE_SIZE_H_
#define TEXGATE_TOOLS_CLI_BYTE_SIZE_H_

#include <cstdint>
#include <optional>
#include <string_view>

namespace texgate::cli {

// "4096", "64K", "512MB" or "2GiB", in any case. Units are powers of 1024.
std::optional<int64_t> ParseByteSize(std::string_view text);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_BYTE_SIZE_H_
