#include "Game/Player.h"

namespace gamec {

Schedule Turns::unroll(size_t depth) const {
  Schedule schedule(depth);
  for (size_t time = 0; time < depth; ++time)
    schedule[time] = moverAt(time);
  return schedule;
}

Turns Turns::from(size_t time) const {
  const size_t inOpening = std::min(time, opening.size());
  Turns left{{opening.begin() + inOpening, opening.end()}, cycle};
  std::rotate(left.cycle.begin(), left.cycle.begin() + (time - inOpening) % cycle.size(),
              left.cycle.end());
  return left;
}

bool alternates(const Schedule &schedule) {
  return std::adjacent_find(schedule.begin(), schedule.end()) == schedule.end();
}

} // namespace gamec
