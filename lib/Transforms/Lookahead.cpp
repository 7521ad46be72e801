// The passes that apply the static analyses of lib/Threats, whose files say why each is sound. They
// look a fixed number of moves ahead, within a fixed budget; nothing here recurses on the game.
#include "Game/Rules.h"
#include "Support/Try.h"
#include "Threats/Refutation.h"
#include "Threats/Templates.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

namespace gamec {
using namespace threats;

Expected<bool> refuteFirstMoves(Game &game) {
  const std::optional<Family> family = game.blackGoal.empty() ? std::nullopt : Family::of(game);
  if (!family)
    return false;
  Work work;
  const Mask legal = maskOf(legalMoves(game));
  if (game.schedule[0] == Player::White) {
    // Black has lost if White has a move that leaves him none.
    for (Cell move : family->byWeight(family->undominated(legal))) {
      const Family next = family->afterWhite(move);
      if (work.isLeft() && hopefulMoves(next, next.cells(), work) == 0) {
        GAMEC_TRY(settle(game, Player::White));
        return true;
      }
    }
    return game.whiteGoal.empty() ? keepFirstMoves(game, listOf(family->undominated(legal)))
                                  : false;
  }
  if (game.whiteGoal.empty())
    return keepFirstMoves(game, listOf(hopefulMoves(*family, legal, work)));
  // Against a goal of White's a dominated move may be the one that blocks, so each stands alone.
  Mask hopeful = legal;
  for (Cell move : CellsOf{legal})
    if (work.isLeft() && hopefulMoves(*family, maskOf(move), work) == 0)
      hopeful &= ~maskOf(move);
  return keepFirstMoves(game, listOf(hopeful));
}

/// One of the first few of `moves` after which White has no defence against the templates.
static std::optional<Cell> findTemplateMove(const Family &family, Mask moves, Work &work) {
  constexpr size_t mostTries = 3;
  if (const Mask wins = moves & family.threats())
    return lowestOf(wins);
  for (const Template &known : findTemplates(family, work))
    if (sizeOf(known.stones) == 1 && (known.stones & moves) != 0)
      return lowestOf(known.stones);
  const std::vector<Cell> order = family.byWeight(moves);
  for (Cell move : ArrayRef<Cell>(order).take_front(mostTries))
    if (work.isLeft() && mustPlay(family.afterBlack(move, work), work) == 0)
      return move;
  return std::nullopt;
}

Expected<bool> applyTemplates(Game &game) {
  // With a goal of her own, White may have better things to do than to block.
  const std::optional<Family> family = game.whiteGoal.empty() ? Family::of(game) : std::nullopt;
  if (!family || family->sets.empty())
    return false;
  Work work;
  const Mask legal = maskOf(legalMoves(game));
  if (game.schedule[0] == Player::Black) {
    const std::optional<Cell> move = findTemplateMove(*family, legal, work);
    if (move) {
      GAMEC_TRY(playFirstMove(game, *move));
      GAMEC_TRY(settle(game, Player::Black));
    }
    return move.has_value();
  }
  Mask defences = legal & mustPlay(*family, work);
  for (Cell move : CellsOf{defences}) {
    const Family next = family->afterWhite(move);
    if (work.isLeft() && findTemplateMove(next, hopefulMoves(next, next.cells(), work), work))
      defences &= ~maskOf(move);
  }
  return keepFirstMoves(game, listOf(defences));
}

} // namespace gamec
