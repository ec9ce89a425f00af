// Takes an image through the codecs as the engine would: into a texture, and out again.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "fuzz/codec/block_checks.h"
#include "fuzz/codec/image.h"
#include "fuzz/codec/pixel_checks.h"
#include "fuzz/support/text.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t max_size);

namespace texgate::fuzz {
namespace {

std::vector<Texel> Store(const Image& image) {
  const FormatInfo& format = *image.format;
  if (image.source == Image::Source::kBlock) return CheckedDecodeBlock(format.layout, image.bytes);
  const std::vector<Texel> given = CheckedDecode(image.pixels, image.bytes);
  return format.compressed() ? CheckedCompress(format.layout, given)
                             : CheckedConvert(format.transfer(), given);
}

void Check(const Image& image) {
  const std::vector<Texel> stored = Store(image);
  if (image.format->layout.srgb) CheckSrgb(stored);
  for (const PixelFormat pair : ReadPairsOf(image.format)) CheckedConvert(pair, stored);
}

// Random bytes would never spell a first line, so that comes from the tables.
std::string Mutated(std::string_view input, size_t max_size, unsigned seed) {
  static const auto& first_lines = *new std::vector<std::string>(AllFirstLines());
  std::minstd_rand random(seed);
  const size_t line_size = ParseImage(input) ? input.find('\n') + 1 : 0;
  std::string bytes(input.substr(line_size));
  if (line_size == 0 || random() % 8 == 0)
    return first_lines[random() % first_lines.size()] + bytes;

  const size_t size = bytes.size();
  bytes.resize(std::max({max_size - std::min(max_size, line_size), size, size_t{1}}));
  bytes.resize(LLVMFuzzerMutate(reinterpret_cast<uint8_t*>(bytes.data()), size, bytes.size()));
  return std::string(input.substr(0, line_size)) + bytes;
}

}  // namespace
}  // namespace texgate::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const auto image = texgate::fuzz::ParseImage(texgate::fuzz::AsText(data, size));
  if (image) texgate::fuzz::Check(*image);
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t max_size,
                                          unsigned seed) {
  const std::string mutated =
      texgate::fuzz::Mutated(texgate::fuzz::AsText(data, size), max_size, seed);
  return mutated.copy(reinterpret_cast<char*>(data), max_size);
}
