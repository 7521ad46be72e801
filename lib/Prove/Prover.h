#pragma once

#include "Search/Driver/Engine.h"

namespace gamec::searching {

struct Claim {
  Verdict verdict;
  size_t depth;

  Player prover() const { return verdict == Verdict::Win ? Player::Black : Player::White; }
};

class Team;

/// What a proof is written with.
struct Prompter {
  /// Gives the prover's move after a line.
  function_ref<Answer(ArrayRef<Cell>)> oracle;
  Signals &signals;
  /// For the table of what is proved.
  size_t bytes;
  /// If given, its jobs share the writing for a positional game.
  Team *team = nullptr;
};

/// Writes a certificate by asking for the prover's move after each line that the rules of
/// docs/certificates.md call for. Returns an empty text if the search is stopped.
Expected<std::string> prove(const Game &game, const Claim &claim, const Prompter &prompter);

/// The same in version 2, for a game with a rulebook.
Expected<std::string> proveByRulebook(const Game &game, const Claim &claim,
                                      const Prompter &prompter);

} // namespace gamec::searching
