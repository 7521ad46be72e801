#pragma once

#include "Search/Driver/Engine.h"

namespace gamec::searching {

struct Claim {
  Verdict verdict;
  size_t depth;

  Player prover() const { return verdict == Verdict::Win ? Player::Black : Player::White; }
};

class ThreadPool;

/// What a proof is written with.
struct MoveOracle {
  /// Gives the prover's move after a line.
  function_ref<Answer(ArrayRef<Cell>)> moveAfter;
  Signals &signals;
  /// For the table of what is proved.
  size_t bytes;
  /// If given, its jobs share the writing for a positional game.
  ThreadPool *pool = nullptr;
};

/// Writes a certificate by asking for the prover's move after each line that the rules of
/// docs/certificates.md call for. Returns an empty text if the search is stopped.
Expected<std::string> prove(const Game &game, const Claim &claim, const MoveOracle &oracle);

/// The same in version 2, for a game with a rulebook.
Expected<std::string> proveByRulebook(const Game &game, const Claim &claim,
                                      const MoveOracle &oracle);

} // namespace gamec::searching
