// Seeded choices that are the same with every standard library.
#ifndef TEXGATE_API_KIT_RANDOM_H_
#define TEXGATE_API_KIT_RANDOM_H_

#include <cstdint>
#include <iterator>
#include <random>
#include <string_view>

namespace texgate::kit {

// The standard fixes the engine's sequence, but not what its distributions make of it.
class Random {
 public:
  Random(uint64_t seed, std::string_view name) {
    for (const char letter : name) seed = seed * 1'000'003 + static_cast<uint8_t>(letter);
    engine_.seed(seed);
  }

  uint64_t Bits() { return engine_(); }
  bool Coin() { return (Bits() & 1) != 0; }
  // Both ends are included.
  int32_t Between(int32_t low, int32_t high) {
    return low + static_cast<int32_t>(Bits() % static_cast<uint64_t>(high - low + 1));
  }
  double Real(double low, double high) {
    return low + (high - low) * static_cast<double>(Bits() >> 11) * 0x1p-53;
  }
  template <typename Choices>
  auto Pick(const Choices& choices) {
    return choices[Bits() % std::size(choices)];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_RANDOM_H_
