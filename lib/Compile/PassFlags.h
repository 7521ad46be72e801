#pragma once

#include "Compile/PassManager.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {

/// The pass manager's options on a command line. Declare it before parseOptions.
class PassFlags {
public:
  PassOptions get() const {
    return {{disabled.begin(), disabled.end()},
            {printAfter.begin(), printAfter.end()},
            statistics,
            timePasses};
  }

private:
  llvm::cl::list<std::string> disabled{"disable-pass", llvm::cl::desc("Skip an optional pass"),
                                       llvm::cl::value_desc("pass"), llvm::cl::CommaSeparated};
  llvm::cl::list<std::string> printAfter{
      "print-after", llvm::cl::desc("Print the IR after a pass, or after all, to standard error"),
      llvm::cl::value_desc("pass"), llvm::cl::CommaSeparated};
  llvm::cl::opt<bool> statistics{"stats", llvm::cl::desc("Print sizes to standard error")};
  llvm::cl::opt<bool> timePasses{"time-passes",
                                 llvm::cl::desc("Print each pass's time to standard error")};
};

} // namespace gamec
