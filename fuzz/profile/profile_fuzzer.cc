// Reads any bytes as a profile file, and as a profile string.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <sstream>
#include <string>
#include <string_view>
#include <system_error>
#include <variant>

#include "api/offer/offer.h"
#include "backends/null/null_backend.h"
#include "core/profile_string.h"
#include "fuzz/profile/loading.h"
#include "fuzz/support/require.h"
#include "fuzz/support/text.h"
#include "tools/script/player.h"

namespace texgate::fuzz {
namespace {

// Empty if it was refused.
std::string DirectivesOf(const Loading& loading) {
  const auto* loaded = std::get_if<profile::Loaded>(&loading);
  return loaded == nullptr ? "" : Directives(loaded->profile);
}

void CheckRoundTrips(const Profile& profile) {
  const std::string directives = Directives(profile);
  const Loading again = LoadAsFile(directives);
  Require(DirectivesOf(again) == directives, "these directives:\n{}read back as:\n{}{}", directives,
          Messages(again), DirectivesOf(again));

  const std::string string = offer::ProfileString(profile);
  const auto parsed = ParseProfile(string);
  const auto* same = std::get_if<Profile>(&parsed);
  Require(same != nullptr && offer::ProfileString(*same) == string,
          "the string {} does not read back as itself", string);

  script::Observer silent;
  const script::Tally tally = script::PlayText(directives + "glGetError() = GL_NO_ERROR", silent,
                                               {.make_backend = [] { return MakeNullBackend(); }});
  Require(tally.passed(), "no context can be made of:\n{}", directives);
}

bool IsPlainAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](unsigned char byte) { return byte != 0 && byte != '\r' && byte < 0x80; });
}

// UTF-16 with a byte-order mark, and CRLF.
std::string AsWindowsSavesIt(std::string_view ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char character : ascii) {
    if (character == '\n') bytes += {'\r', '\0'};
    bytes += {character, '\0'};
  }
  return bytes;
}

void CheckFile(std::string_view input) {
  const Loading loading = LoadAsFile(input);
  const std::string messages = Messages(loading);
  RequirePrintable(messages);
  for (const std::string_view line : Split(messages, '\n'))
    Require(line.starts_with("<stdin>:"), "this message has no place: {}", line);
  if (const auto* loaded = std::get_if<profile::Loaded>(&loading)) CheckRoundTrips(loaded->profile);

  if (!IsPlainAscii(input)) return;
  const Loading other = LoadAsFile(AsWindowsSavesIt(input));
  Require(Messages(other) == messages && DirectivesOf(other) == DirectivesOf(loading),
          "in UTF-16 it reads as:\n{}{}and not as:\n{}{}", Messages(other), DirectivesOf(other),
          messages, DirectivesOf(loading));
}

// What is not a string is taken for a path, and the target must read no file.
bool MayNameFile(std::string_view argument) {
  std::error_code ignored;
  return argument == "-" || argument.find('\0') != std::string_view::npos ||
         std::filesystem::exists(argument, ignored);
}

void CheckString(std::string_view input) {
  const auto parsed = ParseProfile(input);
  if (const auto* error = std::get_if<ProfileError>(&parsed)) {
    Require(error->offset <= input.size(), "the error is at {}, beyond the string's {} bytes",
            error->offset, input.size());
  }
  if (MayNameFile(input)) return;
  std::istringstream nothing;
  const Loading loading = profile::Load(input, std::nullopt, nothing);
  RequirePrintable(Messages(loading));
  if (const auto* profile = std::get_if<Profile>(&parsed)) {
    Require(DirectivesOf(loading) == Directives(*profile),
            "the library reads the string as:\n{}but the command as:\n{}{}", Directives(*profile),
            Messages(loading), DirectivesOf(loading));
  }
}

}  // namespace
}  // namespace texgate::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view input = texgate::fuzz::AsText(data, size);
  texgate::fuzz::CheckFile(input);
  texgate::fuzz::CheckString(input);
  return 0;
}
