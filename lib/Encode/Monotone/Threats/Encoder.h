// What the formulas of -O2 do at each move, whichever player is the prover.
//
// The game is on until the other player makes a move that is illegal or pruned, or until the
// prover shows that he has won. A move of his own on no free cell is a pass, which never helps.
#pragma once

#include "Encode/Monotone/Threats/Pruning.h"

namespace gamec::threats {

class Encoder {
protected:
  Encoder(const Hypergraph &graph, Player prover)
      : graph(graph), gates(play, graph.knowledge.asCircuit), now(graph, gates, prover),
        isOn(gates.yes) {}

  PerCell moveProver();
  /// She may take no cell for which a condition of `pruned` or of Pruning.h holds.
  void moveOther(PruningConditions pruned);
  /// The game is over if `condition` is shown.
  void stopIf(Expr condition);
  void requireWhileOn(Expr condition) { gates.requireAny({gates.negate(isOn), condition}); }
  /// Requires, after the prover's move, that he has met his goal or she cannot meet hers at once.
  void keepOtherFromWinning();
  /// Whether Black has one move left, which is not played.
  bool isBlacksLastChoice() const { return now.numBlackMoves + 1 == graph.family.moves; }
  /// Whichever cell White takes, one of Black's sets whose condition holds is without it.
  void requireSetAfterAnyReply(ArrayRef<Expr> conditions);

  const Hypergraph &graph;
  Play play;
  GateBuilder gates;
  Position now;
  Expr isOn;
};

/// Gives none if the game has no Hypergraph.
template <typename Builder>
std::optional<Play> encodeWith(const PositionalGame &game, Analyses &analyses,
                               Knowledge knowledge) {
  const std::optional<Hypergraph> graph = Hypergraph::of(game, analyses, knowledge);
  if (!graph)
    return std::nullopt;
  if (!graph->winner || !knowledge.mayDecide)
    return Builder(*graph).build();
  Play constant;
  constant.board = Play::Board::Explicit;
  if (graph->winner != Builder::prover)
    constant.require({});
  return constant;
}

/// The player can complete no set in `moves` moves, of which the first, if it is given, is `first`.
Expr isSlowerThan(const Position &now, Player player, unsigned moves,
                  std::optional<Cell> first = {});

} // namespace gamec::threats
