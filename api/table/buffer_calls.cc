// The calls on the data of buffer objects.

#include "api/commands/buffers.h"
#include "api/table/row.h"
#include "validation/buffers.h"
#include "validation/object_queries.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

constexpr Parameter kOffset = Number("offset");
constexpr Parameter kSize = Number("size");
constexpr Parameter kLength = Number("length");
constexpr Parameter kPname = Token("pname", V::kBufferParameters);

constexpr std::array kRows = {
    Plain<kAlways, CheckBufferData, commands::BufferData>(
        {"glBufferData"}, kBufferTarget, kSize, Bytes("data"), Token("usage", V::kBufferUsages)),
    Plain<kAlways, CheckBufferSubData, commands::BufferSubData>({"glBufferSubData"}, kBufferTarget,
                                                                kOffset, kSize, Bytes("data")),
    Plain<kWebgl2, CheckGetBufferSubData, commands::GetBufferSubData>(
        {"glGetBufferSubData"}, kBufferTarget, kOffset, kSize, Bytes("data")),
    Plain<kEs30, CheckCopyBufferSubData, commands::CopyBufferSubData>(
        {"glCopyBufferSubData"}, Token("readTarget", V::kBufferTargets),
        Token("writeTarget", V::kBufferTargets), Number("readOffset"), Number("writeOffset"),
        kSize),
    Plain<kNativeEs30, CheckMapBufferRange, commands::MapBufferRange>(
        {"glMapBufferRange", {}, Meaning::kAddress}, kBufferTarget, kOffset, kLength,
        Mask("access", V::kAccessBits)),
    Plain<kNativeEs30, CheckFlushMappedBufferRange, commands::FlushMappedBufferRange>(
        {"glFlushMappedBufferRange"}, kBufferTarget, kOffset, kLength),
    Plain<kNativeEs30, CheckUnmapBuffer, commands::UnmapBuffer>(
        {"glUnmapBuffer", {}, Meaning::kBoolean}, kBufferTarget),
    Getter<kAlways, QueryBufferParameter, GLint>({"glGetBufferParameteriv"}, kBufferTarget, kPname),
    Getter<kEs30, QueryBufferParameter, GLint64>({"glGetBufferParameteri64v"}, kBufferTarget,
                                                 kPname),
    Plain<kNativeEs30, CheckGetBufferPointer, commands::GetBufferPointer>(
        {"glGetBufferPointerv"}, kBufferTarget, kPname, Parameter{"params", Meaning::kAddress}),
};

}  // namespace

std::span<const Call> BufferCalls() { return kRows; }

}  // namespace texgate::table
