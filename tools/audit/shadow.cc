#include "tools/audit/shadow.h"

#include <algorithm>
#include <array>
#include <utility>
#include <variant>

#include "backends/null/null_backend.h"
#include "core/window.h"
#include "tools/audit/involvement.h"
#include "tools/audit/origins.h"
#include "tools/audit/stamping.h"
#include "tools/driver/foreign_extensions.h"
#include "validation/reading.h"
#include "validation/rules.h"

namespace texgate::audit {
namespace {

using Outcome = Ruling::Outcome;

// A buffer's size is state, and its bytes are not.
class NoBytes final : public BufferStorage {
 public:
  std::byte* data() override { return nullptr; }
};

template <size_t kCount>
bool IsAnyOf(const Verdict& verdict, const std::array<const Rule*, kCount>& listed) {
  return std::ranges::find(listed, &verdict.rule()) != listed.end();
}

// Where no profile would make the token valid, it is the driver's own or nonsense.
constexpr std::array kOfSharedNamespaces = {&rules::kStateVariableInvalid,
                                            &rules::kCapabilityInvalid, &rules::kHintInvalid,
                                            &rules::kCapabilityNotIndexed};

// A recording may hold less of an array than the call read.
constexpr std::array kOfMemory = {&rules::kClientMemoryTooShort, &rules::kArrayTooShort};

constexpr std::array kOfExactFormats = {&rules::kCopyComponentSize,  &rules::kCopyComponentType,
                                        &rules::kCopyColorEncoding,  &rules::kCopyIntoFloat,
                                        &rules::kBlitFormatMismatch, &rules::kCopyNoEffectiveFormat,
                                        &rules::kBlitSourceMissing,  &rules::kReadDepthType};

bool UsesWindow(const State& state, const Role& role) {
  return (role.reads && state.read_framebuffer->is_default()) ||
         (role.writes && state.draw_framebuffer->is_default());
}

Ref<Framebuffer> MakeWindow(const Window& window) {
  Ref<Framebuffer> framebuffer = WindowFramebuffer(window.surface);
  for (const Attachment& attachment : framebuffer->attachments())
    attachment.renderbuffer->implicit_samples = static_cast<uint8_t>(window.samples);
  return framebuffer;
}

// Gives the program other samplers for a while.
class Narrowing {
 public:
  Narrowing(Program& program, std::vector<Program::Uniform> uniforms)
      : program_(program), all_(std::exchange(program.uniforms, std::move(uniforms))) {}
  Narrowing(const Narrowing&) = delete;
  Narrowing& operator=(const Narrowing&) = delete;
  ~Narrowing() { program_.uniforms = std::move(all_); }

  const std::vector<Program::Uniform>& all() const { return all_; }

 private:
  Program& program_;
  std::vector<Program::Uniform> all_;
};

GLenum TokenAt(Arguments arguments, size_t index) {
  const int64_t* value =
      index < arguments.size() ? std::get_if<int64_t>(&arguments[index]) : nullptr;
  return value != nullptr ? static_cast<GLenum>(*value) : GL_NONE;
}

// The names of a call that takes a count and an array.
std::span<const GLuint> NamesIn(Arguments arguments) {
  const auto count = static_cast<GLsizei>(TokenAt(arguments, 0));
  const Pointer* names = arguments.size() == 2 ? std::get_if<Pointer>(&arguments[1]) : nullptr;
  if (names == nullptr || count < 0 || names->room() < count * int64_t{sizeof(GLuint)}) return {};
  return {static_cast<const GLuint*>(names->address), static_cast<size_t>(count)};
}

}  // namespace

Shadow::Shadow(Lane& lane, std::shared_ptr<Family> family, const driver::DriverProfile& driver,
               allowed::Choices* choices)
    : lane_(lane),
      family_(std::move(family)),
      driver_(driver),
      choices_(choices),
      context_(State(Capabilities(lane.device.value_or(driver.profile)), family_->objects),
               MakeNullBackend(INT64_MAX)) {
  SetWindow({});
}

void Shadow::SetDriver(const driver::DriverProfile& driver) {
  driver_ = driver;
  FitDevice();
}

void Shadow::SetWindow(const Window& window) {
  window_ = window;
  window_.exact = window.exact && !window.reads_another;
  if (Profile(Api::kEs20).SetSurface(window.surface)) window_ = {};
  FitDevice();
  const Ref<Framebuffer> drawn = MakeWindow(window_);
  edited().ReplaceWindow(drawn, window_.reads_another ? MakeWindow(window_) : drawn);
}

void Shadow::FitDevice() {
  lane_changes_ = lane_.changes;
  Profile profile = lane_.device.value_or(driver_.profile);
  static_cast<void>(profile.SetSurface(window_.surface));  // SetWindow has checked it.
  State& state = edited();
  state.caps.Replace(std::move(profile));
  // An application of ES does not ask for its extensions.
  if (state.caps.webgl() && !IsWebgl(driver_.profile.api())) {
    for (const ExtensionInfo& extension : kExtensions) state.caps.Enable(extension.id);
  }
  const auto units = static_cast<size_t>(state.caps.limits().combined_texture_units);
  if (units > state.units.size()) state.units.resize(units);
}

void Shadow::BeginMidway() {
  began_midway_ = true;
  for (const Ref<Texture>& texture : state().default_textures) Doubt(texture);
}

void Shadow::SetLookups(std::span<const Lookup> lookups) {
  std::vector<Program::Uniform>& uniforms = edited().program.uniforms;
  uniforms.clear();
  const auto units = static_cast<size_t>(state().caps.limits().combined_texture_units);
  const History& history = family_->history;
  for (const Lookup& lookup : lookups) {
    const Program::Uniform& uniform = lookup.uniform;
    const auto conflicts = [&](const Lookup& other) {
      return other.uniform.unit == uniform.unit && other.uniform.type != uniform.type;
    };
    // Two types on a unit fail a draw, unless the compiler has removed one.
    if (!lookup.confirmed && std::ranges::any_of(lookups, conflicts)) continue;
    const bool fails_draw = std::ranges::any_of(
        lookups, [&](const Lookup& other) { return other.confirmed && conflicts(other); });
    if (uniform.unit >= units || !state().Has(uniform.type->when)) continue;
    const Texture& texture = state().TextureOn(uniform.unit, uniform.type->texture);
    if (history.has_doubts() && (history.IsDoubted(&texture) ||
                                 history.IsDoubted(state().units[uniform.unit].sampler.get())))
      continue;
    // Binding nothing is how a shader's optional texture is left out.
    if (lookup.conditional && !fails_draw && texture.id().name == 0 && !texture.base_image().format)
      continue;
    uniforms.push_back(uniform);
  }
}

Ruling Shadow::Judge(const Made& made) {
  if (lane_changes_ != lane_.changes) FitDevice();
  const Finding finding = made.call.judge(state(), made.arguments);
  if (!finding.verdict) return {};
  const Report report = {state(), made.call, made.arguments, finding};
  const bool sure =
      choices_ == nullptr || (!HasDoubts(made) && !NamesAStranger(made) && IsSure(report));
  if (finding.refused) {
    if (!sure) return {Outcome::kUnknown};
    return choices_ != nullptr ? RuleOnRefusal(report) : Ruling{Outcome::kRefused, {{finding}}};
  }
  Ruling ruling;
  if (sure) AddWarnings(made, finding, ruling);
  return ruling;
}

// The engine stops at the first sampler that is at fault, and each is a finding of its own.
void Shadow::AddWarnings(const Made& made, const Finding& first, Ruling& ruling) {
  if (!made.role.samples) return ruling.faults.push_back({first});
  Program& program = edited().program;
  const Narrowing narrowing(program, {});
  if (made.call.judge(state(), made.arguments).verdict) return ruling.faults.push_back({first});
  for (const Program::Uniform& uniform : narrowing.all()) {
    program.uniforms = {uniform};
    const Finding finding = made.call.judge(state(), made.arguments);
    const auto is_same = [&](const Fault& fault) { return fault.sampler->unit == uniform.unit; };
    if (finding.verdict && std::ranges::none_of(ruling.faults, is_same))
      ruling.faults.push_back({finding, uniform});
  }
}

bool Shadow::HasDoubts(const Made& made) const {
  const History& history = family_->history;
  return history.has_doubts() &&
         std::ranges::any_of(InvolvedIn(state(), made), [&](const AnyObject& object) {
           return history.IsDoubted(AddressOf(object));
         });
}

bool Shadow::NamesAStranger(const Made& made) const {
  for (size_t i = 0; began_midway_ && i < made.arguments.size(); ++i) {
    const std::optional<ObjectKind> kind = KindNamedBy(MeaningOf(made.call, made.arguments, i));
    const GLuint name = TokenAt(made.arguments, i);
    if (kind && name != 0 && !state().NameInUse({*kind, name})) return true;
  }
  return false;
}

bool Shadow::IsSure(const Report& report) const {
  const Verdict& verdict = report.finding.verdict;
  if (IsAnyOf(verdict, kOfMemory)) return false;
  // Enabling a texture's target is a habit from desktop GL, which no extension of ES allows.
  const bool enables_texture = verdict.Is(rules::kCapabilityInvalid) &&
                               TextureAt(state(), TokenAt(report.arguments, 0)) != nullptr;
  if (IsAnyOf(verdict, kOfSharedNamespaces) && verdict.unmet() == nullptr) return enables_texture;
  return window_.exact || !IsAnyOf(verdict, kOfExactFormats) ||
         !UsesWindow(state(), RoleOf(report.call));
}

Ruling Shadow::RuleOnRefusal(const Report& report) const {
  const Fault fault = {report.finding};
  const auto& others = lane_.device ? lane_.other_extensions : driver_.other_extensions;
  if (driver::MayBeLiftedBy(report.finding.verdict, others))
    return {Outcome::kUnknown, {}, lane_.device ? std::nullopt : std::optional(fault)};
  return IsLeftToTheDriver(report) ? Ruling{Outcome::kUnknown} : Ruling{Outcome::kRefused, {fault}};
}

bool Shadow::IsLeftToTheDriver(const Report& report) const {
  if (!lane_.device) return allowed::MaySucceed(report, *choices_);
  // An application that reads with the pair that a device names will do so on any device.
  const Made made = {report.call, report.arguments};
  return made.role.reads && made.Has("type") && !CheckReadable(state()) &&
         state().read_framebuffer->read_color() != nullptr &&
         choices_->ReadPair() == PixelFormat{made.Token("format"), made.Token("type")};
}

Ruling Shadow::Try(const Made& made, const Place& place, std::string_view name) {
  Ruling ruling = Judge(made);
  const auto tell = [&](const Made& judged) {
    if (ruling.faults.empty() || lane_.jury == nullptr) return;
    const uint64_t changes = lane_.changes;
    lane_.jury->Hear(Sighting{*this, place, name, judged, ruling.faults});
    if (changes != lane_.changes) ruling = Judge(judged);
  };
  tell(made);
  // A draw whose own arguments are beyond texgate still has its textures and its framebuffer.
  if (ruling.outcome == Outcome::kUnknown && made.role.samples && made.role.writes) {
    const Made plain = {*StandIn(Bearing::kDraws), {}};
    ruling = Judge(plain);
    tell(plain);
  }
  return ruling;
}

void Shadow::Commit(const Made& made, const Place& place, Outcome outcome) {
  if (made.role.effect == Effect::kNone) return;
  if (outcome == Outcome::kRefused) return StampRefusal(state(), made, place, family_->history);
  if (outcome == Outcome::kUnknown) {
    Doubt(ChangedBy(state(), made));
    // The driver may have made a texture of a type that texgate lacks.
    if (made.call.name == "glBindTexture")
      DoubtTexture(made.Token("texture"), made.Token("target"));
    return;
  }
  // A copy takes its format from its source.
  if (made.role.reads && HasDoubts(made)) Doubt(ChangedBy(state(), made));
  const bool binds_a_stranger = made.role.effect == Effect::kBinding && NamesAStranger(made);
  Make(made);
  if (binds_a_stranger) {
    for (const AnyObject& object : InvolvedIn(state(), made)) Doubt(object);
  }
  StampChanges(state(), made, place, {family_->history, stamps_});
}

// Makes a valid call with none of the application's pixels or bytes.
void Shadow::Make(const Made& made) {
  std::array<Argument, Call::kMaxParameters> room;
  const std::span arguments = std::span(room).first(made.arguments.size());
  std::ranges::copy(made.arguments, arguments.begin());
  std::vector<GLuint> names;
  if (made.role.effect == Effect::kNewNames) {
    context_.ProposeNames(NamesIn(made.arguments));
    names.resize(NamesIn(made.arguments).size());
    arguments[0] = std::ssize(names);
    arguments[1] = Pointer::Raw(names.data());
  } else if (made.role.effect == Effect::kBufferStore) {
    arguments[1] = int64_t{0};
    arguments[2] = Pointer::Raw(nullptr);
  } else if (made.call.name == "glMapBufferRange") {
    edited().BoundBuffer(made.Token("target"))->mapping = {
        made.Token("access"), made.Integer("offset"), made.Integer("length")};
    return;
  } else if (made.call.name.starts_with("glTexImage")) {
    arguments.back() = Pointer::Raw(nullptr);
  }
  made.call.invoke(context_, arguments);
  if (made.role.effect != Effect::kBufferStore) return;
  Buffer& buffer = *edited().BoundBuffer(made.Token("target"));
  buffer.size = made.Integer("size");
  if (buffer.size != 0) buffer.storage = std::make_shared<NoBytes>();
}

void Shadow::Follow(Bearing bearing, Arguments arguments) {
  State& state = edited();
  const GLenum first = TokenAt(arguments, 0);
  switch (bearing) {
    case Bearing::kDraws:
    case Bearing::kDispatches:
      return;
    case Bearing::kBindsIndexedBuffer: {
      static const Call& bind = *FindCall("glBindBuffer");
      const std::array<Argument, 2> generic = {int64_t{first}, int64_t{TokenAt(arguments, 2)}};
      bind.invoke(context_, generic);
      return;
    }
    case Bearing::kBindsVertexArray:
      return BindVertexArray(first);
    case Bearing::kDeletesVertexArrays:
      for (const GLuint name : NamesIn(arguments)) {
        if (name == vertex_array_) BindVertexArray(0);
        if (name != 0) index_buffers_.erase(name);
      }
      return;
    case Bearing::kChangesBoundTexture:
      return Doubt(Hold(TextureAt(state, first)));
    case Bearing::kMakesView:
      Doubt(state.shared->textures.Share(TokenAt(arguments, 2)));
      [[fallthrough]];
    case Bearing::kChangesNamedTexture:
      return DoubtTexture(first, TokenAt(arguments, 1));
    case Bearing::kChangesSampler:
      if (state.shared->samplers.InUse(first)) Doubt(state.shared->samplers.Obtain(first));
      return;
    case Bearing::kChangesRenderbuffer:
      return Doubt(state.renderbuffer);
    case Bearing::kChangesFramebuffer:
      return Doubt(Hold(FramebufferAt(state, first)));
    case Bearing::kChangesDrawFramebuffer:
      return Doubt(state.draw_framebuffer);
    case Bearing::kChangesReadFramebuffer:
      return Doubt(state.read_framebuffer);
    case Bearing::kChangesBoundBuffer:
      return Doubt(Hold(BufferAt(state, first)));
    case Bearing::kChangesNamedBuffer:
      return Doubt(state.shared->buffers.Share(first));
  }
}

// The binding of the index buffer belongs to the vertex array.
void Shadow::BindVertexArray(GLuint name) {
  Ref<Buffer>& bound = edited().buffers[RowOf(kBufferTargets, GL_ELEMENT_ARRAY_BUFFER)];
  index_buffers_[std::exchange(vertex_array_, name)] = bound;
  bound = std::exchange(index_buffers_[name], nullptr);
}

void Shadow::DoubtTexture(GLuint name, GLenum target) {
  if (name == 0) return;
  const TextureTarget* known = FindToken(kTextureTargets, target);
  Doubt(edited().shared->textures.Obtain(name, known != nullptr ? known->type : TextureType::k2D));
}

Diagnostic Shadow::Explain(const Made& made, const Fault& fault, std::vector<Origin>& origins) {
  Program& program = edited().program;
  const Narrowing narrowing(program,
                            fault.sampler ? std::vector{*fault.sampler} : program.uniforms);
  Diagnostic diagnostic = texgate::Explain({state(), made.call, made.arguments, fault.finding});
  origins = FindOrigins(state(), made, fault, diagnostic, {family_->history, stamps_});
  return diagnostic;
}

}  // namespace texgate::audit
