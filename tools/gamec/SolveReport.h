#pragma once

#include "Search/Solution.h"
#include "Support/Tool.h"

namespace gamec {

/// What `gamec solve` prints.
struct SolveReport {
  enum class Reason : uint8_t { Timeout, Interrupt, Solver };

  const Question &question;
  bool asJson = false;
  bool shortest = false;
  bool allMoves = false;
  bool outcome = false;
  /// With `outcome`: the player asked about has no win, and `game` asks about the other.
  bool isSecondQuestion = false;
  /// False while `game` has only what the options say, and these give no depth.
  bool knowsDepth = true;

  /// `reason` is why the verdict is unknown, if it is.
  Expected<ExitCode> print(const Solution &result, Reason reason) const;
};

} // namespace gamec
