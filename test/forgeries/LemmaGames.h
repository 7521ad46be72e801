// Small random games of the kinds that lemmas speak of.
#pragma once

#include "TinyGame.h"

#include <random>

namespace tiny {

class LemmaGames {
public:
  explicit LemmaGames(uint32_t seed) : random(seed) {}

  int below(size_t bound) { return static_cast<int>(random() % bound); }
  /// Each of `cells` with a chance of one in `odds`.
  Mask someOf(Mask cells, int odds);

  /// A path or a group on any graph.
  Game connection();
  /// A path or a Y on a disc. `walks` gets the arcs of the rim and the faces.
  Game planar(std::vector<std::vector<int>> &walks);
  /// Joins two vertices of a multigraph, or all, by its edges.
  Game switching();
  /// Sets, or one cell of each of some sets.
  Game listed();

  /// Gives the game some stones, a first player and perhaps a choice of first moves.
  Game started(Game game);
  /// With one thing changed in Black's goal, the stones or the schedule.
  Game changed(Game game);

private:
  Mask anyCell(const Game &game) { return 1U << below(game.numCells); }

  std::mt19937 random;
};

} // namespace tiny
