// Calls in order, each of which is made to fail in turn.
#ifndef TEXGATE_TESTS_FAULTS_SCENARIO_H_
#define TEXGATE_TESTS_FAULTS_SCENARIO_H_

#include <array>
#include <cstdint>
#include <span>

#include "tests/faults/world.h"

namespace texgate::host {

// One call. It allocates nothing itself.
struct Step {
  const char* text;
  bool (*make)(World& world);  // False if a function of the C API failed.
  GLenum error = GL_NO_ERROR;  // When nothing disturbs it.
};

struct Scenario {
  const char* profile;
  std::span<const Step> steps;
  uint32_t flags = 0;
  // Its calls are explained, which allocates too often to try each, and is given up if that fails.
  bool explains = false;
};

// Between them they make every call that allocates or reaches the backend.
std::span<const Scenario> GlScenarios();
std::span<const Scenario> HostScenarios();

// No two texels are alike, and there are enough for any step.
alignas(uint32_t) inline constexpr auto kBytes = [] {
  std::array<uint8_t, 512> bytes = {};
  for (size_t i = 0; i < bytes.size(); ++i) bytes[i] = static_cast<uint8_t>(i * 7 + i / 256);
  return bytes;
}();
inline constexpr const uint8_t* kTexels = kBytes.data();
inline constexpr const uint8_t* kOtherTexels = &kBytes[100];
// Too long for a std::string to hold without allocating.
inline constexpr const char* kText = "a text of more than fifteen characters";

}  // namespace texgate::host

// The arguments may use `world`.
#define HOST(...)                                                                    \
  Step {                                                                             \
#__VA_ARGS__, []([[maybe_unused]] World & world) -> bool { return __VA_ARGS__; } \
  }
#define CALL(name, ...) GL_STEP(#name "(" #__VA_ARGS__ ")", GL_NO_ERROR, GL(name)(__VA_ARGS__))
#define REFUSED(error, name, ...) GL_STEP(#name "(" #__VA_ARGS__ ")", error, GL(name)(__VA_ARGS__))
#define GL_STEP(text, error, ...)           \
  Step {                                    \
    text,                                   \
        []([[maybe_unused]] World& world) { \
          __VA_ARGS__;                      \
          return true;                      \
        },                                  \
        error                               \
  }

#endif  // TEXGATE_TESTS_FAULTS_SCENARIO_H_
