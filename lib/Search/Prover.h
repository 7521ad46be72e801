#pragma once

#include "Search/Engine.h"

namespace gamec::searching {

struct Claim {
  Verdict verdict;
  size_t depth;
};

/// Writes a certificate by asking `oracle` for the prover's move after each line that the rules of
/// docs/certificates.md call for. Returns an empty text if the search is stopped.
Expected<std::string> prove(const Game &game, const Claim &claim,
                            function_ref<Answer(ArrayRef<Cell>)> oracle, Signals &signals);

/// The same in version 2, for a game with a rulebook.
Expected<std::string> proveByRulebook(const Game &game, const Claim &claim,
                                      function_ref<Answer(ArrayRef<Cell>)> oracle,
                                      Signals &signals);

} // namespace gamec::searching
