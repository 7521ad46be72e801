#include "Driver/Question.h"

#include "Analysis/PlanarDual.h"
#include "Game/Rules.h"
#include "Game/Traits.h"
#include "Support/Try.h"

namespace gamec {

/// A proved dual says the same as blocking, in the form that the engines know best.
static Error giveBreakerHerGoal(Game &game) {
  const auto *path = soleTerm<PathGoal>(game.blackGoal);
  if (path && game.dual && (game.dual->isTrusted() || hasPlanarDual(game))) {
    game.whiteGoal = {PathGoal{std::move(game.dual->network)}};
    game.dual = Dual{path->network, ""};
  } else {
    GAMEC_TRY(blockerOf(game.blackGoal, game.numCells()).moveInto(game.whiteGoal));
    game.dual.reset();
  }
  game.blackGoal.clear();
  const std::string words = std::exchange(game.goalWords[0], "");
  game.goalWords[1] =
      words.empty()
          ? ""
          : ("blocking " + nameOf(game.shownColorOf(Player::Black)) + "'s goal: " + words).str();
  return Error::success();
}

Expected<Game> askAboutOpponent(Game game) {
  if (hasTrait(game, Trait::MakerBreaker)) {
    GAMEC_TRY(giveBreakerHerGoal(game));
  } else if (!game.rules) {
    game.dual.reset();
    game.blackGoal = asWhitesGoal(std::move(game.blackGoal));
  }
  std::swap(game.blackGoal, game.whiteGoal);
  std::swap(game.goalWords[0], game.goalWords[1]);
  swapColors(game);
  return game;
}

} // namespace gamec
