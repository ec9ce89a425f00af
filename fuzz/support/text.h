// Inputs and outputs as text.
#ifndef TEXGATE_FUZZ_SUPPORT_TEXT_H_
#define TEXGATE_FUZZ_SUPPORT_TEXT_H_

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace texgate::fuzz {

inline std::string_view AsText(const uint8_t* data, size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

// A separator at the very end begins no further part.
std::vector<std::string_view> Split(std::string_view text, char separator);

// Whatever the input held, a message is UTF-8 with no control character but line ends.
void RequirePrintable(std::string_view message);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SUPPORT_TEXT_H_
