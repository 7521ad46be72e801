#include "Elaborate/RulesOfPlay.h"

#include "Elaborate/CellTests.h"
#include "Elaborate/Comprehensions.h"
#include "Elaborate/Effects.h"
#include "Game/Model/Interpreter.h"
#include "Game/Positional/View.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {
namespace {

struct Meaning {
  StringRef word;
  Result result;
  NoMove noMove;
};

const Meaning &meaningOf(ast::Fate fate) {
  static constexpr Meaning meanings[] = {{"wins", Result::Win, NoMove::Wins},
                                         {"loses", Result::Loss, NoMove::Loses},
                                         {"draws", Result::Draw, NoMove::Draws},
                                         {"passes", Result::Draw, NoMove::Passes}};
  return meanings[static_cast<size_t>(fate)];
}

ast::Fate fateOf(Player player, Outcome outcome) {
  return outcome == Outcome::Draw    ? ast::Fate::Draws
         : outcome == winFor(player) ? ast::Fate::Wins
                                     : ast::Fate::Loses;
}

bool hasNoMoveRules(const Rules &rules, NoMove black, NoMove white) {
  return rules.roles[0].noMove == black && rules.roles[1].noMove == white;
}

/// Whether moves that only place a stone are all named by their cells.
bool areNamedByCells(const Rules &rules) {
  auto isNamedByCell = [&](const Action &action) {
    return action.name == rules.variables[action.effect[0].variable].name;
  };
  return llvm::all_of(rules.roles,
                      [&](const Role &role) { return llvm::all_of(role.actions, isNamedByCell); });
}

} // namespace

void RulesOfPlay::declareCells() {
  for (size_t index = rules->numCells; index < eval.board.size(); ++index)
    rules->variables.add({eval.board.cells[static_cast<Cell>(index)].name});
  rules->numCells = eval.board.size();
}

void RulesOfPlay::grow(uint64_t amount, StringRef where) {
  if ((size += amount) > limits::rulebookSize)
    fail(where, describeSizeLimit());
}

void RulesOfPlay::addAction(Player mover, Condition condition, const Action &blacks,
                            StringRef where) {
  eval.budget.spend(2 * Budget::perElement + blacks.name.size() / 4 + blacks.effect.size(), where);
  grow(condition.tests.size() + blacks.effect.size(), where);
  Action &action = rules->roleOf(mover).actions.emplace_back(blacks);
  action.condition = std::move(condition);
  for (Assignment &assignment : action.effect)
    assignment.value = seenBy(mover, assignment.value);
}

void RulesOfPlay::addMoves(const ast::Statement &move, ArrayRef<Player> movers) {
  for (Player mover : movers)
    sideOf(mover).hasMoveStatement = true;
  eval.board.freeze(move.name);
  declareCells();
  forEachBinding(eval, move.operands[0], [&] {
    const Value guard = move.guard ? evaluateGuard(eval, *move.guard) : Value(true);
    // The effect of a move that can never be made may be off the board.
    std::optional<Action> action;
    for (Player mover : movers) {
      const Gate gate = !guard.as<bool>()   ? gates.of(*guard.as<Shared<GoalValue>>(), mover,
                                                       /*allowsGoals=*/false, move.guard->text)
                        : *guard.as<bool>() ? trueGate
                                            : falseGate;
      for (Condition &condition : cases.ofAction(gate, mover)) {
        if (!action)
          action = evaluateAction(eval, move, *rules);
        addAction(mover, std::move(condition), *action, move.name);
      }
    }
  });
}

Outcome RulesOfPlay::setWhenFull(Player player, ast::Fate fate) {
  return whenFull.emplace(outcomeOf(meaningOf(fate).result, player));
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

void RulesOfPlay::setActions(StringRef gameName) {
  for (Player player : bothPlayers) {
    const Side &side = sideOf(player);
    if (!declaresMoves())
      for (Cell cell : rules->cells())
        rules->roleOf(player).actions.add(placementOn(*rules, cell, player));
    else if (!side.hasMoveStatement && !side.whenStuck)
      eval.warn(gameName, nameOf(player) + " has no move",
                {{{},
                  "a game that declares moves has no others; add 'move place(c) when free c { take "
                  "c; }'"}});
  }
}

void RulesOfPlay::setNoMove(bool onlyPlaces) {
  std::optional<Outcome> whenEitherIsStuck;
  if (isWhiteBreaker())
    whenEitherIsStuck = Outcome::WhiteWins;
  else if (whenFull && onlyPlaces)
    whenEitherIsStuck = whenFull;
  for (Player player : bothPlayers) {
    const ast::Fate fate = whenEitherIsStuck ? fateOf(player, *whenEitherIsStuck)
                                             : sideOf(player).whenStuck.value_or(ast::Fate::Draws);
    rules->roleOf(player).noMove = meaningOf(fate).noMove;
    if (whenEitherIsStuck)
      sideOf(player).whenStuck = whenFull ? std::nullopt : std::optional(fate);
  }
}

void RulesOfPlay::setEndings() {
  for (Player player : bothPlayers) {
    for (const Ending &ending : sideOf(player).endings) {
      Cases ways =
          cases.ofEnding(gates.of(ending.goal, player, /*allowsGoals=*/true, ending.where), player);
      if (ways.empty() && !ending.goal->isMonotone())
        eval.warn(ending.where, "no position meets this for " + nameOf(player), {});
      for (const Condition &one : ways)
        grow(one.tests.size(), ending.where);
      if (!ways.empty())
        rules->roleOf(player).endings.push_back({meaningOf(ending.fate).result, std::move(ways)});
    }
  }
}

void RulesOfPlay::endWhenFull(State &state) {
  Condition full;
  for (Cell cell : rules->cells())
    full.tests.push_back({variableOf(cell), anyStone});
  for (Player player : bothPlayers)
    rules->roleOf(player).endings.push_back({meaningOf(fateOf(player, *whenFull)).result, {full}});
  if (!state.outcome && !llvm::is_contained(state.values, noStone))
    state.outcome = whenFull;
}

void RulesOfPlay::setOutcome(State &state, StringRef gameName) const {
  const std::optional<Outcome> byBlack = judge(*rules, state, Player::Black);
  const std::optional<Outcome> byWhite = judge(*rules, state, Player::White);
  state.outcome = byBlack ? byBlack : byWhite;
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
  std::vector<std::string> parts;
  parts.reserve(side.endings.size());
  for (const Ending &ending : side.endings)
    parts.push_back((meaningOf(ending.fate).word + " by " + ending.words).str());
  if (whenFull)
    parts.push_back((meaningOf(fateOf(player, *whenFull)).word + " when full").str());
  if (side.whenStuck)
    parts.push_back((meaningOf(*side.whenStuck).word + " when stuck").str());
  return llvm::join(parts, "; ");
}

void RulesOfPlay::setGoals(PositionalGame &game) const {
  for (Player player : bothPlayers)
    for (const Ending &ending : sideOf(player).endings)
      game.goalOf(player) = ending.goal->terms;
}

Question RulesOfPlay::finishPositional(PositionalGame game, bool whiteWinsOnFullBoard) const {
  if (!whiteWinsOnFullBoard)
    game.whiteGoal = asWhitesGoal(std::move(game.whiteGoal));
  for (Player player : bothPlayers)
    for (const Ending &ending : sideOf(player).endings)
      game.goalWords[indexOf(player)] = ending.words;
  succeedOrFail(verify(game));
  return questionOf(std::move(game), rules->turns);
}

Question RulesOfPlay::finish(PositionalGame board, const Turns &turns, StringRef gameName) {
  const bool hasWhiteEnding = !sideOf(Player::White).endings.empty();
  if (sideOf(Player::Black).endings.empty() && hasOnlyWins() && !saysHowPlayRunsOut())
    fail(gameName, "game '" + gameName + "' has no goal for Black",
         {{{}, "add 'black wins by' and a goal"}});
  rules->turns = turns;
  if (!declaresMoves() && !saysHowPlayRunsOut() && hasMonotoneGoals()) {
    setGoals(board);
    return finishPositional(std::move(board), !hasWhiteEnding);
  }

  Question question;
  question.setBoard(board, *rules);
  question.rules = rules;
  const bool isBreaker = isWhiteBreaker();
  setActions(gameName);
  const bool onlyPlaces = hasOnlyPlacements(question);
  setNoMove(onlyPlaces);
  const bool whiteWinsOnFullBoard =
      !hasWhiteEnding && hasNoMoveRules(*rules, NoMove::Loses, NoMove::Wins);
  const bool isOrdinary =
      hasOnlyWins() && onlyPlaces && areNamedByCells(*rules) &&
      (whiteWinsOnFullBoard || hasNoMoveRules(*rules, NoMove::Draws, NoMove::Draws));
  board.whiteNeedsFullBoard = whiteWinsOnFullBoard && !isBreaker;
  if (isOrdinary && hasMonotoneGoals()) {
    setGoals(board);
    return finishPositional(std::move(board), whiteWinsOnFullBoard);
  }
  setEndings();
  // Tests such as `black c` may come to no more than own stones.
  if (std::optional<PositionalGame> plain = isOrdinary ? asPositional(question) : std::nullopt) {
    for (Player player : bothPlayers)
      board.goalOf(player) = std::move(plain->goalOf(player));
    return finishPositional(std::move(board), whiteWinsOnFullBoard);
  }
  setOutcome(question.state, gameName);
  if (isBreaker)
    rules->breakersStart = question.state;
  if (whenFull && !onlyPlaces)
    endWhenFull(question.state);
  question.goalWords = {wordsOf(Player::Black), wordsOf(Player::White)};
  succeedOrFail(verify(question));
  return question;
}

} // namespace gamec::elab
