// Makes each step on texgate and on one context of a driver, and compares what they do.
#ifndef TEXGATE_TOOLS_COMPARE_COMPARISON_H_
#define TEXGATE_TOOLS_COMPARE_COMPARISON_H_

#include <optional>

#include "tools/allowed/errors.h"
#include "tools/child/child_driver.h"
#include "tools/compare/difference.h"
#include "tools/compare/model.h"
#include "tools/translate/translator.h"

namespace texgate::compare {

// Whether it is a query or a read, which leaves objects and settings as they were.
bool OnlyAsks(const Call& call);

class Comparison : private allowed::Choices {
 public:
  // `described` is of the context that the driver has just opened.
  Comparison(child::ChildDriver& driver, driver::DriverProfile described);

  const State& state() const { return model_.state(); }

  // Whether the two may no longer be in one state, so that no more can be compared.
  bool parted() const { return parted_; }

  // The steps so far that both have taken alike.
  const sequence::Sequence& sequence() const { return sequence_; }

  // Passes over a step that the driver cannot be given, and glGetError, as each error is taken at
  // once.
  std::optional<Reproducer> Play(const sequence::Step& step);

  // Destroys the driver's context, which may crash it.
  std::optional<Reproducer> Finish();

 private:
  std::optional<PixelFormat> ReadPair() override;
  std::optional<int> MostSamples(GLenum target, GLenum internalformat) override;
  std::optional<GLint> Ask(sequence::Step query);

  std::optional<Reproducer> PlayAsItIs(const sequence::Step& step);
  Reproducer WithFewestFaults(Reproducer found);
  std::optional<Difference> Compare(const sequence::Step& step, const Finding& finding,
                                    bool& taken_alike);
  std::optional<Difference> CompareErrors(const sequence::BoundStep& bound, const Finding& finding,
                                          GLenum found);
  bool FramebuffersDisagree(std::optional<Difference>& difference);
  std::optional<Difference> CompareStatus(const sequence::Step& step, GLenum found) const;
  std::optional<Difference> CompareBooleans(const sequence::Step& step, const Finding& finding,
                                            bool expected, bool found);
  std::optional<Difference> CompareAnswers(const sequence::BoundStep& bound, const Finding& finding,
                                           int64_t result, const child::GlReply& reply);
  Difference Death(const sequence::Step& step, const Finding& finding, child::GlReply::Fate fate);
  // Fills in the rule, if one is broken, the reason and the section.
  Difference Explained(Difference difference, const Verdict& verdict, const char* otherwise) const;

  child::ChildDriver& driver_;
  driver::DriverProfile described_;
  Model model_;
  translate::Translator translator_;
  sequence::Sequence sequence_;
  bool parted_ = false;
  bool dead_ = false;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_COMPARISON_H_
