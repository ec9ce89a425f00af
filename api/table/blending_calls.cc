// The calls that set blending and colour masks, for all draw buffers or for one.
#include "api/commands/settings.h"
#include "api/table/row.h"

namespace texgate::table {

// Those that programs make between draws.
template <>
inline constexpr TurnKind kTurnOf<commands::SetBlendEquations> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetBlendFactors> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetBlendColor> = TurnKind::kSettingCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetColorMask> = TurnKind::kSettingCall;

namespace {

using V = Vocabulary;

BlendEquations OneEquation(GLenum mode) { return {{"mode", mode}, {"mode", mode}, {}}; }
BlendEquations TwoEquations(GLenum rgb, GLenum alpha) {
  return {{"modeRGB", rgb}, {"modeAlpha", alpha}, {}};
}

BlendFactors TwoFactors(GLenum source, GLenum destination) {
  return {{"sfactor", source},
          {"dfactor", destination},
          {"sfactor", source},
          {"dfactor", destination},
          {}};
}

BlendFactors FourFactors(GLenum source_rgb, GLenum destination_rgb, GLenum source_alpha,
                         GLenum destination_alpha) {
  return {{"sfactorRGB", source_rgb},
          {"dfactorRGB", destination_rgb},
          {"sfactorAlpha", source_alpha},
          {"dfactorAlpha", destination_alpha},
          {}};
}

ColorMaskChange FourFlags(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha) {
  return {{red != 0, green != 0, blue != 0, alpha != 0}, {}};
}

// The indexed form of a call: its first parameter names the draw buffer.
template <auto kDecode, typename = decltype(kDecode)>
struct ForOne;

template <auto kDecode, typename Change, typename... Args>
struct ForOne<kDecode, Change (*)(Args...)> {
  static Change Decode(GLuint buffer, Args... args) {
    Change change = kDecode(args...);
    change.buffer = buffer;
    return change;
  }
};

template <auto kDecode, auto kCheck, auto kCommand, typename... Described>
constexpr Call IndexedRow(const Header& header, Described... parameters) {
  return Decoded<kIndexedBlending, &ForOne<kDecode>::Decode, kCheck, kCommand>(
      header, Number("buf"), parameters...);
}

constexpr Parameter Equation(std::string_view name) { return Token(name, V::kBlendEquations); }
constexpr Parameter Factor(std::string_view name) { return Token(name, V::kBlendFactors); }

constexpr Parameter kSwitch = Token("target", V::kSwitches);
constexpr Condition kIndexedIsEnabled = kNative & kIndexedBlending;

constexpr std::array kRows = {
    Decoded<kAlways, OneEquation, CheckBlendEquations, commands::SetBlendEquations>(
        {"glBlendEquation"}, Equation("mode")),
    IndexedRow<OneEquation, CheckBlendEquations, commands::SetBlendEquations>(
        {"glBlendEquationi", {"glBlendEquationiOES", "glBlendEquationiEXT"}}, Equation("mode")),
    Decoded<kAlways, TwoEquations, CheckBlendEquations, commands::SetBlendEquations>(
        {"glBlendEquationSeparate"}, Equation("modeRGB"), Equation("modeAlpha")),
    IndexedRow<TwoEquations, CheckBlendEquations, commands::SetBlendEquations>(
        {"glBlendEquationSeparatei",
         {"glBlendEquationSeparateiOES", "glBlendEquationSeparateiEXT"}},
        Equation("modeRGB"), Equation("modeAlpha")),
    Decoded<kAlways, TwoFactors, CheckBlendFactors, commands::SetBlendFactors>(
        {"glBlendFunc"}, Factor("sfactor"), Factor("dfactor")),
    IndexedRow<TwoFactors, CheckBlendFactors, commands::SetBlendFactors>(
        {"glBlendFunci", {"glBlendFunciOES", "glBlendFunciEXT"}}, Factor("sfactor"),
        Factor("dfactor")),
    Decoded<kAlways, FourFactors, CheckBlendFactors, commands::SetBlendFactors>(
        {"glBlendFuncSeparate"}, Factor("sfactorRGB"), Factor("dfactorRGB"), Factor("sfactorAlpha"),
        Factor("dfactorAlpha")),
    IndexedRow<FourFactors, CheckBlendFactors, commands::SetBlendFactors>(
        {"glBlendFuncSeparatei", {"glBlendFuncSeparateiOES", "glBlendFuncSeparateiEXT"}},
        Factor("sfactorRGB"), Factor("dfactorRGB"), Factor("sfactorAlpha"), Factor("dfactorAlpha")),
    Decoded<kAlways, FourFlags, CheckColorMask, commands::SetColorMask>(
        {"glColorMask"}, Flag("red"), Flag("green"), Flag("blue"), Flag("alpha")),
    IndexedRow<FourFlags, CheckColorMask, commands::SetColorMask>(
        {"glColorMaski", {"glColorMaskiOES", "glColorMaskiEXT"}}, Flag("red"), Flag("green"),
        Flag("blue"), Flag("alpha")),

    Plain<kIndexedBlending, CheckIndexedSwitch, commands::SwitchOne<true>>(
        {"glEnablei", {"glEnableiOES", "glEnableiEXT"}}, kSwitch, Number("index")),
    Plain<kIndexedBlending, CheckIndexedSwitch, commands::SwitchOne<false>>(
        {"glDisablei", {"glDisableiOES", "glDisableiEXT"}}, kSwitch, Number("index")),
    Plain<kIndexedIsEnabled, CheckIndexedSwitch, commands::IsBlending>(
        {"glIsEnabledi", {"glIsEnablediOES", "glIsEnablediEXT"}, Meaning::kBoolean}, kSwitch,
        Number("index")),
    Plain<kAlways, nullptr, commands::SetBlendColor>(
        {"glBlendColor"}, Number("red"), Number("green"), Number("blue"), Number("alpha")),
    Plain<kEs32, nullptr, commands::LeaveToHost>({"glBlendBarrier"}),
};

}  // namespace

std::span<const Call> BlendingCalls() { return kRows; }

}  // namespace texgate::table
