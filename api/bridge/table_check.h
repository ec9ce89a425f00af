// Whether a host's table of functions is one that texgate can use.
#ifndef TEXGATE_API_BRIDGE_TABLE_CHECK_H_
#define TEXGATE_API_BRIDGE_TABLE_CHECK_H_

#include <cstddef>
#include <memory>
#include <string>
#include <variant>

#include "core/hardware.h"
#include "texgate/backend.h"

namespace texgate::bridge {

struct CheckedTable {
  tg_backend table = {};
  std::shared_ptr<const Hardware> hardware = {};  // Less what needs a function that is missing.
};

// A sentence if it is null, or too small for the required functions; else empty.
std::string CheckTableSize(const tg_backend* table);

// The whole table, or a sentence that names the field at fault. Calls none of its functions.
std::variant<CheckedTable, std::string> CheckTable(const tg_backend* table);

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_TABLE_CHECK_H_
