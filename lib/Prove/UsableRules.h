// Which rules the writer of a certificate can afford in a game.
#pragma once

#include "Prove/ProofPosition.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

struct UsableRules {
  /// `theirs` are the opponent's reachable sets.
  UsableRules(const ProofPosition &start, const Lists<Cell> &theirs);

  /// This is the prover's goal, as a list of sets if that is quicker to test.
  Goal goal;
  /// Whether the opponent's moves get `cover`, and steps are shared by her live sets.
  bool usesCover;
  bool usesThreats = false;
  /// Null if symmetry and threats are not used.
  std::shared_ptr<const SetGame> sets;
};

} // namespace gamec::searching
