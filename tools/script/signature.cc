#include "tools/script/signature.h"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "tools/script/known_names.h"
#include "tools/script/problem.h"
#include "tools/script/stage.h"

namespace texgate::script {
namespace {

using SignatureMap = absl::flat_hash_map<std::string_view, Signature>;

SignatureMap MapSignatures() {
  SignatureMap signatures;
  for (const Call& call : AllCalls()) {
    signatures.try_emplace(call.name, call);
    for (const std::string_view alias : call.aliases) {
      if (!alias.empty()) signatures.try_emplace(alias, call);
    }
  }
  for (const Call* call : kStageCalls) signatures.try_emplace(call->name, *call);
  return signatures;
}

const SignatureMap& Signatures() {
  static const SignatureMap& signatures = *new SignatureMap(MapSignatures());
  return signatures;
}

// In order, so that the nearest of them is always the same.
std::vector<std::string_view> CallNames() {
  std::vector<std::string_view> names;
  for (const auto& [name, signature] : Signatures()) names.push_back(name);
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace

Signature::Signature(const Call& row) : call(&row), pixel_type(row.FindParameter("type")) {
  for (size_t i = 0; i < row.parameter_count; ++i) {
    const Parameter& parameter = row.parameters()[i];
    if (parameter.in_scripts) ++spelled_count;
    if (parameter.passing != Passing::kOut) continue;
    output = i;
    generates = KindNamedBy(parameter.meaning);
    reads_texels = parameter.meaning == Meaning::kPixels || parameter.name == "rgba";
  }
}

std::string Signature::Usage() const {
  std::vector<std::string_view> names;
  for (const Parameter& parameter : call->parameters().first(spelled_count)) {
    names.push_back(parameter.name);
  }
  return fmt::format("{}({})", call->name, fmt::join(names, ", "));
}

const Signature* FindSignature(std::string_view name) {
  const SignatureMap& signatures = Signatures();
  const auto found = signatures.find(name);
  return found == signatures.end() ? nullptr : &found->second;
}

std::string UnknownCallMessage(std::string_view name) {
  if (IsGlCommand(name)) {
    return fmt::format("{} is a GL call, but not one that texgate handles; leave it out", name);
  }
  return fmt::format("unknown call '{}'{}", Excerpt(name), DidYouMean(name, CallNames()));
}

}  // namespace texgate::script
