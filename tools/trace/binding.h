// Makes the arguments of a recorded call into those that the engine takes.
#ifndef TEXGATE_TOOLS_TRACE_BINDING_H_
#define TEXGATE_TOOLS_TRACE_BINDING_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "api/call.h"
#include "core/profile.h"
#include "tools/trace/record.h"

namespace texgate::trace {

class Binding {
 public:
  // For a call of the table.
  [[nodiscard]] Objection Bind(const Call& call, const Record& record);
  // For any other: its integers, and its arrays of them.
  void BindLoosely(const Record& record);

  Arguments arguments() const { return {arguments_.data(), count_}; }
  // False if the record has a token that is not known here, or lacks a value.
  bool exact() const { return exact_; }
  // The first such token of all records; empty if there was none.
  const std::string& unknown_token() const { return unknown_token_; }

 private:
  Argument Value(Scalar scalar, std::string_view text);
  Pointer Memory(const Parameter& parameter, std::string_view text, size_t index);
  Pointer Array(Scalar scalar, std::string_view text, size_t index);

  std::array<Argument, Call::kMaxParameters> arguments_;
  std::array<std::vector<uint32_t>, Call::kMaxParameters> arrays_;
  size_t count_ = 0;
  bool exact_ = true;
  std::string unknown_token_;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_BINDING_H_
