#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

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

} // namespace gamec
