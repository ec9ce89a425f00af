// All 2^32 floats through each kernel. docs/performance.md says how to run it.
#include <cstdint>

#include "tests/codecs/vector_support.h"

namespace texgate {
namespace {

class EveryFloatTest : public testing::TestWithParam<PixelFormat> {};

TEST_P(EveryFloatTest, ConvertsAsScalar) {
  ASSERT_FALSE(simd::SupportedKernels().empty());
  const PixelFormat to = GetParam();
  // The fields of a packed pixel differ, so each float goes into all of them.
  const size_t copies = FindPixelType(to.type)->packed_elements == 0
                            ? 1
                            : static_cast<size_t>(FindPixelFormat(to.format)->components);
  constexpr size_t kBatch = 4096;
  std::vector<uint32_t> floats(kBatch * copies);
  for (uint64_t first = 0; first <= UINT32_MAX; first += kBatch) {
    for (size_t i = 0; i < kBatch; ++i)
      std::fill_n(&floats[i * copies], copies, static_cast<uint32_t>(first + i));
    ASSERT_TRUE(ConvertsAsScalar({to.format, GL_FLOAT}, to, std::as_bytes(std::span(floats))))
        << "from the float 0x" << std::hex << first;
  }
}

// Floats into floats are a copy.
INSTANTIATE_TEST_SUITE_P(Encodings, EveryFloatTest,
                         testing::ValuesIn(kEncodings.begin(), kEncodings.end() - 1),
                         [](const auto& test) { return NameOf(test.param); });

}  // namespace
}  // namespace texgate
