#include "tools/compare/values.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/codecs/pixel_codec.h"
#include "formats/token_name.h"
#include "tools/script/answer.h"

namespace texgate::compare {
namespace {

using script::ElementType;

// The range of the element that holds one channel of a pixel, and where in the pixel that is.
Check CheckOfChannel(PixelFormat pixels, size_t channel, Texel value, double error) {
  const PixelCodec codec(pixels);
  Check check = {.of = Check::Of::kOutput, .type = ElementType::OfPixels(pixels.type)};
  std::array<std::byte, sizeof(Texel)> pixel = {};
  ChannelBits bits = {};
  bits[channel] = ~0U;
  codec.EncodeMask(bits, pixel.data());
  const auto first = static_cast<size_t>(
      std::ranges::find_if(pixel, [](std::byte each) { return each != std::byte{0}; }) -
      pixel.begin());
  if (first == pixel.size()) return {};
  check.offset = first - first % check.type.bytes;
  if (check.type.kind == ElementType::Kind::kPacked)
    check.mask = static_cast<uint32_t>(check.type.Load(&pixel[check.offset]).integer);
  const double centre = value[channel];
  const auto element = [&](double offset) {
    value[channel] = centre + offset;
    codec.Encode({&value, 1}, pixel.data());
    const script::Number number = check.type.Load(&pixel[check.offset]);
    return check.mask != 0 ? static_cast<double>(number.integer & check.mask) : number.real;
  };
  check.allowed = {{element(-error), element(error)}};
  return check;
}

// What converting to the pair's type may cost. Its packed types are no coarser than the buffer.
double RoundingOfRead(PixelFormat pixels) {
  return FindPixelFormat(pixels.format)->integer || pixels.type == GL_FLOAT ? 0 : 1.0 / 127;
}

bool IsSignedNormalized(PixelFormat pixels) {
  return !FindPixelFormat(pixels.format)->integer &&
         (pixels.type == GL_BYTE || pixels.type == GL_SHORT);
}

}  // namespace

std::optional<Difference> CompareState(const sequence::BoundStep& ours,
                                       std::span<const std::byte> theirs, allowed::Leeway leeway,
                                       const translate::DriverNames& names) {
  const sequence::Step& step = ours.step();
  const size_t last = step.values.size() - 1;
  const ElementType type = step.ElementAt(last);
  script::Answer expected;
  script::Answer found;
  expected.SetOutput(ours.memory(last).data(), ours.written(), type, SIZE_MAX);
  found.SetOutput(theirs.data(), ours.written(), type, SIZE_MAX);
  const bool is_boolean = step.call->name.starts_with("glGetBoolean");
  const std::optional<ObjectKind> kind = is_boolean ? std::nullopt : KindNamedBy(expected.meaning);
  const bool whole = type.kind != ElementType::Kind::kFloat;
  for (size_t i = 0; i < expected.count; ++i) {
    const double wanted = expected.values[i].real;
    script::Number& got = found.values[i];
    if (kind) {
      const auto name = static_cast<GLuint>(got.integer);
      if (names.EverStoodFor(name, {*kind, static_cast<GLuint>(wanted)})) continue;
      got = script::Number::Integer(names.ToSequence(*kind, name));
    } else if (expected.meaning == Meaning::kAddress
                   ? (wanted == 0) == (got.real == 0)
                   : allowed::IsWithin(leeway, wanted, got.real, whole)) {
      continue;
    }
    const allowed::Interval range = allowed::IntervalOf(leeway, wanted, whole);
    const GLenum pname = step.Token(step.call->FindParameter("pname") ? "pname" : "target");
    return Difference{
        .step = step,
        .rule = "query-value",
        .variant = pname != GL_NONE ? TokenName(pname) : "",
        .expected = expected.ToString(),
        .found = found.ToString(),
        .check = {.of = Check::Of::kOutput,
                  .allowed = {range},
                  .offset = static_cast<size_t>(ours.written().offset) + i * type.bytes,
                  .type = type,
                  .names = kind}};
  }
  return std::nullopt;
}

std::optional<Difference> ComparePixels(const sequence::BoundStep& ours,
                                        std::span<const std::byte> theirs,
                                        const SlackBackend::Reading& reading) {
  const PixelFormat format = reading.pixels.format;
  // Their bits are not in the order of their values, which a reproducer's check needs.
  if (ElementType::OfPixels(format.type).kind == ElementType::Kind::kHalf) return std::nullopt;
  const PixelCodec codec(format);
  const std::span memory = ours.memory(ours.step().values.size() - 1);
  const auto width = static_cast<size_t>(reading.area.width);
  for (size_t i = 0; i < reading.slack.size(); ++i) {
    const size_t offset = static_cast<size_t>(reading.pixels.data - memory.data()) +
                          i / width * reading.pixels.row_pitch + i % width * codec.pixel_bytes();
    Texel expected;
    Texel found;
    codec.Decode(&memory[offset], {&expected, 1});
    codec.Decode(&theirs[offset], {&found, 1});
    for (size_t channel = 0; channel < expected.size(); ++channel) {
      const double error = (2 * reading.slack[i][channel] + RoundingOfRead(format)) *
                           std::max(1.0, std::abs(expected[channel]));
      if (!std::isfinite(error) || std::abs(expected[channel] - found[channel]) <= error) continue;
      // ES 3.2 section 16.1.5 clamps to [0, 1], and EXT_render_snorm forgets to amend that.
      if (expected[channel] < 0 && found[channel] == 0 && IsSignedNormalized(format)) continue;
      Check check = CheckOfChannel(format, channel, expected, error);
      check.offset += offset;
      constexpr std::array kChannels = {"red", "green", "blue", "alpha"};
      return Difference{.step = ours.step(),
                        .rule = "pixel-values",
                        .variant = "",
                        .expected = fmt::format("{} {:.6g} (within {:.2g}) at ({}, {})",
                                                kChannels[channel], expected[channel], error,
                                                static_cast<size_t>(reading.area.x) + i % width,
                                                static_cast<size_t>(reading.area.y) + i / width),
                        .found = fmt::format("{:.6g}", found[channel]),
                        .check = check};
    }
  }
  return std::nullopt;
}

}  // namespace texgate::compare
