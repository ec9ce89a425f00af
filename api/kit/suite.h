// Runs tests as they are offered, and counts their outcomes.
#ifndef TEXGATE_API_KIT_SUITE_H_
#define TEXGATE_API_KIT_SUITE_H_

#include <functional>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>

#include "api/bridge/table_backend.h"
#include "api/kit/trial.h"
#include "texgate/backend_kit.h"

namespace texgate::kit {

class Suite {
 public:
  Suite(bridge::TableBackend& subject, const tg_kit_options& options);

  const Claims& claims() const { return claims_; }
  const tg_kit_totals& totals() const { return totals_; }
  const std::string& first_failure() const { return first_failure_; }

  // The test's name is the parts, with slashes between them.
  void Run(std::initializer_list<std::string_view> parts, const std::function<void(Trial&)>& test);

 private:
  Backend& subject_;
  std::shared_ptr<Backend> reference_;
  Claims claims_;
  tg_kit_options options_;
  tg_kit_totals totals_ = {};
  std::string first_failure_;
};

// Each runs the tests of one kind for a sized format that the backend can sample or render to.
void TestDefinitions(Suite& suite, Format format);
void TestTransfers(Suite& suite, Format format);
void TestCopies(Suite& suite, Format format);
void TestFills(Suite& suite, Format format);
void TestBlending(Suite& suite, Format format);
void TestBlits(Suite& suite, Format format);
void TestMipmaps(Suite& suite, Format format);
void TestLookups(Suite& suite, Format format);

// Tests whose subject is not the format run only on this one.
inline bool IsCommonest(Format format) { return format->name == GL_RGBA8; }

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_SUITE_H_
