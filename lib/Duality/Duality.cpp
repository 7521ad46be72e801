#include "Duality/Duality.h"

#include "Analysis/PlanarDual.h"
#include "Duality/Colorings.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Diagnostic.h"

namespace gamec {

static Error wrongDual(const PositionalGame &game, const CellSet &black) {
  assert(breaksDual(game, black));
  std::string blackCells = "black:";
  std::string whiteCells = "white:";
  for (Cell cell : game.cells.ids())
    (black.contains(cell) ? blackCells : whiteCells) += " " + game.cells[cell].name;
  return makeError("the dual declared at " + game.dual->claimedAt +
                       " is wrong: on this full board " +
                       (holds(game.blackGoal, black) ? "both players win" : "neither player wins"),
                   {blackCells, whiteCells});
}

static ColoringSearch searchColorings(const PositionalGame &game) {
  auto isSettled = [](const ColoringSearch &found) {
    return found.counterexample || found.isComplete;
  };
  if (ColoringSearch tried = tryColorings(game); isSettled(tried))
    return tried;
  ColoringSearch neither = solveForColoring(game, Winners::Neither);
  if (neither.counterexample)
    return neither;
  // A SAT solver is slow to refute two paths at once.
  ColoringSearch both = tryMinimalSets(game);
  if (!isSettled(both))
    both = solveForColoring(game, Winners::Both);
  both.isComplete &= neither.isComplete;
  return both;
}

Expected<bool> proveDual(const PositionalGame &game) {
  if (game.dual->isTrusted() || hasPlanarDual(game))
    return true;
  const ColoringSearch found = searchColorings(game);
  if (!found.counterexample)
    return found.isComplete;
  // Passes print a theorem beside a goal from which they have dropped the sets that are too long.
  if (game.dual->isCalledTheorem)
    return false;
  return wrongDual(game, *found.counterexample);
}

} // namespace gamec
