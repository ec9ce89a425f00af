// Pieces that many messages have.
#ifndef TEXGATE_TOOLS_TEXT_PHRASES_H_
#define TEXGATE_TOOLS_TEXT_PHRASES_H_

#include <cerrno>
#include <concepts>
#include <string>
#include <string_view>
#include <system_error>

namespace texgate {

// "1 call", "2 calls".
std::string Counted(std::integral auto count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

// Why a stream has failed. It need not have set `errno`.
inline std::string CauseOfFailure() {
  return std::generic_category().message(errno != 0 ? errno : EIO);
}

}  // namespace texgate

#endif  // TEXGATE_TOOLS_TEXT_PHRASES_H_
