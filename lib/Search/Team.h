// Engines on several threads. They work in rounds of a fixed number of steps, each with its own
// table, and exchange results only between rounds. So nothing depends on which thread is faster.
#pragma once

#include "Search/Engine.h"

namespace gamec::searching {

/// Runs each task on a thread with a stack for the deepest search, and meanwhile `watch` here.
void runOnThreads(size_t count, function_ref<void(size_t)> task, function_ref<void()> watch = {});

class Team {
public:
  /// Takes the work of choosing an engine from `budget`.
  Team(const Game &game, size_t horizon, unsigned jobs, size_t bytes, Signals &signals,
       Budget &budget);
  /// With the engines of `other`, which must answer for any horizon.
  Team(const Team &other, size_t horizon);

  /// Works on the initial position for one round. The first job searches as it would alone, and the
  /// others take the moves that it has yet to try.
  Answer advance(Budget &budget);

  /// Every first move that wins for Black, or none if the search is stopped.
  std::optional<CellList> winningMoves();

  /// On one thread, until it is known or the search is stopped. In a game with a rulebook it
  /// prefers a quick win.
  Answer decide(ArrayRef<Cell> line);

private:
  struct Job {
    std::shared_ptr<Engine> engine;
    /// The first moves that it is to decide.
    CellList share;
    std::vector<std::pair<Cell, Verdict>> decided;
  };

  /// Gives each job from `first` on a share of `moves`, leaving it the move that it has begun.
  void share(ArrayRef<Cell> moves, size_t first);
  void work(Job &job, Budget &budget, Verdict stopAt);

  const Game &game;
  Signals &signals;
  size_t horizon;
  std::vector<Job> jobs;
  /// First moves yet to be decided, and those that fail for their player.
  CellList open;
  CellList failed;
};

} // namespace gamec::searching
