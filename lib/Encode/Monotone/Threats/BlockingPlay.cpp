// The reversed formula of -O2, in which White is the prover (see Encoder.h). It is true exactly
// when Black cannot force a win.
//
// After each of her moves he must not be able to win at once. That is all that is asked before his
// last move. If she has no goal, he must have none of his longer threats either. She may stop at a
// pairing, as in the formulas of Boucher and Villemaire.
#include "Analysis/Playouts.h"
#include "Encode/Encode.h"
#include "Encode/Monotone/Threats/Encoder.h"

#include <map>

namespace gamec {
namespace threats {
namespace {

void requireOneAtMost(GateBuilder &gates, ArrayRef<Expr> options) {
  Expr earlier = gates.no;
  for (const Expr &option : options) {
    gates.requireAny({gates.negate(earlier), gates.negate(option)});
    if (&option != &options.back())
      earlier = gates.negative("paired", gates.any({earlier, option}));
  }
}

/// Black is to move. White chooses disjoint pairs of free cells, and each live set holds one.
/// Analysis/Pairing.h says why he then completes none.
Expr showPairing(const Position &now) {
  GateBuilder &gates = now.gates;
  if (!now.graph.uses(FormulaRule::Pairing))
    return gates.no;
  std::map<std::pair<Cell, Cell>, Expr> pairs;
  IdVector<Cell, Exprs> pairsOf(now.graph.names.size());
  auto pairOf = [&](Cell a, Cell b) {
    const auto [entry, isNew] = pairs.try_emplace({a, b});
    if (isNew) {
      entry->second = gates.newVariable("pair");
      gates.requireAny({gates.negate(entry->second), gates.all({now.isFree(a), now.isFree(b)})});
      pairsOf[a].push_back(entry->second);
      pairsOf[b].push_back(entry->second);
    }
    return entry->second;
  };
  Exprs covered;
  for (const auto &[set, isLive] : llvm::zip(now.graph.family.sets, now.liveSets(Player::Black))) {
    Exprs ways{gates.negate(isLive)};
    const auto cells = cellsOf(isLive == gates.no ? Mask() : set);
    for (size_t a = 0; a < cells.size(); ++a)
      for (size_t b = 0; b < a; ++b)
        ways.push_back(pairOf(cells[a], cells[b]));
    covered.push_back(gates.any(ways));
  }
  for (const Exprs &options : pairsOf)
    requireOneAtMost(gates, options);
  return gates.positive("pairing", gates.all(covered));
}

class BlockingPlayBuilder : Encoder {
public:
  static constexpr Player prover = Player::White;

  explicit BlockingPlayBuilder(const Hypergraph &graph)
      : Encoder(graph, prover), threats(graph.family.moves) {
    const Family &family = graph.family;
    if (graph.uses(FormulaRule::Threats) && !graph.isRace())
      threats = chooseThreats(family, graph.starter, graph.firstMoves, 20'000 / family.moves,
                              family.moves);
  }

  Play build() {
    while (now.mover() == Player::White || movesLeft() > 1) {
      if (now.mover() == Player::White)
        moveWhite();
      else
        moveOther(PruningConditions(graph.names.size()));
    }
    return std::move(play);
  }

private:
  unsigned movesLeft() const { return graph.family.moves - now.numBlackMoves; }

  void moveWhite() {
    // Her last move is forced, or makes no difference.
    const bool isChoice = now.time > 0 && movesLeft() > 1;
    if (isChoice)
      for (Player player : {Player::Black, Player::White})
        now.updateLiveSets(player);
    const Position before = now;
    const PerCell taken = moveProver();
    if (isChoice)
      forbidDominatedMoves(before, taken, before.liveSets(Player::Black));
    keepOtherFromWinning();
    for (const Threat &threat : threats[now.numBlackMoves])
      if (threat.moves > 1)
        requireWhileOn(gates.negate(gates.all({now.hasAll(Player::Black, threat.stones),
                                               now.hasNone(Player::White, threat.carrier)})));
    if (movesLeft() == 1)
      return;
    now.updateLiveSets(Player::Black);
    stopIf(showPairing(now));
  }

  /// They are indexed by the number of moves that Black has made.
  std::vector<std::vector<Threat>> threats;
};

} // namespace
} // namespace threats

std::optional<Play> buildBlockingPlay(const PositionalGame &game, Analyses &analyses,
                                      Knowledge knowledge) {
  return threats::encodeWith<threats::BlockingPlayBuilder>(game, analyses, knowledge);
}

} // namespace gamec
