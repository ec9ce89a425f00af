// What the writers for people say of names, cells and needs.
#ifndef TEXGATE_TOOLS_MATRIX_WORDS_H_
#define TEXGATE_TOOLS_MATRIX_WORDS_H_

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "tools/matrix/table.h"

namespace texgate::matrix {

// "RGBA/FLOAT" for "GL_RGBA/GL_FLOAT".
std::string ShortName(std::string_view name);

// A to Z, then AA: stands for a profile where its name has no room.
std::string Letter(size_t device);

// "yes", "no", "8,4", "0.444"; "-" for no value, and nothing for a false flag or an omitted cell.
std::string Word(const Field& field, const Cell& cell);

// "formats: what each format can be used for".
std::string Title(const Schema& schema);

// Said in place of a report that has no rows; otherwise empty.
std::string_view EmptyNotice(const Report& report);

// Numbers what each no of a table needs, so that a cell can point to it.
class Notes {
 public:
  // They are numbered as the rows are read.
  explicit Notes(const Table& table);

  // From 1; 0 if no version or extension changes the cell.
  size_t NumberOf(const Cell& cell) const;

  // "EXT_color_buffer_float, or OpenGL ES 3.2".
  const std::vector<std::string>& texts() const { return texts_; }

 private:
  void Add(const Grounds* grounds);

  std::map<const Grounds*, size_t> numbers_;
  std::vector<std::string> texts_;
};

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_WORDS_H_
