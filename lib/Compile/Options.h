#pragma once

#include "Compile/Encodings.h"
#include "Encode/Threats/Knowledge.h"

#include <string>
#include <vector>

namespace gamec {

/// Which passes to skip, and what to say about the others on standard error.
struct PassOptions {
  std::vector<std::string> disabledPasses;
  /// Names of passes, or "all".
  std::vector<std::string> printAfter;
  bool statistics = false;
  bool timePasses = false;
  bool verifyEach = false;
  Knowledge knowledge = {};
};

enum class OptLevel { O0, O1, O2 };

struct CompileOptions : PassOptions {
  /// None for `auto`.
  std::optional<Encoding> encoding;
  OptLevel level = OptLevel::O1;
  /// For a formula that is true exactly when Black cannot force a win.
  bool isReversed = false;
  /// Where the passes find the answer, `compile` leaves out as little as it takes to get a formula
  /// that is no constant. It fails if there is none.
  bool keepsFormula = false;
};

} // namespace gamec
