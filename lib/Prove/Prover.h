#pragma once

#include "Search/Parallel/ThreadPool.h"

namespace gamec::searching {

/// Tells the writer of a certificate the prover's moves.
struct MoveOracle {
  function_ref<GeneralAnswer(ArrayRef<Move>)> moveAfter;
  Signals &signals;
  /// The table of what is proved may take this much.
  size_t bytes;
  /// If given, its jobs share the writing for a positional game.
  ThreadPool *pool = nullptr;
};

/// Writes a certificate by asking for the prover's move after each line that the rules of
/// docs/certificate-format.md call for. Returns an empty text if the search is stopped.
Expected<std::string> proveByReplay(const PositionalGame &game, const Claim &claim,
                                    const MoveOracle &oracle);

/// Does the same in version 2, for a game with a rulebook.
Expected<std::string> proveByRulebook(const Question &question, const Claim &claim,
                                      const MoveOracle &oracle);

} // namespace gamec::searching
