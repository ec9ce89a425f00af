// The path of every call: lock, validate, report, do. It also gives each call its three ways in.
#ifndef TEXGATE_API_TABLE_BINDING_H_
#define TEXGATE_API_TABLE_BINDING_H_

#include <cstdint>
#include <type_traits>
#include <utility>

#include "api/context.h"
#include "validation/common.h"

namespace texgate::table {

// What a call is made of. Each function but `Decode` takes the state or the context first. If
// there is a `Decode`, it has GL's parameters and the others take what it returns.
//   Check    refuses the call, or passes it; null if nothing can be wrong
//   Command  does it, and returns its result, nothing, or a verdict that is the backend's failure
//   Warn     finds what is worth a warning in a valid call; it runs only if someone listens
template <const Condition& kCondition, auto kDecodeFunction, auto kCheckFunction,
          auto kCommandFunction, auto kWarnFunction>
struct Parts {
  static constexpr const Condition& kWhen = kCondition;
  static constexpr auto kDecode = kDecodeFunction;
  static constexpr auto kCheck = kCheckFunction;
  static constexpr auto kCommand = kCommandFunction;
  static constexpr auto kWarn = kWarnFunction;
};

template <auto kFunction>
inline constexpr bool kGiven = !std::is_null_pointer_v<decltype(kFunction)>;

// A parameter's type as C has it, as an Argument, and as the table describes it.
template <typename T>
struct Passed {
  using InC = T;
  using Element = T;
  static constexpr Passing kPassing = Passing::kValue;
  using Held = std::conditional_t<std::is_floating_point_v<T>, double, int64_t>;

  static T FromC(T value) { return value; }
  static T FromArgument(const Argument& argument) {
    return static_cast<T>(std::get<Held>(argument));
  }
  static Argument ToArgument(T value) { return static_cast<Held>(value); }
};

template <typename Wrapper, typename T, typename CPointer, Passing kHow>
struct PassedByPointer {
  using InC = CPointer;
  using Element = T;
  static constexpr Passing kPassing = kHow;

  static Wrapper FromC(InC address) { return {Pointer::Raw(address)}; }
  static Wrapper FromArgument(const Argument& argument) { return {std::get<Pointer>(argument)}; }
  static Argument ToArgument(const Pointer& pointer) { return pointer; }
};

template <typename T>
struct Passed<In<T>> : PassedByPointer<In<T>, T, const T*, Passing::kIn> {};
template <typename T>
struct Passed<Out<T>> : PassedByPointer<Out<T>, T, T*, Passing::kOut> {};

template <typename T>
struct Passed<Handle<T>> {
  using InC = T;
  using Element = int64_t;
  static constexpr Passing kPassing = Passing::kValue;

  static Handle<T> FromC(T pointer) { return {reinterpret_cast<intptr_t>(pointer)}; }
  static Handle<T> FromArgument(const Argument& argument) {
    const int64_t value = std::get<int64_t>(argument);
    // A number from a script is no function of this process.
    if constexpr (std::is_function_v<std::remove_pointer_t<T>>) {
      if (value != 0) return FromC([](auto...) {});
    }
    return {value};
  }
  static Argument ToArgument(Handle<T> handle) { return handle.value; }
};

using Invoker = int64_t (*)(Context&, Arguments);

const Call& RowWith(Invoker invoker);

// Whether the call with this command is still made in a lost context: ES 3.2 section 2.3.2.
template <auto kCommand>
inline constexpr bool kSurvivesLoss = false;

using TurnKind = Context::Turn::Kind;

template <auto kCommand>
inline constexpr TurnKind kTurnOf = TurnKind::kGlCall;

template <typename P, typename... Args>
class Binding {
  // Gives `use` the arguments as the call's functions take them.
  template <typename Use>
  static decltype(auto) WithDecoded(Use use, Args... args) {
    if constexpr (kGiven<P::kDecode>) {
      return use(P::kDecode(args...));
    } else {
      return use(args...);
    }
  }

  template <auto kFunction, typename... Values>
  static Verdict Ask(const State& state, const Values&... values) {
    if constexpr (kGiven<kFunction>) {
      return kFunction(state, values...);
    } else {
      return {};
    }
  }

  static auto Command(Context& context, Args... args) {
    return WithDecoded([&](const auto&... values) { return P::kCommand(context, values...); },
                       args...);
  }
  using Returned = decltype(Command(std::declval<Context&>(), std::declval<Args>()...));

 public:
  using Result = std::conditional_t<std::is_same_v<Returned, Verdict>, void, Returned>;

  static int64_t Invoke(Context& context, Arguments arguments) {
    return WithArguments(arguments, [&](Args... args) -> int64_t {
      if constexpr (std::is_void_v<Result>) {
        Run(context, args...);
        return 0;
      } else if constexpr (std::is_pointer_v<Result>) {
        return reinterpret_cast<intptr_t>(Run(context, args...));
      } else {
        return Run(context, args...);
      }
    });
  }

  static Finding Judge(const State& state, Arguments arguments) {
    const auto judge = [&](const auto&... values) -> Finding {
      if (Verdict verdict = Validate(state, values...)) return {verdict, true};
      return {Ask<P::kWarn>(state, values...), false};
    };
    return WithArguments(arguments, [&](Args... args) { return WithDecoded(judge, args...); });
  }

  static void* EntryPoint() { return reinterpret_cast<void*>(&Enter); }

 private:
  template <typename... Values>
  static Verdict Validate(const State& state, const Values&... values) {
    if constexpr (!kSurvivesLoss<P::kCommand>) {
      if (Verdict verdict = CheckNotLost(state)) return verdict;
    }
    if constexpr (&P::kWhen != &kAlways) {
      if (Verdict verdict = CheckAvailable(state, P::kWhen)) return verdict;
    }
    return Ask<P::kCheck>(state, values...);
  }

  // One function, with all that is inline in it, so that a passing verdict is never stored.
  [[gnu::flatten, gnu::noinline]] static Result Run(Context& context, Args... args) noexcept {
    return TakeTurn(context, args...);
  }

  static Result TakeTurn(Context& context, Args... args) noexcept {
    const Context::Turn turn(context, kTurnOf<P::kCommand>);
    try {
      return WithDecoded(
          [&](const auto&... values) { return ValidateAndDo(context, args..., values...); },
          args...);
    } catch (...) {
      // Nothing throws but for want of memory, and commands take theirs before they change state.
      RefuseForLackOfMemory(context, args...);
      return Result();
    }
  }

  template <typename... Values>
  static Result ValidateAndDo(Context& context, Args... args, const Values&... values) {
    if constexpr (kTurnOf<P::kCommand> == TurnKind::kUnitCall) {
      // These checks are so short that making room for the operands would be much of their cost.
      if (Validate(context.state(), values...)) [[unlikely]]
        return ValidateAgainAndRefuse(context, args...);
    } else if (const Verdict verdict = Validate(context.state(), values...)) {
      Announce(context, verdict, true, args...);
      return Result();
    }
    if (kGiven<P::kWarn> && context.wants_warnings()) {
      if (const Verdict verdict = Ask<P::kWarn>(context.state(), values...))
        Announce(context, verdict, false, args...);
    }
    if constexpr (std::is_same_v<Returned, Verdict>) {
      if (const Verdict failure = P::kCommand(context, values...))
        Announce(context, failure, true, args...);
    } else {
      return P::kCommand(context, values...);
    }
  }

  [[gnu::noinline, gnu::cold]] static void ValidateAgainAndRefuse(Context& context,
                                                                  Args... args) noexcept {
    const auto validate = [&](const auto&... values) {
      return Validate(context.state(), values...);
    };
    Announce(context, WithDecoded(validate, args...), true, args...);
  }

  [[gnu::noinline, gnu::cold]] static void RefuseForLackOfMemory(Context& context,
                                                                 Args... args) noexcept {
    Announce(context, Broken<rules::kAllocationFailed>(), true, args...);
  }

  static void Announce(Context& context, const Verdict& verdict, bool refused, Args... args) {
    if (context.Raise(verdict, refused)) Tell(context, {verdict, refused}, args...);
  }

  [[gnu::noinline, gnu::cold]] static void Tell(Context& context, const Finding& finding,
                                                Args... args) {
    const std::array<Argument, sizeof...(Args)> arguments = {Passed<Args>::ToArgument(args)...};
    context.Tell(RowWith(&Invoke), arguments, finding);
  }

  [[gnu::flatten]] static Result Enter(typename Passed<Args>::InC... args) noexcept {
    Context* context = Context::Current();
    if (context == nullptr) [[unlikely]]
      return Result();
    // For the shortest calls, even the jump to Run shows.
    constexpr auto kMake = kTurnOf<P::kCommand> == TurnKind::kUnitCall ? TakeTurn : Run;
    return kMake(*context, Passed<Args>::FromC(args)...);
  }

  template <typename Function>
  static auto WithArguments(Arguments arguments, Function function) {
    return [&]<size_t... kIndex>(std::index_sequence<kIndex...> /*indices*/) {
      return function(Passed<Args>::FromArgument(arguments[kIndex])...);
    }
    (std::index_sequence_for<Args...>());
  }
};

}  // namespace texgate::table

#endif  // TEXGATE_API_TABLE_BINDING_H_
