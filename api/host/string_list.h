// Strings for a C caller.
#ifndef TEXGATE_API_HOST_STRING_LIST_H_
#define TEXGATE_API_HOST_STRING_LIST_H_

#include <string>
#include <utility>
#include <vector>

namespace texgate::hosting {

// An array of `const char*`, with the strings that it points to.
class StringList {
 public:
  StringList() = default;
  template <typename Range>
  explicit StringList(const Range& texts) : texts_(texts.begin(), texts.end()) {
    for (const std::string& text : texts_) pointers_.push_back(text.c_str());
  }
  // A copy would point into the original.
  StringList(StringList&&) = default;
  StringList& operator=(StringList&&) = default;

  size_t size() const { return pointers_.size(); }
  const char* const* data() const { return pointers_.data(); }

 private:
  std::vector<std::string> texts_;
  std::vector<const char*> pointers_;
};

}  // namespace texgate::hosting

#endif  // TEXGATE_API_HOST_STRING_LIST_H_
