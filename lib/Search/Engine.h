// What the three searches have in common. All of them rely on one fact: since goals are monotone,
// an extra stone never hurts its owner, and to pass is never better than to move.
#pragma once

#include "Game/Game.h"
#include "Game/Verdict.h"

#include <atomic>
#include <functional>
#include <memory>
#include <utility>

namespace gamec::searching {

/// A move that uses up a turn and takes no cell.
constexpr Cell pass{UINT32_MAX};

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
  void visit(uint64_t steps) {
    spent += steps;
    if (++positions == 64)
      signals.positions += std::exchange(positions, 0);
  }
  bool isExhausted() const { return spent > limit || signals.stop.load(std::memory_order_relaxed); }

  uint64_t spent = 0;
  uint64_t limit;

private:
  Signals &signals;
  uint64_t positions = 0;
};

/// Does Black win after `line`, within the first `horizon` moves of the schedule? Engines ignore
/// Game::firstMoves.
struct Question {
  /// Moves from the initial position, in which nobody has won. Only the last may meet a goal.
  ArrayRef<Cell> line;
  size_t horizon;
  /// Next moves that are known to fail for their player. Only with an empty line.
  ArrayRef<Cell> failed = {};
};

struct Answer {
  Verdict verdict = Verdict::Unknown;
  /// If the verdict favours the player to move, a move that keeps it so. None if any move does.
  std::optional<Cell> move = {};
  /// If the budget ran out on an empty line: the moves still to try, the one in hand first.
  CellList open = {};
};

/// The verdict that `player` wants.
constexpr Verdict aimOf(Player player) {
  return player == Player::Black ? Verdict::Win : Verdict::NoWin;
}

class Engine {
public:
  virtual ~Engine() = default;
  /// Asked again after its budget ran out, an engine goes on from what its table holds.
  virtual Answer decide(const Question &question, Budget &budget) = 0;
};

/// Makes an engine for one thread, with tables of at most so many bytes.
using EngineMaker = std::function<std::unique_ptr<Engine>(size_t bytes)>;

/// Over lists of winning sets, for horizons up to `horizon`. Null if the sets are too many.
EngineMaker prepareSetSearch(const Game &game, size_t horizon, Budget &budget);

/// For Hex to the end of the game. Null if the game or the horizon is something else.
EngineMaker prepareHexSearch(const Game &game, size_t horizon);

/// For any game, with the goals left as they are.
EngineMaker prepareImplicitSearch(const Game &game);

/// Counts over stretches [from, to) of a schedule.
class Clock {
public:
  explicit Clock(const Schedule &schedule) : schedule(schedule), before(1) {
    for (size_t time = 0; time < schedule.size(); ++time) {
      Counts counts = before.back();
      const bool isBlack = schedule[time] == Player::Black;
      const bool repeats = time > 0 && schedule[time - 1] == schedule[time];
      counts.black += isBlack ? 1 : 0;
      counts.repeats += repeats ? 1 : 0;
      counts.blackRepeats += repeats && isBlack ? 1 : 0;
      before.push_back(counts);
      if (isBlack)
        blackEnds.push_back(time + 1);
    }
  }
  Player moverAt(size_t time) const { return schedule[time]; }
  unsigned movesOf(Player player, size_t from, size_t to) const {
    if (from >= to)
      return 0;
    const unsigned black = before[to].black - before[from].black;
    return player == Player::Black ? black : to - from - black;
  }
  bool alternates(size_t from, size_t to) const {
    return from >= to || before[to].repeats == before[from + 1].repeats;
  }
  /// Whether Black never moves twice in a row.
  bool whiteAlwaysReplies(size_t from, size_t to) const {
    return from >= to || before[to].blackRepeats == before[from + 1].blackRepeats;
  }
  /// The time just after Black has made `count` moves from `from` on; `count` is at least 1.
  size_t afterBlackMoves(size_t from, unsigned count) const {
    return blackEnds[before[from].black + count - 1];
  }
  /// `horizon` without the moves of White's at its end, which change nothing.
  size_t trimmed(size_t horizon) const {
    const unsigned count = before[horizon].black;
    return count == 0 ? 0 : afterBlackMoves(0, count);
  }

private:
  struct Counts {
    unsigned black = 0;
    unsigned repeats = 0;
    unsigned blackRepeats = 0;
  };
  const Schedule &schedule;
  std::vector<Counts> before;
  std::vector<size_t> blackEnds;
};

} // namespace gamec::searching
