#include "validation/debug_output.h"

#include <algorithm>
#include <cstring>
#include <span>

#include "validation/common.h"

namespace texgate {
namespace {

Verdict CheckDebugToken(const State& state, std::span<const Choice> table, const char* parameter,
                        GLenum token) {
  return CheckToken<rules::kDebugTokenInvalid>(state, table, parameter, token);
}

Verdict CheckOwnMessage(const State& state, const NewMessage& call, const char* text_parameter) {
  if (Verdict verdict = CheckDebugToken(state, std::span(kDebugSources).first(kApplicationSources),
                                        "source", call.kind.source))
    return verdict;
  if (Verdict verdict = CheckMessageKind(state, call.kind)) return verdict;
  return CheckText(text_parameter, call.text, GL_MAX_DEBUG_MESSAGE_LENGTH, kMaxDebugMessageLength);
}

}  // namespace

std::string_view CountedText::view() const {
  if (length >= 0) return {characters.data(), static_cast<size_t>(length)};
  return characters.data();
}

Verdict CheckText(const char* parameter, const CountedText& text, GLenum limit, int size) {
  const int64_t readable = std::min<int64_t>(text.characters.room(), size);
  int64_t length = text.length;
  if (length < 0) {
    length =
        readable == 0
            ? 0
            : static_cast<int64_t>(strnlen(text.characters.data(), static_cast<size_t>(readable)));
  }
  if (length >= size) return Broken<rules::kDebugTextTooLong>(parameter, size - 1, limit);
  return CheckRoom(parameter, text.characters, text.length < 0 ? length + 1 : length);
}

Fetched WhatIsFetched(const DebugState& debug, const LogQuery& query) {
  Fetched fetched;
  for (const DebugMessage& message : debug.log) {
    const size_t end = fetched.characters + message.text.size() + 1;
    if (fetched.messages == query.count) break;
    if (!query.texts.null() && end > static_cast<size_t>(query.room)) break;
    fetched = {fetched.messages + 1, end};
  }
  return fetched;
}

Verdict CheckMessageKind(const State& state, const MessageKind& kind) {
  if (Verdict verdict = CheckDebugToken(state, kDebugSources, "source", kind.source))
    return verdict;
  if (Verdict verdict = CheckDebugToken(state, kDebugTypes, "type", kind.type)) return verdict;
  return CheckDebugToken(state, kDebugSeverities, "severity", kind.severity);
}

Verdict CheckMessageControl(const State& state, const MessageControl& call) {
  const auto any_or = [](GLenum token, const auto& table) {
    return token == GL_DONT_CARE ? table.front().token : token;
  };
  if (Verdict verdict = CheckMessageKind(
          state, {any_or(call.source, kDebugSources), any_or(call.type, kDebugTypes), 0,
                  any_or(call.severity, kDebugSeverities)}))
    return verdict;
  if (Verdict verdict = CheckNotNegative("count", call.count)) return verdict;
  if (call.count == 0) return {};
  if (call.source == GL_DONT_CARE)
    return Broken<rules::kDebugIdsAmbiguous>(ParameterName{"source"}, call.source);
  if (call.type == GL_DONT_CARE)
    return Broken<rules::kDebugIdsAmbiguous>(ParameterName{"type"}, call.type);
  if (call.severity != GL_DONT_CARE)
    return Broken<rules::kDebugIdsAmbiguous>(ParameterName{"severity"}, call.severity);
  return CheckArray("ids", call.ids, call.count);
}

Verdict CheckMessageInsert(const State& state, const NewMessage& call) {
  return state.IsEnabled(GL_DEBUG_OUTPUT) ? CheckOwnMessage(state, call, "buf") : Verdict();
}

Verdict CheckPushGroup(const State& state, const NewMessage& call) {
  if (Verdict verdict = CheckOwnMessage(state, call, "message")) return verdict;
  if (std::ssize(state.debug.groups) + 1 < kMaxDebugGroups) return {};
  return Broken<rules::kDebugGroupOverflow>(kMaxDebugGroups);
}

Verdict CheckPopGroup(const State& state) {
  return state.debug.groups.empty() ? Broken<rules::kDebugGroupUnderflow>() : Verdict();
}

Verdict CheckLogQuery(const State& state, const LogQuery& query) {
  if (!query.texts.null()) {
    if (Verdict verdict = CheckNotNegative("bufSize", query.room)) return verdict;
  }
  const Fetched fetched = WhatIsFetched(state.debug, query);
  for (const auto& [parameter, array] : {std::pair<const char*, Pointer>{"sources", query.sources},
                                         {"types", query.types},
                                         {"ids", query.ids},
                                         {"severities", query.severities},
                                         {"lengths", query.lengths}}) {
    if (array.null()) continue;
    if (Verdict verdict = CheckArray(parameter, array, static_cast<GLsizei>(fetched.messages)))
      return verdict;
  }
  if (query.texts.null()) return {};
  return CheckRoom("messageLog", query.texts, static_cast<int64_t>(fetched.characters));
}

Verdict CheckGetPointer(const State& state, GLenum pname, Out<void*> params) {
  if (Verdict verdict = CheckDebugToken(state, kDebugPointers, "pname", pname)) return verdict;
  return CheckRoom("params", params, int64_t{sizeof(void*)});
}

}  // namespace texgate
