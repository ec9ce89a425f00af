// Tables of functions for the tests of the bridge.
#ifndef TEXGATE_TESTS_BRIDGE_TABLES_H_
#define TEXGATE_TESTS_BRIDGE_TABLES_H_

#include <memory>
#include <string>
#include <variant>

#include "api/bridge/table_backend.h"
#include "texgate/backend.h"

namespace texgate::bridge {

// The `self` of a table that keeps no texels and allocates nothing.
struct Host {
  static Host& Of(void* self) { return *static_cast<Host*>(self); }

  // Only the required functions, and `destroy`. Every storage's handle is `&storages`.
  tg_backend Table() {
    const auto answer = [](void* self, const auto* /*request*/) { return Of(self).answer; };
    tg_backend table = {};
    table.size = sizeof table;
    table.self = this;
    table.destroy = [](void* self) {
      ++Of(self).destroyed;
      Of(self).storages_at_destroy = Of(self).storages;
    };
    table.create_storage = [](void* self, const tg_create_storage_request* request, void** handle) {
      Host& host = Of(self);
      host.target = request->target;
      if (host.answer.code == TG_OK) ++host.storages;
      *handle = &host.storages;
      return host.answer;
    };
    table.destroy_storage = [](void* /*self*/, void* handle) { --*static_cast<int*>(handle); };
    table.define_image = answer;
    table.define_levels = answer;
    table.generate_mipmaps = answer;
    table.upload = answer;
    table.copy = answer;
    table.read = answer;
    table.fill = answer;
    return table;
  }

  tg_status answer = tg_ok();
  tg_enum target = 0;
  int storages = 0;
  int destroyed = 0;
  int storages_at_destroy = -1;
};

// Throws if the table is refused.
inline std::shared_ptr<TableBackend> Open(const tg_backend& table) {
  return std::get<std::shared_ptr<TableBackend>>(TableBackend::Create(&table));
}

inline tg_backend BlankTable() {
  tg_backend table = {};
  table.size = sizeof table;
  return table;
}

}  // namespace texgate::bridge

#endif  // TEXGATE_TESTS_BRIDGE_TABLES_H_
