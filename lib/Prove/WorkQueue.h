// Hands out the opponent's moves in one position to the jobs that write a certificate.
//
// The checker takes a shared step in the first position that comes to it, which must be the one it
// was written for. So every move that is taken is listed, in the order of taking, and a job learns
// of other jobs' steps only as it takes a move. Jobs come to the queue in the order of the work
// that they have done, not of time, so every run takes the same course.
#pragma once

#include "Prove/Covering.h"

#include <atomic>

namespace gamec::searching {

class WorkQueue {
public:
  struct Task {
    Cell move;
    size_t job;
    /// None until it is written, or if that failed.
    std::optional<WrittenStep> reply;
  };

  /// Moves that lead to symmetric positions have the same `orbits`.
  WorkQueue(Covering covering, IdVector<Cell, uint64_t> orbits, size_t numJobs);

  /// The job has done this much more work.
  void advance(size_t job, uint64_t steps) { clocks[job] += steps; }
  /// Until it advances or leaves, the job has the calls below to itself.
  void awaitTurn(size_t job) const;
  void leave(size_t job) { clocks[job] = UINT64_MAX; }

  std::optional<Cell> takeMove(size_t job);
  /// The reply is to the last move that the job took.
  void putReply(size_t job, std::optional<WrittenStep> reply);

  /// It has the replies in the order in which they came, so it is only a guide.
  Covering covering;
  std::vector<Task> tasks;

private:
  const IdVector<Cell, uint64_t> orbits;
  std::vector<std::atomic<uint64_t>> clocks;
  bool hasFailed = false;
};

} // namespace gamec::searching
