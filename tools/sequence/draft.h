// A step in the making: drawn blindly from its row, then suited to the state.
#ifndef TEXGATE_TOOLS_SEQUENCE_DRAFT_H_
#define TEXGATE_TOOLS_SEQUENCE_DRAFT_H_

#include <bitset>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "core/state.h"
#include "tools/sequence/intent.h"
#include "tools/sequence/random.h"
#include "tools/sequence/step.h"

namespace texgate::sequence {

// Few, so that calls meet the same objects again.
inline constexpr GLuint kLastName = 6;

// One that has an object, if any has; else any, perhaps zero.
GLuint DrawName(const State& state, Random& random, ObjectKind kind);

// Mostly from 1 to 8.
int32_t DrawSize(Random& random);

class Draft {
 public:
  Draft(const Intent& intent, const State& met, Random& dice);

  std::string_view name() const { return step.call->name; }
  bool Has(std::string_view parameter) const {
    return step.call->FindParameter(parameter).has_value();
  }
  bool Takes(std::string_view parameter, Vocabulary vocabulary) const;
  // Whether the call has the parameter, and the intent leaves it open.
  bool IsOpen(std::string_view parameter) const;

  int32_t Int(std::string_view parameter, int32_t otherwise = 0) const {
    return static_cast<int32_t>(step.Get(parameter, otherwise));
  }
  GLenum Token(std::string_view parameter) const { return step.Token(parameter); }

  // Both do nothing unless the parameter is open.
  void Offer(std::string_view parameter, int64_t value);
  void OfferList(std::string_view parameter, std::span<const int64_t> values);

  // An offset and a size within 0 to `limit`, in multiples of `unit` but for the far edge.
  void OfferRange(std::string_view offset, std::string_view size, int32_t limit, int32_t unit = 1);

  const State& state;
  Random& random;
  Format format;  // The intent's.
  Step step;

 private:
  void DrawBlindly(size_t index);
  int64_t BlindInteger(const Parameter& parameter);
  void SetList(size_t index, std::span<const int64_t> values);

  std::bitset<Call::kMaxParameters> pinned_;
};

// Each changes the open arguments of the calls that it knows, so that the state is likely to take
// them. It knows a call by its parameters, so a new row of the table needs no code here.
void SuitToTextures(Draft& draft);
void SuitToFramebuffers(Draft& draft);
void SuitToObjects(Draft& draft);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_DRAFT_H_
