// The reversed formula of -O2, in which White is the prover (see Encoder.h). It is true exactly
// when Black cannot force a win.
//
// After each of her moves he must not be able to win at once. That is all that is asked before his
// last move. If she has no goal, he must have none of his longer threats either. She may stop at a
// pairing, as in the formulas of Boucher and Villemaire.
#include "Analysis/Playouts.h"
#include "Encode/Encode.h"
#include "Encode/Monotone/Threats/Encoder.h"
#include "Encode/Monotone/Threats/Pairs.h"

namespace gamec {
namespace threats {
namespace {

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

std::optional<Play> buildBlockingPlay(const Game &game, Analyses &analyses, Knowledge knowledge) {
  return threats::encodeWith<threats::BlockingPlayBuilder>(game, analyses, knowledge);
}

} // namespace gamec
