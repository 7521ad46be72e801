// Proves a win in a game of connection by lemmas. It asks the search for the winner's moves, and
// otherwise reasons for itself, with only what the checker can follow.
#pragma once

#include "Search/Monotone/Connect/Disc.h"
#include "Search/Monotone/Connect/FillIn.h"

namespace gamec::searching {

/// It is instantiated for 1, 2 and 6 words.
template <size_t Words>
struct ConnectProof {
  using Set = Bits<Words>;
  using Stones = typename ConnectBoard<Words>::Stones;
  /// A winning move among the cells given, or none if the search is stopped.
  using Oracle = function_ref<std::optional<unsigned>(const Stones &, const Set &)>;

  /// The first move is one of `firstMoves`, if there are any. False if the search is stopped, or
  /// the text is full.
  bool write(const Stones &stones, size_t mover, const Set &firstMoves, ProofWriter &text) const;

  const Disc &disc;
  const ConnectBoard<Words> &board;
  size_t winner;
  Oracle oracle;
};

} // namespace gamec::searching
