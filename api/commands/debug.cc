#include "api/commands/debug.h"

#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "api/debug_output.h"

namespace texgate::commands {
namespace {

template <typename T>
void Put(const Out<T>& array, size_t index, T value) {
  if (!array.null()) array.data()[index] = value;
}

char* Terminated(std::string_view text, char* destination) {
  char* end = std::copy(text.begin(), text.end(), destination);
  *end = '\0';
  return end + 1;
}

}  // namespace

void ControlMessages(Context& context, const MessageControl& call) {
  MessageFilter changed = context.state().debug.filter;
  if (call.count == 0) changed.Set({call.source, call.type, call.severity, {}}, call.enabled);
  for (GLsizei i = 0; i < call.count; ++i)
    changed.Set({call.source, call.type, call.severity, call.ids.data()[i]}, call.enabled);
  context.state().debug.filter = std::move(changed);
}

void InsertMessage(Context& context, const NewMessage& call) {
  if (WouldBeHeard(context.state(), call.kind))
    Emit(context, {call.kind, std::string(call.text.view())});
}

void SetDebugCallback(Context& context, Handle<GLDEBUGPROC> callback, Handle<const void*> user) {
  context.state().debug.callback = callback.pointer();
  context.state().debug.user_param = user.pointer();
}

void GetDebugPointer(Context& context, GLenum pname, Out<void*> params) {
  const DebugState& debug = context.state().debug;
  *params.data() = pname == GL_DEBUG_CALLBACK_FUNCTION ? reinterpret_cast<void*>(debug.callback)
                                                       : const_cast<void*>(debug.user_param);
  params.NoteWritten(Meaning::kAddress, 1);
}

GLuint FetchMessages(Context& context, const LogQuery& query) {
  std::vector<DebugMessage>& log = context.state().debug.log;
  const size_t count = WhatIsFetched(context.state().debug, query).messages;
  char* next_text = query.texts.data();
  for (size_t i = 0; i < count; ++i) {
    const auto& [kind, text] = log[i];
    Put(query.sources, i, kind.source);
    Put(query.types, i, kind.type);
    Put(query.ids, i, kind.id);
    Put(query.severities, i, kind.severity);
    Put(query.lengths, i, static_cast<GLsizei>(text.size() + 1));
    if (next_text != nullptr) next_text = Terminated(text, next_text);
  }
  log.erase(log.begin(), log.begin() + static_cast<ptrdiff_t>(count));
  return static_cast<GLuint>(count);
}

void PushGroup(Context& context, const NewMessage& call) {
  DebugState& debug = context.state().debug;
  DebugState::Group group = {{call.kind, std::string(call.text.view())}, debug.filter};
  debug.groups.reserve(kMaxDebugGroups);
  if (WouldBeHeard(context.state(), call.kind)) Emit(context, group.message);
  debug.groups.push_back(std::move(group));
}

// The message belongs to the group that is returned to.
void PopGroup(Context& context) {
  DebugState& debug = context.state().debug;
  DebugState::Group& group = debug.groups.back();
  MessageKind kind = group.message.kind;
  kind.type = GL_DEBUG_TYPE_POP_GROUP;
  if (WouldBeHeard(context.state(), kind, group.outer_filter))
    Emit(context, {kind, group.message.text});
  debug.filter = std::move(group.outer_filter);
  debug.groups.pop_back();
}

void SetLabel(Context& context, const LabelChange& change) {
  State& state = context.state();
  const ObjectName object = change.of.object().value();
  std::string label(change.label.characters.null() ? "" : change.label.view());
  if (object.kind == ObjectKind::kSampler) state.shared->samplers.Obtain(object.name);
  State::WithNames(state, object.kind,
                   [&](auto& names) { names.Find(object.name)->label = std::move(label); });
}

void GetLabel(Context& context, const LabelQuery& query) {
  WriteLabel(query, LabelOf(context.state(), query.of.object().value()));
}

void WriteLabel(const LabelQuery& query, std::string_view label) {
  const std::string_view written = query.Cut(label);
  Put(query.length, 0, static_cast<GLsizei>(written.size()));
  if (query.label.null() || query.room == 0) return;
  Terminated(written, query.label.data());
  query.label.NoteWritten(Meaning::kBytes, written.size() + 1);
}

}  // namespace texgate::commands
