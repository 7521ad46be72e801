// The goal treatments: how each kind of goal is stated, as met and as blocked.
#pragma once

#include "Encode/Encode.h"

namespace gamec {

/// The cells that a statement is about: Black's, say, or all that are not White's.
struct Side {
  /// It is only ever required, never denied, so a board may bound it from below.
  std::function<Expr(Term)> has;
  /// The most cells that it can have.
  size_t maxCells;
  Witness witness;
};

/// The goals that it is given must outlive it.
class GoalBuilder {
public:
  GoalBuilder(Play &play, Side side)
      : play(play), side(std::move(side)), atoms(play.cells.size()) {}

  /// The side's cells meet `goal`.
  void requireMet(const Goal &goal);
  /// All other cells together do not meet `goal`, which has no shape.
  void requireBlocked(const Goal &goal);

  /// If so, the statement is unfinished and must not be used.
  bool isTooLarge() const { return plannedSize > limits::formulaSize; }

private:
  /// A part that grows quadratically could fill the memory before bit-blasting counts it.
  bool hasRoomFor(uint64_t literals) {
    plannedSize += literals;
    return !isTooLarge();
  }

  // One pair for each kind of goal, in the file of that kind.
  void stateMet(const SetsGoal &goal);
  void stateBlocked(const SetsGoal &goal);
  void stateMet(const PathGoal &goal);
  void stateBlocked(const PathGoal &goal) { forbidPath(goal.network); }
  void stateMet(const CutGoal &goal) { forbidPath(goal.network); }
  void stateBlocked(const CutGoal &goal);
  void stateMet(const ShapeGoal &goal);
  static void stateBlocked(const ShapeGoal &) { llvm_unreachable("shapes are listed first"); }
  void stateMet(const GroupGoal &goal);
  void stateBlocked(const GroupGoal &goal);
  void stateMet(const AtLeastGoal &goal);
  void stateBlocked(const AtLeastGoal &goal);
  void stateMet(const BlockingGoal &goal) { requireBlocked(goal.blocked); }
  void stateBlocked(const BlockingGoal &goal) { requireMet(goal.blocked); }
  template <typename Kind>
  void stateMet(const Kind &) = delete;
  template <typename Kind>
  void stateBlocked(const Kind &) = delete;

  void addPathPerCell(const Network &network);
  void addPathCoded(RelationId steps, SetId sources, SetId targets);
  void addPathSquaring(RelationId steps, SetId sources, SetId targets);
  /// Every path of `network` has a cell of the side.
  void forbidPath(const Network &network);
  /// A variable that holds wherever a path from `starts` gets to without a cell of the side.
  Var declareReach(RelationId steps, const CellList &starts);
  void addPatternPerCell(const Pattern &pattern, ArrayRef<Var> points, RelationId firstRelation,
                         bool mayOverlap);
  void addPatternCoded(const Pattern &pattern, ArrayRef<Var> points, RelationId firstRelation,
                       bool mayOverlap);

  /// These say for each region that a connected group of the side touches it.
  std::vector<Expr> declareGroupPerCell(const GroupGoal &goal);
  std::vector<Expr> declareGroupCoded(const GroupGoal &goal);

  /// Only `needed` of `count` alternatives must hold; `add` states the one with the given index.
  void chooseAmong(size_t count, StringRef name, function_ref<void(size_t)> add, size_t needed = 1);
  /// Implies that `needed` of `exprs` hold. With Sort::PerCell they and it speak of `thisCell`.
  Expr atLeast(size_t needed, ArrayRef<Expr> exprs, Sort sort = Sort::Bool);
  /// Requires `expr` if the alternative being stated is the chosen one.
  void require(Expr expr);
  Expr isOwned(Term cell);
  /// `count` new variables, each a cell of the side or a set of such cells.
  std::vector<Var> declareWitnesses(StringRef name, size_t count, Sort sort);

  Play &play;
  const Side side;
  IdVector<Cell, std::optional<Expr>> atoms;
  std::optional<Expr> notChosen;
  uint64_t plannedSize = 0;
  /// Paths to the same targets are stated once, whatever their sources.
  std::vector<std::pair<const Network *, Var>> pathsPerCell;
};

} // namespace gamec
