// Drops the first moves of White's after which Black has a template, and plays one of Black's that
// makes one. Analysis/Templates.cpp says why that is sound. With a goal of her own, White might
// have better things to do than to block.
#include "Analysis/Templates.h"
#include "Analysis/Refutation.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Try.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

namespace gamec {
using namespace threats;

/// One of `moves` that starts a threat, or one of the first few after which White has no defence.
static std::optional<Cell> findTemplateMove(const Family &family, const Mask &moves, Work &work) {
  constexpr size_t mostTries = 3;
  if (const Mask wins = moves & family.threats(); wins.any())
    return lowestOf(wins);
  for (const Threat &threat : findThreats(family, Joining::Narrow, work).all)
    if (!threat.stones.any() && has(moves, threat.key))
      return threat.key;
  const std::vector<Cell> order = family.byWeight(moves);
  for (Cell move : ArrayRef<Cell>(order).take_front(mostTries)) {
    if (!work.isLeft())
      break;
    const Family next = family.afterBlack(move, work);
    if (!next.sets.empty() && !mustPlay(next, next.cells(), work).moves.any())
      return move;
  }
  return std::nullopt;
}

static Expected<bool> applyTemplates(PositionalGame &game, Analyses &analyses) {
  const std::optional<Family> family = Family::of(game, analyses);
  if (!family || family->sets.empty())
    return false;
  Work work = family->budget();
  const Mask legal = maskOf(legalMoves(game));
  if (game.schedule[0] == Player::Black) {
    const std::optional<Cell> move = findTemplateMove(*family, legal, work);
    if (move) {
      GAMEC_TRY(playFirstMove(game, *move));
      GAMEC_TRY(settle(game, Player::Black));
    }
    return move.has_value();
  }
  Mask defences = mustPlay(*family, legal, work).moves;
  for (Cell move : cellsOf(defences)) {
    if (!work.isLeft())
      break;
    const Family next = family->afterWhite(move, work);
    if (findTemplateMove(next, hopefulMoves(next, next.cells(), work), work))
      defences -= maskOf(move);
  }
  return keepFirstMoves(game, listOf(defences));
}

const GamePass templatesPass{"templates", "drop first moves that lose to a template",
                             positional.with(Trait::Alternating).with(Trait::MakerBreaker),
                             applyTemplates};

} // namespace gamec
