// The calls that set and query simple state.

#include "api/commands/settings.h"
#include "api/table/row.h"
#include "validation/pixel_memory.h"
#include "validation/state_queries.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

BlendEquations OneEquation(GLenum mode) { return {{"mode", mode}, {"mode", mode}}; }

BlendEquations TwoEquations(GLenum rgb, GLenum alpha) {
  return {{"modeRGB", rgb}, {"modeAlpha", alpha}};
}

BlendFactors TwoFactors(GLenum source, GLenum destination) {
  return {
      {"sfactor", source}, {"dfactor", destination}, {"sfactor", source}, {"dfactor", destination}};
}

BlendFactors FourFactors(GLenum source_rgb, GLenum destination_rgb, GLenum source_alpha,
                         GLenum destination_alpha) {
  return {{"sfactorRGB", source_rgb},
          {"dfactorRGB", destination_rgb},
          {"sfactorAlpha", source_alpha},
          {"dfactorAlpha", destination_alpha}};
}

constexpr Parameter Equation(std::string_view name) { return Token(name, V::kBlendEquations); }
constexpr Parameter Factor(std::string_view name) { return Token(name, V::kBlendFactors); }

constexpr Parameter kCap = Token("cap", V::kSwitches);
constexpr Parameter kVariable = Token("pname", V::kStateVariables);
constexpr Parameter kStencilMask = Mask("mask", V::kNone);

constexpr std::array kRows = {
    Plain<kAlways, nullptr, commands::GetError>({"glGetError", {}, Meaning::kError}),
    Getter<kAlways, QueryState, GLboolean>({"glGetBooleanv"}, kVariable),
    Getter<kAlways, QueryState, GLint>({"glGetIntegerv"}, kVariable),
    Getter<kEs30, QueryState, GLint64>({"glGetInteger64v"}, kVariable),
    Getter<kAlways, QueryState, GLfloat>({"glGetFloatv"}, kVariable),
    Plain<kAlways, nullptr, commands::EnableExtension, CheckExtensionOffered>(
        {"tgEnableExtension", {}, Meaning::kBoolean}, Parameter{"name", Meaning::kText}),

    Plain<kAlways, CheckSwitch, commands::Switch<true>>({"glEnable"}, kCap),
    Plain<kAlways, CheckSwitch, commands::Switch<false>>({"glDisable"}, kCap),
    Plain<kAlways, CheckSwitch, commands::IsEnabled>({"glIsEnabled", {}, Meaning::kBoolean}, kCap),
    Plain<kAlways, CheckPixelStore, commands::SetPixelStore>(
        {"glPixelStorei"}, Token("pname", V::kPixelStoreModes), Number("param")),
    Plain<kAlways, CheckHint, commands::SetHint>({"glHint"}, Token("target", V::kHints),
                                                 Token("mode", V::kHints)),
    Plain<kAlways, CheckScissor, commands::SetScissor>({"glScissor"}, kX, kY, kWidth, kHeight),

    Decoded<kAlways, OneEquation, CheckBlendEquations, commands::SetBlendEquations>(
        {"glBlendEquation"}, Equation("mode")),
    Decoded<kAlways, TwoEquations, CheckBlendEquations, commands::SetBlendEquations>(
        {"glBlendEquationSeparate"}, Equation("modeRGB"), Equation("modeAlpha")),
    Decoded<kAlways, TwoFactors, CheckBlendFactors, commands::SetBlendFactors>(
        {"glBlendFunc"}, Factor("sfactor"), Factor("dfactor")),
    Decoded<kAlways, FourFactors, CheckBlendFactors, commands::SetBlendFactors>(
        {"glBlendFuncSeparate"}, Factor("sfactorRGB"), Factor("dfactorRGB"), Factor("sfactorAlpha"),
        Factor("dfactorAlpha")),
    Plain<kAlways, nullptr, commands::SetBlendColor>(
        {"glBlendColor"}, Number("red"), Number("green"), Number("blue"), Number("alpha")),

    Plain<kAlways, nullptr, commands::SetClearColor>(
        {"glClearColor"}, Number("red"), Number("green"), Number("blue"), Number("alpha")),
    Plain<kAlways, nullptr, commands::SetClearDepth>({"glClearDepthf"}, Number("d")),
    Plain<kAlways, nullptr, commands::SetClearStencil>({"glClearStencil"}, Number("s")),
    Plain<kAlways, nullptr, commands::SetColorMask>({"glColorMask"}, Flag("red"), Flag("green"),
                                                    Flag("blue"), Flag("alpha")),
    Plain<kAlways, nullptr, commands::SetDepthMask>({"glDepthMask"}, Flag("flag")),
    Plain<kAlways, nullptr, commands::SetStencilMask>({"glStencilMask"}, kStencilMask),
    Plain<kAlways, CheckStencilMaskSeparate, commands::SetStencilMaskSeparate>(
        {"glStencilMaskSeparate"}, Token("face", V::kFaces), kStencilMask),
};

}  // namespace

std::span<const Call> SettingCalls() { return kRows; }

}  // namespace texgate::table
