// Writes the calls that it is given as statements of C, in place of making them.
#ifndef TEXGATE_TOOLS_COMPARE_C_WRITER_H_
#define TEXGATE_TOOLS_COMPARE_C_WRITER_H_

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "tools/child/gl.h"

namespace texgate::compare {

// A string literal, broken at the text's newlines.
std::string CString(std::string_view text);
std::string CNumber(double value);

// A call's result goes to the variable `result`, and its last output to `output`.
class CWriter : public child::Gl {
 public:
  child::GlReply Make(const child::GlCall& call) override;

  void Add(std::string_view statement);
  // The variable that holds a name that the driver made, or else the number.
  std::string SpellName(int64_t name) const;

  const std::string& statements() const { return statements_; }
  // The macros, and `output`, that the statements need.
  std::string Definitions() const;

 private:
  int64_t NewVariable(std::string_view call);
  std::string SpellMemory(const child::GlArgument& argument) const;
  std::string Spell(const child::GlArgument& argument);

  std::string statements_;
  std::map<int64_t, std::string> variables_;
  std::set<std::string> functions_;
  std::map<std::string, int64_t> tokens_;
  size_t output_bytes_ = 0;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_C_WRITER_H_
