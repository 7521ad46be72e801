// Looks for a pairing by which one player gets his way. CaDiCaL proposes one against the opponent's
// sets that are known, and one that it misses is added, until it misses none. Where all her sets
// can be listed, a local search takes turns with CaDiCaL.
#pragma once

#include "Search/Monotone/Pairings/PairingFormula.h"
#include "Search/Monotone/Pairings/PairingWalk.h"

namespace gamec::searching {

class PairingFinder {
public:
  PairingFinder(const PositionalGame &game, Player player);

  /// It is over once it has found a pairing, has shown that there is none, or has used up its
  /// steps.
  bool isOver() const { return !formula; }
  bool knowsAllSets() const { return walk.has_value(); }
  /// Does a little more work, and returns how much.
  uint64_t advance();

  const Player player;
  std::optional<Pairing> found;
  uint64_t spent = 0;

private:
  void begin();
  void propose();
  void refute();

  const PositionalGame &game;
  std::unique_ptr<PairingFormula> formula;
  uint64_t formulaSteps = 0;
  std::optional<PairingWalk> walk;
  OpponentSetFinder opponentSets;
  /// It is set while a set that it misses is sought.
  std::optional<Pairing> proposal;
};

} // namespace gamec::searching
