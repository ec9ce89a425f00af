#include "formats/text.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace texgate {
namespace {

// std::tolower would depend on the host's locale.
int Lower(char letter) { return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter; }

bool SameLetter(char left, char right) { return Lower(left) == Lower(right); }

// Indexed by a character's low five bits, which are the same in either case.
using LetterCounts = std::array<size_t, 32>;

size_t& CountOf(char letter, LetterCounts& counts) {
  return counts[static_cast<unsigned char>(letter) % counts.size()];
}

// A lower bound on the edit distance, since an edit supplies at most one letter.
size_t LettersLacking(LetterCounts have, std::string_view wanted) {
  size_t lacking = 0;
  for (const char letter : wanted) {
    if (size_t& count = CountOf(letter, have); count > 0) {
      --count;
    } else {
      ++lacking;
    }
  }
  return lacking;
}

}  // namespace

bool EqualsIgnoringCase(std::string_view left, std::string_view right) {
  return std::equal(left.begin(), left.end(), right.begin(), right.end(), SameLetter);
}

std::string_view WithoutGlPrefix(std::string_view name) {
  return EqualsIgnoringCase(name.substr(0, 3), "GL_") ? name.substr(3) : name;
}

size_t EditDistance(std::string_view left, std::string_view right) {
  std::vector<size_t> older(right.size() + 1);
  std::vector<size_t> above(right.size() + 1);
  std::vector<size_t> row(right.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (size_t i = 1; i <= left.size(); ++i) {
    older.swap(above);
    above.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= right.size(); ++j) {
      const size_t change = SameLetter(left[i - 1], right[j - 1]) ? 0 : 1;
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
      if (i > 1 && j > 1 && SameLetter(left[i - 1], right[j - 2]) &&
          SameLetter(left[i - 2], right[j - 1])) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

std::optional<std::string_view> NearestName(std::string_view name,
                                            std::span<const std::string_view> candidates) {
  std::optional<std::string_view> nearest;
  size_t too_far = std::max<size_t>(2, name.size() / 3) + 1;
  LetterCounts letters = {};
  for (const char letter : name) ++CountOf(letter, letters);
  for (const std::string_view candidate : candidates) {
    // Each letter that the name has beyond the candidate's length takes a deletion besides.
    const size_t surplus = name.size() - std::min(name.size(), candidate.size());
    if (surplus + LettersLacking(letters, candidate) >= too_far) continue;
    if (const size_t distance = EditDistance(name, candidate); distance < too_far) {
      too_far = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

}  // namespace texgate
