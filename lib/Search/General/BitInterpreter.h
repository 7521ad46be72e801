// Plays by masked rules. Each thread needs its own.
#pragma once

#include "Search/General/MaskedRules.h"

namespace gamec::searching {

class BitInterpreter {
public:
  explicit BitInterpreter(const MaskedRules &masked)
      : gates(masked.rules, masked.layout, masked.gates), masked(masked) {}

  bool isPossible(const Board &board, const MaskedRole &role, Move move) {
    return board.meets(role.testsOf(move)) &&
           (!role.hasGates || gates.holds(role.guards[move], board));
  }

  /// Whether `move` is possible, and the first of its twins that is.
  bool offers(const Board &board, const MaskedRole &role, Move move) {
    return isPossible(board, role, move) &&
           llvm::none_of(role.twins[indexOf(move)],
                         [&](Move twin) { return isPossible(board, role, twin); });
  }

  void apply(Board &board, const MaskedRole &role, Move move) {
    if (role.hasGates && !role.conditionalEffects[indexOf(move)].empty())
      return applyWithConditions(board, role, move);
    board.apply(role.effectOf(move));
  }

  /// `board` is the one before the move.
  Value turnAfter(const Board &board, Value turn, Move move) {
    if (!masked.hasFixedTurns)
      for (Assignment next : masked.rules.roleOf(masked.rules.moverAt(turn)).actionOf(move).effect)
        if (next.variable == turnVariable && gates.holds(next.when, board))
          return next.value;
    return masked.rules.turnAfter(turn);
  }

  /// The first of the role's `cases` that `board` meets.
  std::optional<CaseId> firstMet(const Board &board, const MaskedRole &role,
                                 ArrayRef<CaseId> cases) {
    for (CaseId id : cases)
      if (board.meets(role.caseTests[id]) && gates.holds(role.cases[id].guard, board))
        return id;
    return std::nullopt;
  }

  GateEvaluator gates;

private:
  void applyWithConditions(Board &board, const MaskedRole &role, Move move) {
    const Board before = board;
    board.apply(role.effectOf(move));
    for (const auto &[when, patch] : llvm::reverse(role.conditionalEffects[indexOf(move)]))
      if (gates.holds(when, before))
        board.apply(patch);
  }

  const MaskedRules &masked;
};

} // namespace gamec::searching
