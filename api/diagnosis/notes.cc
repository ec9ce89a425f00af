#include "api/diagnosis/notes.h"

#include <fmt/format.h>

#include <algorithm>

#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "api/vocabulary.h"
#include "validation/rules.h"
#include "validation/texture_completeness.h"

namespace texgate::diagnosis {
namespace {

using Lines = std::vector<std::string>;

// A longer list is a table, and no help.
constexpr size_t kLongestList = 9;

void AddArithmetic(const Situation& s, Lines& notes) {
  const std::optional<Transfer> transfer = TransferOf(s.call);
  if (!transfer) return;
  const PixelStore& store = s.state.Store(transfer->direction);
  const TransferLayout layout = LayOut(store, *transfer);
  const auto [width, height, depth] = transfer->extent;
  const auto mode = [&](GLint PixelStore::*value) {
    return fmt::format("{} {}", Text(PixelStoreToken(transfer->direction, value)), store.*value);
  };

  std::string row = fmt::format("a row is {} pixels x {} bytes = {}", width,
                                BytesPerPixel(transfer->pixels), layout.row_bytes.value());
  if (layout.row_pitch.value() != layout.row_bytes.value() &&
      (height > 1 || depth > 1 || store.skip_rows > 0)) {
    row += store.row_length != 0
               ? fmt::format(", and rows are {} apart under {} and {}", layout.row_pitch.value(),
                             mode(&PixelStore::row_length), mode(&PixelStore::alignment))
               : fmt::format(", which {} pads to {}", mode(&PixelStore::alignment),
                             layout.row_pitch.value());
  }
  notes.push_back(row);

  Lines terms;
  if (layout.skipped.value() != 0)
    terms.push_back(fmt::format("{} skipped", layout.skipped.value()));
  if (depth > 1)
    terms.push_back(fmt::format("{} images x {}", depth - 1, layout.image_pitch.value()));
  if (height > 1)
    terms.push_back(fmt::format("{} rows x {}", height - 1, layout.row_pitch.value()));
  if (terms.empty()) return;
  notes.push_back(fmt::format("{} + a last row of {} = {} bytes", fmt::join(terms, " + "),
                              layout.row_bytes.value(), layout.end.value()));
}

void AddImageSize(const Situation& s, Lines& notes) {
  const ImageName name = {s.call.Token("target"), s.call.Int("level")};
  const Texture& texture = s.state.BoundTexture(name.target);
  notes.push_back(fmt::format("{} of {} is {}", Text(name), Text(texture.id()),
                              Text(texture.image(IndexOf(name.target, name.level)).extent)));
}

void AddSampling(const Situation& s, Lines& notes) {
  const Verdict& verdict = s.verdict;
  const auto [texture, sampler, unit] = SamplingAtFault(s);
  if (CheckBaseComplete(s.state.caps, texture)) return;

  if (verdict == CheckMipmapComplete(s.state.caps, texture)) {
    const GLenum filter = SamplerInEffect(texture, sampler).min_filter;
    notes.push_back(fmt::format("GL_TEXTURE_MIN_FILTER is {}{}, which uses mipmaps", Text(filter),
                                filter == SamplerState().min_filter ? " (the default)" : ""));
  }
  if (sampler != nullptr) {
    notes.push_back(fmt::format(
        "that setting comes from {}, which is bound to unit {} and overrides the texture's own",
        Text(sampler->id()), unit));
  }
}

// A draw has one finding, but its program may have more that is wrong.
void AddOtherUniforms(const Situation& s, Lines& notes) {
  const Program::Uniform* first = UniformAtFault(s);
  if (first == nullptr) return;
  for (const Program::Uniform& other : s.state.program.uniforms) {
    const Verdict fault = FaultOf(s.state, other);
    if (!fault || (other.unit == first->unit && other.type == first->type)) continue;
    notes.push_back(fmt::format("also, for the {} on unit {}: {} [{}]", Text(other.type->token),
                                other.unit, Message(fault), fault.rule().name));
  }
}

void AddAcceptedTokens(const Situation& s, Lines& notes) {
  for (const size_t index : SuspectParameters(s)) {
    const Parameter& parameter = s.call.call().parameters()[index];
    const bool is_token =
        parameter.meaning == Meaning::kToken || s.verdict.Is(rules::kParameterValueInvalid);
    if (!is_token || parameter.passing != Passing::kValue) continue;
    Lines accepted;
    HeldCall changed = s.call;
    for (const GLenum token : TokensOf(parameter.vocabulary)) {
      changed.Apply({index, Edit::Part::kValue, token});
      const Finding finding = changed.call().judge(s.state, changed.arguments());
      if (!finding.refused || finding.verdict.Is(rules::kClientMemoryTooShort))
        accepted.push_back(changed.Spell(index, token));
    }
    if (accepted.size() > 1 && accepted.size() <= kLongestList) {
      notes.push_back(fmt::format("with the other arguments as they are, {} can be {}",
                                  parameter.name, Enumerate(accepted, "or")));
    }
  }
}

// Says so where looking for an extension would be in vain.
void AddDeadEnd(const Situation& s, Lines& notes) {
  const Capabilities& caps = s.state.caps;
  const Condition* unmet = s.verdict.unmet();
  const Verdict::Operands& operands = s.verdict.operands();
  if (unmet == nullptr || !WaysToMeet(*unmet, caps.api(), caps.enabled()).empty()) return;
  if (std::any_of(operands.begin(), operands.end(),
                  [](const Operand& each) { return std::holds_alternative<Format>(each); })) {
    notes.push_back(fmt::format("no extension of {} changes that", Info(caps.api()).title));
  } else if (s.verdict.Is(rules::kExtensionUnsupported)) {
    const bool in_core =
        Info(*FindExtension(s.Get<const char*>("extension"))).core.Holds(caps.api(), {});
    notes.push_back(
        fmt::format("{} has no such extension{}", Info(caps.api()).title,
                    in_core ? ", because the core has its own form of the feature" : ""));
  }
}

// Tokens that are easily taken for one another.
void AddConfusions(const Situation& s, Lines& notes) {
  const GLenum type = s.call.Token("type");
  if (!s.verdict.Is(rules::kPixelTypeInvalid) && !s.verdict.Is(rules::kUploadCombination) &&
      !s.verdict.Is(rules::kUpdateCombination))
    return;
  if (Format::Sized(type)) {
    notes.push_back(
        fmt::format("{} is an internal format, and type says how the data is packed", Text(type)));
  }
  const GLenum twin = type == GL_HALF_FLOAT ? GL_HALF_FLOAT_OES : GL_HALF_FLOAT;
  if (type != GL_HALF_FLOAT && type != GL_HALF_FLOAT_OES) return;
  if (s.state.caps.KnowsPixelType(twin) || type == GL_HALF_FLOAT) {
    notes.push_back(fmt::format(
        "ES 3.0's GL_HALF_FLOAT (0x{:X}, for sized formats) and OES_texture_half_float's "
        "GL_HALF_FLOAT_OES (0x{:X}, for unsized ones) are different tokens",
        GL_HALF_FLOAT, GL_HALF_FLOAT_OES));
  }
}

}  // namespace

std::vector<std::string> Notes(const Situation& situation) {
  const Verdict& verdict = situation.verdict;
  Lines notes;
  if (const Verdict cause = CauseOf(situation).verdict) {
    notes.push_back(fmt::format("that is because {} [{}]", Message(cause), cause.rule().name));
  }
  if (verdict.Is(rules::kClientMemoryTooShort) || verdict.Is(rules::kPixelBufferTooSmall))
    AddArithmetic(situation, notes);
  if (verdict.rule().outcome.subject == Outcome::Subject::kTexture) AddSampling(situation, notes);
  if (verdict.Is(rules::kRegionOutsideImage) && situation.call.Has("xoffset"))
    AddImageSize(situation, notes);
  AddDeadEnd(situation, notes);
  AddConfusions(situation, notes);
  AddAcceptedTokens(situation, notes);
  AddOtherUniforms(situation, notes);
  return notes;
}

}  // namespace texgate::diagnosis
