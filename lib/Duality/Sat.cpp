// "Both win" and "neither wins" as two SAT problems, in the goal treatments of the encodings.
#include "Duality/Colorings.h"
#include "Encode/Goals/GoalBuilder.h"
#include "Game/Goals/Kind.h"

#include <cadical.hpp>

namespace gamec {
namespace {

int numberOf(Lit lit) {
  return (isNegated(lit) ? -1 : 1) * (static_cast<int>(indexOf(nodeOf(lit))) + 1);
}

/// Returns the number of literals.
uint64_t load(const Formula &formula, CaDiCaL::Solver &solver) {
  uint64_t size = 0;
  auto add = [&](ArrayRef<Lit> clause) {
    for (Lit lit : clause)
      solver.add(numberOf(lit));
    solver.add(0);
    size += clause.size();
  };
  add(Lit::True);
  if (formula.hasEmptyClause())
    add({});
  llvm::for_each(formula.clauses(), add);
  for (Node node : formula.nodes()) {
    const Lit gate = litOf(node);
    const ArrayRef<Lit> inputs = formula.inputs(node);
    if (formula.kind(node) == Formula::Kind::And) {
      SmallVector<Lit> oneFails{gate};
      for (Lit input : inputs) {
        add({~gate, input});
        oneFails.push_back(~input);
      }
      add(oneFails);
    } else if (formula.kind(node) == Formula::Kind::Xor) {
      for (bool a : {false, true})
        for (bool b : {false, true})
          add({withSign(inputs[0], !a), withSign(inputs[1], !b), withSign(gate, a != b)});
    }
  }
  return size;
}

/// Its first variables say which cells are black. None if it is too large to be worth trying.
std::optional<Play> stateColoring(const PositionalGame &game, const Goal &blackGoal,
                                  Winners winners) {
  Play play;
  play.cells = game.cells;
  play.board = Play::Board::Explicit;
  const Var color = play.declare("black", Sort::PerCell);
  auto isBlack = [&](Term cell) { return play.at(color, cell); };
  auto isWhite = [&](Term cell) { return play.negate(isBlack(cell)); };
  for (Cell cell : game.cells.ids())
    if (const std::optional<Player> stone = game.cells[cell].stone)
      play.require(stone == Player::Black ? isBlack(cell) : isWhite(cell));
  const Goal whiteGoal{PathGoal{game.dual->network}};
  GoalBuilder black(play, {isBlack, game.numCells(), Witness::PerCell});
  GoalBuilder white(play, {isWhite, game.numCells(), Witness::PerCell});
  if (winners == Winners::Both) {
    black.requireMet(blackGoal);
    white.requireMet(whiteGoal);
  } else {
    white.requireBlocked(blackGoal);
    black.requireBlocked(whiteGoal);
  }
  constexpr uint64_t mostLiterals = 3'000'000;
  if (black.isTooLarge() || white.isTooLarge() || estimateSize(play) > mostLiterals)
    return std::nullopt;
  return play;
}

ColoringSearch solve(const Play &play) {
  const Formula formula = llvm::cantFail(bitBlast(play));
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  solver.reserve(static_cast<int>(formula.numNodes()));
  // A conflict costs more in a larger formula.
  constexpr uint64_t effort = 1'000'000'000;
  solver.limit("conflicts", static_cast<int>(effort / (20'000 + load(formula, solver))));
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  if (const int status = solver.solve(); status != satisfiable)
    return {std::nullopt, status == unsatisfiable};
  CellSet black(play.cells.size());
  for (Cell cell : play.cells.ids())
    if (solver.val(numberOf(litOf(formula.prefix()[0].variables[indexOf(cell)]))) > 0)
      black.insert(cell);
  return {black};
}

} // namespace

ColoringSearch solveForColoring(const PositionalGame &game, Winners winners) {
  Goal goal = game.blackGoal;
  if (!listShapes(goal, CellSet(game.numCells()), ExpansionLimits::utmost(game.numCells())))
    return {};
  const std::optional<Play> play = stateColoring(game, goal, winners);
  return play ? solve(*play) : ColoringSearch();
}

} // namespace gamec
