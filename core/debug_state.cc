#include "core/debug_state.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <tuple>
#include <utility>

namespace texgate {
namespace {

// Section 18.6: the two types of a group's messages have one space of ids.
GLenum IdSpace(GLenum type) {
  return type == GL_DEBUG_TYPE_POP_GROUP ? GL_DEBUG_TYPE_PUSH_GROUP : type;
}

bool Covers(const MessageFilter::Selection& wide, const MessageFilter::Selection& narrow) {
  const auto takes = [](GLenum all, GLenum one) { return all == GL_DONT_CARE || all == one; };
  if (!takes(wide.source, narrow.source) || !takes(wide.severity, narrow.severity)) return false;
  if (!wide.id) return takes(wide.type, narrow.type);
  return wide.id == narrow.id && IdSpace(wide.type) == IdSpace(narrow.type);
}

}  // namespace

void MessageFilter::Set(const Selection& selection, bool enabled) {
  if (!selection.id) {
    // A change by id reaches both types of its space, so one type does not replace it.
    std::erase_if(changes_, [&](const Change& old) {
      const bool has_twin = old.selection.id && selection.type != GL_DONT_CARE &&
                            IdSpace(old.selection.type) == GL_DEBUG_TYPE_PUSH_GROUP;
      return !has_twin && Covers(selection, old.selection);
    });
  } else if (changes_.size() == changes_.capacity()) {
    // Only now and then, or a long list of ids would take quadratic time.
    std::set<std::tuple<GLenum, GLenum, GLuint>> later;
    std::vector<Change> kept;
    kept.reserve(2 * changes_.size());
    std::copy_if(changes_.rbegin(), changes_.rend(), std::back_inserter(kept),
                 [&](const Change& old) {
                   const auto& [source, type, severity, id] = old.selection;
                   return !id || later.emplace(source, IdSpace(type), *id).second;
                 });
    std::reverse(kept.begin(), kept.end());
    changes_ = std::move(kept);
  }
  changes_.push_back({selection, enabled});
}

bool MessageFilter::Allows(const MessageKind& kind) const {
  const auto last = std::find_if(changes_.rbegin(), changes_.rend(), [&](const Change& change) {
    return Covers(change.selection, {kind.source, kind.type, kind.severity, kind.id});
  });
  return last != changes_.rend() ? last->enabled : kind.severity != GL_DEBUG_SEVERITY_LOW;
}

}  // namespace texgate
