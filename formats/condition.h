// Conditions on the API and its extensions, as data: one value answers both "may I?" and "what is
// missing?".
#ifndef TEXGATE_FORMATS_CONDITION_H_
#define TEXGATE_FORMATS_CONDITION_H_

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>

#include "formats/api.h"

namespace texgate {

enum class Extension : uint8_t {
#define TEXGATE_EXTENSION(id, ...) id,
#include "formats/extensions.def"
#undef TEXGATE_EXTENSION
  kCount
};

inline constexpr size_t kExtensionCount = static_cast<size_t>(Extension::kCount);

class ExtensionSet {
 public:
  bool Has(Extension extension) const { return bits_[static_cast<size_t>(extension)]; }
  void Add(Extension extension) { bits_[static_cast<size_t>(extension)] = true; }
  void Remove(Extension extension) { bits_[static_cast<size_t>(extension)] = false; }
  bool operator==(const ExtensionSet&) const = default;

 private:
  std::bitset<kExtensionCount> bits_;
};

// One way to meet a condition: any of some APIs, with all of some extensions.
class Term {
 public:
  constexpr Term() = default;
  constexpr Term(std::initializer_list<Api> apis) : apis_(0) {
    for (const Api api : apis) apis_ |= Bit(api);
  }
  constexpr explicit Term(Extension extension) : count_(1), extensions_{extension} {}

  constexpr bool Allows(Api api) const { return (apis_ & Bit(api)) != 0; }
  // Those in which it holds with no extension, a bit for each.
  constexpr uint8_t core_apis() const { return count_ == 0 ? apis_ : 0; }
  constexpr bool possible() const { return apis_ != 0; }
  constexpr std::span<const Extension> extensions() const { return {extensions_.data(), count_}; }

  bool Holds(Api api, const ExtensionSet& enabled) const {
    bool holds = Allows(api);
    for (const Extension extension : extensions()) holds = holds && enabled.Has(extension);
    return holds;
  }

  friend constexpr Term operator&(Term left, const Term& right) {
    left.apis_ &= right.apis_;
    for (const Extension extension : right.extensions()) {
      left.extensions_.at(left.count_++) = extension;
    }
    return left;
  }

 private:
  static constexpr uint8_t Bit(Api api) {
    return static_cast<uint8_t>(1U << static_cast<unsigned>(api));
  }

  uint8_t apis_ = (1U << kApis.size()) - 1;
  uint8_t count_ = 0;
  std::array<Extension, 3> extensions_ = {};
};

// Holds when any of its terms does. Build conditions in constant expressions only, where one that
// outgrows its room fails to compile.
class Condition {
 public:
  constexpr Condition() = default;
  constexpr explicit Condition(const Term& term) { Add(term); }

  constexpr std::span<const Term> terms() const { return {terms_.data(), count_}; }
  constexpr bool never() const { return count_ == 0; }

  bool Holds(Api api, const ExtensionSet& enabled) const {
    if ((core_apis_ >> static_cast<unsigned>(api) & 1U) != 0) [[likely]]
      return true;
    return has_extensions_ && AnyTermHolds(api, enabled);
  }

  friend constexpr Condition operator|(Condition left, const Condition& right) {
    for (const Term& term : right.terms()) left.Add(term);
    return left;
  }

  friend constexpr Condition operator&(const Condition& left, const Condition& right) {
    Condition both;
    for (const Term& first : left.terms()) {
      for (const Term& second : right.terms()) both.Add(first & second);
    }
    return both;
  }

 private:
  constexpr void Add(const Term& term) {
    if (!term.possible()) return;
    terms_.at(count_++) = term;
    core_apis_ |= term.core_apis();
    has_extensions_ = has_extensions_ || term.core_apis() == 0;
  }

  [[gnu::noinline, gnu::pure]] bool AnyTermHolds(Api api, const ExtensionSet& enabled) const {
    bool holds = false;
    for (const Term& term : terms()) holds = holds || term.Holds(api, enabled);
    return holds;
  }

  // These two sum the terms up, and settle most questions.
  uint8_t core_apis_ = 0;
  bool has_extensions_ = false;
  uint8_t count_ = 0;
  std::array<Term, 8> terms_ = {};
};

inline constexpr Condition kNever;
inline constexpr Condition kAlways{Term()};

// A version and all that are built on it: WebGL 2 counts as ES 3.0.
inline constexpr Condition kEs30{Term{Api::kEs30, Api::kEs31, Api::kEs32, Api::kWebgl2}};
inline constexpr Condition kEs31{Term{Api::kEs31, Api::kEs32}};
inline constexpr Condition kEs32{Term{Api::kEs32}};
inline constexpr Condition kBeforeEs30{Term{Api::kEs20, Api::kWebgl1}};

inline constexpr Condition kNative{Term{Api::kEs20, Api::kEs30, Api::kEs31, Api::kEs32}};
inline constexpr Condition kWebgl{Term{Api::kWebgl1, Api::kWebgl2}};
inline constexpr Condition kWebgl1{Term{Api::kWebgl1}};
inline constexpr Condition kWebgl2{Term{Api::kWebgl2}};
inline constexpr Condition kNativeEs30 = kNative & kEs30;

// Each extension is also the condition that it is on.
#define TEXGATE_EXTENSION(id, ...) inline constexpr Condition id{Term(Extension::id)};
#include "formats/extensions.def"
#undef TEXGATE_EXTENSION

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CONDITION_H_
