// The formats that --only picks.
#ifndef TEXGATE_TOOLS_MATRIX_SELECTION_H_
#define TEXGATE_TOOLS_MATRIX_SELECTION_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "texgate/query.h"

namespace texgate::matrix {

// Stands for the window's colour buffer, in --only and in the tables.
inline constexpr std::string_view kWindow = "window";

// "float", "integer", "depth" and "compressed".
std::vector<std::string> KindNames();

// Those that a format is of, with spaces between them.
std::string KindsOf(const query::FormatFacts& format);

// Has every format, until a word is added.
class Selection {
 public:
  // Takes a kind or a name. If it is neither, returns a sentence that says so.
  [[nodiscard]] std::optional<std::string> Add(std::string_view word);

  bool Has(query::FormatId format) const;

  // Whether it was asked for by name, so that the user wants to hear of it even if it is absent.
  bool Names(query::FormatId format) const;

 private:
  bool everything_ = true;
  std::vector<query::FormatId> by_kind_;
  std::vector<query::FormatId> by_name_;
};

}  // namespace texgate::matrix

#endif  // TEXGATE_TOOLS_MATRIX_SELECTION_H_
