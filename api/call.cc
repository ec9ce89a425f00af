#include "api/call.h"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "api/table/row.h"

namespace texgate {
namespace {

struct Table {
  Table() {
    for (const std::span<const Call> part :
         {table::ObjectCalls(), table::BufferCalls(), table::TextureCalls(), table::ImageCalls(),
          table::ParameterCalls(), table::FramebufferCalls(), table::DrawingCalls(),
          table::BlendingCalls(), table::SettingCalls()}) {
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
  static const Table kTable;
  return kTable;
}

}  // namespace

std::span<const Call> AllCalls() { return TheTable().calls; }

const Call* FindCall(std::string_view name) {
  const auto& by_name = TheTable().by_name;
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

void table::Tell(const Context& context, Invoker invoker, Arguments arguments,
                 const Finding& finding) {
  const std::span calls = AllCalls();
  const Call& call = *std::find_if(calls.begin(), calls.end(),
                                   [&](const Call& each) { return each.invoke == invoker; });
  context.listener()({context.state(), call, arguments, finding});
}

}  // namespace texgate
