#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

namespace gamec::htp {

/// In seconds: a main time, and after it Canadian byo-yomi if a period has moves.
struct TimeControl {
  double mainTime = std::numeric_limits<double>::infinity();
  double period = 0;
  uint32_t movesInPeriod = 0;
};

class Clock {
public:
  Clock() = default;
  explicit Clock(TimeControl control);

  double secondsLeft() const { return seconds; }
  /// `numMoves` are those left in a period, and 0 in the main time.
  void set(double secondsLeft, uint32_t numMoves);
  /// What the next move may take, if the player has at most `movesToTheEnd` to make.
  double shareOfMove(size_t movesToTheEnd) const;
  void chargeMove(double secondsTaken);

private:
  void startPeriodIfDue();

  TimeControl control;
  double seconds = control.mainTime;
  uint32_t movesLeft = 0;
};

} // namespace gamec::htp
