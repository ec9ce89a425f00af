// The flags that `texgate matrix` and `texgate diff` share, and the printing that they steer.
#ifndef TEXGATE_TOOLS_CLI_TABLE_FLAGS_H_
#define TEXGATE_TOOLS_CLI_TABLE_FLAGS_H_

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tools/cli/command.h"
#include "tools/matrix/table.h"

namespace texgate::cli {

class TableFlags {
 public:
  // `tables` says what is printed without --table.
  std::vector<Flag> Describe(std::string_view tables);

  // Takes operands as further words of --only. False if that flag was not given.
  bool ExtendOnly(std::span<const std::string> words);

  // Both are empty, with the error printed, if a flag or a profile is wrong.
  std::optional<matrix::Report> Matrix(std::span<const std::string> profiles,
                                       const Console& console) const;
  std::optional<matrix::Report> Difference(std::span<const std::string, 2> profiles,
                                           const Console& console) const;

  void Print(const matrix::Report& report, const Console& console) const;

 private:
  // Of every table if `table` is empty.
  std::optional<matrix::Report> Build(const std::optional<std::string>& table,
                                      std::span<const std::string> profiles,
                                      const Console& console) const;

  std::optional<std::string> table_;
  std::vector<std::string> only_;
  std::optional<std::string> format_;
  std::optional<std::string> api_;
};

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_TABLE_FLAGS_H_
