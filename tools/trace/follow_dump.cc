#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "tools/text/phrases.h"
#include "tools/trace/binding.h"
#include "tools/trace/contexts.h"
#include "tools/trace/dump_reader.h"
#include "tools/trace/follow.h"
#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

using audit::Shadow;
using Standing = ShadowSet::Standing;

constexpr std::array<std::string_view, 4> kWindowSystems = {"egl", "glX", "wgl", "CGL"};
constexpr std::array<std::string_view, 6> kOnlyInDesktop = {
    "glBegin", "glOrtho", "glPolygonMode", "glDrawBuffer", "glClearDepth", "glTexImage1D"};
constexpr std::array<std::string_view, 2> kFixedFunction = {"glMatrixMode", "glEnableClientState"};

// What the call shows its context to be; empty if it does not.
std::optional<Dialect> DialectShownBy(const Record& record) {
  if (std::ranges::count(kOnlyInDesktop, record.name) != 0) return Dialect::kDesktop;
  if (std::ranges::count(kFixedFunction, record.name) != 0) return Dialect::kEs1;
  if (record.name != "glGetString" || record.Argument(0) != "GL_VERSION" ||
      !record.result.starts_with('"'))
    return std::nullopt;
  if (record.result.starts_with("\"OpenGL ES-")) return Dialect::kEs1;
  return record.result.starts_with("\"OpenGL ES") ? Dialect::kEs : Dialect::kDesktop;
}

class DumpFollower {
 public:
  explicit DumpFollower(Lanes lanes) : contexts_(lanes) {}

  Objection Follow(const Record& record) {
    const bool is_gl = record.name.starts_with("gl");
    if (record.name == "eglBindTexImage" || record.name == "eglReleaseTexImage") {
      const std::array<Argument, 1> target = {int64_t{GL_TEXTURE_2D}};
      if (RecordedContext* context = contexts_.CurrentFor(record);
          context != nullptr && context->shadows)
        context->shadows->ForEach(
            [&](Shadow& shadow) { shadow.Follow(audit::Bearing::kChangesBoundTexture, target); });
    }
    if (std::ranges::count(kWindowSystems, record.name.substr(0, 3)) != 0)
      return contexts_.Hear(record);
    if (!is_gl) return std::nullopt;
    RecordedContext* context = contexts_.CurrentFor(record);
    if (context == nullptr) {
      ++calls_without_context_;
      return std::nullopt;
    }
    if (context->dialect_is_a_guess) SettleDialect(record, *context);
    ++CallsIn(context->dialect);
    if (context->dialect != Dialect::kEs) return std::nullopt;
    if (context->dialect_is_a_guess) ++calls_of_guesses_;
    return FollowGl(record, *context);
  }

  void Conclude(Followed& followed, bool is_users_dump) {
    if (testimony_ != nullptr) followed.device = testimony_->Describe();
    if (is_users_dump && testimony_ != nullptr && !testimony_->has_strings())
      followed.device += "; apitrace dump leaves the strings out without --verbose";
    const int64_t desktop = CallsIn(Dialect::kDesktop);
    const int64_t others = desktop + CallsIn(Dialect::kEs1);
    const std::string_view other = desktop != 0 ? "desktop OpenGL" : "OpenGL ES 1";
    if (others != 0 && CallsIn(Dialect::kEs) == calls_of_guesses_) {
      followed.mistake = {0,
                          fmt::format("it is a recording of {}, and texgate knows only OpenGL ES "
                                      "2.0 and later",
                                      other)};
      followed.device.clear();
      followed.is_foreign = true;
      return;
    }
    const auto warn = [&](std::string message) {
      followed.warnings.push_back({0, std::move(message)});
    };
    if (others != 0) warn(fmt::format("passed over {} of {}", Counted(others, "call"), other));
    if (calls_without_context_ != 0)
      warn(fmt::format("passed over {} with no current context",
                       Counted(calls_without_context_, "call")));
    if (contexts_.began_midway())
      warn(
          "it uses a context that it does not create, which is taken to be one of OpenGL "
          "ES");
    if (!binding_.unknown_token().empty())
      warn(fmt::format(
          "{} is not a known token; what a call with such a token changes gets no verdict",
          binding_.unknown_token()));
    if (contexts_.lacks_threads())
      warn(
          "it has several contexts and no thread ids; if it had several threads, dump it with "
          "--thread-ids=yes");
    followed.lacks_gl = CallsIn(Dialect::kEs) == 0 && !followed.mistake && !followed.cut;
    if (followed.lacks_gl)
      followed.mistake = {
          0,
          "there are no calls of OpenGL ES in it; record a program with: apitrace trace --api egl"};
  }

 private:
  int64_t& CallsIn(Dialect dialect) { return calls_[static_cast<size_t>(dialect)]; }

  static void SettleDialect(const Record& record, RecordedContext& context) {
    const std::optional<Dialect> shown = DialectShownBy(record);
    if (!shown || (*shown == Dialect::kEs && !context.shadows)) return;
    context.dialect = *shown;
    // Desktop GL has the calls of ES 1 too.
    context.dialect_is_a_guess = *shown == Dialect::kEs1;
  }

  Objection FollowGl(const Record& record, RecordedContext& context) {
    ShadowSet& shadows = *context.shadows;
    Testimony& testimony = *context.testimony;
    testimony_ = &testimony;
    if (record.name.starts_with("glGet")) testimony.Hear(record);
    if (std::exchange(context.testimony_revision, testimony.revision()) != testimony.revision()) {
      const driver::DriverProfile driver = testimony.Driver();
      shadows.ForEach([&](Shadow& shadow) { shadow.SetDriver(driver); });
    }
    const audit::Treatment treatment = audit::TreatmentOf(record.name);
    if (treatment.judge != nullptr && treatment.bearing) {
      Make({*treatment.judge, {}}, record, context, Standing::kJudged);
    } else if (treatment.judge != nullptr) {
      if (Objection objection = binding_.Bind(*treatment.judge, record)) return objection;
      const Standing own = record.fake ? Standing::kAdded : Standing::kJudged;
      Make({*treatment.judge, binding_.arguments()}, record, context,
           binding_.exact() ? own : Standing::kInexact);
    } else if (treatment.bearing) {
      binding_.BindLoosely(record);
      shadows.ForEach(
          [&](Shadow& shadow) { shadow.Follow(*treatment.bearing, binding_.arguments()); });
    } else {
      context.programs->Hear(record, context.program);
    }
    return std::nullopt;
  }

  static void Make(const audit::Made& made, const Record& record, RecordedContext& context,
                   Standing standing) {
    if (made.role.samples) {
      const std::vector<audit::Lookup> lookups =
          context.program ? context.program->executable.Lookups() : std::vector<audit::Lookup>();
      context.shadows->ForEach([&](Shadow& shadow) { shadow.SetLookups(lookups); });
    }
    context.shadows->Make(made, record.place, record.name, standing);
  }

  Contexts contexts_;
  Binding binding_;
  const Testimony* testimony_ = nullptr;  // The last that was used.
  std::array<int64_t, 3> calls_ = {};
  int64_t calls_of_guesses_ = 0;
  int64_t calls_without_context_ = 0;
};

}  // namespace

Followed FollowDump(std::istream& input, Lanes lanes, bool has_lines) {
  DumpReader reader(input, has_lines);
  DumpFollower follower(lanes);
  Followed followed;
  while (const Record* record = reader.Next()) {
    ++followed.calls;
    if (const Objection objection = follower.Follow(*record)) {
      followed.mistake = {
          record->place.line,
          has_lines ? *objection : fmt::format("call {}: {}", record->place.call, *objection)};
      break;
    }
    if (record->incomplete && !followed.cut) {
      followed.cut = {
          record->place.line,
          fmt::format(
              "the recording is cut off in {}, which never returned",
              record->place.call >= 0 ? fmt::format("call {}", record->place.call) : "this call")};
    }
  }
  if (reader.cut()) followed.cut = reader.cut();
  if (reader.mistake()) followed.mistake = reader.mistake();
  follower.Conclude(followed, has_lines);

  return followed;
}

}  // namespace texgate::trace
