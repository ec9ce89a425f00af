// KHR_debug: ES 3.2 chapter 18.
#ifndef TEXGATE_VALIDATION_DEBUG_OUTPUT_H_
#define TEXGATE_VALIDATION_DEBUG_OUTPUT_H_

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// clang-format off
// Tables 18.1 to 18.3. An application can speak as the first two sources.
inline constexpr size_t kApplicationSources = 2;
inline constexpr auto kDebugSources = std::to_array<Choice>({
  {GL_DEBUG_SOURCE_APPLICATION},   {GL_DEBUG_SOURCE_THIRD_PARTY},     {GL_DEBUG_SOURCE_API},
  {GL_DEBUG_SOURCE_WINDOW_SYSTEM}, {GL_DEBUG_SOURCE_SHADER_COMPILER}, {GL_DEBUG_SOURCE_OTHER}});
inline constexpr auto kDebugTypes = std::to_array<Choice>({
  {GL_DEBUG_TYPE_OTHER},              {GL_DEBUG_TYPE_MARKER},              {GL_DEBUG_TYPE_ERROR},
  {GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR}, {GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR}, {GL_DEBUG_TYPE_PORTABILITY},
  {GL_DEBUG_TYPE_PERFORMANCE},        {GL_DEBUG_TYPE_PUSH_GROUP},          {GL_DEBUG_TYPE_POP_GROUP}});
inline constexpr auto kDebugSeverities = std::to_array<Choice>({
  {GL_DEBUG_SEVERITY_NOTIFICATION}, {GL_DEBUG_SEVERITY_LOW}, {GL_DEBUG_SEVERITY_MEDIUM},
  {GL_DEBUG_SEVERITY_HIGH}});
inline constexpr auto kDebugPointers = std::to_array<Choice>({
  {GL_DEBUG_CALLBACK_FUNCTION}, {GL_DEBUG_CALLBACK_USER_PARAM}});
// clang-format on

// A string with its length, which is negative if it ends at a null character.
struct CountedText {
  GLsizei length;
  In<char> characters;

  // Once it has passed CheckText.
  std::string_view view() const;
};

// `limit` is the query that gives `size`, which counts a null character.
Verdict CheckText(const char* parameter, const CountedText& text, GLenum limit, int size);

struct MessageControl {
  GLenum source;
  GLenum type;
  GLenum severity;
  GLsizei count;
  In<GLuint> ids;
  bool enabled;
};

struct NewMessage {
  MessageKind kind;
  CountedText text;
};

struct LogQuery {
  GLuint count;
  GLsizei room;
  Out<GLenum> sources;
  Out<GLenum> types;
  Out<GLuint> ids;
  Out<GLenum> severities;
  Out<GLsizei> lengths;
  Out<char> texts;
};

// The first messages of the log, as many as the query takes, and the size of their texts.
struct Fetched {
  size_t messages = 0;
  size_t characters = 0;
};
Fetched WhatIsFetched(const DebugState& debug, const LogQuery& query);

Verdict CheckMessageKind(const State& state, const MessageKind& kind);  // From any source.
Verdict CheckMessageControl(const State& state, const MessageControl& call);
Verdict CheckMessageInsert(const State& state, const NewMessage& call);
Verdict CheckPushGroup(const State& state, const NewMessage& call);
Verdict CheckPopGroup(const State& state);
Verdict CheckLogQuery(const State& state, const LogQuery& query);
Verdict CheckGetPointer(const State& state, GLenum pname, Out<void*> params);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_DEBUG_OUTPUT_H_
