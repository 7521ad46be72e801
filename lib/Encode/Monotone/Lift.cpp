// Lifting: one universal cell `p` in place of a board. Two variables a move follow that cell alone,
// and `black(x)` becomes `p = x implies p is black`, under an innermost "for all p".
//
// That quantifier can be pulled out of a conjunction, but out of a disjunction only if one side
// alone mentions p. Where several sides ask about colours, they read a copy of the final board that
// is chosen before p and checked at p.
//
// A route is lifted too: one variable holds the neighbour of p, so its edges are written once and
// not once for each use.
#include "Encode/Encode.h"
#include "Encode/Monotone/Board.h"

#include <map>

namespace gamec {
namespace {

class Lifter {
public:
  explicit Lifter(Play &play) : play(play), conditions(declareStops(play)) {}

  void run() {
    const size_t firstLifted = play.prefix.size();
    const std::vector<Expr> goal = std::exchange(play.constraints, {});
    for (Expr expr : IdRange<Expr>(play.numExprs())) {
      const Head &head = play.head(expr);
      wantsCell.push_back(head.op == Op::Black || head.op == Op::White || isRouteStep(head) ||
                          llvm::any_of(play.operands(expr), [&](Expr e) { return wantsCell[e]; }));
    }
    cell = play.declare("p", Sort::Cell, Quantifier::Forall);
    followCell();
    boundBlackMoves(play);
    for (Expr constraint : goal)
      play.require(rewrite(constraint, true, true));
    std::stable_partition(play.prefix.begin() + firstLifted, play.prefix.end(), [&](Var variable) {
      return play.variables[variable].sort == Sort::PerCell;
    });
  }

private:
  bool isRouteStep(const Head &head) const {
    return head.op == Op::Related && play.relations[head.relation()].isRoute;
  }

  void followCell() {
    auto declareState = [&](size_t time) {
      occupied = play.value(play.declare("o" + Twine(time), Sort::Bool));
      white = play.value(play.declare("w" + Twine(time), Sort::Bool));
    };
    declareState(1);
    play.require(play.negate(occupied));
    for (size_t index = 0; index < play.moves.size(); ++index) {
      const Play::Move &move = play.moves[index];
      const Expr wasFree = play.negate(occupied);
      const Expr wasOccupied = occupied;
      const Expr wasWhite = white;
      declareState(index + 2);

      SmallVector<Expr, 2> lands = conditions[index];
      lands.push_back(play.same(cell, move.variable));
      if (move.player == Player::White) {
        lands.push_back(wasFree);
        if (move.among)
          lands.push_back(play.in(cell, *move.among));
      }
      const Expr effect = move.player == Player::White
                              ? play.all({white, occupied})
                              : play.all({wasFree, play.negate(white), occupied});
      const Expr frame = play.all({play.iff(wasWhite, white), play.iff(wasOccupied, occupied)});

      play.require({play.negate(play.all(lands)), effect});
      play.require({play.all(lands), frame});
    }
  }

  Expr cellIs(Op color) { return play.all({occupied, signedExpr(white, color == Op::White)}); }
  Expr signedExpr(Expr expr, bool positive) { return positive ? expr : play.negate(expr); }
  Expr atCell(Term term, Expr holds) {
    return play.any({play.negate(play.same(cell, term)), holds});
  }

  /// `expr` or its negation, with negations pushed to the atoms. `mayUseCell` says that "for all p"
  /// can be pulled out from here to the top.
  Expr rewrite(Expr expr, bool positive, bool mayUseCell) {
    if (!wantsCell[expr])
      return signedExpr(expr, positive);
    Head head = play.head(expr);
    SmallVector<Expr> operands(play.operands(expr).begin(), play.operands(expr).end());
    if (head.op == Op::Not)
      return rewrite(operands[0], !positive, mayUseCell);
    if (head.op == Op::Related)
      return positive && mayUseCell ? step(head) : signedExpr(expr, positive);
    if (head.op == Op::Black || head.op == Op::White) {
      if (!mayUseCell)
        return signedExpr(play.at(copyOf(head.op), head.first), positive);
      return atCell(head.first, signedExpr(cellIs(head.op), positive));
    }

    const bool isConjunction = head.isConjunction(positive);
    if (!isConjunction)
      mayUseCell = mayUseCell && !isLoop(head.op) &&
                   llvm::count_if(operands, [&](Expr e) { return wantsCell[e]; }) == 1;
    for (Expr &operand : operands)
      operand = rewrite(operand, positive, mayUseCell);
    if (head.op == Op::And || head.op == Op::Or)
      head.op = isConjunction ? Op::And : Op::Or;
    else if (head.op == Op::EachIn || head.op == Op::SomeIn)
      head.op = isConjunction ? Op::EachIn : Op::SomeIn;
    else
      head.op = isConjunction ? Op::EachNext : Op::SomeNext;
    return play.make(head, operands);
  }

  Var copyOf(Op color) {
    const auto [entry, isNew] = copies.try_emplace(color);
    if (isNew) {
      entry->second = play.declare(color == Op::Black ? "black" : "white", Sort::PerCell);
      const Expr agrees = play.iff(play.at(entry->second, thisCell), cellIs(color));
      play.require(play.each(play.everywhere(), atCell(thisCell, agrees)));
    }
    return entry->second;
  }

  Expr step(const Head &head) {
    const auto [entry, isNew] = neighbours.try_emplace(head.relation());
    Neighbour &neighbour = entry->second;
    if (isNew) {
      const Play::NamedRelation &route = play.relations[head.relation()];
      // A cell with no successor must fail only the steps from it, not the whole formula.
      CellList starts;
      for (Cell start : route.edges.cells())
        if (!route.edges[start].empty())
          starts.push_back(start);
      neighbour.variable = play.declare("n." + route.name, Sort::Cell);
      neighbour.starts = play.addSet("from." + route.name, starts);
      const Expr isSuccessor =
          play.someNext(head.relation(), thisCell, play.same(neighbour.variable, nextCell));
      play.require(play.each(neighbour.starts, atCell(thisCell, isSuccessor)));
    }
    return atCell(head.first, play.all({play.in(cell, neighbour.starts),
                                        play.same(head.second, neighbour.variable)}));
  }

  struct Neighbour {
    Var variable;
    SetId starts;
  };

  Play &play;
  const std::vector<SmallVector<Expr, 2>> conditions;
  IdVector<Expr, uint8_t> wantsCell;
  Var cell{};
  /// The state of the universal cell after the moves followed so far.
  Expr occupied{}, white{};
  std::map<Op, Var> copies;
  std::map<RelationId, Neighbour> neighbours;
};

} // namespace

Error lift(Play &play) {
  if (Error error = beginBoard(play, Play::Board::Lifted))
    return error;
  dropMovesOnFullBoard(play);
  Lifter(play).run();
  return Error::success();
}

} // namespace gamec
