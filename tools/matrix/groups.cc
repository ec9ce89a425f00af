#include "tools/matrix/groups.h"

#include <algorithm>
#include <utility>

#include "tools/matrix/words.h"

namespace texgate::matrix {
namespace {

// Empty unless the device accepts the pair and that is to be told.
std::string Destination(const Schema& schema, const Row& row, Column column) {
  const Cell& answer = column.of(row);
  if (!answer.yes) return "";
  if (schema.fields.back().type != Field::Type::kToken)
    return answer.omitted ? "" : ShortName(row.keys[1]);
  const std::string_view effective = row.cells[column.device].back().value;
  return ShortName(row.keys[1]) + (effective == row.keys[1] ? "" : "=" + ShortName(effective));
}

std::vector<Reach> Reaches(const Schema& schema, std::span<const Row> rows, size_t field) {
  const size_t count = rows[0].cells.size();
  std::vector<Reach> reaches;
  std::vector<std::string> names(count);
  std::vector<bool> devices(count);
  for (const Row& row : rows) {
    for (size_t i = 0; i < count; ++i) names[i] = Destination(schema, row, {field, i});
    for (auto name = names.begin(); name != names.end(); ++name) {
      if (name->empty() || std::find(names.begin(), name, *name) != name) continue;
      for (size_t i = 0; i < count; ++i) devices[i] = names[i] == *name;
      auto reach = std::find_if(reaches.begin(), reaches.end(),
                                [&](const Reach& each) { return each.devices == devices; });
      if (reach == reaches.end()) reach = reaches.insert(reach, {devices, {}});
      reach->destinations.push_back(*name);
    }
  }
  return reaches;
}

std::string CommonReason(std::span<const Row> rows, size_t field) {
  const std::string_view reason = rows[0].cells[0][field].reason;
  for (const Row& row : rows) {
    for (const Cells& cells : row.cells) {
      if (cells[field].reason != reason) return "";
    }
  }
  return std::string(reason);
}

std::vector<Group> Groups(const Table& table, size_t field) {
  std::vector<Group> groups;
  for (const std::span<const Row> rows : BySource(table.rows)) {
    Group group = {{}, Reaches(*table.schema, rows, field), ""};
    if (group.reaches.empty()) {
      // The first field has told of every source.
      if (field != 0 || rows[0].cells[0][field].omitted) continue;
      group.reason = CommonReason(rows, field);
    }
    auto same = std::find_if(groups.begin(), groups.end(), [&](const Group& each) {
      return each.reaches == group.reaches && each.reason == group.reason;
    });
    if (same == groups.end()) same = groups.insert(same, std::move(group));
    same->sources.push_back(ShortName(rows[0].keys[0]));
  }
  return groups;
}

}  // namespace

std::vector<Section> Sections(const Table& table) {
  const std::vector<Field>& fields = table.schema->fields;
  std::vector<Section> sections;
  for (size_t field = 0; field < fields.size(); ++field) {
    if (fields[field].type == Field::Type::kAnswer)
      sections.push_back({fields[field].heading, Groups(table, field)});
  }
  if (sections.size() == 1) sections[0].heading = "";
  std::erase_if(sections, [](const Section& section) { return section.groups.empty(); });
  return sections;
}

}  // namespace texgate::matrix
