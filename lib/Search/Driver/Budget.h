#pragma once

#include "Search/Parallel/Job.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <utility>

namespace gamec::searching {

/// What the threads of a search share with the one that watches them.
struct Signals {
  std::atomic<bool> stop{false};
  std::atomic<uint64_t> positions{0};
};

/// An allowance of work, in steps of a few nanoseconds. Counting steps and not time makes every
/// run take the same course.
class Budget {
public:
  static constexpr uint64_t unlimited = UINT64_MAX / 2;

  Budget(Signals &signals, uint64_t steps) : limit(steps), signals(signals) {}
  Budget(const Budget &) = delete;
  ~Budget() { signals.positions += positions; }

  /// Work done beyond the last allowance is paid for from this one.
  void renew(uint64_t steps) { limit = std::min(limit, spent) + steps; }
  /// Tables may change in this call.
  void visit(uint64_t steps) {
    spent += steps;
    if (++positions == 64)
      signals.positions += std::exchange(positions, 0);
    if (spent >= nextBarrier)
      synchronize();
  }
  bool isExhausted() const {
    return spent > limit || action != Job::Action::GoOn ||
           signals.stop.load(std::memory_order_relaxed);
  }

  /// Calls `search` as one of the jobs at `barrier`, again whenever it has to start over, until it
  /// returns true or any of them is done.
  void cooperate(Job &own, Barrier &barrier, function_ref<bool()> search);

  // These three are about the position of the innermost Visit.

  /// Tells whether another job is trying the move.
  bool isTaken(unsigned move) const { return job && job->isTaken(move); }
  void attempt(unsigned move) {
    if (job)
      job->line.back().move = move;
  }
  /// Attempts the first of `moves`, after bringing there one that is not taken. All jobs try a
  /// position's first move together, since that often makes the others needless.
  template <typename Move, typename NumberOf>
  void attemptNext(llvm::MutableArrayRef<Move> moves, NumberOf numberOf) {
    if (!job)
      return;
    Move *next = llvm::find_if(moves, [&](const Move &move) { return !isTaken(numberOf(move)); });
    if (next != moves.end() && job->line.back().move != Job::Attempt::noneYet)
      std::rotate(moves.begin(), next, next + 1);
    attempt(numberOf(moves.front()));
  }

  uint64_t spent = 0;
  uint64_t limit;

private:
  friend class Visit;
  void synchronize();

  Signals &signals;
  uint64_t positions = 0;
  /// It is null unless the budget cooperates.
  Job *job = nullptr;
  uint64_t nextBarrier = UINT64_MAX;
  Job::Action action = Job::Action::GoOn;
};

/// Lasts while an engine tries the moves of a position. With an empty key, other jobs are not told.
class Visit {
public:
  Visit(Budget &budget, const Key &key) : job(budget.job) {
    if (job)
      job->enter(key);
  }
  Visit(const Visit &) = delete;
  ~Visit() {
    if (job)
      job->line.pop_back();
  }

private:
  Job *const job;
};

} // namespace gamec::searching
