#include "Elaborate/RulesOfPlay.h"

#include "Elaborate/Actions.h"
#include "Elaborate/Cases.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rulebook/MakerBreaker.h"
#include "Game/Rulebook/Positional.h"
#include "Game/Rulebook/Referee.h"
#include "Game/Rules.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {
namespace {

using rulebook::NoMove;
using rulebook::Outcome;

constexpr Player eachPlayer[] = {Player::Black, Player::White};

struct Meaning {
  StringRef word;
  rulebook::Result result;
  NoMove noMove;
};

const Meaning &meaningOf(ast::Fate fate) {
  static constexpr Meaning meanings[] = {{"wins", rulebook::Result::Win, NoMove::Wins},
                                         {"loses", rulebook::Result::Loss, NoMove::Loses},
                                         {"draws", rulebook::Result::Draw, NoMove::Draws},
                                         {"passes", rulebook::Result::Draw, NoMove::Passes}};
  return meanings[static_cast<size_t>(fate)];
}

ast::Fate fateOf(Player player, Outcome outcome) {
  return outcome == Outcome::Draw              ? ast::Fate::Draws
         : outcome == rulebook::winFor(player) ? ast::Fate::Wins
                                               : ast::Fate::Loses;
}

bool hasNoMoveRules(const Game &game, NoMove black, NoMove white) {
  return game.rules->roles[0].noMove == black && game.rules->roles[1].noMove == white;
}

/// Whether the moves are those of a positional game, names and all.
bool hasOrdinaryMoves(const Game &game) {
  auto isNamedByCell = [&](const rulebook::Action &action) {
    return action.name == game.cells[action.effect[0].cell].name;
  };
  return rulebook::hasOnlyPlacements(game) &&
         llvm::all_of(game.rules->roles, [&](const rulebook::Role &role) {
           return llvm::all_of(role.actions, isNamedByCell);
         });
}

/// Tests such as `black c` may come to no more than own stones.
bool replaceByGoals(Game &game) {
  std::optional<Game> plain = rulebook::asPositional(game);
  if (plain)
    game = std::move(*plain);
  return plain.has_value();
}

void endWhenFull(Game &game, Outcome outcome) {
  rulebook::Case full;
  for (Cell cell : game.cells.ids())
    full.condition.push_back({cell, rulebook::Contents::Taken});
  for (Player player : eachPlayer)
    game.rules->roleOf(player).endings.push_back(
        {meaningOf(fateOf(player, outcome)).result, {full}});
  if (!game.rules->outcome && game.freeCells().empty())
    game.rules->outcome = outcome;
}

} // namespace

void RulesOfPlay::addMoves(const ast::Statement &move, ArrayRef<Player> movers) {
  for (Player mover : movers)
    sideOf(mover).hasMoveStatement = true;
  forEachAction(eval, move, movers, [&](Player mover, rulebook::Action action) {
    requireSmallRulebook(size += action.condition.size() + action.effect.size(), move.name);
    sideOf(mover).actions.push_back(std::move(action));
  });
}

Outcome RulesOfPlay::setWhenFull(Player player, ast::Fate fate) {
  return whenFull.emplace(rulebook::outcomeOf(meaningOf(fate).result, player));
}

bool RulesOfPlay::hasOnlyWins() const {
  return llvm::all_of(llvm::concat<const Ending>(sides[0].endings, sides[1].endings),
                      [](const Ending &ending) { return ending.fate == ast::Fate::Wins; });
}

bool RulesOfPlay::hasMonotoneGoals() const {
  return hasOnlyWins() &&
         llvm::all_of(llvm::concat<const Ending>(sides[0].endings, sides[1].endings),
                      [](const Ending &ending) { return ending.goal->isMonotone(); });
}

bool RulesOfPlay::isWhiteBreaker() const {
  return !saysHowPlayRunsOut() && hasOnlyWins() && sideOf(Player::White).endings.empty();
}

void RulesOfPlay::setActions(Game &game, StringRef gameName) {
  for (Player player : eachPlayer) {
    Side &side = sideOf(player);
    std::vector<rulebook::Action> &actions = game.rules->roleOf(player).actions;
    actions = std::move(side.actions);
    if (!declaresMoves())
      for (Cell cell : game.cells.ids())
        actions.push_back(rulebook::placementOn(game, cell));
    else if (!side.hasMoveStatement && !side.whenStuck)
      eval.warn(gameName, nameOf(player) + " has no move",
                {{{},
                  "a game that declares moves has no others; add 'move place(c) when free c { take "
                  "c; }'"}});
  }
}

void RulesOfPlay::setNoMove(Game &game) {
  std::optional<Outcome> whenEitherIsStuck;
  if (isWhiteBreaker())
    whenEitherIsStuck = Outcome::WhiteWins;
  else if (whenFull && rulebook::hasOnlyPlacements(game))
    whenEitherIsStuck = whenFull;
  for (Player player : eachPlayer) {
    const ast::Fate fate = whenEitherIsStuck ? fateOf(player, *whenEitherIsStuck)
                                             : sideOf(player).whenStuck.value_or(ast::Fate::Draws);
    game.rules->roleOf(player).noMove = meaningOf(fate).noMove;
    if (whenEitherIsStuck)
      sideOf(player).whenStuck = whenFull ? std::nullopt : std::optional(fate);
  }
}

void RulesOfPlay::setEndings(Game &game) {
  for (Player player : eachPlayer) {
    for (const Ending &ending : sideOf(player).endings) {
      Cases cases = listCases(eval, *ending.goal, player, Symbolic::Allowed, ending.where);
      if (cases.empty() && !ending.goal->isMonotone())
        eval.warn(ending.where, "no position meets this for " + nameOf(player), {});
      for (const rulebook::Case &one : cases)
        requireSmallRulebook(size += one.condition.size(), ending.where);
      if (!cases.empty())
        game.rules->roleOf(player).endings.push_back(
            {meaningOf(ending.fate).result, std::move(cases)});
    }
  }
}

void RulesOfPlay::setOutcome(Game &game, StringRef gameName) const {
  const std::optional<Outcome> byBlack = rulebook::judge(game, Player::Black);
  const std::optional<Outcome> byWhite = rulebook::judge(game, Player::White);
  game.rules->outcome = byBlack ? byBlack : byWhite;
  if (!byBlack || !byWhite || byBlack == byWhite)
    return;
  const StringRef what = byBlack == Outcome::Draw || byWhite == Outcome::Draw
                             ? "the game is both drawn and decided"
                         : byBlack == Outcome::BlackWins ? "both players have already won"
                                                         : "both players have already lost";
  fail(gameName, what + " in '" + eval.sources.nameOf(gameName) + "'");
}

std::string RulesOfPlay::wordsOf(Player player) const {
  const Side &side = sideOf(player);
  std::vector<std::string> rules;
  rules.reserve(side.endings.size());
  for (const Ending &ending : side.endings)
    rules.push_back((meaningOf(ending.fate).word + " by " + ending.words).str());
  if (whenFull)
    rules.push_back((meaningOf(fateOf(player, *whenFull)).word + " when full").str());
  if (side.whenStuck)
    rules.push_back((meaningOf(*side.whenStuck).word + " when stuck").str());
  return llvm::join(rules, "; ");
}

void RulesOfPlay::setGoals(Game &game) const {
  for (Player player : eachPlayer)
    for (const Ending &ending : sideOf(player).endings)
      game.goalOf(player) = ending.goal->terms;
}

void RulesOfPlay::finishPositional(Game &game, bool whiteWinsOnFullBoard) const {
  game.rules.reset();
  if (!whiteWinsOnFullBoard)
    game.whiteGoal = asWhitesGoal(std::move(game.whiteGoal));
  for (Player player : eachPlayer)
    for (const Ending &ending : sideOf(player).endings)
      game.goalWords[static_cast<size_t>(player)] = ending.words;
}

void RulesOfPlay::finish(Game &game, const Turns &turns, StringRef gameName) {
  const bool hasWhiteEnding = !sideOf(Player::White).endings.empty();
  if (sideOf(Player::Black).endings.empty() && hasOnlyWins() && !saysHowPlayRunsOut())
    fail(gameName, "game '" + gameName + "' has no goal for Black",
         {{{}, "add 'black wins by' and a goal"}});
  if (!declaresMoves() && !saysHowPlayRunsOut() && hasMonotoneGoals()) {
    setGoals(game);
    return finishPositional(game, !hasWhiteEnding);
  }

  game.rules = rulebook::Rulebook{{}, turns};
  const bool isBreaker = isWhiteBreaker();
  setActions(game, gameName);
  setNoMove(game);
  const bool whiteWinsOnFullBoard =
      !hasWhiteEnding && hasNoMoveRules(game, NoMove::Loses, NoMove::Wins);
  const bool isOrdinary =
      hasOnlyWins() && hasOrdinaryMoves(game) &&
      (whiteWinsOnFullBoard || hasNoMoveRules(game, NoMove::Draws, NoMove::Draws));
  if (isOrdinary && hasMonotoneGoals())
    setGoals(game);
  else
    setEndings(game);
  if (isOrdinary && (hasMonotoneGoals() || replaceByGoals(game))) {
    game.whiteNeedsFullBoard = whiteWinsOnFullBoard && !isBreaker;
    return finishPositional(game, whiteWinsOnFullBoard);
  }
  setOutcome(game, gameName);
  if (isBreaker)
    game.rules->makersGoal = rulebook::makersGoalOf(game);
  if (whenFull && !rulebook::hasOnlyPlacements(game))
    endWhenFull(game, *whenFull);
  game.goalWords = {wordsOf(Player::Black), wordsOf(Player::White)};
}

} // namespace gamec::elab
