// Tries to get a false claim past the checker, with a true certificate to start from.
#pragma once

#include "Harness.h"
#include "TinyGame.h"

namespace gamec {

struct Forgeries {
  /// The verdict is false for the game. The checker must refuse the certificate's steps for it, and
  /// also each attempt to mend the step that it refuses.
  Error requireRefusal(StringRef certificate, const PositionalGame &game, Verdict verdict,
                       uint32_t seed);
  /// The same for the opposite verdict, and for games that differ a little and in which the naive
  /// player shows the claim to be false.
  Error attempt(const tiny::Game &spec, const CellSolution &result, uint32_t seed);

  /// Gets the refusals by the rules of the step that was refused and of those that name it, or
  /// under "shared" if it was refused for its second use.
  Tally &tally;
};

} // namespace gamec
