#include "api/call.h"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "api/table/row.h"
#include "validation/labels.h"

namespace texgate {
namespace {

struct Table {
  Table() {
    for (const std::span<const Call> part :
         {table::ObjectCalls(), table::BufferCalls(), table::TextureCalls(), table::ImageCalls(),
          table::ParameterCalls(), table::FramebufferCalls(), table::DrawingCalls(),
          table::BlendingCalls(), table::SettingCalls(), table::DebugCalls()}) {
      calls.insert(calls.end(), part.begin(), part.end());
    }
    for (const Call& call : calls) {
      by_name[call.name] = &call;
      for (const std::string_view alias : call.aliases) {
        if (!alias.empty()) by_name[alias] = &call;
      }
    }
  }

  std::vector<Call> calls;
  std::unordered_map<std::string_view, const Call*> by_name;
};

const Table& TheTable() {
  // Never destroyed: a driver's threads and exit handlers outlast static objects.
  static const Table& table = *new Table;
  return table;
}

}  // namespace

std::span<const Call> AllCalls() { return TheTable().calls; }

const Call* FindCall(std::string_view name) {
  const auto& by_name = TheTable().by_name;
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

Meaning MeaningOf(const Call& call, Arguments arguments, size_t index) {
  const Meaning meaning = call.parameters()[index].meaning;
  const auto token_at = [&](size_t other) {
    return static_cast<GLenum>(std::get<int64_t>(arguments[other]));
  };
  if (meaning == Meaning::kImageObject)
    return token_at(index + 1) == GL_RENDERBUFFER ? Meaning::kRenderbuffer : Meaning::kTexture;
  if (meaning != Meaning::kLabelledObject) return meaning;
  const std::optional<ObjectName> object = Labelled{token_at(index - 1), 0}.object();
  return object ? MeaningOf(object->kind) : Meaning::kNumber;
}

const Call& table::RowWith(Invoker invoker) {
  const std::span calls = AllCalls();
  return *std::find_if(calls.begin(), calls.end(),
                       [&](const Call& each) { return each.invoke == invoker; });
}

}  // namespace texgate
