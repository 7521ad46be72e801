#include "Htp/Clock.h"

#include <algorithm>

namespace gamec::htp {

Clock::Clock(TimeControl control) : control(control) { startPeriodIfDue(); }

void Clock::startPeriodIfDue() {
  if (seconds > 0 || movesLeft != 0 || control.movesInPeriod == 0)
    return;
  seconds += control.period;
  movesLeft = control.movesInPeriod;
}

void Clock::set(double secondsLeft, uint32_t numMoves) {
  seconds = secondsLeft;
  movesLeft = numMoves;
  startPeriodIfDue();
}

double Clock::shareOfMove(size_t movesToTheEnd) const {
  // One share is kept in reserve.
  if (movesLeft != 0)
    return seconds / (1.0 + movesLeft);
  const double ofPeriod =
      control.movesInPeriod == 0 ? 0 : control.period / (1.0 + control.movesInPeriod);
  return seconds / (1.0 + movesToTheEnd) + ofPeriod;
}

void Clock::chargeMove(double secondsTaken) {
  seconds -= secondsTaken;
  startPeriodIfDue();
  seconds = std::max(seconds, 0.0);
  if (movesLeft != 0 && --movesLeft == 0 && control.movesInPeriod != 0)
    set(control.period, control.movesInPeriod);
}

} // namespace gamec::htp
