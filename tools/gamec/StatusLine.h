#pragma once

#include "Support/LLVM.h"

#include "llvm/Support/Process.h"

namespace gamec {

/// A line on standard error that each text replaces. It is shown only on a terminal.
class StatusLine {
public:
  StatusLine() = default;
  StatusLine(const StatusLine &) = delete;
  ~StatusLine() { show(""); }

  void show(StringRef text) {
    if (!llvm::errs().is_displayed() || (text.empty() && !isShown))
      return;
    // A line that wraps could not be erased.
    const unsigned columns = llvm::sys::Process::StandardErrColumns();
    llvm::errs() << ("\r" + text.take_front(columns == 0 ? 79 : columns - 1) + "\033[K").str();
    isShown = !text.empty();
  }

private:
  bool isShown = false;
};

} // namespace gamec
