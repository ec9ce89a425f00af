// Shortens a pairwise table: sources that reach the same destinations are told once.
#ifndef TEXGATE_TOOLS_MATRIX_GROUPS_H_
#define TEXGATE_TOOLS_MATRIX_GROUPS_H_

#include <string>
#include <vector>

#include "tools/matrix/table.h"

namespace texgate::matrix {

// The destinations that just these devices accept.
struct Reach {
  std::vector<bool> devices;
  std::vector<std::string> destinations;  // "RGBA8", or with its effective format "RGB=RGB565".

  bool operator==(const Reach&) const = default;
};

struct Group {
  // Stands in place of the destinations if there are none.
  std::string Nothing() const { return reason.empty() ? "nothing" : "nothing: " + reason; }

  std::vector<std::string> sources;
  std::vector<Reach> reaches;
  std::string reason;  // If they reach nothing, and all for one reason.
};

struct Section {
  std::string_view heading;  // Empty if it is the only one.
  std::vector<Group> groups;
};

// One for each field that is an answer. In a difference, what the devices agree on is left out.
std::vector<Section> Sections(const Table& table);

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_GROUPS_H_
