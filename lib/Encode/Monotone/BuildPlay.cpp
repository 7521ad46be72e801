#include "Encode/Goals/GoalBuilder.h"
#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Game/Restrict.h"
#include "Support/Diagnostic.h"

namespace gamec {

static Side blackSide(const PositionalGame &game, Witness witness, Play &play) {
  const CellList stones = game.stonesOf(Player::Black).list();
  const size_t maxCells = std::min(game.numCells(), game.numMovesOf(Player::Black) + stones.size());
  if (stones.empty())
    return {[&play](Term cell) { return play.black(cell); }, maxCells, witness};
  const SetId initial = play.addSet("stones", stones);
  return {[&play, initial](Term cell) {
            return play.any({play.in(cell, initial), play.black(cell)});
          },
          maxCells, witness};
}

Expected<Play> buildPlay(const PositionalGame &original, Witness witness) {
  std::optional<PositionalGame> contracted;
  if (original.freeCells().size() != original.numCells() || winnerOf(original)) {
    Expected<PositionalGame> result = restrictTo(original, CellSet::all(original.numCells()));
    if (!result)
      return result.takeError();
    contracted = std::move(*result);
  }
  const PositionalGame &game = contracted ? *contracted : original;

  Play play;
  if (winnerOf(game) == Player::Black)
    return play;
  if (game.blackGoal.empty() || game.freeCells().empty() || game.numMovesOf(Player::Black) == 0) {
    play.require({});
    return play;
  }

  for (const CellInfo &cell : game.cells)
    play.cells.push_back({cell.name, std::nullopt});
  // White's moves after Black's last change nothing.
  const size_t depth =
      game.schedule.rend() - llvm::find(llvm::reverse(game.schedule), Player::Black);
  for (size_t index = 0; index < depth; ++index)
    play.declareMove(game.movesPlayed.size() + index + 1, game.schedule[index]);
  if (game.firstMoves || game.freeCells().size() != game.numCells())
    play.moves[0].among = play.addSet("first", legalMoves(game));

  if (hasTerm<ShapeGoal>(game.whiteGoal))
    return makeError("White's shapes must be expanded first, by expand-white-goal");
  GoalBuilder black(play, blackSide(game, witness, play));
  auto isNotWhite = [&](Term cell) { return play.negate(play.white(cell)); };
  GoalBuilder notWhite(play, {isNotWhite, game.numCells(), Witness::PerCell});
  notWhite.requireBlocked(game.whiteGoal);
  black.requireMet(game.blackGoal);
  if (black.isTooLarge() || notWhite.isTooLarge())
    return formulaTooLarge();
  return play;
}

} // namespace gamec
