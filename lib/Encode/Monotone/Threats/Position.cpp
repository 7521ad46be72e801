#include "Encode/Monotone/Threats/Position.h"

namespace gamec::threats {

Exprs atCells(const PerCell &conditions, const Mask &cells) {
  Exprs chosen;
  for (Cell cell : cellsOf(cells))
    chosen.push_back(conditions[cell]);
  return chosen;
}

Position::Position(const Hypergraph &graph, GateBuilder &gates, Player prover)
    : graph(graph), gates(gates), prover(prover) {
  gates.play.board = Play::Board::Explicit;
  for (const std::string &name : graph.names)
    gates.play.cells.push_back({name, std::nullopt});
  for (Player player : {Player::Black, Player::White}) {
    stones[sideOf(player)] = PerCell(graph.names.size(), gates.no);
    live[sideOf(player)].assign(graph.setsOf(player).size(), gates.yes);
  }
  for (const Mask &set : graph.family.sets) {
    const unsigned spare = graph.uses(FormulaRule::LiveSets) ? graph.family.moves - set.count() : 0;
    counters.push_back({SmallVector<Expr, 2>(spare, gates.yes), gates.yes});
  }
}

Expr Position::isFree(Cell cell) const {
  return gates.negate(gates.any({has(Player::Black, cell), has(Player::White, cell)}));
}

Expr Position::hasAll(Player player, const Mask &cells) const {
  const unsigned numMoves = player == Player::Black ? numBlackMoves : time - numBlackMoves;
  return cells.count() > numMoves ? gates.no : gates.all(stonesIn(player, cells));
}

Expr Position::hasNone(Player player, const Mask &cells) const {
  return gates.negate(gates.any(stonesIn(player, cells)));
}

Expr Position::lacksOneAtMost(Player player, const Mask &cells) const {
  Exprs clauses;
  const Exprs owned = stonesIn(player, cells);
  for (size_t a = 0; a < owned.size(); ++a)
    for (size_t b = 0; b < a; ++b)
      clauses.push_back(gates.any({owned[a], owned[b]}));
  return gates.all(clauses);
}

void Position::updateLiveSets(Player player) {
  std::vector<Expr> &own = live[sideOf(player)];
  const bool isStale = std::exchange(mayBeBlocked[sideOf(player)], false);
  // Black's last sets can only help him.
  const bool isLast = prover == Player::Black && numBlackMoves + 1 == graph.family.moves;
  for (size_t index = 0; index < own.size(); ++index) {
    const Expr condition = gates.all(
        {own[index], isStale ? hasNone(opponentOf(player), graph.setsOf(player)[index]) : gates.yes,
         player == Player::Black ? std::exchange(counters[index].hasTime, gates.yes) : gates.yes});
    own[index] = isLast ? gates.positive("live", condition) : gates.bothWays("live", condition);
  }
}

void Position::countMisses(const PerCell &taken) {
  // The misses before his last move count, so a set with more to spare has time for sure.
  const size_t movesLeft = graph.family.moves - numBlackMoves;
  for (size_t index = 0; index < counters.size(); ++index) {
    const Expr isHit = gates.any(atCells(taken, graph.family.sets[index]));
    auto &[fewMisses, hasTime] = counters[index];
    auto hadFewer = [&few = fewMisses, this](size_t misses) {
      return misses > 0 ? few[misses - 1] : gates.no;
    };
    hasTime = gates.all({hasTime, gates.any({isHit, hadFewer(fewMisses.size())})});
    for (size_t misses = fewMisses.size(); misses-- > 0 && fewMisses.size() - misses < movesLeft;)
      fewMisses[misses] = gates.bothWays(
          "few", gates.all({fewMisses[misses], gates.any({isHit, hadFewer(misses)})}));
  }
}

PerCell Position::declareMove(bool mayBeUnary) {
  // Each cell's clause names all before it.
  constexpr size_t mostForUnary = 128;
  Play &play = gates.play;
  const bool isProver = mover() == prover;
  const bool isUnary = mayBeUnary && !isProver && graph.names.size() <= mostForUnary;
  const Var move =
      play.declareMove(graph.firstNumber + time, isProver ? Player::Black : Player::White).variable;
  play.variables[move].sort = isUnary ? Sort::PerCell : Sort::Cell;
  PerCell isNamed;
  for (Cell cell : graph.cells())
    isNamed.push_back(isUnary ? play.at(move, cell) : play.same(move, cell));
  return isNamed;
}

PerCell Position::move(Expr isOn, const PerCell &isNeeded) {
  const Player player = mover();
  const PerCell isNamed = declareMove(/*mayBeUnary=*/true);
  PerCell taken;
  Exprs earlier;
  for (Cell cell : graph.cells()) {
    const Expr isLegal = time > 0 || threats::has(graph.firstMoves, cell) ? isFree(cell) : gates.no;
    // The prover gains nothing by giving the other a second cell, and she need not offer him one.
    taken.push_back(
        player == prover
            ? gates.bothWaysIf("takes", gates.all({isLegal, isNamed[cell]}), isOn)
            : gates.bothWaysIf("takes", gates.all({isOn, isLegal, isNamed[cell]}),
                               gates.all({gates.negate(gates.any(earlier)), isNeeded[cell]})));
    if (gates.play.head(isNamed[cell]).op == Op::At)
      earlier.push_back(isNamed[cell]);
    Expr &stone = stones[sideOf(player)][cell];
    stone = gates.bothWays(nameOf(player), gates.any({stone, taken[cell]}));
  }
  ++time;
  mayBeBlocked[sideOf(opponentOf(player))] = true;
  if (player == Player::Black) {
    ++numBlackMoves;
    if (graph.uses(FormulaRule::LiveSets))
      countMisses(taken);
  }
  return taken;
}

void Position::moveLoosely(Expr isOn) {
  const Player player = mover();
  const PerCell isNamed = declareMove(/*mayBeUnary=*/false);
  for (Cell cell : graph.cells()) {
    if (time == 0 && !threats::has(graph.firstMoves, cell))
      continue;
    Expr &stone = stones[sideOf(player)][cell];
    const Expr isLeft = gates.negate(has(opponentOf(player), cell));
    stone =
        player == prover
            ? gates.positive(nameOf(player), gates.all({isLeft, gates.any({stone, isNamed[cell]})}))
            : gates.negative(nameOf(player),
                             gates.any({stone, gates.all({isOn, isLeft, isNamed[cell]})}));
  }
  ++time;
  numBlackMoves += player == Player::Black ? 1 : 0;
}

} // namespace gamec::threats
