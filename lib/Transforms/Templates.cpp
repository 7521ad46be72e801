// Drops the first moves of White's after which Black has a template, and plays one of Black's that
// makes one. Analysis/Templates.cpp says why that is sound. With a goal of her own, White might
// have better things to do than to block.
#include "Analysis/Templates.h"
#include "Analysis/Refutation.h"
#include "Game/Rules.h"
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
  std::optional<Cell> winning;
  work.lend(mostTries + 1, [&](Work &share) {
    for (const Threat &threat : findThreats(family, share).all)
      if (!winning && !threat.stones.any() && has(moves, threat.key))
        winning = threat.key;
  });
  const std::vector<Cell> order = family.byWeight(moves);
  for (size_t index = 0; !winning && index < std::min(order.size(), mostTries); ++index) {
    work.lend(static_cast<int64_t>(mostTries - index), [&](Work &share) {
      const Family next = family.afterBlack(order[index], share);
      if (!next.sets.empty() && !mustPlay(next, next.cells(), share).moves.any())
        winning = order[index];
    });
  }
  return winning;
}

static Expected<bool> applyTemplates(Game &game, Analyses &analyses) {
  const std::optional<Family> family = Family::of(game, analyses);
  if (!family || family->sets.empty())
    return false;
  Work work = family->allowance(5'000'000);
  const Mask legal = maskOf(legalMoves(game));
  if (game.schedule[0] == Player::Black) {
    const std::optional<Cell> move = findTemplateMove(*family, legal, work);
    if (move) {
      GAMEC_TRY(playFirstMove(game, *move));
      GAMEC_TRY(settle(game, Player::Black));
    }
    return move.has_value();
  }
  Mask defences;
  work.lend(4, [&](Work &share) { defences = mustPlay(*family, legal, share).moves; });
  auto numLeft = static_cast<int64_t>(defences.count());
  for (Cell move : cellsOf(defences)) {
    work.lend(std::min<int64_t>(numLeft--, 8), [&](Work &share) {
      if (!share.spend(family->sets.size()))
        return;
      const Family next = family->afterWhite(move, share);
      const Mask hopeful = hopefulMoves(next, next.cells(), share);
      if (hopeful.any() && findTemplateMove(next, hopeful, share))
        defences -= maskOf(move);
    });
  }
  return keepFirstMoves(game, listOf(defences));
}

const GamePass templatesPass{"templates", "drop first moves that lose to a template",
                             positional.with(Trait::Alternating).with(Trait::MakerBreaker),
                             applyTemplates};

} // namespace gamec
