#include "validation/labels.h"

#include <algorithm>

#include "validation/common.h"
#include "validation/objects.h"

namespace texgate {
namespace {

Verdict CheckIdentifier(const State& state, const Labelled& of) {
  if (!of.identifier) return {};
  return CheckToken<rules::kDebugTokenInvalid>(state, kLabelSpaces, "identifier", *of.identifier);
}

Verdict CheckLabelled(const State& state, const Labelled& of) {
  const std::optional<ObjectName> object = of.object();
  if (!object) {
    return Broken<rules::kLabelledObjectUnknown>(
        of.identifier ? Operand(*of.identifier) : Operand("sync object"), of.name);
  }
  // ES 3.0 section 3.8.2: a sampler comes into being with any use of its name.
  if (object->kind == ObjectKind::kSampler && state.NameInUse(*object)) return {};
  return CheckKnown(state, "name", *object);
}

}  // namespace

std::optional<ObjectName> Labelled::object() const {
  const LabelSpace* space = FindToken(kLabelSpaces, identifier.value_or(GL_NONE));
  if (space == nullptr || !space->kind) return std::nullopt;
  return ObjectName{*space->kind, static_cast<GLuint>(name)};
}

std::string_view LabelQuery::Cut(std::string_view whole) const {
  return label.null() ? whole : whole.substr(0, static_cast<size_t>(std::max(room - 1, 0)));
}

Verdict CheckLabelText(const CountedText& label) {
  if (label.characters.null()) return {};
  return CheckText("label", label, GL_MAX_LABEL_LENGTH, kMaxLabelLength);
}

Verdict CheckLabelChange(const State& state, const LabelChange& change) {
  if (Verdict verdict = CheckIdentifier(state, change.of)) return verdict;
  if (Verdict verdict = CheckLabelText(change.label)) return verdict;
  return CheckLabelled(state, change.of);
}

Verdict CheckLabelQuery(const State& state, const LabelQuery& query) {
  if (Verdict verdict = CheckIdentifier(state, query.of)) return verdict;
  if (Verdict verdict = CheckNotNegative("bufSize", query.room)) return verdict;
  if (Verdict verdict = CheckLabelled(state, query.of)) return verdict;
  if (!query.length.null()) {
    if (Verdict verdict = CheckArray("length", query.length, 1)) return verdict;
  }
  if (query.label.null() || query.room == 0) return {};
  return CheckRoom("label", query.label,
                   std::ssize(query.Cut(LabelOf(state, query.of.object().value()))) + 1);
}

std::string_view LabelOf(const State& state, ObjectName object) {
  return State::WithNames(state, object.kind, [&](const auto& names) {
    const auto* found = names.Find(object.name);
    return found != nullptr ? std::string_view{found->label} : std::string_view();
  });
}

}  // namespace texgate
