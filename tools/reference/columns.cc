#include "tools/reference/columns.h"

#include <algorithm>

#include "tools/text/wrap.h"

namespace texgate::reference {
namespace {

constexpr size_t kLineWidth = 80;
constexpr size_t kGap = 2;

std::string LayOut(const Rows& rows, size_t indent, bool wrap) {
  std::vector<size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i + 1 < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string out;
  for (const auto& row : rows) {
    std::string line(indent, ' ');
    for (size_t i = 0; i + 1 < row.size(); ++i)
      line += row[i] + std::string(widths[i] + kGap - row[i].size(), ' ');
    line += wrap ? Wrap(row.back(), std::string(line.size(), ' '), kLineWidth) : row.back();
    line.erase(line.find_last_not_of(' ') + 1);
    out += line + '\n';
  }
  return out;
}

}  // namespace

std::string Columns(const Rows& rows) { return LayOut(rows, kGap, /*wrap=*/true); }
std::string Listing(const Rows& rows) { return LayOut(rows, 0, /*wrap=*/false); }

}  // namespace texgate::reference
