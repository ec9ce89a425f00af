#include "tools/matrix/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "formats/text.h"

namespace texgate::matrix {

std::string ShortName(std::string_view name) {
  const size_t slash = name.find('/');
  if (slash == std::string_view::npos) return std::string(WithoutGlPrefix(name));
  return ShortName(name.substr(0, slash)) + '/' + ShortName(name.substr(slash + 1));
}

std::string Letter(size_t device) {
  constexpr size_t kLetters = 26;
  return (device < kLetters ? "" : Letter(device / kLetters - 1)) +
         static_cast<char>('A' + device % kLetters);
}

std::string Word(const Field& field, const Cell& cell) {
  if (cell.omitted) return "";
  if (cell.yes) return "yes";
  if (field.is_boolean()) return field.type == Field::Type::kAnswer ? "no" : "";
  if (cell.value.empty()) return "-";
  if (field.type == Field::Type::kConstant)
    return fmt::format("{:.3g}", std::stod(std::string(cell.value)));
  return ShortName(cell.value);
}

std::string Title(const Schema& schema) {
  return fmt::format("{}: {}", schema.name, schema.summary);
}

std::string_view EmptyNotice(const Report& report) {
  for (const Table& table : report.tables) {
    if (!table.rows.empty()) return "";
  }
  return report.is_difference ? "Nothing differs." : "This table has no rows for these formats.";
}

Notes::Notes(const Table& table) {
  for (const Row& row : table.rows) {
    for (size_t field = 0; field < table.schema->fields.size(); ++field) {
      for (const Cells& cells : row.cells) Add(cells[field].grounds);
    }
  }
}

void Notes::Add(const Grounds* grounds) {
  if (grounds == nullptr || grounds->needs.empty() || numbers_.contains(grounds)) return;
  std::string text;
  for (const query::Change& change : grounds->needs)
    text.append(text.empty() ? "" : ", or ").append(change.text);
  const auto index =
      static_cast<size_t>(std::find(texts_.begin(), texts_.end(), text) - texts_.begin());
  if (index == texts_.size()) texts_.push_back(std::move(text));
  numbers_[grounds] = index + 1;
}

size_t Notes::NumberOf(const Cell& cell) const {
  const auto found = numbers_.find(cell.grounds);
  return found != numbers_.end() ? found->second : 0;
}

}  // namespace texgate::matrix
