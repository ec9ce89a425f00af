#include "tools/script/player.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <new>
#include <sstream>
#include <utility>
#include <vector>

#include "api/offer/offer.h"
#include "backends/cpu/cpu_backend.h"
#include "tools/script/call_player.h"
#include "tools/script/characters.h"
#include "tools/script/directives.h"
#include "tools/script/limits.h"
#include "tools/script/line_reader.h"
#include "tools/text/phrases.h"

namespace texgate::script {
namespace {

std::string UnreadableMessage() { return fmt::format("cannot be read: {}", CauseOfFailure()); }

std::string TooLongMessage(std::string_view what) {
  return fmt::format("{} is longer than the limit of {} bytes ({} MiB); blob(N) can stand for data",
                     what, kMaxLineBytes, kMaxLineBytes >> 20U);
}

// The echo of a call has its own spacing and an answer, and must be a line that can be read back.
bool EchoFits(std::string_view line, const CallLine& call) {
  constexpr size_t kRoomForAnswer = 4096;
  if (line.size() < kMaxLineBytes / 4) return true;
  std::string echo;
  call.AppendCall(echo);
  return echo.size() + kRoomForAnswer <= kMaxLineBytes;
}

class ScriptPlayer {
 public:
  ScriptPlayer(std::string_view file, Observer& observer, const PlayOptions& options)
      : observer_(observer), options_(options), location_{file} {}

  Tally Play(std::istream& input) {
    try {
      PlayLines(input);
    } catch (const std::bad_alloc&) {
      Mistake(location_, "this machine has too little memory for the line");
    }
    return tally_;
  }

 private:
  struct UnjudgedExtension {
    std::string_view name;
    Location location;
  };

  void PlayLines(std::istream& input) {
    LineReader reader(input);
    errno = 0;
    while (tally_.mistakes == 0 && observer_.WantsMore()) {
      const LineReader::Status status = reader.Next(line_);
      location_.line = reader.line_number();
      switch (status) {
        case LineReader::Status::kLine:
          if (const Failure failure = PlayLine()) Mistake(Locate(failure->where), failure->message);
          break;
        case LineReader::Status::kTooLong:
          return Mistake({location_.file, location_.line, 1}, TooLongMessage("the line"));
        case LineReader::Status::kUnreadable:
          return Mistake({location_.file}, UnreadableMessage());
        case LineReader::Status::kEnd:
          JudgeExtensions();
          if (tally_.calls == 0 && tally_.skipped == 0)
            observer_.OnWarning({location_.file}, "there are no calls in it");
          return;
      }
    }
  }

  Failure PlayLine() {
    const LineKind kind = Classify(line_);
    if (kind == LineKind::kBlank) return std::nullopt;
    return kind == LineKind::kDirective ? PlayDirective() : PlayCall();
  }

  Failure PlayDirective() {
    const std::vector<std::string_view> words = SplitDirective(line_);
    const bool sets_api = words.front() == "@api";
    if (sets_api) {
      JudgeExtensions();
    } else {
      AdoptDefaultProfile();
    }
    Directive directive;
    if (Failure failure = ApplyDirective(words, profile_, directive)) return failure;

    if (!directive.case_name.empty()) {
      case_name_ = directive.case_name;
      if (Printable(case_name_) != case_name_) {
        observer_.OnWarning(Locate(words[1]), "the name is not plain UTF-8, so it may look wrong");
      }
    } else if (sets_api) {
      if (calls_.context() != nullptr || skipping_) case_name_.clear();
      if (!has_api_ && has_unused_settings_) {
        observer_.OnWarning(Locate(words.front()),
                            "@api resets the directives above; put it first");
      }
      has_api_ = true;
    } else {
      has_unused_settings_ = true;
    }
    for (const auto& [where, name] : directive.extensions) {
      if (!IsUnjudged(name)) unjudged_.push_back({name, Locate(where)});
    }
    calls_.SetStage(nullptr);
    skipping_ = false;
    buffers_hold_texels_ = false;
    observer_.OnDirective(location_, directive.text);
    return std::nullopt;
  }

  Failure PlayCall() {
    Failure syntax_error = ParseCall(line_, call_);
    if (call_.name.empty()) return syntax_error;
    // The name comes first, as the arguments of a call that is not texgate's may be anything.
    const Signature* signature = FindSignature(call_.name);
    if (signature == nullptr) return Problem{call_.name, UnknownCallMessage(call_.name)};
    if (syntax_error) return syntax_error;
    if (!EchoFits(line_, call_)) {
      return Problem{call_.name, TooLongMessage("the call, with usual spacing and an answer,")};
    }
    if (calls_.context() == nullptr && !skipping_) {
      if (Failure failure = StartContext()) return failure;
    }
    if (skipping_) return std::nullopt;
    if (Failure failure = calls_.Play(*signature, call_)) return failure;

    const bool known = options_.keeps_texels || !NeedsTexels(*signature);
    const bool given = !call_.answers.empty();
    const bool checked = given && known;
    const bool matched = !checked || calls_.answer().Matches(call_);
    tally_ += {.calls = 1,
               .answers = checked ? 1 : 0,
               .mismatches = matched ? 0 : 1,
               .unchecked = given && !known ? 1 : 0};
    observer_.OnCall({.location = location_,
                      .case_name = case_name_,
                      .source = call_,
                      .call = *signature->call,
                      .arguments = calls_.arguments(),
                      .answer = signature->is_query() && known ? &calls_.answer() : nullptr,
                      .matched = matched,
                      .context = *calls_.context()});
    return std::nullopt;
  }

  // Of the call last played. One that was refused wrote nothing, whatever the texels are.
  bool NeedsTexels(const Signature& signature) {
    if (!signature.output || !signature.is_query() || calls_.answer().count == 0) return false;
    const Meaning output = signature.call->parameters()[*signature.output].meaning;
    if (output == Meaning::kPixels &&
        calls_.context()->state().PixelBuffer(Direction::kPack) != nullptr)
      buffers_hold_texels_ = true;
    return signature.reads_texels || (output == Meaning::kBytes && buffers_hold_texels_);
  }

  Failure StartContext() {
    AdoptDefaultProfile();
    if (!profile_) return Problem{call_.name, MissingApiMessage()};
    std::shared_ptr<Backend> backend =
        options_.make_backend ? options_.make_backend() : MakeCpuBackend();
    const std::shared_ptr<const Hardware> hardware = backend->DescribeHardware();
    const Profile profile =
        hardware ? offer::Fit(*profile_, *hardware, offer::UnstatedLimits::kDefaultsAtMost)
                 : *profile_;
    JudgeExtensions();
    has_unused_settings_ = false;
    if (hardware && SkipsUnlessHonoured(profile, *hardware)) return std::nullopt;
    std::unique_ptr<Stage> stage = Stage::Create(profile, std::move(backend));
    if (!stage) {
      return Problem{call_.name, hardware ? "the device cannot hold the window surface"
                                          : "the memory budget cannot hold the window surface"};
    }
    calls_.SetStage(std::move(stage),
                    [this](const Report& report) { observer_.OnReport(location_, report); });
    observer_.OnContext(*calls_.context());
    return std::nullopt;
  }

  bool SkipsUnlessHonoured(const Profile& fitted, const Hardware& hardware) {
    const std::vector<offer::Obstacle> obstacles = offer::ObstaclesTo(fitted, hardware);
    if (obstacles.empty()) return false;
    skipping_ = true;
    ++tally_.skipped;
    observer_.OnSkip({location_, case_name_, *profile_, obstacles});
    return true;
  }

  void AdoptDefaultProfile() {
    if (profile_ || !options_.profile) return;
    const Profile& profile = profile_.emplace(*options_.profile);
    const Location nowhere = {location_.file};
    for (const std::string& text : DirectivesFor(profile)) observer_.OnDirective(nowhere, text);
    for (const ExtensionInfo& extension : kExtensions) {
      if (profile.extensions().Has(extension.id)) unjudged_.push_back({extension.name, nowhere});
    }
  }

  bool IsUnjudged(std::string_view name) const {
    return std::any_of(unjudged_.begin(), unjudged_.end(),
                       [name](const UnjudgedExtension& each) { return each.name == name; });
  }

  // Waits until the list is whole, since a later line may bring what an extension depends on.
  void JudgeExtensions() {
    if (!profile_) return;
    for (const auto& [name, location] : unjudged_) {
      if (const auto warning = WarningAbout(name, *profile_))
        observer_.OnWarning(location, *warning);
    }
    unjudged_.clear();
  }

  Location Locate(std::string_view where) const {
    const auto offset = static_cast<size_t>(where.data() - line_.data());
    return {location_.file, location_.line,
            1 + static_cast<int64_t>(CountCharacters(line_.substr(0, offset)))};
  }

  void Mistake(const Location& location, std::string_view message) {
    ++tally_.mistakes;
    observer_.OnMistake(location, message);
  }

  Observer& observer_;
  const PlayOptions& options_;
  Tally tally_;

  Location location_;
  std::string_view line_;
  CallLine call_;

  std::optional<Profile> profile_;
  bool has_api_ = false;
  bool has_unused_settings_ = false;
  bool skipping_ = false;  // Until the next directive.
  bool buffers_hold_texels_ = false;
  std::vector<UnjudgedExtension> unjudged_;
  std::string case_name_;
  CallPlayer calls_;
};

}  // namespace

Tally& Tally::operator+=(const Tally& more) {
  calls += more.calls;
  answers += more.answers;
  mismatches += more.mismatches;
  mistakes += more.mistakes;
  skipped += more.skipped;
  unchecked += more.unchecked;
  return *this;
}

Tally Play(std::istream& input, std::string_view name, Observer& observer,
           const PlayOptions& options) {
  return ScriptPlayer(name, observer, options).Play(input);
}

Tally PlayText(std::string_view script, Observer& observer, const PlayOptions& options) {
  std::istringstream input{std::string(script)};
  return Play(input, "<script>", observer, options);
}

Tally PlayFile(const std::string& path, Observer& observer, const PlayOptions& options) {
  std::ifstream input(path, std::ios::binary);
  if (input) return Play(input, path, observer, options);
  observer.OnMistake({path}, UnreadableMessage());
  return {.mistakes = 1};
}

}  // namespace texgate::script
