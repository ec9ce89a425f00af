// JSON, a row to a line. It is written directly: a tree of a blit table's values takes too long.
#include "tools/matrix/escape.h"
#include "tools/matrix/writers.h"

namespace texgate::matrix {
namespace {

// Writes the brackets and commas of one object or array, which ends with this value's life.
class Members {
 public:
  Members(std::string& out, std::string_view open, std::string_view separator,
          std::string_view close)
      : out_(out), separator_(separator), close_(close) {
    out_ += open;
  }
  Members(const Members&) = delete;
  Members& operator=(const Members&) = delete;
  ~Members() { out_ += close_; }

  std::string& Next() {
    if (any_) out_ += separator_;
    any_ = true;
    return out_;
  }

  std::string& Next(std::string_view key) {
    Next() += '"';
    return out_.append(key).append("\": ");
  }

 private:
  std::string& out_;
  std::string_view separator_;
  std::string_view close_;
  bool any_ = false;
};

Members Object(std::string& out) { return {out, "{", ", ", "}"}; }
Members Array(std::string& out) { return {out, "[", ", ", "]"}; }
Members Lines(std::string& out) { return {out, "[", ",", "]"}; }

void AppendTextOrNull(std::string_view text, std::string& out) {
  if (text.empty()) {
    out += "null";
  } else {
    AppendJsonString(text, out);
  }
}

void AppendChange(const query::Change& change, std::string& out) {
  Members object = Object(out);
  AppendJsonString(change.text, object.Next("text"));
  AppendTextOrNull(change.api, object.Next("api"));
  Members extensions = Array(object.Next("extensions"));
  for (const std::string& name : change.extensions) AppendJsonString(name, extensions.Next());
}

// The members that follow the reason.
std::string GroundsJson(const Grounds& grounds) {
  std::string out;
  {
    Members members(out, "", ", ", "");
    AppendTextOrNull(grounds.rule, members.Next("rule"));
    AppendTextOrNull(grounds.spec, members.Next("spec"));
    Members needs = Array(members.Next("needs"));
    for (const query::Change& change : grounds.needs) AppendChange(change, needs.Next());
  }
  return out;
}

void AppendValue(const Field& field, const Cell& cell, std::string& out) {
  switch (field.type) {
    case Field::Type::kAnswer:
    case Field::Type::kFlag:
      out += cell.yes ? "true" : "false";
      break;
    case Field::Type::kCounts:
      out.append("[").append(cell.value).append("]");
      break;
    case Field::Type::kToken:
      AppendTextOrNull(cell.value, out);
      break;
    case Field::Type::kConstant:
      out += cell.value;
      break;
  }
}

void AppendRow(const Schema& schema, const Row& row, size_t device,
               GroundsText<GroundsJson>& grounds, std::string& out) {
  const Cells& cells = row.cells[device];
  Members object = Object(out);
  for (size_t i = 0; i < row.keys.size(); ++i)
    AppendJsonString(row.keys[i], object.Next(schema.keys[i]));
  for (size_t i = 0; i < cells.size(); ++i) {
    const Field& field = schema.fields[i];
    if (!cells[i].omitted) AppendValue(field, cells[i], object.Next(field.name));
  }
  Members why_not = Object(object.Next("why_not"));
  for (size_t i = 0; i < cells.size(); ++i) {
    if (cells[i].grounds == nullptr) continue;
    Members why = Object(why_not.Next(schema.fields[i].name));
    AppendJsonString(cells[i].reason, why.Next("reason"));
    why.Next() += grounds.Of(*cells[i].grounds);
  }
}

void AppendReport(const Report& report, std::string& out) {
  GroundsText<GroundsJson> grounds;
  Members root = Object(out);
  Members profiles = Lines(root.Next("profiles"));
  for (size_t device = 0; device < report.profiles.size(); ++device) {
    Members profile = Object(profiles.Next() += "\n  ");
    AppendJsonString(report.profiles[device], profile.Next("profile"));
    for (const Table& table : report.tables) {
      Members rows = Lines(profile.Next(table.schema->name));
      for (const Row& row : table.rows)
        AppendRow(*table.schema, row, device, grounds, rows.Next() += "\n    ");
    }
  }
}

}  // namespace

std::string Json(const Report& report) {
  std::string out;
  out.reserve(report.Room());
  AppendReport(report, out);
  out += '\n';
  return out;
}

}  // namespace texgate::matrix
