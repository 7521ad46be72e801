#include "Encode/Monotone/Threats/Position.h"

namespace gamec::threats {

Exprs atCells(const PerCell &conditions, const Mask &cells) {
  Exprs chosen;
  for (Cell cell : cellsOf(cells))
    chosen.push_back(conditions[cell]);
  return chosen;
}

Position::Position(const Arena &arena, Wiring &wiring, Player prover)
    : arena(arena), wiring(wiring), prover(prover) {
  wiring.play.board = Play::Board::Explicit;
  for (const std::string &name : arena.names)
    wiring.play.cells.push_back({name, std::nullopt});
  for (Player player : {Player::Black, Player::White}) {
    stones[sideOf(player)] = PerCell(arena.names.size(), wiring.no);
    live[sideOf(player)].assign(arena.setsOf(player).size(), wiring.yes);
  }
  for (const Mask &set : arena.family.sets) {
    const unsigned spare = arena.uses(FormulaRule::LiveSets) ? arena.family.moves - set.count() : 0;
    tallies.push_back({SmallVector<Expr, 2>(spare, wiring.yes), wiring.yes});
  }
}

Expr Position::isFree(Cell cell) const {
  return wiring.negate(wiring.any({has(Player::Black, cell), has(Player::White, cell)}));
}

Expr Position::hasAll(Player player, const Mask &cells) const {
  const unsigned numMoves = player == Player::Black ? numBlackMoves : time - numBlackMoves;
  return cells.count() > numMoves ? wiring.no : wiring.all(stonesIn(player, cells));
}

Expr Position::hasNone(Player player, const Mask &cells) const {
  return wiring.negate(wiring.any(stonesIn(player, cells)));
}

Expr Position::lacksOneAtMost(Player player, const Mask &cells) const {
  Exprs clauses;
  const Exprs owned = stonesIn(player, cells);
  for (size_t a = 0; a < owned.size(); ++a)
    for (size_t b = 0; b < a; ++b)
      clauses.push_back(wiring.any({owned[a], owned[b]}));
  return wiring.all(clauses);
}

void Position::updateLiveSets(Player player) {
  std::vector<Expr> &own = live[sideOf(player)];
  const bool isStale = std::exchange(mayBeBlocked[sideOf(player)], false);
  // Black's last sets can only help him.
  const bool isLast = prover == Player::Black && numBlackMoves + 1 == arena.family.moves;
  for (size_t index = 0; index < own.size(); ++index) {
    const Expr condition = wiring.all(
        {own[index],
         isStale ? hasNone(opponentOf(player), arena.setsOf(player)[index]) : wiring.yes,
         player == Player::Black ? std::exchange(tallies[index].hasTime, wiring.yes) : wiring.yes});
    own[index] = isLast ? wiring.claim("live", condition) : wiring.track("live", condition);
  }
}

void Position::countMisses(const PerCell &taken) {
  // The misses before his last move count, so a set with more to spare has time for sure.
  const size_t movesLeft = arena.family.moves - numBlackMoves;
  for (size_t index = 0; index < tallies.size(); ++index) {
    const Expr isHit = wiring.any(atCells(taken, arena.family.sets[index]));
    auto &[fewMisses, hasTime] = tallies[index];
    auto hadFewer = [&few = fewMisses, this](size_t misses) {
      return misses > 0 ? few[misses - 1] : wiring.no;
    };
    hasTime = wiring.all({hasTime, wiring.any({isHit, hadFewer(fewMisses.size())})});
    for (size_t misses = fewMisses.size(); misses-- > 0 && fewMisses.size() - misses < movesLeft;)
      fewMisses[misses] = wiring.track(
          "few", wiring.all({fewMisses[misses], wiring.any({isHit, hadFewer(misses)})}));
  }
}

PerCell Position::declareMove(bool mayBeUnary) {
  // Each cell's clause names all before it.
  constexpr size_t mostForUnary = 128;
  Play &play = wiring.play;
  const bool isProver = mover() == prover;
  const bool isUnary = mayBeUnary && !isProver && arena.names.size() <= mostForUnary;
  const Var move =
      play.declareMove(arena.firstNumber + time, isProver ? Player::Black : Player::White).variable;
  play.variables[move].sort = isUnary ? Sort::PerCell : Sort::Cell;
  PerCell isNamed;
  for (Cell cell : arena.cells())
    isNamed.push_back(isUnary ? play.at(move, cell) : play.same(move, cell));
  return isNamed;
}

PerCell Position::move(Expr isOn, const PerCell &isNeeded) {
  const Player player = mover();
  const PerCell isNamed = declareMove(/*mayBeUnary=*/true);
  PerCell taken;
  Exprs earlier;
  for (Cell cell : arena.cells()) {
    const Expr isLegal =
        time > 0 || threats::has(arena.firstMoves, cell) ? isFree(cell) : wiring.no;
    // The prover gains nothing by giving the other a second cell, and she need not offer him one.
    taken.push_back(
        player == prover
            ? wiring.trackIf("takes", wiring.all({isLegal, isNamed[cell]}), isOn)
            : wiring.trackIf("takes", wiring.all({isOn, isLegal, isNamed[cell]}),
                             wiring.all({wiring.negate(wiring.any(earlier)), isNeeded[cell]})));
    if (wiring.play.head(isNamed[cell]).op == Op::At)
      earlier.push_back(isNamed[cell]);
    Expr &stone = stones[sideOf(player)][cell];
    stone = wiring.track(nameOf(player), wiring.any({stone, taken[cell]}));
  }
  ++time;
  mayBeBlocked[sideOf(opponentOf(player))] = true;
  if (player == Player::Black) {
    ++numBlackMoves;
    if (arena.uses(FormulaRule::LiveSets))
      countMisses(taken);
  }
  return taken;
}

void Position::moveLoosely(Expr isOn) {
  const Player player = mover();
  const PerCell isNamed = declareMove(/*mayBeUnary=*/false);
  for (Cell cell : arena.cells()) {
    if (time == 0 && !threats::has(arena.firstMoves, cell))
      continue;
    Expr &stone = stones[sideOf(player)][cell];
    const Expr isLeft = wiring.negate(has(opponentOf(player), cell));
    stone =
        player == prover
            ? wiring.claim(nameOf(player), wiring.all({isLeft, wiring.any({stone, isNamed[cell]})}))
            : wiring.admit(nameOf(player),
                           wiring.any({stone, wiring.all({isOn, isLeft, isNamed[cell]})}));
  }
  ++time;
  numBlackMoves += player == Player::Black ? 1 : 0;
}

} // namespace gamec::threats
