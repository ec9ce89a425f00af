#include "api/bridge/hardware_description.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <span>

#include "api/bridge/pixel_pairs.h"
#include "api/bridge/sized_struct.h"
#include "formats/token_name.h"

namespace texgate::bridge {
namespace {

static_assert(TG_FEATURE_EXTERNAL_IMAGES == uint64_t{1} << (kFeatureCount - 1),
              "<texgate/backend.h> needs a bit for each Feature");

constexpr size_t kLeastSize = offsetof(tg_hardware, features) + sizeof(uint64_t);

constexpr uint32_t SampleCountsUpTo(int32_t most) { return static_cast<uint32_t>(2 * most - 2); }

// Each of these gives what follows the name of the row in a complaint, or nothing.

std::string CheckSamples(std::string_view field, uint32_t counts, const tg_format_support& row) {
  if ((counts & ~SampleCountsUpTo(kMaxSamples)) != 0) {
    return fmt::format(".{} is {:#x} for {}, but its bits must be sample counts from 2 to {}",
                       field, counts, TokenName(row.format), kMaxSamples);
  }
  if (counts == 0 || (row.usages & TG_USAGE_RENDER) != 0) return {};
  return fmt::format(".{} is not 0, but {} lacks TG_USAGE_RENDER", field, TokenName(row.format));
}

bool CanBeReadAs(Format format, PixelFormat pair) {
  if (format->compressed() || !IsPixelPair(pair)) return false;
  const PixelFormatInfo& info = *FindPixelFormat(pair.format);
  if (!format->is_color()) return info.base == format->base;
  return info.base != GL_DEPTH_COMPONENT && info.base != GL_DEPTH_STENCIL &&
         info.base != GL_STENCIL_INDEX && info.integer == format->is_integer_color();
}

std::string AddFormat(const tg_format_support& row, Hardware& hardware) {
  const Format format = Format::Sized(row.format);
  if (!format) {
    return fmt::format(".format is {}, which is not a sized or compressed format",
                       TokenName(row.format));
  }
  std::string fault = CheckSamples("renderbuffer_samples", row.renderbuffer_samples, row);
  if (fault.empty()) fault = CheckSamples("texture_samples", row.texture_samples, row);
  if (!fault.empty()) return fault;
  const PixelFormat pair = {row.read_format, row.read_type};
  if (pair != PixelFormat{} && !CanBeReadAs(format, pair)) {
    return fmt::format(".read_format and read_type are {}, which {} cannot be read as",
                       PairName(pair), TokenName(row.format));
  }
  hardware.Of(format) = {.texture = (row.usages & TG_USAGE_TEXTURE) != 0,
                         .filter = (row.usages & TG_USAGE_FILTER) != 0,
                         .render = (row.usages & TG_USAGE_RENDER) != 0,
                         .blend = (row.usages & TG_USAGE_BLEND) != 0,
                         .renderbuffer_samples = row.renderbuffer_samples,
                         .texture_samples = row.texture_samples,
                         .read_pair = pair};
  return {};
}

std::string AddLimit(const tg_limit& row, Hardware& hardware) {
  const LimitInfo* const limit = FindLimit(row.pname);
  if (limit == nullptr) {
    return fmt::format(".pname is {}, which is not one of texgate's limits", TokenName(row.pname));
  }
  if (row.value < limit->least || row.value > limit->most) {
    return fmt::format(".value is {}, but {} must be from {} to {}", row.value,
                       TokenName(row.pname), limit->least, limit->most);
  }
  hardware.limits.*limit->value = row.value;
  return {};
}

template <typename Row>
std::string AddRows(std::string_view field, const Row* rows, size_t count, tg_enum Row::*key,
                    std::string (*add)(const Row&, Hardware&), Hardware& hardware) {
  if (rows == nullptr && count != 0) {
    return fmt::format("tg_hardware.{} is NULL, but its count is {}", field, count);
  }
  for (size_t i = 0; i < count; ++i) {
    const auto same = [&](const Row& earlier) { return earlier.*key == rows[i].*key; };
    const std::string fault = std::any_of(rows, rows + i, same)
                                  ? fmt::format(" lists {} again", TokenName(rows[i].*key))
                                  : add(rows[i], hardware);
    if (!fault.empty()) return fmt::format("tg_hardware.{}[{}]{}", field, i, fault);
  }
  return {};
}

// A limit that the description leaves out is the default device's, but no more than a kindred one.
void BoundOmittedLimits(std::span<const tg_limit> stated, Limits& limits) {
  struct Bound {
    GLenum pname;
    int32_t Limits::*most;
  };
  static constexpr auto kBounds = std::to_array<Bound>({
      {GL_MAX_CUBE_MAP_TEXTURE_SIZE, &Limits::texture_size},
      {GL_MAX_3D_TEXTURE_SIZE, &Limits::texture_size},
      {GL_MAX_ARRAY_TEXTURE_LAYERS, &Limits::texture_size},
      {GL_MAX_RENDERBUFFER_SIZE, &Limits::texture_size},
      {GL_MAX_FRAMEBUFFER_WIDTH, &Limits::renderbuffer_size},
      {GL_MAX_FRAMEBUFFER_HEIGHT, &Limits::renderbuffer_size},
      {GL_MAX_FRAMEBUFFER_LAYERS, &Limits::array_layers},
      {GL_MAX_FRAMEBUFFER_SAMPLES, &Limits::samples},
      {GL_MAX_DRAW_BUFFERS, &Limits::color_attachments},
      {GL_MAX_COLOR_ATTACHMENTS, &Limits::draw_buffers},
      {GL_MAX_TEXTURE_IMAGE_UNITS, &Limits::combined_texture_units},
      {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, &Limits::combined_texture_units},
      {GL_MAX_IMAGE_UNITS, &Limits::combined_texture_units},
  });
  for (const Bound& bound : kBounds) {
    const auto names_it = [&](const tg_limit& limit) { return limit.pname == bound.pname; };
    if (std::any_of(stated.begin(), stated.end(), names_it)) continue;
    int32_t& value = limits.*FindLimit(bound.pname)->value;
    value = std::min(value, limits.*bound.most);
  }
}

uint32_t UsagesOf(const FormatSupport& support) {
  const auto bit = [](bool has, uint32_t usage) { return has ? usage : 0; };
  return bit(support.texture, TG_USAGE_TEXTURE) | bit(support.filter, TG_USAGE_FILTER) |
         bit(support.render, TG_USAGE_RENDER) | bit(support.blend, TG_USAGE_BLEND);
}

}  // namespace

std::variant<Hardware, std::string> ReadHardware(const tg_hardware* description) {
  if (SizeOf(description) < kLeastSize) {
    return fmt::format("tg_hardware.size is {}, but must be at least {}", SizeOf(description),
                       kLeastSize);
  }
  const tg_hardware whole = ReadSized(description);
  Hardware hardware;
  hardware.features = std::bitset<kFeatureCount>(whole.features);
  std::string fault = AddRows("formats", whole.formats, whole.format_count,
                              &tg_format_support::format, AddFormat, hardware);
  if (fault.empty()) {
    fault =
        AddRows("limits", whole.limits, whole.limit_count, &tg_limit::pname, AddLimit, hardware);
  }
  if (!fault.empty()) return fault;
  BoundOmittedLimits({whole.limits, whole.limit_count}, hardware.limits);
  return hardware;
}

Hardware FullHardware() {
  Hardware hardware;
  hardware.features.set();
  for (const Format format : AllFormats()) {
    FormatSupport& support = hardware.Of(format);
    support.texture = true;
    support.filter = !IsInteger(format->layout.type);
    if (format->render.never()) continue;
    support.render = true;
    support.blend = format->is_color() && !format->is_integer_color();
    support.renderbuffer_samples = SampleCountsUpTo(hardware.limits.samples);
    support.texture_samples = support.renderbuffer_samples;
  }
  return hardware;
}

HardwareDescription::HardwareDescription(const Hardware& hardware) {
  for (const Format format : AllFormats()) {
    const FormatSupport& support = hardware.Of(format);
    if (!format->sized() || UsagesOf(support) == 0) continue;
    formats_.push_back({format->name, UsagesOf(support), support.renderbuffer_samples,
                        support.texture_samples, support.read_pair.format, support.read_pair.type});
  }
  for (const LimitInfo& limit : kLimits) {
    limits_.push_back({limit.pname, hardware.limits.*limit.value});
  }
  description_ = {sizeof description_, formats_.data(), formats_.size(),
                  limits_.data(),      limits_.size(),  hardware.features.to_ullong()};
}

}  // namespace texgate::bridge
