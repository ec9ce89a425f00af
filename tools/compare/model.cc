#include "tools/compare/model.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "backends/cpu/cpu_backend.h"
#include "tools/sequence/sequence.h"
#include "tools/translate/painter.h"
#include "tools/translate/shaders.h"

namespace texgate::compare {

Model::Model(const Profile& profile)
    : backend_(std::make_shared<SlackBackend>(MakeCpuBackend())),
      stage_(script::Stage::Create(profile, backend_)) {}

Model::Outcome Model::Make(const sequence::BoundStep& bound) {
  const sequence::Step& step = bound.step();
  const std::string_view name = step.call->name;
  // What is legal and draws a warning is undefined.
  backend_->set_undefined(static_cast<bool>(step.call->judge(state(), bound.arguments()).verdict));
  const int64_t result = sequence::Play(*stage_, bound);
  const GLenum error = stage_->context().TakeError();
  if (name == "glCopyBufferSubData" || name == "glMapBufferRange") backend_->DistrustBuffers();
  if (name == "glBufferData" && error == GL_NO_ERROR) {
    backend_->DistrustBuffers();
    if (step.values[2].client)
      backend_->Trust(state().BoundBuffer(step.Token("target"))->storage.get());
  }
  return {result, error};
}

bool Model::ShowsCompleteness(GLenum target) {
  // A sampler that does not compare is undefined for such a texture, and one that does gives 0.
  if (translate::ComparesDepth(state(), target)) return false;
  if (state().Has(kEs30)) return true;
  // There is no swizzle, so the texel itself must differ from an incomplete texture's.
  if (!backend_->IsDefined({state().BoundTexture(target).storage_pointer()})) return false;
  sequence::Step lookup(*FindCall("tgSample"));
  const translate::Vector place = translate::PlaceOfCompleteness(target);
  lookup.SetAt(0, target);
  for (size_t i = 0; i < 3; ++i) lookup.values[1 + i].real = place[i];
  translate::Vector texel = {};
  lookup.values.back() = {.integer = sizeof(texel), .client = true};
  const sequence::BoundStep bound(lookup);
  Make(bound);
  std::memcpy(texel.data(), bound.memory(lookup.values.size() - 1).data(), sizeof(texel));
  texel[3] -= 1;
  return std::ranges::any_of(texel, [](float each) { return std::abs(each) > 0.2F; });
}

}  // namespace texgate::compare
