#pragma once

#include "Compile/RunPasses.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {

/// The pass manager's options on a command line. Declare it before parseOptions.
class PassFlags {
public:
  PassOptions get() const {
    PassOptions options{{disabled.begin(), disabled.end()},
                        {printAfter.begin(), printAfter.end()},
                        statistics,
                        timePasses};
    for (FormulaRule rule : disabledRules)
      options.knowledge.disable(rule);
    return options;
  }

private:
  llvm::cl::list<std::string> disabled{"disable-pass", llvm::cl::desc("Skip an optional pass"),
                                       llvm::cl::value_desc("pass"), llvm::cl::CommaSeparated};
  llvm::cl::list<FormulaRule> disabledRules{
      "disable-rule", llvm::cl::desc("Leave a rule out of the formula of -O2"),
      llvm::cl::value_desc("rule"), llvm::cl::CommaSeparated,
      llvm::cl::values(
          clEnumValN(FormulaRule::Threats, "threats", "White must stop Black's threats"),
          clEnumValN(FormulaRule::LiveSets, "live-sets",
                     "sets that Black has no time for are dead"),
          clEnumValN(FormulaRule::Twins, "twins", "so are sets with twin cells"),
          clEnumValN(FormulaRule::OwnDominance, "own-dominance",
                     "the existential player takes no dominated cell"),
          clEnumValN(FormulaRule::OtherDominance, "other-dominance", "nor does the universal one"),
          clEnumValN(FormulaRule::Symmetry, "symmetry", "one of symmetric moves is enough"),
          clEnumValN(FormulaRule::Openings, "openings",
                     "the first few moves are analysed one by one"),
          clEnumValN(FormulaRule::Pairing, "pairing", "White may stop at a pairing"))};
  llvm::cl::list<std::string> printAfter{
      "print-after", llvm::cl::desc("Print the IR after a pass, or after all, to standard error"),
      llvm::cl::value_desc("pass"), llvm::cl::CommaSeparated};
  llvm::cl::opt<bool> statistics{"stats", llvm::cl::desc("Print sizes to standard error")};
  llvm::cl::opt<bool> timePasses{"time-passes",
                                 llvm::cl::desc("Print each pass's time to standard error")};
};

} // namespace gamec
