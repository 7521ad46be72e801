// The compact formula of -O2, in which Black is the prover (see Encoder.h).
//
// Every move is a code, and the board is the only state. In place of rules that confine White,
// Black may end the game where he has a template whose moves still fit, or where she has left the
// openings. If she has a goal, a template counts only if she cannot complete a set in the moves
// that it gives her.
#include "Analysis/Templates.h"
#include "Encode/Encode.h"
#include "Encode/Monotone/Threats/Encoder.h"

namespace gamec {
namespace threats {
namespace {

class TemplatePlayBuilder : Encoder {
public:
  static constexpr Player prover = Player::Black;

  explicit TemplatePlayBuilder(const Hypergraph &graph) : Encoder(graph, prover) {
    constexpr size_t mostTemplatesInAllMoves = 500;
    const Family &family = graph.family;
    Work work = family.budget();
    const unsigned longest = !graph.uses(FormulaRule::Threats) ? 0
                             : graph.isRace()                  ? longestInRace
                                                               : family.moves;
    templates = findTemplates(family, work, longest);
    templates.resize(
        std::min(templates.size(), family.sets.size() + mostTemplatesInAllMoves / family.moves));
  }

  Play build() {
    while (!isBlacksLastChoice()) {
      const Position before = now;
      now.moveLoosely(isOn);
      if (before.mover() == Player::White) {
        offerStop(movesOutsideOpenings(before));
      } else {
        restrictBlack(before);
        offerTemplates();
      }
    }
    std::vector<Expr> nearlyWon;
    for (const Mask &set : graph.family.sets)
      nearlyWon.push_back(gates.positive(
          "near", gates.all({now.hasNone(Player::White, set), now.lacksOneAtMost(prover, set)})));
    requireWhileOn(gates.any(nearlyWon));
    requireSetAfterAnyReply(nearlyWon);
    return std::move(play);
  }

private:
  /// Each further move multiplies the clauses that say that White is too slow.
  static constexpr unsigned longestInRace = 2;

  /// Later ones cost a preprocessor more than they spare the solver.
  SmallVector<const Opening *> openingsAt(const Position &position) const {
    constexpr unsigned mostMoves = 3;
    SmallVector<const Opening *> found;
    for (const Opening &opening : graph.openings)
      if (position.time <= mostMoves && opening.numMoves() == position.time)
        found.push_back(&opening);
    return found;
  }

  void restrictBlack(const Position &before) {
    if (before.time == 0)
      play.require(play.in(play.moves[0].variable, play.addSet("first", listOf(graph.firstMoves))));
    for (const Opening *opening : openingsAt(before))
      requireWhileOn(gates.implies(gates.all({before.hasAll(Player::Black, opening->black),
                                              before.hasAll(Player::White, opening->white)}),
                                   gates.any(now.stonesIn(prover, opening->moves))));
  }

  /// The ways to show that White's last move is not among those of an opening. Her stones are taken
  /// from her moves, since on the board he may give her more.
  Exprs movesOutsideOpenings(const Position &before) {
    Exprs ways;
    for (const Opening *opening : openingsAt(before)) {
      Exprs parts{before.hasAll(Player::Black, opening->black)};
      for (Cell cell : cellsOf(opening->white))
        parts.push_back(hasWhiteNamed(cell, before.time));
      for (Cell cell : cellsOf(opening->moves))
        parts.push_back(gates.negate(play.same(play.moves.back().variable, cell)));
      ways.push_back(gates.positive("needless", gates.all(parts)));
    }
    return ways;
  }

  Expr hasWhiteNamed(Cell cell, unsigned numMoves) {
    Exprs moves;
    for (unsigned time = 0; time < numMoves; ++time)
      if (graph.moverAt(time) == Player::White)
        moves.push_back(play.same(play.moves[time].variable, cell));
    return gates.any(moves);
  }

  void offerTemplates() {
    const unsigned movesLeft = graph.family.moves - now.numBlackMoves;
    Exprs isWhiteSlower;
    for (unsigned moves = 0; moves <= std::min(longestInRace, movesLeft); ++moves)
      isWhiteSlower.push_back(gates.positive("slow", isSlowerThan(now, Player::White, moves)));
    Exprs ways;
    for (const Threat &known : templates) {
      // The last constraints cover all else, but a win on the spot need not fear White's next move.
      if (known.moves > movesLeft || (isBlacksLastChoice() && (known.moves > 0 || !graph.isRace())))
        continue;
      ways.push_back(
          gates.positive("template", gates.all({isWhiteSlower[std::min(known.moves, longestInRace)],
                                                now.hasAll(prover, known.stones),
                                                now.hasNone(Player::White, known.carrier)})));
    }
    offerStop(ways);
    requireWhileOn(isWhiteSlower[1]);
  }

  /// Black goes on, or shows one of `ways`.
  void offerStop(ArrayRef<Expr> ways) {
    const Expr stops = gates.any(ways);
    if (stops == gates.no)
      return;
    const Expr goesOn = gates.newVariable("on");
    gates.requireAny({gates.negate(goesOn), isOn});
    requireWhileOn(gates.any({goesOn, stops}));
    isOn = goesOn;
  }

  std::vector<Threat> templates;
};

} // namespace
} // namespace threats

std::optional<Play> buildTemplatePlay(const PositionalGame &game, Analyses &analyses,
                                      Knowledge knowledge) {
  return threats::encodeWith<threats::TemplatePlayBuilder>(game, analyses, knowledge);
}

} // namespace gamec
