#include <fmt/core.h>

#include "formats/token_name.h"
#include "tools/compare/model.h"
#include "tools/compare/reproducers.h"
#include "tools/script/answer.h"
#include "tools/script/directives.h"
#include "tools/script/problem.h"
#include "tools/text/wrap.h"

namespace texgate::compare {
namespace {

std::string PixelsOf(const sequence::BoundStep& read) {
  const size_t last = read.step().values.size() - 1;
  script::Answer answer;
  answer.SetOutput(read.memory(last).data(), read.written(), read.step().ElementAt(last), SIZE_MAX);
  return answer.ToString();
}

}  // namespace

std::string Heading(const Difference& difference, std::string_view driver) {
  // In C, a line that ends in a backslash or in its trigraph would take in the next.
  const auto comment = [](const std::string& text) {
    std::string safe = script::Printable(text);
    std::erase_if(safe, [](char each) { return each == '\\' || each == '?'; });
    return Paragraph("// ", safe);
  };
  return comment(fmt::format("{} [{}]", Summary(difference), difference.rule)) +
         comment("why: " + difference.reason) + comment("spec: " + difference.spec) +
         comment(fmt::format("driver: {}", driver));
}

std::string ToScript(const Reproducer& reproducer, std::string_view driver) {
  const auto& [lead, difference] = reproducer;
  std::string script = Heading(difference, driver) + sequence::Sequence{lead.profile}.ToScript();
  Model model(lead.profile);
  for (const sequence::Step& step : lead.steps) {
    script += step.ToScript() + '\n';
    if (model.Make(sequence::BoundStep(step)).error != GL_NO_ERROR) script += "glGetError()\n";
  }
  script += difference.step.ToScript();
  if (difference.check.of == Check::Of::kError || difference.check.of == Check::Of::kSurvival)
    return fmt::format("{}\nglGetError() = {}\n", script, difference.expected);
  if (!difference.step.call->FindParameter("pixels"))
    return fmt::format("{} = {}\n", script, difference.expected);
  const sequence::BoundStep read(difference.step);
  model.Make(read);
  return fmt::format("{} = {}\n", script, PixelsOf(read));
}

}  // namespace texgate::compare
