#include "tools/compare/sweep.h"

#include <span>

#include "tools/sequence/values.h"

namespace texgate::compare {
namespace {

// The parameter that decides which tokens the later ones take.
std::optional<size_t> SubjectOf(const Call& call) {
  for (const char* name : {"pname", "internalformat", "format"}) {
    if (const std::optional<size_t> index = call.FindParameter(name)) return index;
  }
  return std::nullopt;
}

}  // namespace

std::optional<sequence::Step> Sweep::Next(Api api, const sequence::Step& step) {
  const std::optional<size_t> subject = SubjectOf(*step.call);
  // From the end, as the first parameters are swept with any subject.
  for (size_t i = step.values.size(); i-- > 0;) {
    const Parameter& parameter = step.call->parameters()[i];
    if (parameter.passing != Passing::kValue) continue;
    const std::span<const GLenum> tokens = sequence::Tokens(parameter.vocabulary);
    if (tokens.empty()) continue;
    const auto about =
        static_cast<GLenum>(subject && *subject < i ? step.values[*subject].integer : 0);
    size_t& given = given_[{api, step.call, i, about}];
    if (given == tokens.size()) continue;
    sequence::Step changed = step;
    changed.SetAt(i, tokens[given++]);
    return changed;
  }
  return std::nullopt;
}

}  // namespace texgate::compare
