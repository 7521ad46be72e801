// How Black shows a win without playing it out, when the players alternate.
//
// The last two moves are not played. With White to move and one move left, Black wins exactly when,
// whichever cell she takes, a set remains that lacks at most one cell and has no white stone.
//
// Black may stop early where he has a template whose moves still fit. That only adds wins that are
// real, and spares the solver from playing them out.
//
// If White has a goal, both count only if she cannot complete a set in the moves that they give
// her.
#pragma once

#include "Analysis/Templates.h"
#include "Encode/ThreatBoard.h"

namespace gamec {

class EarlyWins {
public:
  EarlyWins(const ThreatBoard &board, const threats::Family &family,
            ArrayRef<threats::Mask> whiteSets, Work &work);

  /// Unless Black has stopped before, he shows a template, or goes on, or has the last threats.
  void offerStop(unsigned numStones);

  /// Empty until Black first has the choice to stop.
  SmallVector<Expr, 1> goesOn;

private:
  using Mask = threats::Mask;

  Expr flag(const Twine &name) { return play.value(play.declare(name, Sort::Bool)); }
  /// If `slow` holds, `set` has a black stone or lacks more than `moves` cells besides `lacking`.
  void requireWhiteSlower(Expr slow, Mask set, Mask lacking, Mask choices, unsigned moves);
  /// For each number of moves up to `longest`, that White cannot win in so many.
  std::vector<Expr> declareWhiteSlower(unsigned numStones, unsigned longest);
  void requireLastThreats(Expr condition);

  const ThreatBoard &board;
  Play &play;
  const threats::Family &family;
  ArrayRef<Mask> whiteSets;
  std::vector<threats::Template> templates;
};

} // namespace gamec
