#include "tools/reference/format_pages.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "api/query/device.h"
#include "formats/text.h"
#include "tools/reference/columns.h"
#include "tools/script/known_names.h"
#include "tools/script/number.h"

namespace texgate::reference {
namespace {

using query::FormatFacts;
using Words = std::vector<std::string>;

std::string Join(const Words& words, std::string_view separator = ", ") {
  return words.empty() ? "none" : fmt::format("{}", fmt::join(words, separator));
}

std::string Name(query::Pixels pixels) {
  return query::TokenName(pixels.format) + "/" + query::TokenName(pixels.type);
}

std::string Components(const FormatFacts& format) {
  const char* red = format.base.starts_with("GL_LUMINANCE") ? "L" : "R";
  Words parts;
  for (const auto& [letter, bits] : {std::pair{red, format.red_bits},
                                     {"G", format.green_bits},
                                     {"B", format.blue_bits},
                                     {"A", format.alpha_bits},
                                     {"D", format.depth_bits},
                                     {"S", format.stencil_bits}}) {
    if (bits != 0) parts.push_back(fmt::format("{}{}", letter, bits));
  }
  parts.push_back(format.component_type);
  return fmt::format("{}{}{}", Join(parts, " "), format.srgb ? ", sRGB" : "",
                     format.compressed ? ", compressed" : "");
}

std::string Heading(const FormatFacts& format, std::string_view where) {
  const std::string unsized = format.id.type != 0 ? "; unsized, in effect " + format.effective : "";
  return fmt::format("{}{}\n  {}; {:.3g} byte{} a texel{}\n\n", format.name, where,
                     Components(format), format.bytes_per_texel,
                     format.bytes_per_texel == 1 ? "" : "s", unsized);
}

// Before ES 3.0, whoever asks for a sized texture mostly wants its unsized twin.
std::string SeeAlso(const FormatFacts& format) {
  Words twins;
  for (const FormatFacts& other : query::Formats()) {
    if (other.effective == format.effective && other.id != format.id) twins.push_back(other.name);
  }
  return twins.empty() ? "" : "\n" + Columns({{"same layout", Join(twins)}});
}

// A number, as browsers' consoles show it, or any name that the registry has for it.
std::optional<int64_t> TokenValue(std::string_view name) {
  script::Number number;
  if (!script::ParseNumber(name, number) && number.whole) return number.integer;
  return script::FindToken("GL_" + absl::AsciiStrToUpper(std::string(WithoutGlPrefix(name))));
}

std::string Why(const query::Answer& answer) {
  std::string text = answer.reason;
  if (!answer.rule.empty()) text += " [" + answer.rule + "]";
  text += "\nspec: " + answer.spec;
  if (answer.needs.empty()) return text + "\nno version or extension changes that";
  text += "\nneeds: " + answer.needs.front().text;
  for (const query::Change& other : std::span(answer.needs).subspan(1))
    text += "\nor: " + other.text;
  return text;
}

Rows Transfers(const FormatFacts& format, const query::Device& device) {
  Words uploads;
  for (const auto& [internalformat, pixels] : query::Uploads()) {
    const bool defines_it = internalformat == format.id.internalformat &&
                            (format.id.type == 0 || format.id.type == pixels.type);
    if (defines_it && device.CanUpload(internalformat, pixels)) uploads.push_back(Name(pixels));
  }
  Words reads;
  for (const query::Pixels pixels : device.ReadPairs(format.id)) {
    reads.push_back(Name(pixels) + (!reads.empty() && pixels == device.OwnReadPair(format.id)
                                        ? " (the device's own pair)"
                                        : ""));
  }
  Words copies;
  for (const query::Token internalformat : query::InternalFormats()) {
    if (device.CopiedFormat(format.id, internalformat))
      copies.push_back(query::TokenName(internalformat));
  }
  Words blits;
  for (const FormatFacts& other : query::Formats()) {
    if (device.CanBlit(format.id, other.id)) blits.push_back(other.name);
  }
  Words samples;
  for (const int count : device.SampleCounts(format.id))
    samples.push_back(fmt::format("{}", count));
  const bool blocks = format.compressed && device.Can(query::Use::kTexture, format.id);
  return {{"samples", Join(samples)},
          {"upload from", blocks ? "compressed blocks" : Join(uploads)},
          {"read as", Join(reads)},
          {"copy into", Join(copies)},
          {"blit into", Join(blits)}};
}

}  // namespace

std::vector<FormatFacts> FindFormats(std::string_view name) {
  if (name.starts_with("gl.")) name.remove_prefix(3);
  if (const std::optional<FormatFacts> format = query::FindFormat(name)) return {*format};
  const size_t slash = name.find('/');
  const std::optional<int64_t> internalformat = TokenValue(name.substr(0, slash));
  std::vector<FormatFacts> found = query::Formats();
  std::erase_if(found, [&](const FormatFacts& each) {
    return each.id.internalformat != internalformat ||
           (slash != std::string_view::npos && each.id.type != TokenValue(name.substr(slash + 1)));
  });
  return found;
}

std::string ExplainFormat(const FormatFacts& format, const Profile& profile,
                          std::string_view label) {
  const query::Device device = query::DeviceFor(profile);
  Rows uses;
  for (const auto& [use, name] : kUses) {
    const query::Answer answer = device.Can(use, format.id);
    uses.push_back({name, answer ? "yes" : "no", answer ? "" : Why(answer)});
  }
  return Heading(format, fmt::format(" on {}", label)) + Columns(uses) + "\n" +
         Columns(Transfers(format, device)) + SeeAlso(format);
}

std::string ExplainFormat(const FormatFacts& format) {
  Rows rows;
  for (const ApiInfo& api : kApis) {
    const query::Device device = query::DeviceFor(Profile(api.api));
    // The uses that have the same answer share a line.
    std::vector<std::pair<std::string, Words>> groups;
    for (const auto& [use, name] : kUses) {
      const query::Answer answer = device.Can(use, format.id);
      std::string text = answer ? "yes" : "no";
      if (!answer.needs.empty() && answer.needs.front().api.empty())
        text = "with " + answer.needs.front().text;
      auto group = std::find_if(groups.begin(), groups.end(),
                                [&](const auto& each) { return each.first == text; });
      if (group == groups.end()) group = groups.insert(group, {text, {}});
      group->second.emplace_back(name);
    }
    Words lines;
    for (const auto& [text, names] : groups) lines.push_back(Join(names) + ": " + text);
    if (!rows.empty() && rows.back()[1] == Join(lines, "\n")) {
      rows.back()[0] += fmt::format(", {}", api.name);
    } else {
      rows.push_back({std::string(api.name), Join(lines, "\n")});
    }
  }
  return Heading(format, "") + Columns(rows) + SeeAlso(format) +
         "\nAdd --profile for the reasons, and for uploads, reads, copies and blits.\n";
}

std::string ListFormats(const Profile* profile) {
  std::optional<query::Device> device;
  if (profile != nullptr) device = query::TerseDeviceFor(*profile);
  Rows rows;
  for (const FormatFacts& format : query::Formats()) {
    if (!device || device->Can(query::Use::kTexture, format.id).yes ||
        device->Can(query::Use::kRenderbuffer, format.id).yes) {
      rows.push_back({format.name, Components(format)});
    }
  }
  return Listing(rows);
}

}  // namespace texgate::reference
