// Makes a check and a command of a function that finds an answer, for any type of output.
#ifndef TEXGATE_API_COMMANDS_QUERIES_H_
#define TEXGATE_API_COMMANDS_QUERIES_H_

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "api/context.h"
#include "validation/answer.h"
#include "validation/common.h"

namespace texgate::commands {

// ES 3.0 section 6.1.2.
template <typename T>
T ConvertAnswer(const Answer& answer, double value) {
  if constexpr (std::is_same_v<T, GLboolean>) {
    return value != 0 ? GL_TRUE : GL_FALSE;
  } else if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(value);
  } else {
    if (answer.normalized) return static_cast<T>(RoundToInt(value * INT32_MAX));
    // Names and masks keep their bits; only a quantity is clamped.
    if constexpr (std::is_same_v<T, GLint>) {
      if (answer.meaning == Meaning::kNumber) return RoundToInt(value);
    }
    // The largest double that an int64_t holds.
    constexpr double kLargest = 0x1.FFFFFFFFFFFFFp62;
    return static_cast<T>(std::isnan(value) ? 0
                                            : std::llround(std::clamp(value, -kLargest, kLargest)));
  }
}

template <auto kFind, typename T, typename = decltype(kFind)>
struct Query;

template <auto kFind, typename T, typename... Args>
struct Query<kFind, T, Verdict (*)(const State&, Answer&, Args...)> {
  static Verdict Check(const State& state, Args... args, Out<T> output) {
    Answer answer;
    if (Verdict verdict = kFind(state, answer, args...)) return verdict;
    return CheckRoom("params", output, std::ssize(answer.values) * int64_t{sizeof(T)});
  }

  static Verdict Write(Context& context, Args... args, Out<T> output) {
    Answer answer;
    if (Verdict verdict = kFind(context.state(), answer, args...)) return verdict;
    std::transform(answer.values.begin(), answer.values.end(), output.data(),
                   [&](double value) { return ConvertAnswer<T>(answer, value); });
    output.NoteWritten(std::is_same_v<T, GLboolean> ? Meaning::kBoolean : answer.meaning,
                       answer.values.size());
    return {};
  }
};

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_QUERIES_H_
