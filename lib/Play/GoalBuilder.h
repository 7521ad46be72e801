// The goal treatments: how each kind of goal is stated over an abstract board.
#pragma once

#include "Play/Passes.h"

namespace gamec {

class GoalBuilder {
public:
  GoalBuilder(const Game &game, Witness witness, Play &play);

  void requireBlackWin();
  Error forbidWhiteWin();

private:
  void addGoal(const SetsGoal &goal);
  void addGoal(const PathGoal &goal);
  void addGoal(const CutGoal &goal);
  void addGoal(const ShapeGoal &goal);
  void addPathPerCell(const Network &network, size_t length);
  void addPathCoded(RelationId steps, SetId sources, SetId targets, size_t length);
  void addPathSquaring(RelationId steps, SetId sources, SetId targets, size_t length);
  void addPatternPerCell(const Pattern &pattern, ArrayRef<Var> points, RelationId firstRelation,
                         bool mayOverlap);
  void addPatternCoded(const Pattern &pattern, ArrayRef<Var> points, RelationId firstRelation,
                       bool mayOverlap);
  /// No path of `network` avoids the cells where `blocks` holds.
  void forbidPath(const Network &network, function_ref<Expr(Term)> blocks);

  /// Black needs only one of `count` alternatives; `add` states the one with the given index.
  void chooseAmong(size_t count, StringRef name, function_ref<void(size_t)> add);
  /// Requires `expr` if the alternative being stated is the chosen one.
  void require(Expr expr);
  Expr isBlack(Term cell);
  /// `count` new variables, each a cell that is black or a set of such cells.
  std::vector<Var> declareWitnesses(StringRef name, size_t count, Sort sort);

  const Game &game;
  Witness witness;
  Play &play;
  /// The most cells that Black can own.
  size_t maxStones;
  std::optional<SetId> initialStones;
  IdVector<Cell, std::optional<Expr>> blackAtoms;
  std::optional<Expr> notChosen;
};

} // namespace gamec
