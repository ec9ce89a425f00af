// The calls that set and query simple state.

#include "api/commands/settings.h"
#include "api/table/row.h"
#include "validation/pixel_memory.h"
#include "validation/state_queries.h"

namespace texgate::table {

template <>
inline constexpr bool kSurvivesLoss<commands::GetError> = true;
template <>
inline constexpr bool kSurvivesLoss<commands::GetResetStatus> = true;

// Those that programs make between draws.
template <>
inline constexpr TurnKind kTurnOf<commands::GetError> = TurnKind::kQuietCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetPixelStore> = TurnKind::kQuietCall;
template <>
inline constexpr TurnKind kTurnOf<commands::Switch<true>> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::Switch<false>> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetScissor> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetDepthMask> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetStencilMask> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetStencilMaskSeparate> = TurnKind::kSettingCall;

namespace {

using V = Vocabulary;

constexpr Parameter kCap = Token("cap", V::kSwitches);
constexpr Parameter kVariable = Token("pname", V::kStateVariables);
constexpr Parameter kIndexed = Token("target", V::kIndexedVariables);
// WebGL 2 has one indexed query for all types.
constexpr Condition kIndexedBooleans = kEs31 | kWebgl2;
constexpr Parameter kStencilMask = Mask("mask", V::kNone);

constexpr std::array kRows = {
    Plain<kAlways, nullptr, commands::GetError>({"glGetError", {}, Meaning::kError}),
    Plain<kRobustReads, nullptr, commands::GetResetStatus>(
        {"glGetGraphicsResetStatus", {"glGetGraphicsResetStatusKHR"}, Meaning::kError}),
    Plain<kAlways, nullptr, commands::LoseContext>({"tgLoseContext"}),
    Getter<kAlways, QueryState, GLboolean>({"glGetBooleanv"}, kVariable),
    Getter<kAlways, QueryState, GLint>({"glGetIntegerv"}, kVariable),
    Getter<kEs30, QueryState, GLint64>({"glGetInteger64v"}, kVariable),
    Getter<kAlways, QueryState, GLfloat>({"glGetFloatv"}, kVariable),
    Getter<kIndexedBooleans, QueryIndexedState, GLboolean>({"glGetBooleani_v"}, kIndexed,
                                                           Number("index")),
    Getter<kEs30, QueryIndexedState, GLint>({"glGetIntegeri_v"}, kIndexed, Number("index")),
    Getter<kEs30, QueryIndexedState, GLint64>({"glGetInteger64i_v"}, kIndexed, Number("index")),
    Plain<kAlways, nullptr, commands::EnableExtension, CheckExtensionOffered>(
        {"tgEnableExtension", {}, Meaning::kBoolean}, Text("name")),

    Plain<kAlways, CheckSwitch, commands::Switch<true>>({"glEnable"}, kCap),
    Plain<kAlways, CheckSwitch, commands::Switch<false>>({"glDisable"}, kCap),
    Plain<kAlways, CheckSwitch, commands::IsEnabled>({"glIsEnabled", {}, Meaning::kBoolean}, kCap),
    Plain<kAlways, CheckPixelStore, commands::SetPixelStore>(
        {"glPixelStorei"}, Token("pname", V::kPixelStoreModes), Number("param")),
    Plain<kAlways, CheckHint, commands::SetHint>({"glHint"}, Token("target", V::kHints),
                                                 Token("mode", V::kHints)),
    Plain<kAlways, CheckScissor, commands::SetScissor>({"glScissor"}, kX, kY, kWidth, kHeight),

    Plain<kAlways, nullptr, commands::SetClearColor>(
        {"glClearColor"}, Number("red"), Number("green"), Number("blue"), Number("alpha")),
    Plain<kAlways, nullptr, commands::SetClearDepth>({"glClearDepthf"}, Number("d")),
    Plain<kAlways, nullptr, commands::SetClearStencil>({"glClearStencil"}, Number("s")),
    Plain<kAlways, nullptr, commands::SetDepthMask>({"glDepthMask"}, Flag("flag")),
    Plain<kAlways, nullptr, commands::SetStencilMask>({"glStencilMask"}, kStencilMask),
    Plain<kAlways, CheckStencilMaskSeparate, commands::SetStencilMaskSeparate>(
        {"glStencilMaskSeparate"}, Token("face", V::kFaces), kStencilMask),
};

}  // namespace

std::span<const Call> SettingCalls() { return kRows; }

}  // namespace texgate::table
