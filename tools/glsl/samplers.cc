#include "tools/glsl/samplers.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <vector>

#include "core/limits.h"
#include "formats/token_name.h"
#include "tools/glsl/preprocessor.h"
#include "tools/glsl/reach.h"

namespace texgate::glsl {
namespace {

constexpr size_t kMostDriverMacros = 5;  // Each doubles the readings.
constexpr size_t kMostSamplers = kMaxTextureUnits;

// "GL_UNSIGNED_INT_SAMPLER_2D" is "usampler2d".
std::string KeywordOf(const UniformType& type) {
  std::string name = TokenName(type.token);
  name = absl::AsciiStrToLower(name.substr(name.find("SAMPLER")));
  std::erase(name, '_');
  for (const auto& [from, to] : {std::pair{"multisample", "ms"}, std::pair{"cubemap", "cube"}}) {
    if (const size_t at = name.find(from); at != std::string::npos)
      name.replace(at, std::string_view(from).size(), to);
  }
  if (type.values == ComponentType::kFloat) return name;
  return (type.values == ComponentType::kInt ? "i" : "u") + name;
}

const UniformType* TypeNamed(Token keyword) {
  static const auto& types = *[] {
    auto* all = new std::map<std::string, const UniformType*>;
    for (const UniformType& type : AllUniformTypes()) {
      if (!type.is_image()) all->emplace(KeywordOf(type), &type);
    }
    return all;
  }();
  if (keyword.find("sampler") > 1) return nullptr;
  const auto found = types.find(absl::AsciiStrToLower(std::string(keyword)));
  return found != types.end() ? found->second : nullptr;
}

std::string ElementName(Token array, int32_t index) {
  return std::string(array) + '[' + std::to_string(index) + ']';
}

Constant Plus(Constant first, int32_t index) {
  return first && *first <= INT32_MAX - index ? Constant(*first + index) : std::nullopt;
}

// One reading of a shader, after the preprocessor.
class Reading {
 public:
  Samplers Read(Tokens tokens) {
    while (!tokens.empty()) tokens = tokens.subspan(std::min(ReadGlobal(tokens), tokens.size()));
    for (const Mention& mention : MentionsFromMain(functions_)) NoteUse(mention);
    return std::move(samplers_);
  }

 private:
  Constant ValueOf(Tokens expression) const {
    return Evaluate(expression, [&](Token name) {
      const auto found = constants_.find(name);
      return found != constants_.end() ? found->second : std::nullopt;
    });
  }

  // Returns how many tokens it has.
  size_t ReadGlobal(Tokens tokens) {
    const auto ends_head = [](Token token) { return token == ";" || token == "{"; };
    const Tokens head(tokens.begin(), std::ranges::find_if(tokens, ends_head));
    if (head.empty() || head.size() == tokens.size() || tokens[head.size()] == ";") {
      ReadDeclaration(head, /*is_member=*/false);
      return head.size() + 1;
    }
    const size_t close = Closing(tokens, head.size());
    Tokens block = tokens.subspan(head.size() + 1, close - head.size() - 1);
    const auto open = std::ranges::find(head, "(");
    if (head.back() == ")" && open != head.begin() && open != head.end()) {
      functions_[*(open - 1)].push_back({{open, head.end()}, block});
      return close + 1;
    }
    while (!block.empty()) {
      const Tokens member(block.begin(), std::ranges::find(block, ";"));
      ReadDeclaration(member, /*is_member=*/true);
      block = block.subspan(std::min(member.size() + 1, block.size()));
    }
    return close + 1;
  }

  void ReadDeclaration(Tokens tokens, bool is_member) {
    const auto type = std::ranges::find_if(tokens, TypeNamed);
    if (type == tokens.end()) return ReadConstant(tokens);
    const Tokens qualifiers(tokens.begin(), type);
    if (!is_member && std::ranges::count(qualifiers, "uniform") == 0) return;
    const Sampler first = {TypeNamed(*type), Use::kNone, Layout(qualifiers, "binding", 0),
                           Layout(qualifiers, "location", std::nullopt)};
    const bool is_bound = std::ranges::count(qualifiers, "binding") != 0;
    Tokens rest(type + 1, tokens.end());
    Tokens size_of_type;
    if (!rest.empty() && rest[0] == "[") {
      size_of_type = rest.first(std::min(Closing(rest, 0) + 1, rest.size()));
      rest = rest.subspan(size_of_type.size());
    }
    for (const Tokens declarator : SplitAtCommas(rest)) {
      if (declarator.empty() || samplers_.size() >= kMostSamplers) continue;
      const Tokens size = declarator.size() > 1 ? declarator.subspan(1) : size_of_type;
      if (is_member) {
        Declare('.' + std::string(declarator[0]), {first.type});
      } else if (size.size() < 2) {
        Declare(std::string(declarator[0]), first);
      } else {
        DeclareArray(declarator[0], ValueOf(size.subspan(1, size.size() - 2)), first, is_bound);
      }
    }
  }

  void ReadConstant(Tokens tokens) {
    const auto sign = std::ranges::find(tokens, "=");
    if (sign != tokens.end() && tokens.front() == "const")
      constants_[*(sign - 1)] = ValueOf({sign + 1, tokens.end()});
  }

  Constant Layout(Tokens qualifiers, Token name, Constant otherwise) const {
    const auto at = static_cast<size_t>(std::ranges::find(qualifiers, name) - qualifiers.begin());
    if (at + 2 >= qualifiers.size()) return otherwise;
    const Tokens rest = SplitAtCommas(qualifiers.subspan(at + 2)).front();
    return ValueOf({rest.begin(), std::ranges::find(rest, ")")});
  }

  void Declare(std::string name, const Sampler& sampler) {
    const auto [declared, is_new] = samplers_.emplace(std::move(name), sampler);
    if (!is_new && declared->second.type != sampler.type) declared->second.type = nullptr;
  }

  void DeclareArray(Token name, Constant size, const Sampler& first, bool is_bound) {
    int32_t index = 0;
    for (; index < size.value_or(0) && samplers_.size() < kMostSamplers; ++index) {
      Declare(ElementName(name, index),
              {first.type, first.use, Plus(first.unit, is_bound ? index : 0),
               Plus(first.location, index)});
    }
    unspread_sizes_[name] = index;
  }

  void NoteUse(const Mention& mention) {
    const Use use = mention.conditional ? Use::kConditional : Use::kAlways;
    const auto array = unspread_sizes_.find(mention.name);
    if (array == unspread_sizes_.end()) return Raise(mention.name, use);
    if (const Constant index = ValueOf(mention.index))
      return Raise(ElementName(mention.name, *index), use);
    for (int32_t& left = array->second; left > 0; --left)
      Raise(ElementName(mention.name, left - 1), Use::kConditional);
  }

  void Raise(std::string_view name, Use use) {
    const auto found = samplers_.find(name);
    if (found != samplers_.end()) found->second.use = std::max(found->second.use, use);
  }

  Samplers samplers_;
  ByName<std::vector<Function>> functions_;
  ByName<Constant> constants_;
  ByName<int32_t> unspread_sizes_;  // Of the arrays; zero once a use has reached every element.
};

// Keeps what holds in both readings.
void Intersect(const Samplers& reading, Samplers& common) {
  for (auto& [name, sampler] : common) {
    if (!reading.contains(name)) sampler.use = Use::kUnknown;
  }
  for (const auto& [name, other] : reading) {
    const auto [at, is_new] = common.emplace(name, other);
    Sampler& sampler = at->second;
    const bool differs = (sampler.use == Use::kNone) != (other.use == Use::kNone);
    sampler.use = is_new || differs ? Use::kUnknown : std::min(sampler.use, other.use);
    if (sampler.type != other.type) sampler.type = nullptr;
    if (sampler.unit != other.unit) sampler.unit.reset();
    if (sampler.location != other.location) sampler.location.reset();
  }
}

}  // namespace

Samplers FindSamplers(std::string_view source) {
  const std::string text = WithoutComments(source);
  if (text.find("sampler") == std::string::npos) return {};
  Samplers common;
  bool sure = true;
  for (DriverMacros driver; sure && driver.defined >> driver.asked.size() == 0; ++driver.defined) {
    const std::optional<std::vector<Token>> tokens = Preprocess(text, driver);
    // The declarations of a shader that cannot be followed still say what type a name has.
    const Samplers reading = Reading().Read(tokens ? *tokens : Tokenize(text));
    if (driver.defined == 0) common = reading;
    Intersect(reading, common);
    sure = tokens && driver.asked.size() <= kMostDriverMacros;
  }
  std::erase_if(common, [](const auto& entry) { return entry.second.type == nullptr; });
  for (auto& [name, sampler] : common) {
    if (!sure) sampler.use = Use::kUnknown;
  }
  return common;
}

void Link(const Samplers& stage, Samplers& program) {
  for (const auto& [name, other] : stage) {
    Sampler& sampler = program.emplace(name, other).first->second;
    const Use most = std::max(sampler.use, other.use);
    sampler.use = most == Use::kNone ? std::min(sampler.use, other.use) : most;
    if (other.unit != 0) sampler.unit = other.unit;
    if (other.location) sampler.location = other.location;
  }
}

}  // namespace texgate::glsl
