// The calls of KHR_debug.
#ifndef TEXGATE_API_COMMANDS_DEBUG_H_
#define TEXGATE_API_COMMANDS_DEBUG_H_

#include <string_view>

#include "api/context.h"
#include "validation/labels.h"

namespace texgate::commands {

void ControlMessages(Context& context, const MessageControl& call);
void InsertMessage(Context& context, const NewMessage& call);
void SetDebugCallback(Context& context, Handle<GLDEBUGPROC> callback, Handle<const void*> user);
void GetDebugPointer(Context& context, GLenum pname, Out<void*> params);
GLuint FetchMessages(Context& context, const LogQuery& query);
void PushGroup(Context& context, const NewMessage& call);
void PopGroup(Context& context);

void SetLabel(Context& context, const LabelChange& change);
void GetLabel(Context& context, const LabelQuery& query);
// Answers the query with this label.
void WriteLabel(const LabelQuery& query, std::string_view label);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_DEBUG_H_
