#include "tools/translate/translator.h"

#include <algorithm>
#include <cstring>

#include "api/diagnosis/spelling.h"
#include "tools/script/arguments.h"
#include "tools/translate/gl_arguments.h"
#include "tools/translate/shaders.h"
#include "tools/translate/suffix.h"
#include "validation/tokens.h"

namespace texgate::translate {
namespace {

using child::GlReply;
using sequence::Step;
using Kind = GlArgument::Kind;

bool Draws(const Call& call) {
  return call.name.starts_with("glDraw") && call.FindParameter("mode");
}
bool LooksUp(const Call& call) { return call.name.starts_with("tgSample"); }

Vector FloatsOf(const Step& step, size_t first, size_t count) {
  Vector floats = {};
  for (size_t i = 0; i < count; ++i) floats[i] = static_cast<float>(step.values[first + i].real);
  return floats;
}

const char* ObstacleToDraw(const State& state, const Step& step, bool refused) {
  if (step.call->FindParameter("indirect")) return "an indirect draw needs a vertex array object";
  if (refused) return nullptr;
  if (step.call->FindParameter("indices") &&
      !step.values[*step.call->FindParameter("indices")].client)
    return "texgate does not check a draw's indices";
  if (step.call->FindParameter("indices") &&
      (state.BoundBuffer(GL_ELEMENT_ARRAY_BUFFER) != nullptr ||
       step.Get("count") * 4 > step.Get("indices")))
    return "texgate does not check a draw's indices";
  if (step.Token("mode") > GL_TRIANGLE_FAN) return "such primitives need more shader stages";
  const bool advanced = std::ranges::any_of(state.settings.draw_buffers, [](const auto& each) {
    return each.blends && FindToken(kAdvancedBlendEquations, each.blend.equation_rgb) != nullptr;
  });
  return advanced ? "advanced blending needs a shader that allows it" : nullptr;
}

const char* ObstacleToLookup(const State& state, const Step& step, bool refused) {
  if (refused) return "a shader cannot name that target";
  const GLenum target = step.Token("target");
  const TextureType type = state.BoundTexture(target).type();
  if (!HasMipmaps(type)) return "only textures that can have mipmaps are looked up";
  if (!LooksUp(*step.call)) return nullptr;
  if (ComparesDepth(state, target) && type != TextureType::k2D)
    return "only a 2D shadow sampler takes a level of detail";
  if (!state.Has(kEs30) && step.values[*step.call->FindParameter("lod")].real > 0)
    return "a fragment shader of ES 2.0 cannot choose a level of detail";
  if (!HasCanvasOfBytes(state)) return "its result needs a colour buffer of GL_RGBA8";
  return nullptr;
}

const Buffer* PixelBufferOf(const State& state, const Call& call) {
  return state.PixelBuffer(call.parameters().back().passing == Passing::kOut ? Direction::kPack
                                                                             : Direction::kUnpack);
}

// texgate does nothing there, and GL says nothing.
bool TransfersThroughNull(const State& state, const Step& step) {
  const Call& call = *step.call;
  if (step.values.empty() || call.FindParameter("border") || call.FindParameter("usage"))
    return false;
  const Parameter& last = call.parameters().back();
  if (last.passing == Passing::kValue || step.values.back().client) return false;
  if (last.scalar != Scalar::kVoid) return last.meaning == Meaning::kText && last.name != "label";
  return call.FindParameter("size") || PixelBufferOf(state, call) == nullptr;
}

std::vector<std::byte> MemoryOf(const sequence::Value& value, Passing passing) {
  if (passing == Passing::kIn && !value.contents.empty()) return value.contents;
  std::vector blob(static_cast<size_t>(value.integer), script::kBlobByte);
  return blob;
}

GLuint NameAt(const std::vector<std::byte>& memory, size_t index) {
  GLuint name = 0;
  std::memcpy(&name, &memory[index * sizeof(name)], sizeof(name));
  return name;
}

}  // namespace

const char* ObstacleTo(const State& state, const Step& step, bool refused) {
  const Call& call = *step.call;
  if (!state.Has(*call.when)) return "a driver need not have a call that its profile lacks";
  if (Draws(call) || call.name == "tgFill" || call.name == "tgPrepareDraw")
    return ObstacleToDraw(state, step, refused);
  if (LooksUp(call) || call.name == "tgIsTextureComplete")
    return ObstacleToLookup(state, step, refused);
  if (call.name.starts_with("tg")) return "it is texgate's own, and no GL call stands for it";
  if (call.FindParameter("pixels") || call.FindParameter("imageSize")) {
    if (step.values.back().client && PixelBufferOf(state, call) != nullptr)
      return "its address would be taken for an offset into the buffer";
  }
  if (!refused && TransfersThroughNull(state, step)) return "a transfer through NULL is undefined";
  if (std::ranges::any_of(call.parameters(), [](const Parameter& each) {
        return each.meaning == Meaning::kAddress && each.passing == Passing::kValue;
      })) {
    return "a script's handle means nothing to a driver";
  }
  return nullptr;
}

child::GlCall Translator::Translate(const State& state, const Step& step) {
  const Call& call = *step.call;
  child::GlCall translated = {std::string(call.name), SuffixOf(state, call)};
  std::vector<Argument> integers;
  for (const sequence::Value& value : step.values) integers.emplace_back(value.integer);
  for (size_t i = 0; i < step.values.size(); ++i) {
    const Parameter& parameter = call.parameters()[i];
    const sequence::Value& value = step.values[i];
    const std::optional<ObjectKind> kind = KindNamedBy(MeaningOf(call, integers, i));
    GlArgument& argument = translated.arguments.emplace_back(Integer(value.integer));
    if (value.client) {
      argument = {
          .kind = parameter.passing == Passing::kIn ? Kind::kInput : Kind::kOutput,
          .memory = MemoryOf(value, parameter.passing),
          .spelling = parameter.meaning == Meaning::kText ? "GLchar" : CTypeOf(step.ElementAt(i)),
          .holds_names = kind.has_value()};
      if (!kind || parameter.passing == Passing::kOut) continue;
      for (size_t at = 0; at < argument.memory.size() / sizeof(GLuint); ++at) {
        const GLuint name = names_.ToDriver({*kind, NameAt(argument.memory, at)});
        std::memcpy(&argument.memory[at * sizeof(name)], &name, sizeof(name));
      }
    } else if (parameter.passing != Passing::kValue) {
      argument.spelling = value.integer == 0 ? "NULL" : "(void *)" + std::to_string(value.integer);
    } else if (parameter.scalar == Scalar::kFloat) {
      argument = Float(value.real);
    } else if (kind) {
      argument = Name(names_.ToDriver({*kind, static_cast<GLuint>(value.integer)}));
    } else {
      argument.spelling = diagnosis::SpellValue(parameter, step.Token("pname"), value.integer);
    }
  }
  return translated;
}

void Translator::NoteNames(const Step& step, const GlReply& reply) {
  if (step.values.size() != 2 || !step.values[1].client || !reply.returned() ||
      reply.error != GL_NO_ERROR)
    return;
  const Parameter& list = step.call->parameters()[1];
  const std::optional<ObjectKind> kind = KindNamedBy(list.meaning);
  if (!kind) return;
  const std::vector<std::byte> names = MemoryOf(step.values[1], Passing::kIn);
  const int64_t count =
      std::min(step.values[0].integer, std::ssize(names) / int64_t{sizeof(GLuint)});
  for (size_t i = 0; std::cmp_less(i, count); ++i) {
    const ObjectName object = {*kind, NameAt(names, i)};
    if (list.passing == Passing::kIn) {
      names_.Forget(object);
    } else if (reply.output.size() == names.size()) {
      names_.Record(object, NameAt(reply.output, i));
    }
  }
}

GlReply Translator::Play(const State& state, const Step& step) {
  const Call& call = *step.call;
  if (call.name == "tgFill") return painter_.Fill(state, FloatsOf(step, 0, 4));
  if (call.name == "tgPrepareDraw")
    return painter_.DrawNothing(
        state, {"glDrawArrays", "", {Integer(GL_TRIANGLES), Integer(0), Integer(3)}});
  if (call.name == "tgIsTextureComplete") {
    GlReply reply = painter_.IsComplete(state, step.Token("target"));
    reply.result = !reply.output.empty() && reply.output.front() != std::byte{0};
    return reply;
  }
  if (LooksUp(call)) {
    const size_t lod = *call.FindParameter("lod");
    const std::string shader =
        LookupShader(state, step.Token("target"), static_cast<float>(step.values[lod].real));
    return painter_.LookUp(state, shader, FloatsOf(step, 1, lod - 1));
  }
  const child::GlCall translated = Translate(state, step);
  if (Draws(call)) return painter_.DrawNothing(state, translated);
  GlReply reply = gl_.Make(translated);
  NoteNames(step, reply);
  return reply;
}

}  // namespace texgate::translate
