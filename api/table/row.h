// How a row of the table of calls is written. The C types come from the functions themselves, so
// a row that lists the wrong number of parameters does not compile.
#ifndef TEXGATE_API_TABLE_ROW_H_
#define TEXGATE_API_TABLE_ROW_H_

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

#include "api/commands/queries.h"
#include "api/table/binding.h"

namespace texgate::table {

constexpr Parameter Number(std::string_view name) { return {name}; }
constexpr Parameter Flag(std::string_view name) { return {name, Meaning::kBoolean}; }
constexpr Parameter Token(std::string_view name, Vocabulary vocabulary) {
  return {name, Meaning::kToken, vocabulary};
}
constexpr Parameter Mask(std::string_view name, Vocabulary vocabulary) {
  return {name, Meaning::kBits, vocabulary};
}
constexpr Parameter Name(std::string_view name, ObjectKind kind) { return {name, MeaningOf(kind)}; }
constexpr Parameter Bytes(std::string_view name) { return {name, Meaning::kBytes}; }
constexpr Parameter Text(std::string_view name) { return {name, Meaning::kText}; }
constexpr Parameter Address(std::string_view name) { return {name, Meaning::kAddress}; }

// Parameters that many calls have.
inline constexpr Parameter kX = Number("x");
inline constexpr Parameter kY = Number("y");
inline constexpr Parameter kWidth = Number("width");
inline constexpr Parameter kHeight = Number("height");
inline constexpr Parameter kDepth = Number("depth");
inline constexpr Parameter kLevel = Number("level");
inline constexpr Parameter kParams = Number("params");
inline constexpr Parameter kInternalFormat = Token("internalformat", Vocabulary::kInternalFormats);
inline constexpr Parameter kFormat = Token("format", Vocabulary::kPixelFormats);
inline constexpr Parameter kType = Token("type", Vocabulary::kPixelTypes);
inline constexpr Parameter kPixels = {"pixels", Meaning::kPixels};
inline constexpr Parameter kTexture = Name("texture", ObjectKind::kTexture);
inline constexpr Parameter kTextureTarget = Token("target", Vocabulary::kTextureTargets);
inline constexpr Parameter kFramebufferTarget = Token("target", Vocabulary::kFramebufferTargets);
inline constexpr Parameter kRenderbufferTarget = Token("target", Vocabulary::kRenderbufferTargets);
inline constexpr Parameter kBufferTarget = Token("target", Vocabulary::kBufferTargets);

struct Header {
  std::string_view name;
  std::array<std::string_view, 2> aliases = {};
  std::optional<Meaning> result = {};
};

template <typename T>
constexpr Scalar ScalarOf() {
  if constexpr (std::is_void_v<T>) {
    return Scalar::kVoid;
  } else if constexpr (std::is_pointer_v<T>) {
    return Scalar::kAddress;
  } else if constexpr (std::is_floating_point_v<T>) {
    return Scalar::kFloat;
  } else if constexpr (sizeof(T) == sizeof(int32_t)) {
    return std::is_signed_v<T> ? Scalar::kInt32 : Scalar::kUint32;
  } else {
    return sizeof(T) == 1 ? Scalar::kByte : Scalar::kInt64;
  }
}

template <typename T>
constexpr Parameter Typed(Parameter parameter) {
  parameter.passing = Passed<T>::kPassing;
  parameter.scalar = ScalarOf<typename Passed<T>::Element>();
  return parameter;
}

template <typename P, typename... Args, typename... Described>
constexpr Call MakeRow(const Header& header, Described... parameters) {
  using Bound = Binding<P, Args...>;
  return {.name = header.name,
          .aliases = header.aliases,
          .when = &P::kWhen,
          .result = std::is_void_v<typename Bound::Result> ? std::nullopt
                                                           : std::optional(header.result.value()),
          .parameter_room = {Typed<Args>(parameters)...},
          .parameter_count = sizeof...(Args),
          .invoke = &Bound::Invoke,
          .judge = &Bound::Judge,
          .entry_point = &Bound::EntryPoint};
}

// A call whose check and command take GL's parameters as they are.
template <const Condition& kWhen, auto kCheck, auto kCommand, auto kWarn = nullptr,
          typename... Described>
constexpr Call Plain(const Header& header, Described... parameters) {
  return [&]<typename R, typename... Args>(R (* /*command*/)(Context&, Args...)) {
    return MakeRow<Parts<kWhen, nullptr, kCheck, kCommand, kWarn>, Args...>(header, parameters...);
  }(kCommand);
}

// A call whose parameters are first made into one typed value.
template <const Condition& kWhen, auto kDecode, auto kCheck, auto kCommand, auto kWarn = nullptr,
          typename... Described>
constexpr Call Decoded(const Header& header, Described... parameters) {
  return [&]<typename R, typename... Args>(R (* /*decode*/)(Args...)) {
    return MakeRow<Parts<kWhen, kDecode, kCheck, kCommand, kWarn>, Args...>(header, parameters...);
  }(kDecode);
}

// A call that writes what `kFind` finds to a last parameter of type T*, which is not listed.
template <const Condition& kWhen, auto kFind, typename T, typename... Described>
constexpr Call Getter(const Header& header, Described... parameters) {
  using Query = commands::Query<kFind, T>;
  return Plain<kWhen, &Query::Check, &Query::Write>(header, parameters..., kParams);
}

// The parts of the table.
std::span<const Call> ObjectCalls();
std::span<const Call> BufferCalls();
std::span<const Call> TextureCalls();
std::span<const Call> ImageCalls();
std::span<const Call> ParameterCalls();
std::span<const Call> FramebufferCalls();
std::span<const Call> DrawingCalls();
std::span<const Call> BlendingCalls();
std::span<const Call> SettingCalls();
std::span<const Call> DebugCalls();

}  // namespace texgate::table

#endif  // TEXGATE_API_TABLE_ROW_H_
