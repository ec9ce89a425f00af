// The calls of KHR_debug.
#include "api/commands/debug.h"
#include "api/table/row.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

MessageControl DecodeControl(GLenum source, GLenum type, GLenum severity, GLsizei count,
                             In<GLuint> ids, GLboolean enabled) {
  return {source, type, severity, count, ids, enabled != 0};
}

NewMessage DecodeMessage(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                         In<char> text) {
  return {{source, type, id, severity}, {length, text}};
}

NewMessage DecodeGroup(GLenum source, GLuint id, GLsizei length, In<char> text) {
  return {{source, GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION}, {length, text}};
}

LogQuery DecodeLogQuery(GLuint count, GLsizei room, Out<GLenum> sources, Out<GLenum> types,
                        Out<GLuint> ids, Out<GLenum> severities, Out<GLsizei> lengths,
                        Out<char> texts) {
  return {count, room, sources, types, ids, severities, lengths, texts};
}

LabelChange NameLabel(GLenum identifier, GLuint name, GLsizei length, In<char> label) {
  return {{identifier, name}, {length, label}};
}

LabelChange SyncLabel(Handle<const void*> sync, GLsizei length, In<char> label) {
  return {{std::nullopt, sync.value}, {length, label}};
}

LabelQuery NameLabelQuery(GLenum identifier, GLuint name, GLsizei room, Out<GLsizei> length,
                          Out<char> label) {
  return {{identifier, name}, room, length, label};
}

LabelQuery SyncLabelQuery(Handle<const void*> sync, GLsizei room, Out<GLsizei> length,
                          Out<char> label) {
  return {{std::nullopt, sync.value}, room, length, label};
}

constexpr Parameter kSource = Token("source", V::kDebugSources);
constexpr Parameter kMessageType = Token("type", V::kDebugTypes);
constexpr Parameter kSeverity = Token("severity", V::kDebugSeverities);
constexpr Parameter kIdentifier = Token("identifier", V::kLabelSpaces);
constexpr Parameter kName = {"name", Meaning::kLabelledObject};
constexpr Parameter kLength = Number("length");
constexpr Parameter kRoom = Number("bufSize");

constexpr std::array kRows = {
    Decoded<kDebugOutput, DecodeControl, CheckMessageControl, commands::ControlMessages>(
        {"glDebugMessageControl", {"glDebugMessageControlKHR"}}, kSource, kMessageType, kSeverity,
        Number("count"), Number("ids"), Flag("enabled")),
    Decoded<kDebugOutput, DecodeMessage, CheckMessageInsert, commands::InsertMessage>(
        {"glDebugMessageInsert", {"glDebugMessageInsertKHR"}}, kSource, kMessageType, Number("id"),
        kSeverity, kLength, Text("buf")),
    Plain<kDebugOutput, nullptr, commands::SetDebugCallback>(
        {"glDebugMessageCallback", {"glDebugMessageCallbackKHR"}}, Address("callback"),
        Address("userParam")),
    Plain<kDebugOutput, CheckGetPointer, commands::GetDebugPointer>(
        {"glGetPointerv", {"glGetPointervKHR"}}, Token("pname", V::kDebugPointers),
        Address("params")),
    Decoded<kDebugOutput, DecodeLogQuery, CheckLogQuery, commands::FetchMessages>(
        {"glGetDebugMessageLog", {"glGetDebugMessageLogKHR"}, Meaning::kNumber}, Number("count"),
        kRoom, Number("sources"), Number("types"), Number("ids"), Number("severities"),
        Number("lengths"), Bytes("messageLog")),
    Decoded<kDebugOutput, DecodeGroup, CheckPushGroup, commands::PushGroup>(
        {"glPushDebugGroup", {"glPushDebugGroupKHR"}}, kSource, Number("id"), kLength,
        Text("message")),
    Plain<kDebugOutput, CheckPopGroup, commands::PopGroup>(
        {"glPopDebugGroup", {"glPopDebugGroupKHR"}}),

    Decoded<kDebugOutput, NameLabel, CheckLabelChange, commands::SetLabel>(
        {"glObjectLabel", {"glObjectLabelKHR"}}, kIdentifier, kName, kLength, Text("label")),
    Decoded<kDebugOutput, SyncLabel, CheckLabelChange, commands::SetLabel>(
        {"glObjectPtrLabel", {"glObjectPtrLabelKHR"}}, Address("ptr"), kLength, Text("label")),
    Decoded<kDebugOutput, NameLabelQuery, CheckLabelQuery, commands::GetLabel>(
        {"glGetObjectLabel", {"glGetObjectLabelKHR"}}, kIdentifier, kName, kRoom, kLength,
        Bytes("label")),
    Decoded<kDebugOutput, SyncLabelQuery, CheckLabelQuery, commands::GetLabel>(
        {"glGetObjectPtrLabel", {"glGetObjectPtrLabelKHR"}}, Address("ptr"), kRoom, kLength,
        Bytes("label")),
};

}  // namespace

std::span<const Call> DebugCalls() { return kRows; }

}  // namespace texgate::table
