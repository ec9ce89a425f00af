#include "tools/audit/history.h"

#include <algorithm>

namespace texgate::audit {

void Stamps::Set(const Stamp& stamp) {
  const auto old = std::ranges::find(stamps_, stamp.aspect, &Stamp::aspect);
  if (old == stamps_.end()) return stamps_.push_back(stamp);
  *old = stamp;
}

const Stamp* Stamps::Find(Aspect aspect) const {
  const auto found = std::ranges::find(stamps_, aspect, &Stamp::aspect);
  return found != stamps_.end() ? &*found : nullptr;
}

const Object* AddressOf(const AnyObject& object) {
  return std::visit([](const auto& held) -> const Object* { return held.get(); }, object);
}

void History::Set(const AnyObject& object, const Stamp& stamp) {
  if (AddressOf(object) != nullptr) NotesOf(object).stamps.Set(stamp);
}

void History::Doubt(const AnyObject& object) {
  if (AddressOf(object) == nullptr) return;
  NotesOf(object).doubted = true;
  has_doubts_ = true;
}

const Stamps& History::StampsOf(const Object* object) const {
  const auto found = notes_.find(object);
  return found != notes_.end() ? found->second.stamps : none_;
}

bool History::IsDoubted(const Object* object) const {
  const auto found = notes_.find(object);
  return found != notes_.end() && found->second.doubted;
}

History::Notes& History::NotesOf(const AnyObject& object) {
  if (notes_.size() >= size_to_sweep_at_) {
    absl::erase_if(notes_, [](const auto& entry) {
      return std::visit([](const auto& held) { return held.is_last(); }, entry.second.object);
    });
    // Less than twice, as what a swept framebuffer held goes only at the next sweep.
    constexpr size_t kFewestBetweenSweeps = 64;
    size_to_sweep_at_ = notes_.size() + notes_.size() / 2 + kFewestBetweenSweeps;
  }
  const auto [entry, is_new] = notes_.try_emplace(AddressOf(object));
  if (is_new) entry->second.object = object;
  return entry->second;
}

}  // namespace texgate::audit
