// The formula of -O2, in which Black is the prover (see Encoder.h).
//
// After each of his moves, whichever cell White takes, a live set must be left. That is all that is
// asked before his last move, so the last two are not played.
//
// White needs only the cells that stop all threats that he shows: after any other he wins by one of
// them. If she has a goal, a threat of two moves counts only against a move that is no threat
// itself, and a longer one not at all.
#include "Analysis/Playouts.h"
#include "Encode/Encode.h"
#include "Encode/Monotone/Threats/Encoder.h"
#include "Encode/Monotone/Threats/Twins.h"

#include <map>

namespace gamec {
namespace threats {
namespace {

class ThreatPlayBuilder : Encoder {
public:
  static constexpr Player prover = Player::Black;

  explicit ThreatPlayBuilder(const Hypergraph &graph)
      : Encoder(graph, prover), kept(graph.family.sets.size(), gates.yes),
        threats(graph.family.moves) {
    const Family &family = graph.family;
    if (graph.uses(FormulaRule::Threats))
      threats = chooseThreats(family, graph.starter, graph.firstMoves,
                              (family.effort() < 8 ? 2000 : 4000) / family.moves,
                              graph.isRace() ? 2 : family.moves);
  }

  Play build() {
    while (!isBlacksLastChoice()) {
      if (now.mover() == Player::Black)
        moveBlack();
      else
        moveOther(cellsOutsideMustPlay());
    }
    return std::move(play);
  }

private:
  void moveBlack() {
    const Position before = now;
    const PerCell taken = moveProver();
    keepOtherFromWinning();
    keepSets();
    if (before.time > 0)
      forbidDominatedMoves(before, taken,
                           graph.isRace() ? now.liveSets(Player::Black) : ArrayRef<Expr>(kept));
    // This also keeps Black from winning because White has no cell that she needs.
    requireWhileOn(gates.any(kept));
    if (isBlacksLastChoice() || graph.uses(FormulaRule::LiveSets))
      requireSetAfterAnyReply(kept);
  }

  void keepSets() {
    now.updateLiveSets(Player::Black);
    // In a race he may have to take a twin to block, so he forgets what he has dropped.
    if (graph.isRace())
      kept.assign(kept.size(), gates.yes);
    if (!isBlacksLastChoice() && graph.uses(FormulaRule::Twins)) {
      kept = dropTwins(now, kept);
      return;
    }
    kept = now.liveSets(Player::Black);
    if (isBlacksLastChoice() && !graph.uses(FormulaRule::LiveSets))
      for (size_t index = 0; index < kept.size(); ++index)
        kept[index] = gates.positive(
            "near", gates.all({kept[index], now.lacksOneAtMost(prover, graph.family.sets[index])}));
  }

  PruningConditions cellsOutsideMustPlay() {
    if (!graph.isRace())
      return cellsOutsideThreats(1, graph.family.moves);
    PruningConditions pruned = cellsOutsideThreats(1, 1);
    const PruningConditions slower = cellsOutsideThreats(2, 2);
    for (Cell cell : graph.cells())
      pruned[cell].push_back(gates.positive(
          "calm", gates.all({gates.any(slower[cell]), isSlowerThan(now, Player::White, 2, cell)})));
    return pruned;
  }

  /// Threats share the names of their stones and of their carriers.
  PruningConditions cellsOutsideThreats(unsigned leastMoves, unsigned mostMoves) {
    std::map<Mask, SmallVector<const Mask *, 2>> byCarrier;
    for (const Threat &threat : threats[now.numBlackMoves])
      if (threat.moves >= leastMoves && threat.moves <= mostMoves)
        byCarrier[threat.carrier].push_back(&threat.stones);
    std::map<Mask, Expr> names;
    auto nameOf = [&](const Mask &stones) {
      const auto [entry, isNew] = names.try_emplace(stones);
      if (isNew)
        entry->second = gates.positive("stones", now.hasAll(Player::Black, stones));
      return entry->second;
    };
    std::vector<Carrier> carriers;
    for (const auto &[carrier, options] : byCarrier) {
      Exprs owned;
      for (const Mask *stones : options)
        owned.push_back(options.size() == 1 ? now.hasAll(Player::Black, *stones) : nameOf(*stones));
      carriers.push_back(
          {carrier, gates.positive("threat", gates.all({gates.any(owned),
                                                        now.hasNone(Player::White, carrier)}))});
    }
    return carriersWithout(now, carriers);
  }

  /// The live sets by which he may still win.
  std::vector<Expr> kept;
  /// They are indexed by the number of moves that he has made.
  std::vector<std::vector<Threat>> threats;
};

} // namespace
} // namespace threats

std::optional<Play> buildThreatPlay(const PositionalGame &game, Analyses &analyses,
                                    Knowledge knowledge) {
  return threats::encodeWith<threats::ThreatPlayBuilder>(game, analyses, knowledge);
}

} // namespace gamec
