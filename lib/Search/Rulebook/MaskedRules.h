// A rulebook in the form that the search reads, with what follows from it.
#pragma once

#include "Game/Moves.h"
#include "Search/Rulebook/Board.h"

namespace gamec::searching {

/// How the game ends when a player has no action, and after how many more moves.
struct DeadEnd {
  rulebook::Outcome outcome;
  uint32_t moves;
};

/// None if he passes.
std::optional<DeadEnd> deadEndOf(const rulebook::Rulebook &rules, Player player);

/// The index of a case among all those of one player, which are in the order of his endings.
using CaseId = uint32_t;

struct MaskedRole {
  struct Case {
    rulebook::Outcome outcome;
    /// Null if the condition says it all.
    const Goal *goal;
  };

  /// By move, the pass included.
  Lists<Mask> conditions;
  Lists<Patch> effects;
  /// By move: the cells that it changes, each as `bitsPerCell * cell + content`.
  Lists<uint32_t> changes;
  /// By move: the earlier actions that are the same move.
  Lists<Move> twins;
  Move pass;
  std::optional<DeadEnd> deadEnd;

  std::vector<Case> cases;
  Lists<Mask> caseConditions;
  /// By change: the cases that it may complete.
  Lists<CaseId> completedBy;
  /// The cases that may be met after a move that did nothing for them.
  std::vector<CaseId> volatileCases;

  /// The most cells that one of his moves changes.
  size_t widestEffect = 1;
  /// The most of his actions that one move of either player makes impossible.
  size_t mostDisabled = 1;
  /// Whether one of his moves can end the game with a win for Black.
  bool mayEndForBlack = false;

  IdRange<Move> actions() const { return IdRange<Move>(indexOf(pass)); }
  ArrayRef<Mask> conditionOf(Move move) const { return conditions[indexOf(move)]; }
  ArrayRef<Patch> effectOf(Move move) const { return effects[indexOf(move)]; }
  /// Whether `move` is possible, and the first of its twins that is.
  bool offers(const Board &board, Move move) const {
    const auto isPossible = [&](Move action) { return board.meets(conditionOf(action)); };
    return isPossible(move) && llvm::none_of(twins[indexOf(move)], isPossible);
  }
};

class MaskedRules {
public:
  /// `game` must outlive this.
  explicit MaskedRules(const Game &game);

  const MaskedRole &roleOf(Player player) const { return roles[static_cast<size_t>(player)]; }

  /// What `player`'s endings make of `board`, on which he has just made `move`.
  std::optional<rulebook::Outcome> judge(const Board &board, Player player, Move move) const;

  /// Equal for times from which the same turns follow.
  size_t phaseAt(size_t time) const {
    const size_t opening = turns.opening.size();
    return time < opening ? time : opening + (time - opening) % turns.cycle.size();
  }

  const Game &game;
  const Turns &turns;
  Board start;

private:
  bool meetsGoal(const Board &board, Player player, const Goal &goal) const;

  std::array<MaskedRole, 2> roles;
};

} // namespace gamec::searching
