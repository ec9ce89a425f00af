// Turns the values on a line into the arguments of a call, and owns the memory they point to.
#ifndef TEXGATE_TOOLS_SCRIPT_ARGUMENTS_H_
#define TEXGATE_TOOLS_SCRIPT_ARGUMENTS_H_

#include <array>
#include <cstddef>
#include <vector>

#include "api/call.h"
#include "core/pointer.h"
#include "tools/script/element.h"
#include "tools/script/object_names.h"
#include "tools/script/problem.h"
#include "tools/script/signature.h"
#include "tools/script/syntax.h"

namespace texgate::script {

inline constexpr std::byte kBlobByte{0x3C};

class ArgumentBinder {
 public:
  // What it makes lasts until the next Bind.
  [[nodiscard]] Failure Bind(const Signature& signature, const CallLine& line,
                             const ObjectNames& names);

  Arguments arguments() const { return {arguments_.data(), signature_->call->parameter_count}; }

  // Where the call wrote to its output.
  const Written& written() const { return written_; }

  // The type of a parameter, or of what it points to.
  ElementType TypeOf(size_t index) const;

 private:
  using Bytes = std::vector<std::byte>;

  Failure CheckShape(const CallLine& line) const;
  Failure BindValue(size_t index, const CallLine& line, const ObjectNames& names);
  Failure BindPointer(size_t index, const CallLine& line, const ObjectNames& names);
  Failure StoreList(size_t index, std::span<const Term> terms, const ObjectNames& names);
  Bytes& BlobFor(const Parameter& parameter);
  void RefillOutputBlob();

  const Signature* signature_ = nullptr;
  std::array<Argument, Call::kMaxParameters> arguments_;
  Written written_;
  std::array<Bytes, Call::kMaxParameters> lists_;
  // Every blob is the start of one of these. Only what a call wrote is ever filled again.
  Bytes input_blob_;
  Bytes output_blob_;
  size_t lent_output_bytes_ = 0;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_ARGUMENTS_H_
