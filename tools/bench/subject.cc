#include "tools/bench/subject.h"

#include <dlfcn.h>
#include <fmt/format.h>

#include <variant>

#include "texgate/context.h"
#include "tools/driver/egl_context.h"

namespace texgate::bench {
namespace {

using Use = std::function<void(const Gl&)>;

std::string UseFunctions(const driver::Lookup& lookup, const Use& use) {
  const Gl gl = {driver::FunctionFinder(lookup)};
  if (!gl.find.missing().empty()) return "it has no " + gl.find.missing();
  use(gl);
  const GLenum error = gl.get_error();
  return error == GL_NO_ERROR ? "" : fmt::format("it raised the error {:#x}", error);
}

std::string WithTexgate(const std::string& library, const Use& use) {
  void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) return dlerror();
  driver::FunctionFinder symbols([handle](const char* name) { return dlsym(handle, name); });
  const decltype(&tg_context_create_cpu) create = symbols.Required("tg_context_create_cpu");
  const decltype(&tg_context_destroy) destroy = symbols.Required("tg_context_destroy");
  const decltype(&tg_make_current) make_current = symbols.Required("tg_make_current");
  const decltype(&tg_get_proc_address) proc_address = symbols.Required("tg_get_proc_address");
  if (!symbols.missing().empty()) return "it has no " + symbols.missing();
  tg_context* context = create("es3.2");
  if (context == nullptr) return "it makes no context";
  make_current(context);
  const auto lookup = [&](const char* name) {
    return std::string_view(name).starts_with("tg_") ? dlsym(handle, name) : proc_address(name);
  };
  std::string problem = UseFunctions(lookup, use);
  destroy(context);
  return problem;
}

}  // namespace

Subject Texgate(const std::string& library) {
  return {"texgate", [library](const Use& use) { return WithTexgate(library, use); }};
}

Subject Peer(const std::string& name, const std::string& library, bool no_error) {
  const auto with_context = [library, no_error](const Use& use) {
    const auto opened =
        driver::EglContext::Open(library, {.swiftshader_first = true, .no_error = no_error});
    if (const auto* failure = std::get_if<driver::Failure>(&opened)) return failure->message;
    return UseFunctions(std::get<0>(opened)->lookup(), use);
  };
  return {name, with_context, no_error};
}

std::string Describe(const Gl& gl) {
  const PFNGLGETSTRINGPROC get_string = gl.find.Optional("glGetString");
  const auto text = [&](GLenum name) {
    const GLubyte* found = get_string != nullptr ? get_string(name) : nullptr;
    return found != nullptr ? reinterpret_cast<const char*>(found) : "unknown";
  };
  return fmt::format("{}, {}", text(GL_VERSION), text(GL_RENDERER));
}

}  // namespace texgate::bench
