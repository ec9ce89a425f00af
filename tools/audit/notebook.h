// A book that keeps a ledger's findings in memory.
#ifndef TEXGATE_TOOLS_AUDIT_NOTEBOOK_H_
#define TEXGATE_TOOLS_AUDIT_NOTEBOOK_H_

#include <cstdint>
#include <deque>
#include <utility>

#include "tools/audit/ledger.h"

namespace texgate::audit {

class Notebook final : public Ledger::Book {
 public:
  struct Page {
    Entry entry;
    int64_t count = 0;
  };

  int64_t& Enter(Entry entry) override { return pages_.emplace_back(Page{std::move(entry)}).count; }
  int64_t& omitted() override { return omitted_; }

  const std::deque<Page>& pages() const { return pages_; }

 private:
  std::deque<Page> pages_;
  int64_t omitted_ = 0;
};

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_NOTEBOOK_H_
