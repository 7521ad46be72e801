// What can still happen from a position.
//
// An action or a case is live until a test of it fails for good; a case also until its owner has
// too few moves left to meet it. Variables that nothing live tests make no difference any more, so
// the key leaves them out, and of the free ones that are only there to be taken one stands for all.
#pragma once

#include "Search/Driver/Table.h"
#include "Search/General/BitInterpreter.h"

namespace gamec::searching {

struct LiveRules {
  struct Side {
    std::vector<Move> liveActions;
    /// Those whose conditions hold, without twins.
    std::vector<Move> moves;
    std::vector<CaseId> liveCases;
    /// Those that one move of his might meet.
    std::vector<CaseId> nearCases;
  };

  /// Has everything live, and is the parent of a first position.
  explicit LiveRules(const MaskedRules &rules);

  /// Works out the rest for `board` and `turn`, which come after the position of `parent`.
  void survey(const LiveRules &parent, size_t time, size_t horizon, BitInterpreter &interpreter);

  /// Symmetric positions get the same key only with `useSymmetry`, which is slow.
  Key key(bool useSymmetry) const;

  /// Whether `move` takes a cell that makes no difference.
  bool isIdle(Player player, Move move) const {
    const ArrayRef<Patch> effect = rules.roleOf(player).effectOf(move);
    return rules.plainCells.overlaps(effect) && !inCases.overlaps(effect);
  }

  Player mover() const { return rules.rules.moverAt(turn); }
  const Side &sideOf(Player player) const { return sides[static_cast<size_t>(player)]; }

  const MaskedRules &rules;
  Board board;
  Value turn;
  /// Black does not win before this time.
  size_t earliestWin = 0;
  /// Before this time no case that was dropped for the horizon's sake can be met.
  size_t earliestDropped = MaskedRules::never;

private:
  void surveyActions(Player player, const Side &parent, size_t time, BitInterpreter &interpreter);
  void surveyCases(Player player, const Side &parent, size_t time, size_t horizon,
                   GateEvaluator &gates);

  std::array<Side, 2> sides;
  /// The variables that live cases test, and that live actions do.
  Board inCases;
  Board inActions;
};

} // namespace gamec::searching
