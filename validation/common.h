// Checks that calls of every kind share.
#ifndef TEXGATE_VALIDATION_COMMON_H_
#define TEXGATE_VALIDATION_COMMON_H_

#include <cstdint>

#include "core/pointer.h"
#include "core/state.h"
#include "validation/rules.h"

namespace texgate {

// The rule's operands are the parameter and the token.
template <const Rule& kRule, typename Table>
Verdict CheckToken(const State& state, const Table& table, const char* parameter, GLenum token) {
  const auto* row = FindToken(table, token);
  if (row != nullptr && state.Has(row->when)) return {};
  const Verdict verdict = Broken<kRule>(ParameterName{parameter}, token);
  return row != nullptr ? verdict.Unless(row->when) : verdict;
}

inline Verdict CheckNotNegative(const char* parameter, int64_t value) {
  if (value < 0) return Broken<rules::kNegativeArgument>(ParameterName{parameter}, value);
  return {};
}

// `limit` is the query that gives `count`.
inline Verdict CheckIndex(const char* parameter, int64_t index, GLenum limit, int32_t count) {
  if (index >= 0 && index < count) return {};
  return Broken<rules::kIndexOutOfRange>(ParameterName{parameter}, index, count - 1, limit);
}

inline Verdict CheckNotNegative(Extent extent) {
  if (Verdict verdict = CheckNotNegative("width", extent.width)) return verdict;
  if (Verdict verdict = CheckNotNegative("height", extent.height)) return verdict;
  return CheckNotNegative("depth", extent.depth);
}

// Comes after every check that does not read the memory, so that it fails only for a call that is
// otherwise valid.
inline Verdict CheckRoom(const char* parameter, const Pointer& pointer, ByteCount needed) {
  if (pointer.room() >= needed.value()) return {};
  return Broken<rules::kClientMemoryTooShort>(ParameterName{parameter}, pointer.room(),
                                              needed.value());
}

// For the arrays that WebGL 2 refuses with GL_INVALID_VALUE when they are short.
inline Verdict CheckArrayLength(const State& state, const char* parameter, const Pointer& pointer,
                                ByteCount needed) {
  if (!state.caps.webgl() || pointer.room() >= needed.value()) {
    return CheckRoom(parameter, pointer, needed);
  }
  return Broken<rules::kArrayTooShort>(ParameterName{parameter}, pointer.room(), needed.value());
}

// For `count` names or tokens.
inline Verdict CheckArray(const char* parameter, const Pointer& pointer, GLsizei count) {
  return CheckRoom(parameter, pointer, ByteCount(count) * int64_t{sizeof(GLuint)});
}

inline Verdict CheckNotLost(const State& state) {
  if (state.lost()) [[unlikely]]
    return Broken<rules::kContextLost>();
  return {};
}

inline Verdict CheckAvailable(const State& state, const Condition& when) {
  if (state.Has(when)) return {};
  return Broken<rules::kCallUnavailable>(Info(state.caps.api()).title.data()).Unless(when);
}

// As queries name it.
constexpr GLenum ComponentToken(ComponentType type) {
  constexpr std::array<GLenum, 6> kTokens = {
      GL_NONE, GL_UNSIGNED_NORMALIZED, GL_SIGNED_NORMALIZED, GL_FLOAT, GL_INT, GL_UNSIGNED_INT};
  return kTokens[static_cast<size_t>(type)];
}

// For messages.
constexpr const char* Describe(ComponentType type) {
  constexpr std::array kWords = {"undefined",      "fixed-point",    "signed fixed-point",
                                 "floating-point", "signed integer", "unsigned integer"};
  return kWords[static_cast<size_t>(type)];
}

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_COMMON_H_
