#include "tools/compare/driver_player.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "formats/extension.h"
#include "tools/compare/reduction.h"
#include "tools/script/arguments.h"
#include "tools/script/directives.h"
#include "tools/script/limits.h"
#include "tools/text/phrases.h"

namespace texgate::compare {
namespace {

using child::GlReply;

std::vector<std::string_view> OnlyIn(const Profile& profile, const Profile& other) {
  std::vector<std::string_view> names;
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile.Supports(extension.id) && !other.Supports(extension.id) &&
        !extension.core.Holds(other.api(), {}))
      names.push_back(extension.name);
  }
  return names;
}

// Empty if the driver's is the very device that the script describes.
std::string DescribeOtherDevice(const Profile& script, const Profile& driver) {
  if (script::DirectivesFor(script) == script::DirectivesFor(driver)) return "";
  const size_t more = OnlyIn(driver, script).size();
  if (more == 0 && script.api() == driver.api())
    return "the driver has its own limits and surface, so its answers may rightly differ";
  return fmt::format("the driver gives {} with {}, so its answers may rightly differ",
                     Info(driver.api()).name, Counted(more, "more extension"));
}

// Where the driver has written, by the filler that it has changed.
Written ChangedPart(const std::vector<std::byte>& output, script::ElementType type) {
  const auto last = std::find_if(output.rbegin(), output.rend(),
                                 [](std::byte each) { return each != script::kBlobByte; });
  const size_t elements = (static_cast<size_t>(output.rend() - last) + type.bytes - 1) / type.bytes;
  const auto bytes =
      static_cast<int64_t>(std::min(elements, output.size() / type.bytes) * type.bytes);
  return {Meaning::kNumber, 0, 1, bytes, bytes};
}

}  // namespace

void DriverPlayer::OnDirective(const script::Location& location, std::string_view text) {
  End();
  output_.OnDirective(location, text);
}

void DriverPlayer::OnContext(Context& context) {
  End();
  is_new_ = true;
  output_.OnContext(context);
}

void DriverPlayer::OnReport(const script::Location& /*location*/, const Report& report) {
  refused_ = refused_ || report.finding.refused;
}

void DriverPlayer::OnWarning(const script::Location& location, std::string_view message) {
  output_.OnWarning(location, message);
}

void DriverPlayer::OnMistake(const script::Location& location, std::string_view message) {
  ++tally_.mistakes;
  output_.OnMistake(location, message);
}

void DriverPlayer::Skip(const script::Location& location, std::string_view why) {
  End();
  ++tally_.skipped;
  if (said_.emplace(why).second)
    output_.OnWarning(location, fmt::format("skipped to the next directive: {}", why));
}

void DriverPlayer::Die(const script::Location& location, std::string_view when) {
  translator_.reset();
  ++tally_.mismatches;
  output_.OnWarning(location, fmt::format("the driver {} {}", driver_.death(), when));
}

void DriverPlayer::Begin(const script::PlayedCall& played) {
  const Profile& wanted = played.context.state().caps.profile();
  if (IsWebgl(wanted.api())) return Skip(played.location, "an EGL driver has no WebGL");
  const auto opened = driver_.Open(RequestFor(wanted));
  if (std::holds_alternative<driver::Failure>(opened))
    return Skip(played.location,
                fmt::format("the driver gives no context of {}", Info(wanted.api()).title));
  const Profile& given = std::get<child::OpenedContext>(opened).described.profile;
  if (const auto lacking = OnlyIn(wanted, given); !lacking.empty())
    return Skip(played.location, fmt::format("the driver lacks {}", fmt::join(lacking, ", ")));
  if (const std::string other = DescribeOtherDevice(wanted, given);
      !other.empty() && said_.insert(other).second)
    output_.OnWarning(played.location, other);
  translator_.emplace(driver_);
  error_ = GL_NO_ERROR;
}

void DriverPlayer::End() {
  if (!translator_) return;
  translator_.reset();
  if (driver_.Close() != GlReply::Fate::kReturned)
    Die({file_, line_}, "as it destroys the context");
}

script::Answer DriverPlayer::AnswerOf(const script::PlayedCall& played, const GlReply& reply) {
  script::Answer answer = *played.answer;
  if (played.call.result) {
    answer.SetResult(reply.result, *played.call.result);
    return answer;
  }
  const Written* ours = std::get<Pointer>(played.arguments.back()).written;
  Written written = refused_ || ours == nullptr ? ChangedPart(reply.output, answer.type) : *ours;
  if (reply.error != GL_NO_ERROR) written = {};
  const bool shown = answer.shown;
  answer.SetOutput(reply.output.data(), written, answer.type, SIZE_MAX);
  answer.shown = shown && answer.count <= script::kMaxPrintedPixelValues;
  if (const std::optional<ObjectKind> kind = KindNamedBy(answer.meaning)) {
    for (script::Number& name : answer.values)
      name = script::Number::Integer(
          translator_->names().ToSequence(*kind, static_cast<GLuint>(name.integer)));
  }
  return answer;
}

// texgate has made the call by now. Those that need its state on a driver do not change that.
void DriverPlayer::OnCall(const script::PlayedCall& played) {
  if (std::exchange(is_new_, false)) Begin(played);
  file_ = played.location.file;
  line_ = played.location.line;
  const State& state = played.context.state();
  const sequence::Step step(played.call, played.arguments);
  const char* obstacle = translator_ ? translate::ObstacleTo(state, step, refused_) : nullptr;
  if (obstacle != nullptr)
    Skip(played.location, fmt::format("{} cannot be played: {}", played.call.name, obstacle));
  GlReply reply;
  if (translator_ && played.call.name == "glGetError") {
    reply.result = std::exchange(error_, GLenum{GL_NO_ERROR});
  } else if (translator_) {
    reply = translator_->Play(state, step);
    if (error_ == GL_NO_ERROR) error_ = reply.error;
  }
  if (reply.fate == GlReply::Fate::kMissing) {
    Skip(played.location, fmt::format("the driver lacks what {} needs", played.call.name));
  } else if (!reply.returned()) {
    Die(played.location, fmt::format("in {}", played.call.name));
  }
  if (translator_) {
    // What goes to a pack buffer stays in the driver.
    const bool known =
        played.answer != nullptr && (played.call.result || step.values.back().client);
    const script::Answer answer = known ? AnswerOf(played, reply) : script::Answer();
    script::PlayedCall theirs = played;
    theirs.answer = known ? &answer : nullptr;
    theirs.matched = !theirs.checked() || answer.Matches(played.source);
    tally_ += {.calls = 1,
               .answers = theirs.checked() ? 1 : 0,
               .mismatches = theirs.matched ? 0 : 1,
               .unchecked = !known && !played.source.answers.empty() ? 1 : 0};
    output_.OnCall(theirs);
  }
  refused_ = false;
}

script::Tally DriverPlayer::Finish() {
  End();
  return tally_;
}

}  // namespace texgate::compare
