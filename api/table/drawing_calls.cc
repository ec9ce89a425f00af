// The calls that clear and draw.

#include "api/commands/pixels.h"
#include "api/commands/settings.h"
#include "api/table/row.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

template <ComponentType kValueType, typename T>
ClearBuffer ClearWithVector(GLenum buffer, GLint index, In<T> values) {
  return {kValueType, buffer, index, values, 0, 0};
}

ClearBuffer ClearDepthStencil(GLenum buffer, GLint index, GLfloat depth, GLint stencil) {
  return {ComponentType::kNone, buffer, index, {}, depth, stencil};
}

Draw ArraysInstanced(GLenum mode, GLint first, GLsizei count, GLsizei instances) {
  return {.mode = mode, .first = first, .count = count, .instances = instances};
}

Draw Arrays(GLenum mode, GLint first, GLsizei count) {
  return ArraysInstanced(mode, first, count, 1);
}

Draw ElementsInstanced(GLenum mode, GLsizei count, GLenum type, In<void> /*indices*/,
                       GLsizei instances) {
  return {.mode = mode, .count = count, .instances = instances, .index_type = type};
}

Draw Elements(GLenum mode, GLsizei count, GLenum type, In<void> indices) {
  return ElementsInstanced(mode, count, type, indices, 1);
}

Draw RangeElements(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                   In<void> /*indices*/) {
  return {.mode = mode, .count = count, .index_type = type, .start = start, .end = end};
}

Draw ElementsFromBase(GLenum mode, GLsizei count, GLenum type, In<void> indices, GLint /*base*/) {
  return Elements(mode, count, type, indices);
}

Draw InstancedFromBase(GLenum mode, GLsizei count, GLenum type, In<void> indices, GLsizei instances,
                       GLint /*base*/) {
  return ElementsInstanced(mode, count, type, indices, instances);
}

Draw RangeFromBase(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                   In<void> indices, GLint /*base*/) {
  return RangeElements(mode, start, end, count, type, indices);
}

Draw ArraysIndirect(GLenum mode, In<void> /*indirect*/) { return {.mode = mode}; }
Draw ElementsIndirect(GLenum mode, GLenum type, In<void> /*indirect*/) {
  return {.mode = mode, .index_type = type};
}

ProgramDeclaration DecodeProgram(GLsizei uniform_count, In<GLenum> types, In<GLint> units,
                                 GLsizei output_count, In<GLenum> outputs) {
  return {uniform_count, types, units, output_count, outputs};
}

Draw Covering(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
  return {.color = {{red, green, blue, alpha}}};
}

template <auto kDecode, typename... Values>
constexpr Call ClearBufferRow(std::string_view name, Values... values) {
  return Decoded<kEs30, kDecode, CheckClearBuffer, commands::ClearOneBuffer, CheckClearBufferType>(
      {name}, Token("buffer", V::kAspects), Number("drawbuffer"), values...);
}

template <const Condition& kWhen, auto kDecode, typename... Described>
constexpr Call DrawRow(std::string_view name, Described... parameters) {
  return Decoded<kWhen, kDecode, CheckDraw, commands::DrawFragments, CheckDrawResult>(
      {name}, parameters...);
}

constexpr Parameter kMode = Token("mode", V::kPrimitives);
constexpr Parameter kCount = Number("count");
constexpr Parameter kIndexType = Token("type", V::kIndexTypes);
constexpr Parameter kIndices = {"indices", Meaning::kPixels};
constexpr Parameter kInstances = Number("instancecount");
constexpr Parameter kBase = Number("basevertex");

constexpr std::array kRows = {
    Plain<kAlways, CheckClear, commands::Clear, CheckClearTypes>({"glClear"},
                                                                 Mask("mask", V::kBufferBits)),
    ClearBufferRow<ClearWithVector<ComponentType::kFloat, GLfloat>>("glClearBufferfv",
                                                                    Number("value")),
    ClearBufferRow<ClearWithVector<ComponentType::kInt, GLint>>("glClearBufferiv", Number("value")),
    ClearBufferRow<ClearWithVector<ComponentType::kUint, GLuint>>("glClearBufferuiv",
                                                                  Number("value")),
    ClearBufferRow<ClearDepthStencil>("glClearBufferfi", Number("depth"), Number("stencil")),

    DrawRow<kAlways, Arrays>("glDrawArrays", kMode, Number("first"), kCount),
    DrawRow<kEs30, ArraysInstanced>("glDrawArraysInstanced", kMode, Number("first"), kCount,
                                    kInstances),
    DrawRow<kAlways, Elements>("glDrawElements", kMode, kCount, kIndexType, kIndices),
    DrawRow<kEs30, ElementsInstanced>("glDrawElementsInstanced", kMode, kCount, kIndexType,
                                      kIndices, kInstances),
    DrawRow<kEs30, RangeElements>("glDrawRangeElements", kMode, Number("start"), Number("end"),
                                  kCount, kIndexType, kIndices),
    DrawRow<kEs31, ArraysIndirect>("glDrawArraysIndirect", kMode, Bytes("indirect")),
    DrawRow<kEs31, ElementsIndirect>("glDrawElementsIndirect", kMode, kIndexType,
                                     Bytes("indirect")),
    DrawRow<kEs32, ElementsFromBase>("glDrawElementsBaseVertex", kMode, kCount, kIndexType,
                                     kIndices, kBase),
    DrawRow<kEs32, InstancedFromBase>("glDrawElementsInstancedBaseVertex", kMode, kCount,
                                      kIndexType, kIndices, kInstances, kBase),
    DrawRow<kEs32, RangeFromBase>("glDrawRangeElementsBaseVertex", kMode, Number("start"),
                                  Number("end"), kCount, kIndexType, kIndices, kBase),
    DrawRow<kAlways, Covering>("tgFill", Number("r"), Number("g"), Number("b"), Number("a")),

    Plain<kAlways, CheckDrawState, commands::LeaveToHost, CheckDrawOutcome>({"tgPrepareDraw"}),
    Plain<kEs31, CheckDispatchState, commands::LeaveToHost, CheckDispatchOutcome>(
        {"tgPrepareDispatch"}),
    Decoded<kAlways, DecodeProgram, CheckProgramDeclaration, commands::DeclareProgram>(
        {"tgDeclareProgram"}, Number("uniformCount"), Token("types", V::kUniformTypes),
        Number("units"), Number("outputCount"), Token("outputs", V::kOutputTypes)),
};

}  // namespace

std::span<const Call> DrawingCalls() { return kRows; }

}  // namespace texgate::table
