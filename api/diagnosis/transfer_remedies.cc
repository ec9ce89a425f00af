// Remedies for transfers of pixels: their memory, their modes and the images that they update.

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "api/diagnosis/nearness.h"
#include "api/diagnosis/steps.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/copies.h"
#include "validation/reading.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

Direction DirectionIn(const Situation& s) {
  return TransferOf(s.call).value_or(Transfer()).direction;
}

Proposal SetMode(GLenum mode, GLint value) {
  return {fmt::format("set {} to {}", Text(mode), value), {{"glPixelStorei", {mode, value}}}};
}

// Each mode that pads or skips, set so that it does not.
Idea TightenModes(const Situation& s) {
  const std::optional<Transfer> transfer = TransferOf(s.call);
  Idea idea;
  if (!transfer) return idea;
  const PixelStore& store = s.state.Store(transfer->direction);
  for (const PixelStoreMode& mode : kPixelStoreModes) {
    const GLint tight = mode.values == PixelStoreMode::Values::kAlignment ? 1 : 0;
    PixelStore changed = store;
    changed.*mode.value = tight;
    const ByteCount before = LayOut(store, *transfer).end;
    // A count that has overflowed may stay so until a second mode is tightened.
    const bool helps = LayOut(changed, *transfer).end.value() < before.value() ||
                       (before.too_large() && mode.values == PixelStoreMode::Values::kCount &&
                        store.*mode.value != tight);
    if (mode.direction == transfer->direction && helps) idea.push_back(SetMode(mode.token, tight));
  }
  return idea;
}

// Only where the memory that was given is then enough, which shows that it is laid out that way.
Ideas FitTheMemory(const Situation& s) {
  const std::optional<Transfer> transfer = TransferOf(s.call);
  if (!transfer || LayOut({.alignment = 1}, *transfer).end.value() > s.Get<int64_t>("given"))
    return {};
  return {TightenModes(s)};
}

Ideas ShrinkTransfer(const Situation& s) {
  return {TightenModes(s), {{.edits = {s.Set("width", 1), s.Set("height", 1)}}}};
}

Ideas GrowBuffer(const Situation& s) {
  const ByteCount needed = ByteCount(s.Get<int64_t>("offset")) + s.Get<int64_t>("needed");
  const GLenum target = State::PixelBufferTarget(DirectionIn(s));
  const Buffer& buffer = *s.state.BoundBuffer(target);
  if (needed.too_large()) return {};
  return {{{fmt::format("give {} at least {} bytes", Text(buffer.id()), needed.value()),
            {{"glBufferData", {target, needed.value(), 0, buffer.usage}}}}}};
}

Ideas ClearMode(const Situation& s) { return {{SetMode(s.Get<GLenum>("mode"), 0)}}; }

Ideas WidenStore(const Situation& s) {
  const auto mode = s.Get<GLenum>("mode");
  const auto length =
      mode == GL_UNPACK_SKIP_ROWS ? &PixelStore::image_height : &PixelStore::row_length;
  const int64_t needed = s.Get<int64_t>("skipped") + s.Get<int64_t>("size");
  Idea widen;
  if (needed <= INT32_MAX)
    widen.push_back(SetMode(PixelStoreToken(DirectionIn(s), length), static_cast<GLint>(needed)));
  return {widen, s.Get<int64_t>("skipped") != 0 ? Idea{SetMode(mode, 0)} : Idea()};
}

Ideas UnbindPixelBuffer(const Situation& s) {
  const auto target = s.Get<GLenum>("target");
  return {{{fmt::format("bind 0 to {}", Text(target)), {Bind(target, {ObjectKind::kBuffer, 0})}}}};
}

Ideas BindPixelBuffer(const Situation& s) {
  const auto target = s.Get<GLenum>("target");
  const Edit client_memory = s.Set(s.Get<ParameterName>("parameter").name, 0, Edit::Part::kBytes);
  return {{{fmt::format("bind a buffer to {}", Text(target)),
            Create(target, FreshName(s, ObjectKind::kBuffer))}},
          {{.edits = {client_memory}}}};
}

Ideas UpdateFromBuffer(const Situation& s) {
  return {{{"put the data in a buffer bound to GL_PIXEL_UNPACK_BUFFER",
            Join({Create(GL_PIXEL_UNPACK_BUFFER, FreshName(s, ObjectKind::kBuffer)),
                  {{"glBufferData",
                    {GL_PIXEL_UNPACK_BUFFER, s.Get<int64_t>("needed"), 0, GL_STREAM_DRAW}}}}),
            {s.Set("pixels", 0)}}}};
}

Ideas ReadAsSupported(const Situation& s) {
  const Attachment* attachment = s.state.read_framebuffer->read_color();
  if (attachment == nullptr) return {};
  const Format source = attachment->image().format;
  const auto read_as = [&](PixelFormat pixels, std::string_view remark) -> Idea {
    return {{fmt::format("read it as {}{}", Text(pixels), remark),
             {},
             {s.Set("format", pixels.format), s.Set("type", pixels.type)}}};
  };
  const PixelFormat portable = PortableReadPair(source);
  const PixelFormat own = s.state.caps.OwnReadPair(source);
  return {
      read_as(portable, ""),
      own != portable ? read_as(own, " (this device's own pair, which others may lack)") : Idea()};
}

// The format in which the call's pixels would define an image.
Format FormatOfUpdate(const Situation& s) {
  if (s.call.Has("imageSize")) return Format::Sized(s.call.Token("format"));
  if (s.call.Has("x")) {
    const Attachment* source = s.state.read_framebuffer->read_color();
    return source != nullptr ? source->image().format : Format();
  }
  const PixelFormat pixels = {s.call.Token("format"), s.call.Token("type")};
  if (const Format unsized = Format::Unsized(pixels); s.state.caps.Can(Usage::kTexture, unsized))
    return unsized;
  const std::span formats = AllFormats();
  const auto found = std::find_if(formats.begin(), formats.end(), [&](Format format) {
    return format->transfer() == pixels && s.state.caps.Can(Usage::kTexture, format);
  });
  return found != formats.end() ? *found : Format();
}

// For the SubImage calls: gives the image a format that they can write, and room for the region.
Ideas DefineToSuit(const Situation& s) {
  const Format format = s.call.Has("xoffset") ? FormatOfUpdate(s) : Format();
  if (!format) return {};
  const ImageName name = {s.call.Token("target"), s.call.Int("level")};
  Extent extent = s.state.BoundTexture(name.target).image(IndexOf(name.target, name.level)).extent;
  for (const Axis& axis : kAxes) {
    const int64_t end = s.call.Value(axis.offset_parameter) + s.call.Value(axis.size_parameter, 1);
    extent.*axis.size =
        std::max(extent.*axis.size, static_cast<int32_t>(std::clamp<int64_t>(end, 1, kMaxSize)));
  }
  if (IsCubeFace(name.target)) extent.width = extent.height = std::max(extent.width, extent.height);
  return {{{fmt::format("define {} as {}, of at least {}", Text(name), Text(format), Text(extent)),
            DefineImage(s.state, name, {format, extent})}}};
}

bool HoldsSameData(PixelFormat given, const Upload& upload) {
  const auto plain = [](GLenum type) { return type == GL_HALF_FLOAT_OES ? GL_HALF_FLOAT : type; };
  return plain(upload.pixels.type) == plain(given.type) &&
         FindPixelFormat(given.format) != nullptr &&
         BytesPerPixel(upload.pixels) == BytesPerPixel(given) &&
         (upload.pixels.format == GL_DEPTH_COMPONENT) == (given.format == GL_DEPTH_COMPONENT);
}

// Where no one argument is to blame: the row of the upload table that is nearest in all three.
Ideas UseNearestUpload(const Situation& s) {
  if (!TransferOf(s.call) && !s.call.Has("rgba")) return {};
  if (DirectionIn(s) == Direction::kPack) return {};
  const PixelFormat given = {s.call.Token("format"), s.call.Token("type")};
  const bool defines = s.call.Has("internalformat");
  const GLenum target = s.call.Token("target");
  const GLenum internalformat =
      defines
          ? s.call.Token("internalformat")
          : s.state.BoundTexture(target).image(IndexOf(target, s.call.Int("level"))).format->name;
  Idea idea;
  for (const Upload& upload : AllUploads()) {
    if (!s.state.Has(upload.when) || (!defines && upload.internalformat != internalformat))
      continue;
    // Floats stay as they are packed, whatever this version calls them.
    if (defines && TransfersFloats(s.call) && !HoldsSameData(given, upload)) continue;
    Proposal proposal;
    if (upload.internalformat != internalformat)
      proposal.edits.push_back(s.Set("internalformat", upload.internalformat));
    if (upload.pixels.format != given.format)
      proposal.edits.push_back(s.Set("format", upload.pixels.format));
    if (upload.pixels.type != given.type)
      proposal.edits.push_back(s.Set("type", upload.pixels.type));
    if (proposal.edits.size() < 2) return {};
    idea.push_back(proposal);
  }
  SortByDistance(idea, [&](const Proposal& proposal) {
    constexpr int kPerEdit = 1000;
    int distance = 0;
    for (const Edit& edit : proposal.edits) {
      const auto current = static_cast<GLenum>(s.call.Values(edit.parameter).front());
      distance += kPerEdit + TokenDistance(current, static_cast<GLenum>(edit.value));
    }
    return distance;
  });
  return {idea};
}

Ideas UploadUncompressed(const Situation& s) {
  const HeldCall& call = s.call;
  if (!call.Has("internalformat") || !call.Has("level")) return {};
  const Image image = {Format::Unsized({GL_RGBA, GL_UNSIGNED_BYTE}),
                       {call.Int("width"), call.Int("height"), call.Int("depth", 1)}};
  const HeldCall plain =
      DefinitionCall(s.state.caps, {call.Token("target"), call.Int("level")}, image);
  return {{{.text = fmt::format("decode the image, and upload it with {}", plain.call().name),
            .replacement = plain}}};
}

Ideas ReplaceWhole(const Situation& s) {
  const auto name = s.Get<ImageName>("image");
  const Image& image = s.state.BoundTexture(name.target).image(IndexOf(name.target, name.level));
  const HeldCall whole = DefinitionCall(s.state.caps, name, image);
  HeldCall with_data = whole;
  with_data.Apply({whole.call().parameter_count - 1, Edit::Part::kBytes, whole.Value("imageSize")});
  return {{{.text = fmt::format("upload the whole image again, with {}", whole.call().name),
            .replacement = with_data}}};
}

Ideas FillByRendering(const Situation& s) {
  if (!s.call.Has("xoffset")) return {};
  return {{LeaveOut("leave this call out, and attach the texture and draw or clear instead")}};
}

// The window's format cannot be changed, but the scene can be drawn elsewhere.
Ideas CopyFromObject(const Situation& s) {
  if (!s.state.read_framebuffer->is_default()) return {};
  const Extent extent = s.state.read_framebuffer->read_color()->image().extent;
  const Format wanted =
      CopiedFormat(s.state.caps, ReadSource(s.state), s.call.Token("internalformat"));
  Format format = Format::Sized(wanted->effective);
  if (!format->is_color() || !s.state.caps.Can(Usage::kRenderbuffer, format))
    format = Format::Sized(GL_RGBA8);
  return {{{fmt::format("draw into a {} image of a framebuffer object, and copy from that",
                        Text(format)),
            NewFramebuffer(s, GL_FRAMEBUFFER, {format, extent})}}};
}

Ideas SuitTheCopy(const Situation& s) {
  return s.call.Has("xoffset") ? DefineToSuit(s) : CopyFromObject(s);
}

Ideas ResolveInPlace(const Situation& s) {
  const auto source = s.Get<Corners>("source");
  return {{{"resolve into the same rectangle; a second blit can then move or scale it",
            {},
            {s.Set("dstX0", source.x0), s.Set("dstY0", source.y0), s.Set("dstX1", source.x1),
             s.Set("dstY1", source.y1)}}}};
}

Ideas ClearWithOwnType(const Situation& s) {
  const auto point = s.Get<GLenum>("attachment");
  const char* form = s.Get<const char*>("needed");
  HeldCall clear(form, {GL_COLOR, point == GL_BACK ? 0 : ColorIndex(point), 0});
  clear.Apply({2, Edit::Part::kElement, 0, 3});
  return {{{.text = fmt::format("clear {} with {}", Text(point), form), .replacement = clear}}};
}

Ideas ClearWithOwnForm(const Situation& s) {
  const GLenum buffer = s.call.Token("buffer");
  if (buffer != GL_COLOR && buffer != GL_DEPTH && buffer != GL_STENCIL &&
      buffer != GL_DEPTH_STENCIL)
    return {};
  HeldCall clear = buffer == GL_DEPTH_STENCIL
                       ? HeldCall("glClearBufferfi", {buffer, 0, 1, 0})
                       : HeldCall(buffer == GL_STENCIL ? "glClearBufferiv" : "glClearBufferfv",
                                  {buffer, s.call.Value("drawbuffer"), 0});
  if (buffer == GL_COLOR) clear.Apply({2, Edit::Part::kElement, 0, 3});
  return {{{.text = fmt::format("clear {} with {}", Text(buffer), clear.call().name),
            .replacement = clear}}};
}

Ideas AskForLess(const Situation& s) {
  Idea idea;
  if (s.call.call().name == "glGenerateMipmap") return {LeaveGenerationOut(s)};
  if (!s.call.Has("width") && !s.call.Has("size")) return {};
  for (int halvings = 1; halvings < 63; ++halvings) {
    Proposal proposal;
    for (const std::string_view parameter : {"width", "height", "depth", "size", "levels"}) {
      const int64_t value = s.call.Value(parameter);
      if (value > 1)
        proposal.edits.push_back(s.Set(
            parameter,
            std::max<int64_t>(1, parameter == "levels" ? value - halvings : value >> halvings)));
    }
    idea.push_back(proposal);
    if (std::all_of(proposal.edits.begin(), proposal.edits.end(),
                    [](const Edit& edit) { return edit.value == 1; }))
      break;
  }
  return {idea};
}

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kClientMemoryTooShort, FitTheMemory},
    {&rules::kTransferTooLarge, ShrinkTransfer},
    {&rules::kPixelBufferTooSmall, GrowBuffer},
    {&rules::kPixelStoreOverlap, WidenStore},
    {&rules::kUnpackTransformUnavailable, ClearMode},
    {&rules::kImageSourceTooSmall, ClearMode},
    {&rules::kPixelBufferBound, UnbindPixelBuffer},
    {&rules::kOffsetWithoutBuffer, BindPixelBuffer},
    {&rules::kDepthStencilFloatUpdate, UpdateFromBuffer},
    {&rules::kReadPairUnsupported, ReadAsSupported},
    {&rules::kReadFormatInvalid, ReadAsSupported},
    {&rules::kImageUndefined, DefineToSuit},
    {&rules::kUpdateCombination, DefineToSuit},
    {&rules::kUpdateTypeChanged, DefineToSuit},
    {&rules::kCompressedFormatChanged, DefineToSuit},
    {&rules::kCopyDestinationForbidden, SuitTheCopy},
    {&rules::kCopyIntoFloat, SuitTheCopy},
    {&rules::kCopyMissingComponent, SuitTheCopy},
    {&rules::kCopyComponentType, SuitTheCopy},
    {&rules::kCopyColorEncoding, SuitTheCopy},
    {&rules::kCopyComponentSize, CopyFromObject},
    {&rules::kCopyNoEffectiveFormat, CopyFromObject},
    {&rules::kPixelFormatInvalid, UseNearestUpload},
    {&rules::kPixelTypeInvalid, UseNearestUpload},
    {&rules::kInternalFormatInvalid, UseNearestUpload},
    {&rules::kUploadCombination, UseNearestUpload},
    {&rules::kCompressedFormatInvalid, UploadUncompressed},
    {&rules::kCompressedNotUpdatable, ReplaceWhole},
    {&rules::kCompressedTarget, UploadUncompressed},
    {&rules::kDepthTextureData, FillByRendering},
    {&rules::kResolveRectangles, ResolveInPlace},
    {&rules::kClearBufferInvalid, ClearWithOwnForm},
    {&rules::kClearValueType, ClearWithOwnType},
    {&rules::kOutOfMemory, AskForLess},
});

}  // namespace

std::span<const Remedy> TransferRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
