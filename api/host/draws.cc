// The draw-time call.
#include <array>

#include "api/bridge/sized_struct.h"
#include "api/commands/settings.h"
#include "api/host/handles.h"
#include "validation/common.h"
#include "validation/drawing.h"
#include "validation/programs.h"

namespace texgate::hosting {
namespace {

// Reports are of the calls of the table that do the same, so that fixes can be tried.
[[gnu::noinline]] GLenum Announce(Context& context, const char* call, Arguments arguments,
                                  const Finding& finding) {
  if (context.Raise(finding.verdict, finding.refused)) {
    bridge::Guarded([&] { context.Tell(*FindCall(call), arguments, finding); });
  }
  return finding.verdict.rule().outcome.error;
}

GLenum Declare(Context& context, const tg_program& program) {
  const ProgramDeclaration call = {program.uniform_count,
                                   {Pointer::Raw(program.types)},
                                   {Pointer::Raw(program.units)},
                                   program.output_count,
                                   {Pointer::Raw(program.outputs)}};
  if (const Verdict verdict = CheckProgramDeclaration(context.state(), call)) {
    const std::array<Argument, 5> arguments = {int64_t{call.uniform_count}, call.types, call.units,
                                               int64_t{call.output_count}, call.outputs};
    return Announce(context, "tgDeclareProgram", arguments, {verdict, true});
  }
  commands::DeclareProgram(context, call);
  return GL_NO_ERROR;
}

// Having warned, it returns with no error and no report.
GLenum Prepare(tg_context& context, const tg_program& program, bool may_warn,
               const tg_draw_state*& told) {
  const Context::Turn turn(context, Context::Turn::Kind::kHostFunction);
  const State& state = context.state();
  const char* const call = program.compute ? "tgPrepareDispatch" : "tgPrepareDraw";
  if (const Verdict lost = CheckNotLost(state)) return Announce(context, call, {}, {lost, true});
  const bool known = context.draws.Knows(state, program);
  if (known && context.draws.IsCurrent(state)) {
    told = &context.draws.Repeat();
    return GL_NO_ERROR;
  }
  try {
    if (!known) {
      context.draws.Outdate();
      if (const GLenum error = Declare(context, program)) return error;
    }
    Verdict verdict = program.compute ? CheckAvailable(state, kEs31) : Verdict();
    if (!verdict) verdict = program.compute ? CheckDispatchState(state) : CheckDrawState(state);
    if (verdict) return Announce(context, call, {}, {verdict, true});
    if (may_warn && context.wants_warnings())
      verdict = program.compute ? CheckDispatchOutcome(state) : CheckDrawOutcome(state);
    if (verdict) {
      Announce(context, call, {}, {verdict, false});
    } else {
      told = &context.draws.Report(context, program.compute);
    }
  } catch (...) {
    return Announce(context, call, {}, {Broken<rules::kAllocationFailed>(), true});
  }
  return GL_NO_ERROR;
}

}  // namespace
}  // namespace texgate::hosting

tg_enum tg_prepare_draw(tg_context* context, const tg_program* program,
                        const tg_draw_state** state) {
  const tg_draw_state* told = nullptr;
  tg_enum error = GL_INVALID_OPERATION;
  if (program != nullptr && texgate::bridge::SizeOf(program) < offsetof(tg_program, output_count)) {
    tg_context_raise_error(context, error, "tg_program.size is not set");
    texgate::bridge::SetLastError("tg_program.size is not set");
  } else if (context != nullptr) {
    tg_program given = texgate::bridge::ReadSized(program);
    if (given.outputs == nullptr) given.output_count = 0;
    error = texgate::hosting::Prepare(*context, given, /*may_warn=*/true, told);
    // The report comes after a warning's callbacks, since a GL call of theirs would end its life.
    if (error == GL_NO_ERROR && told == nullptr)
      error = texgate::hosting::Prepare(*context, given, /*may_warn=*/false, told);
  }
  if (state != nullptr) *state = told;
  return error;
}

void tg_context_mark_dirty(tg_context* context) {
  if (context != nullptr) context->draws.MarkDirty();
}
