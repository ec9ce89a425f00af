#include "tests/engine/audit.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "validation/rules.h"

namespace texgate::tests {
namespace {

// "{}" or "{name}". Braces around a list of values are none.
bool HasPlaceholder(std::string_view text) {
  for (size_t open = text.find('{'); open != std::string_view::npos;
       open = text.find('{', open + 1)) {
    const size_t end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", open + 1);
    if (end == std::string_view::npos || text[end] == '}') return true;
  }
  return false;
}

bool WasRefused(const Scene::Step& step) {
  return !step.diagnostics.empty() && step.diagnostics.back().severity == "error";
}

std::string WithFix(const Scene& scene, size_t step, const Fix& fix) {
  std::vector<std::string> lines = scene.device;
  if (!fix.api.empty()) lines.front() = "@api " + std::string(fix.api);
  for (const std::string_view extension : fix.extensions) {
    lines.push_back("@extensions " + std::string(extension));
  }
  for (size_t i = 0; i < step; ++i) {
    // A refused call changed nothing, but might on the fix's device.
    lines.push_back(WasRefused(scene.steps[i]) ? "glGetError()" : scene.steps[i].call);
  }
  lines.insert(lines.end(), fix.calls.begin(), fix.calls.end());
  std::string script;
  for (const std::string& line : lines) script += line + "\n";
  return script;
}

// Not about the call itself, but about a texture or an image unit that it uses.
bool IsAboutAnObject(const Diagnostic& diagnostic) {
  return std::any_of(rules::All().begin(), rules::All().end(), [&](const Rule* rule) {
    return rule->name == diagnostic.rule && rule->outcome.subject != Outcome::Subject::kCall;
  });
}

// A draw that is no longer refused may still sample a texture that the script left incomplete.
std::string WhyItFails(const Recording& replay, size_t first_step, bool was_refused) {
  if (!replay.tally.passed()) return replay.faults;
  const std::vector<Scene::Step>& steps = replay.scenes.back().steps;
  for (size_t i = first_step; i < steps.size(); ++i) {
    for (const Diagnostic& diagnostic : steps[i].diagnostics) {
      const bool tolerated = i + 1 < steps.size() || (was_refused && IsAboutAnObject(diagnostic));
      if (diagnostic.severity == "error" || !tolerated) {
        return steps[i].call + " breaks " + std::string(diagnostic.rule) + "\n";
      }
    }
  }
  return {};
}

}  // namespace

std::string AuditWording(const Diagnostic& diagnostic) {
  const std::string text = ToText(diagnostic);
  if (diagnostic.headline.empty() || diagnostic.message.empty()) return "no words in " + text;
  if (diagnostic.spec.empty()) return "no section in " + text;
  if (HasPlaceholder(text)) return "a placeholder in " + text;
  for (const Fix& fix : diagnostic.fixes) {
    if (fix.text.empty() || fix.calls.empty()) return "an empty fix in " + text;
  }
  return {};
}

std::string AuditFix(const Scene& scene, size_t step, const Fix& fix) {
  const std::string script = WithFix(scene, step, fix);

  const std::string why =
      WhyItFails(RecordText(script, {.explain = false}), step, WasRefused(scene.steps[step]));
  return why.empty() ? "" : "the fix \"" + fix.text + "\" fails: " + why + script;
}

std::string Audit(const Recording& recording) {
  std::string faults;
  for (const Scene& scene : recording.scenes) {
    for (size_t i = 0; i < scene.steps.size(); ++i) {
      const auto note = [&](const std::string& fault) {
        if (!fault.empty()) faults += scene.steps[i].place + ": " + fault;
      };
      for (const Diagnostic& diagnostic : scene.steps[i].diagnostics) {
        note(AuditWording(diagnostic));
        for (const Fix& fix : diagnostic.fixes) note(AuditFix(scene, i, fix));
      }
    }
  }
  return faults;
}

}  // namespace texgate::tests
