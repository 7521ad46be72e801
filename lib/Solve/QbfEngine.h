// Answers a game's question by compiling it and running a QBF solver.
#pragma once

#include "Compile/Pipeline.h"
#include "Solve/Portfolio.h"

namespace gamec {

struct QbfAnswer {
  /// Unknown unless all that was asked for is known, moves included.
  Verdict verdict = Verdict::Unknown;
  /// The game's, or with `shortest` the least that wins.
  size_t depth = 0;
  /// Winning first moves, each confirmed by solving the position after it.
  MoveList moves;
  /// With `shortest`, the greatest depth known not to win.
  std::optional<size_t> noWinUpTo;
  /// A depth confirmed to win, which an unknown verdict may have too.
  std::optional<size_t> winWithin;
  /// Why there is no verdict, unless the work was cancelled.
  std::string problem;
};

struct QbfOptions {
  Portfolio portfolio;
  CompileOptions compile;
  /// With more than one, the positions after each first move are solved beside the whole.
  unsigned jobs = 1;
  bool shortest = false;
  bool allMoves = false;
  /// Polled from several threads. It ends solvers at once, but not a compilation.
  std::function<bool()> isCancelled = [] { return false; };
  /// Told what is known so far, and what is being worked on. Never called twice at once.
  std::function<void(const QbfAnswer &, StringRef)> onProgress = [](const auto &, StringRef) {};
};

Expected<QbfAnswer> solveWithQbf(const Question &question, const QbfOptions &options);

} // namespace gamec
