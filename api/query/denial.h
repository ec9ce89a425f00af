// The questions of the query API, each put to the rules for one set of capabilities.
#ifndef TEXGATE_API_QUERY_DENIAL_H_
#define TEXGATE_API_QUERY_DENIAL_H_

#include <array>
#include <optional>
#include <string>

#include "core/capabilities.h"
#include "texgate/query.h"
#include "validation/rule.h"

namespace texgate::query {

// Why the answer is no. It has no text until that is asked for.
struct Denial {
  std::string Reason() const;

  Verdict verdict = {};  // A pass if the calls would succeed, but to no effect.
  const Sections* sections = nullptr;
  // Where a rule's own message speaks of objects, the reason is this format and these words.
  Format subject = {};
  const char* predicate = nullptr;
  std::array<const Condition*, 2> unmet = {};  // Meeting either may help.
};

// Empty for yes.
using Ruling = std::optional<Denial>;

// None if there is no such format. The window surface gives the format of its storage.
Format Resolve(const Capabilities& caps, FormatId id);

Ruling RuleOnUse(const Capabilities& caps, Use use, FormatId id);
Ruling RuleOnUpload(const Capabilities& caps, Token internalformat, Pixels pixels);
Ruling RuleOnColorBuffer(const Capabilities& caps, FormatId id);
Ruling RuleOnRead(const Capabilities& caps, FormatId source, Pixels pixels);
Ruling RuleOnCopy(const Capabilities& caps, FormatId source, Token internalformat);
Ruling RuleOnBlit(const Capabilities& caps, FormatId source, FormatId destination, BlitKind kind);

// Both expect a yes: from RuleOnUse of a renderbuffer, and from RuleOnCopy.
std::vector<int> RenderbufferSamples(const Capabilities& caps, Format format);
Format CopyResult(const Capabilities& caps, FormatId source, Token internalformat);

}  // namespace texgate::query

#endif  // TEXGATE_API_QUERY_DENIAL_H_
