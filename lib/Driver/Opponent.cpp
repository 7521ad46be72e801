#include "Driver/Opponent.h"

#include "Analysis/PlanarDual.h"
#include "Game/Model/Interpreter.h"
#include "Game/Positional/MakersGoal.h"
#include "Game/Positional/View.h"
#include "Support/Try.h"

namespace gamec {

/// A proved dual says the same as blocking, in the form that the engines know best.
static Error giveBreakerHerGoal(PositionalGame &game) {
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

static Expected<Question> askAboutOpponent(PositionalGame game) {
  if (game.whiteGoal.empty()) {
    GAMEC_TRY(giveBreakerHerGoal(game));
  } else {
    game.dual.reset();
    game.blackGoal = asWhitesGoal(std::move(game.blackGoal));
  }
  std::swap(game.blackGoal, game.whiteGoal);
  std::swap(game.goalWords[0], game.goalWords[1]);
  swapColors(game);
  return questionOf(std::move(game));
}

static void setGoal(Rules &rules, Player player, const Goal &goal) {
  CircuitBuilder gates(rules.circuit);
  rules.roleOf(player).endings = {{Result::Win, casesOf(goal, player, gates)}};
}

/// As in a positional game, the two change places: Maker now wins by a full board.
static Error giveBreakerHerEnding(Question &question, Rules &rules) {
  GAMEC_TRY_VALUE(makersGoal, makersGoalOf(rules, *rules.breakersStart));
  if (!makersGoal) {
    rules.breakersStart.reset();
    return Error::success();
  }
  GAMEC_TRY_VALUE(blocker, blockerOf(*makersGoal, rules.numCells));
  auto &[maker, breaker] = rules.roles;
  maker.endings.clear();
  setGoal(rules, Player::White, blocker);
  std::swap(maker.noMove, breaker.noMove);
  question.goalWords[1] =
      ("wins by blocking " + nameOf(question.shownColorOf(Player::Black))).str();
  if (holds(blocker, stonesOf(rules, question.state, Player::White)))
    question.state.outcome = Outcome::WhiteWins;
  return Error::success();
}

/// No goal of her own stones can say that she must wait for the last move.
static void spellOutFullBoard(Question &question, Rules &rules) {
  setGoal(rules, Player::Black, goalOf(question, Player::Black));
  rules.roleOf(Player::White).endings.clear();
  rules.positional.reset();
  question.goalWords = {"wins by " + question.goalWords[0] + "; loses when full", "wins when full"};
}

Expected<Question> askAboutOpponent(Question question) {
  if (question.isPositional() && !question.rules->positional->whiteNeedsFullBoard)
    return askAboutOpponent(viewOf(question));
  Rules rules = *question.rules;
  if (rules.positional)
    spellOutFullBoard(question, rules);
  else if (rules.breakersStart)
    GAMEC_TRY(giveBreakerHerEnding(question, rules));
  swapColors(rules);
  swapColors(rules, question.state);
  question.rules = std::make_shared<const Rules>(std::move(rules));
  std::swap(question.goalWords[0], question.goalWords[1]);
  question.colorsSwapped = !question.colorsSwapped;
  return question;
}

} // namespace gamec
