#include "tools/trace/contexts.h"

#include <fmt/core.h>

#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

int64_t Handle(std::string_view value) { return IntegerOf(value).value_or(0); }

bool Contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool Failed(const Record& record) {
  const std::string_view result = record.result;
  return record.incomplete || result == "EGL_FALSE" || result == "False" || result == "FALSE" ||
         result.starts_with("EGL_NO_") || IntegerOf(result) == 0;
}

// "EGL_", "GLX_" or "WGL_".
std::string PrefixOfTokens(std::string_view call) {
  if (call.starts_with("egl")) return "EGL_";
  return call.starts_with("glX") ? "GLX_" : "WGL_";
}

}  // namespace

Objection Contexts::Hear(const Record& record) {
  if (Failed(record)) return std::nullopt;
  const std::string_view name = record.name;
  const std::string_view verb = name.substr(3);
  const uint64_t thread = record.thread.value_or(0);
  if (verb.starts_with("CreateContext") || verb == "CreateNewContext") {
    const Request request = RequestOf(record);
    if (contexts_.size() < kMaxContexts) contexts_[Handle(record.result)] = Create(request, record);
  } else if (verb == "MakeCurrent" || verb.starts_with("MakeContextCurrent") ||
             verb == "SetCurrentContext") {
    MakeCurrent(record);
  } else if (verb == "DestroyContext" || verb == "DeleteContext") {
    if (!record.arguments.empty()) contexts_.erase(Handle(record.arguments.back()));
  } else if (name == "eglTerminate") {
    const int64_t display = Handle(record.Argument(0));
    std::erase_if(contexts_, [&](const auto& entry) { return entry.second->display == display; });
  } else if (name == "eglReleaseThread") {
    current_.erase(thread);
    binds_desktop_.erase(thread);
  } else if (name == "eglBindAPI") {
    binds_desktop_[thread] = record.Argument(0) == "EGL_OPENGL_API";
  } else if (name == "eglGetConfigAttrib") {
    if (const std::optional<int64_t> value = IntegerOf(record.Argument(3)))
      config_attributes_[{Handle(record.Argument(1)), std::string(record.Argument(2))}] = *value;
  } else if (name.starts_with("eglCreate") && Contains(name, "Surface") &&
             !record.arguments.empty()) {
    surfaces_[Handle(record.result)] = {Handle(record.Argument(1)),
                                        Contains(record.arguments.back(), "EGL_GL_COLORSPACE")};
  } else if (name == "eglDestroySurface") {
    surfaces_.erase(Handle(record.Argument(1)));
  }
  if (contexts_.size() < kMaxContexts && current_.size() < kMaxContexts) return std::nullopt;
  return fmt::format("this reaches the limit of {} contexts at one time", kMaxContexts);
}

Contexts::Request Contexts::RequestOf(const Record& record) const {
  const std::string prefix = PrefixOfTokens(record.name);
  const std::string_view list = record.arguments.empty() ? "" : record.arguments.back();
  std::optional<int64_t> major = IntegerOf(AttributeIn(list, prefix + "CONTEXT_MAJOR_VERSION"));
  if (!major) major = IntegerOf(AttributeIn(list, "EGL_CONTEXT_CLIENT_VERSION"));
  const int64_t minor = Handle(AttributeIn(list, prefix + "CONTEXT_MINOR_VERSION"));
  const auto bound = binds_desktop_.find(record.thread.value_or(0));
  const bool is_desktop =
      prefix == "EGL_" ? bound != binds_desktop_.end() && bound->second
                       : !Contains(AttributeIn(list, prefix + "CONTEXT_PROFILE_MASK"), "_ES");
  Request request = {is_desktop ? Dialect::kDesktop : Dialect::kEs, !is_desktop && !major,
                     driver::ApiNumbered(major.value_or(2), minor),
                     Handle(record.Argument(prefix == "WGL_" ? 1 : 2))};
  if (!is_desktop && major == 1) request.dialect = Dialect::kEs1;
  return request;
}

std::shared_ptr<RecordedContext> Contexts::Create(const Request& request, const Record& record) {
  auto context = std::make_shared<RecordedContext>();
  context->dialect = request.dialect;
  context->dialect_is_a_guess = request.is_a_guess;
  context->display = Handle(record.Argument(0));
  if (request.dialect != Dialect::kEs) return context;
  for (const audit::Lane* lane : lanes_) lane->Offers(request.api, record.place, record.name);

  const auto found = request.shared != 0 ? contexts_.find(request.shared) : contexts_.end();
  const RecordedContext* shared =
      found != contexts_.end() && found->second->shadows ? found->second.get() : nullptr;
  Testimony& testimony = testimonies_[request.api];
  context->testimony = &testimony;
  context->testimony_revision = testimony.revision();
  context->shadows.emplace(lanes_, shared != nullptr ? &*shared->shadows : nullptr,
                           testimony.Driver(), &testimony);
  context->programs = shared != nullptr ? shared->programs : std::make_shared<Programs>();
  return context;
}

std::shared_ptr<RecordedContext> Contexts::Presume(Dialect dialect, const Record& record) {
  // No program has made a context and an object in fewer calls.
  constexpr int64_t kFewestCalls = 10;
  began_midway_ = true;
  std::shared_ptr<RecordedContext> context = Create({dialect}, record);
  if (context->shadows && record.place.call >= kFewestCalls)
    context->shadows->ForEach([](audit::Shadow& shadow) { shadow.BeginMidway(); });
  return context;
}

void Contexts::MakeCurrent(const Record& record) {
  const uint64_t thread = record.thread.value_or(0);
  const int64_t handle = record.arguments.empty() ? 0 : Handle(record.arguments.back());
  any_made_current_ = true;
  if (handle == 0) {
    current_.erase(thread);
    return;
  }
  std::shared_ptr<RecordedContext>& context = contexts_[handle];
  if (!context) {
    const bool is_egl = record.name.starts_with("egl");
    context =
        implied_ ? std::move(implied_) : Presume(is_egl ? Dialect::kEs : Dialect::kDesktop, record);
  }
  std::shared_ptr<RecordedContext>& current = current_[thread];
  lacks_threads_ =
      lacks_threads_ || (!record.thread && current && current != context && contexts_.size() > 1);
  current = context;
  if (!context->shadows) return;
  const audit::Window window = WindowFor(record);
  context->shadows->ForEach([&](audit::Shadow& shadow) { shadow.SetWindow(window); });
}

audit::Window Contexts::WindowFor(const Record& record) const {
  if (record.name != "eglMakeCurrent") return {};
  const int64_t drawn = Handle(record.Argument(1));
  audit::Window window;
  if (const auto surface = surfaces_.find(drawn); surface != surfaces_.end()) {
    window =
        audit::WindowOf([&](const audit::ConfigAttribute& attribute) -> std::optional<int64_t> {
          const auto found =
              config_attributes_.find({surface->second.config, std::string(attribute.name)});
          return found != config_attributes_.end() ? std::optional(found->second) : std::nullopt;
        });
    window.exact = window.exact && !surface->second.has_colour_space;
  }
  window.surface.present = drawn != 0;
  window.reads_another = Handle(record.Argument(2)) != drawn;

  return window;
}

RecordedContext* Contexts::CurrentFor(const Record& record) {
  if (!any_made_current_) {
    if (!implied_) implied_ = Presume(Dialect::kEs, record);
    return implied_.get();
  }
  const auto found = current_.find(record.thread.value_or(0));
  return found != current_.end() ? found->second.get() : nullptr;
}

}  // namespace texgate::trace
