#include "Driver/Question.h"

#include "Analysis/PlanarDual.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rulebook/Positional.h"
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

/// As in a positional game, the two change places: Maker now wins by a full board.
static Error giveBreakerHerEnding(Game &game) {
  rulebook::Rulebook &rules = *game.rules;
  GAMEC_TRY(blockerOf(*rules.makersGoal, game.numCells()).moveInto(*rules.makersGoal));
  auto &[maker, breaker] = rules.roles;
  maker.endings.clear();
  breaker.endings = {{rulebook::Result::Win, rulebook::casesOf(*rules.makersGoal)}};
  std::swap(maker.noMove, breaker.noMove);
  game.goalWords[1] = ("wins by blocking " + nameOf(game.shownColorOf(Player::Black))).str();
  if (holds(*rules.makersGoal, game.stonesOf(Player::White)))
    rules.outcome = rulebook::Outcome::WhiteWins;
  return Error::success();
}

/// No goal of her own stones can say that she must wait for the last move.
static void spellOutFullBoard(Game &game) {
  game.rules = rulebook::rulebookOf(game);
  game.blackGoal.clear();
  game.dual.reset();
  game.whiteNeedsFullBoard = false;
  game.goalWords = {"wins by " + game.goalWords[0] + "; loses when full", "wins when full"};
}

Expected<Game> askAboutOpponent(Game game) {
  if (game.whiteNeedsFullBoard) {
    spellOutFullBoard(game);
  } else if (hasTrait(game, Trait::MakerBreaker)) {
    GAMEC_TRY(giveBreakerHerGoal(game));
  } else if (!game.rules) {
    game.dual.reset();
    game.blackGoal = asWhitesGoal(std::move(game.blackGoal));
  } else if (game.rules->makersGoal) {
    GAMEC_TRY(giveBreakerHerEnding(game));
  }
  std::swap(game.blackGoal, game.whiteGoal);
  std::swap(game.goalWords[0], game.goalWords[1]);
  swapColors(game);
  return game;
}

} // namespace gamec
