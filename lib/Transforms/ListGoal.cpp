// Lists Black's sets if they are few enough to make the better formula. Listing.h says why that is
// sound.
#include "Game/Positional/PositionalGame.h"
#include "Game/Restrict.h"
#include "Support/Try.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> listGoalIfSmall(PositionalGame &game, Analyses &analyses) {
  if (isListed(game.blackGoal))
    return false;
  // Shapes have few placements, and listed they solve faster even on a large board.
  const bool hasShapesOnly = llvm::all_of(
      game.blackGoal, [](const GoalTerm &term) { return std::holds_alternative<ShapeGoal>(term); });
  const auto sets = analyses.minimalSets(
      game, Player::Black,
      {game.numMovesOf(Player::Black), hasShapesOnly ? 200'000U : 6000U, 10'000'000});
  if (!sets)
    return false;
  game.blackGoal = goalOfSets(*sets);
  game.dual.reset();
  GAMEC_TRY(foldStones(game));
  return true;
}

const GamePass listGoalPass{"list-goal", "list Black's sets if they are few", positional,
                            listGoalIfSmall};

} // namespace gamec
