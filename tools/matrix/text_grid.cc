#include "tools/matrix/text_grid.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "tools/matrix/words.h"

namespace texgate::matrix {
namespace {

struct Style {
  size_t gap;
  bool short_headings;
  bool marks;  // One character for each answer.
  // A key that is too long for its column ends its line. So many rows in a hundred may need that.
  size_t broken_percent = 16;
};

constexpr std::array<Style, 5> kStyles = {{
    {.gap = 2, .short_headings = false, .marks = false, .broken_percent = 0},
    {.gap = 1, .short_headings = false, .marks = false},
    {.gap = 1, .short_headings = true, .marks = false},
    {.gap = 2, .short_headings = false, .marks = true},
    {.gap = 2, .short_headings = true, .marks = true},
}};

struct Piece {
  std::string text;
  Ink ink = Ink::kPlain;
};

// Headings, then a piece for each row.
struct Strip {
  void Add(Piece piece) {
    width = std::max(width, piece.text.size());
    pieces.push_back(std::move(piece));
  }

  std::vector<Piece> pieces;
  size_t width = 0;
  size_t gap = 0;  // After it.
};

// The strips of one field.
struct Block {
  std::string_view heading;
  std::vector<Strip> strips;
  size_t width = 0;  // With its gaps.
};

class Grid {
 public:
  Grid(const Table& table, const Notes& notes, const Terminal& terminal, Style style)
      : table_(table),
        notes_(notes),
        terminal_(terminal),
        style_(style),
        devices_(table.rows[0].cells.size()) {
    for (size_t key = 0; key < table.schema->keys.size(); ++key) keys_.push_back(KeyStrip(key));
    for (size_t field = 0; field < table.schema->fields.size(); ++field)
      blocks_.push_back(MakeBlock(field));
    const size_t cells = Width(blocks_);
    // Fields that still have no room go on to a further panel.
    NarrowKeys(std::max(room() - std::min(cells, room()), terminal.width * 3 / 10));
  }

  bool Fits() const {
    size_t broken = 0;
    for (const Strip& strip : keys_) {
      for (const Piece& piece : strip.pieces) broken += piece.text.size() > strip.width ? 1U : 0U;
    }
    return KeysWidth() + Width(blocks_) <= room() &&
           broken * 100 <= table_.rows.size() * style_.broken_percent;
  }

  std::string Text() const {
    std::string out;
    for (std::span<const Block> rest = blocks_; !rest.empty();) {
      size_t count = 1;
      while (count < rest.size() && KeysWidth() + Width(rest.first(count + 1)) <= room()) ++count;
      out += Panel(rest.first(count)) + '\n';
      rest = rest.subspan(count);
    }
    const std::string legend = Legend();
    if (legend.empty()) out.pop_back();
    return out + legend;
  }

 private:
  // The gap after the last strip takes none.
  size_t room() const { return terminal_.width + style_.gap; }

  static size_t Width(std::span<const Block> blocks) {
    return std::accumulate(blocks.begin(), blocks.end(), size_t{0},
                           [](size_t sum, const Block& block) { return sum + block.width; });
  }

  size_t KeysWidth() const {
    return std::accumulate(keys_.begin(), keys_.end(), size_t{0},
                           [](size_t sum, const Strip& key) { return sum + key.width + key.gap; });
  }

  void NarrowKeys(size_t available) {
    while (KeysWidth() > available) {
      --std::max_element(keys_.begin(), keys_.end(), [](const Strip& a, const Strip& b) {
          return a.width < b.width;
        })->width;
    }
  }

  Strip KeyStrip(size_t key) const {
    Strip strip;
    strip.gap = style_.gap;
    strip.Add({std::string(table_.schema->keys[key]), Ink::kBold});
    for (const Row& row : table_.rows) strip.Add({ShortName(row.keys[key])});
    return strip;
  }

  Piece PieceOf(const Field& field, const Cell& cell) const {
    if (cell.yes) return {style_.marks ? "Y" : "yes", Ink::kGreen};
    if (field.type != Field::Type::kAnswer) return {Word(field, cell)};
    const size_t note = notes_.NumberOf(cell);
    if (note == 0) return {style_.marks ? "." : "no", Ink::kFaint};
    return {style_.marks ? "+" : fmt::format("no:{}", note), Ink::kYellow};
  }

  Block MakeBlock(size_t index) const {
    const Field& field = table_.schema->fields[index];
    Block block = {style_.short_headings ? field.short_heading : field.heading, {}};
    const std::vector<Column> columns = ColumnsOf(*table_.schema, index, devices_);
    for (const Column column : columns) {
      Strip& strip = block.strips.emplace_back();
      strip.Add({columns.size() > 1 ? Letter(column.device) : "", Ink::kBold});
      for (const Row& row : table_.rows) strip.Add(PieceOf(field, column.of(row)));
      strip.gap = 1;
      block.width += strip.width + strip.gap;
    }
    const size_t full = std::max(block.width - 1, block.heading.size()) + style_.gap;
    block.strips.back().gap += full - std::exchange(block.width, full);
    return block;
  }

  void Append(const Piece& piece, size_t width, std::string& out) const {
    out.append(terminal_.Paint(piece.ink, piece.text)).append(width - piece.text.size(), ' ');
  }

  static void EndLine(std::string& out) {
    out.erase(out.find_last_not_of(' ') + 1);
    if (!out.ends_with('\n')) out += '\n';
  }

  void AppendKeys(size_t line, std::string& out) const {
    size_t margin = 0;
    for (const Strip& strip : keys_) {
      const Piece& piece = strip.pieces[line];
      if (margin + piece.text.size() > terminal_.width && margin != 0) {
        EndLine(out);
        out.append(terminal_.width - std::min(piece.text.size(), terminal_.width), ' ');
      }
      margin += strip.width + strip.gap;
      if (piece.text.size() <= strip.width) {
        Append(piece, strip.width + strip.gap, out);
      } else {
        out.append(terminal_.Paint(piece.ink, piece.text)).append("\n").append(margin, ' ');
      }
    }
  }

  std::string Panel(std::span<const Block> blocks) const {
    std::string out;
    AppendKeys(0, out);
    for (const Block& block : blocks)
      Append({std::string(block.heading), Ink::kBold}, block.width, out);
    EndLine(out);
    // Line 0 is left for the devices' letters.
    if (devices_ > 1) out.append(KeysWidth(), ' ');
    for (size_t line = devices_ > 1 ? 0 : 1; line <= table_.rows.size(); ++line) {
      if (line != 0) AppendKeys(line, out);
      for (const Block& block : blocks) {
        for (const Strip& strip : block.strips)
          Append(strip.pieces[line], strip.width + strip.gap, out);
      }
      EndLine(out);
    }
    return out;
  }

  std::string Legend() const {
    if (style_.marks) {
      return terminal_.Wrap("", 0,
                            "Y is yes, + is no without another version or extension, . is no");
    }
    std::string out;
    const size_t digits = std::to_string(notes_.texts().size()).size();
    for (size_t i = 0; i < notes_.texts().size(); ++i) {
      const std::string lead = fmt::format("no:{:<{}} needs ", i + 1, digits);
      out += terminal_.Wrap(lead, lead.size(), notes_.texts()[i]);
    }
    return out;
  }

  const Table& table_;
  const Notes& notes_;
  const Terminal& terminal_;
  Style style_;
  size_t devices_;

  std::vector<Strip> keys_;
  std::vector<Block> blocks_;
};

}  // namespace

std::string TextGrid(const Table& table, const Terminal& terminal) {
  const Notes notes(table);
  for (const Style style : std::span(kStyles).first(kStyles.size() - 1)) {
    if (const Grid grid(table, notes, terminal, style); grid.Fits()) return grid.Text();
  }
  return Grid(table, notes, terminal, kStyles.back()).Text();
}

}  // namespace texgate::matrix
