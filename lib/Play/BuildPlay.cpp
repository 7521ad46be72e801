#include "Game/Restrict.h"
#include "Game/Rules.h"
#include "Play/GoalBuilder.h"
#include "Support/Diagnostic.h"

namespace gamec {

GoalBuilder::GoalBuilder(const Game &game, Witness witness, Play &play)
    : game(game), witness(witness), play(play), blackAtoms(game.numCells()) {
  const CellList stones = game.stonesOf(Player::Black).list();
  maxStones = std::min(game.numCells(), game.numMovesOf(Player::Black) + stones.size());
  if (!stones.empty())
    initialStones = play.addSet("stones", stones);
}

void GoalBuilder::requireBlackWin() {
  chooseAmong(game.blackGoal.size(), "goal", [&](size_t index) {
    std::visit([&](const auto &term) { addGoal(term); }, game.blackGoal[index]);
  });
}

Error GoalBuilder::forbidWhiteWin() {
  IdVector<Cell, Expr> notWhite;
  for (const GoalTerm &term : game.whiteGoal) {
    if (const auto *path = std::get_if<PathGoal>(&term)) {
      forbidPath(path->network, [&](Term cell) { return play.negate(play.white(cell)); });
      continue;
    }
    const auto *sets = std::get_if<SetsGoal>(&term);
    if (!sets)
      return makeError("White's shapes and cuts must be expanded first, by expand-white-goal");
    while (notWhite.size() < game.numCells())
      notWhite.push_back(play.negate(play.white(Cell{static_cast<uint32_t>(notWhite.size())})));
    for (ArrayRef<Cell> set : sets->sets) {
      SmallVector<Expr> gaps;
      for (Cell cell : set)
        gaps.push_back(notWhite[cell]);
      play.require(gaps);
    }
  }
  return Error::success();
}

void GoalBuilder::chooseAmong(size_t count, StringRef name, function_ref<void(size_t)> add) {
  if (count == 1)
    return add(0);
  // All are declared first: an alternative may bring universal variables.
  std::vector<Expr> chosen;
  for (size_t index = 0; index < count; ++index)
    chosen.push_back(play.value(play.declare(name + Twine(index), Sort::Bool)));
  require(play.any(chosen));
  const std::optional<Expr> outer = notChosen;
  for (size_t index = 0; index < count; ++index) {
    notChosen = play.negate(chosen[index]);
    add(index);
  }
  notChosen = outer;
}

void GoalBuilder::require(Expr expr) {
  play.require(notChosen ? play.any({*notChosen, expr}) : expr);
}

Expr GoalBuilder::isBlack(Term cell) {
  auto make = [&] {
    return initialStones ? play.any({play.in(cell, *initialStones), play.black(cell)})
                         : play.black(cell);
  };
  if (cell.kind != Term::Kind::Constant)
    return make();
  std::optional<Expr> &atom = blackAtoms[Cell{cell.index}];
  if (!atom)
    atom = make();
  return *atom;
}

std::vector<Var> GoalBuilder::declareWitnesses(StringRef name, size_t count, Sort sort) {
  std::vector<Var> witnesses;
  for (size_t index = 0; index < count; ++index) {
    const Var variable = witnesses.emplace_back(play.declare(name + Twine(index), sort));
    if (sort == Sort::Cell)
      require(isBlack(variable));
    else
      play.require(play.each(play.everywhere(), play.any({play.negate(play.at(variable, thisCell)),
                                                          isBlack(thisCell)})));
  }
  return witnesses;
}

void GoalBuilder::addGoal(const SetsGoal &goal) {
  std::vector<Expr> alternatives;
  SmallVector<Expr> parts;
  if (witness == Witness::PerCell) {
    for (ArrayRef<Cell> set : goal.sets) {
      const Expr won = play.value(play.declare("h" + Twine(alternatives.size()), Sort::Bool));
      parts.clear();
      for (Cell cell : set)
        parts.push_back(isBlack(cell));
      play.require({play.negate(won), play.all(parts)});
      alternatives.push_back(won);
    }
    return require(play.any(alternatives));
  }

  // The witnesses that a short set leaves over are free to repeat one of its cells.
  size_t length = 0;
  for (ArrayRef<Cell> set : goal.sets)
    if (set.size() <= maxStones)
      length = std::max(length, set.size());
  const std::vector<Var> cells = declareWitnesses("x", length, Sort::Cell);
  for (ArrayRef<Cell> set : goal.sets) {
    if (set.size() > length)
      continue;
    parts.clear();
    for (size_t index = 0; index < set.size(); ++index)
      parts.push_back(play.same(cells[index], set[index]));
    alternatives.push_back(play.all(parts));
  }
  require(play.any(alternatives));
}

Expected<Play> buildPlay(const Game &original, Witness witness) {
  std::optional<Game> contracted;
  if (original.freeCells().size() != original.numCells() || winnerOf(original)) {
    Expected<Game> result = restrictTo(original, CellSet(original.numCells()).complement());
    if (!result)
      return result.takeError();
    contracted = std::move(*result);
  }
  const Game &game = contracted ? *contracted : original;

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

  GoalBuilder builder(game, witness, play);
  if (Error error = builder.forbidWhiteWin())
    return error;
  builder.requireBlackWin();
  return play;
}

} // namespace gamec
