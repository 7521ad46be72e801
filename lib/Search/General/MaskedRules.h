// A rulebook in the form that the search reads, with what follows from it.
#pragma once

#include "Analysis/Symmetry.h"
#include "Game/Moves.h"
#include "Search/General/Board.h"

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
  /// By move: the earlier actions that are the same move.
  Lists<Move> twins;
  Move pass;
  std::optional<DeadEnd> deadEnd;

  std::vector<Case> cases;
  Lists<Mask> caseConditions;
  /// The cases before this one have the outcome of the first.
  CaseId endOfFirstOutcome = 0;

  /// The most cells that one of his moves changes.
  size_t widestEffect = 1;
  /// The most of his actions that one move of either player makes impossible.
  size_t mostDisabled = 1;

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
  static constexpr size_t never = UINT32_MAX / 2;

  /// `game` must outlive this.
  explicit MaskedRules(const Game &game);

  const MaskedRole &roleOf(Player player) const { return roles[static_cast<size_t>(player)]; }

  /// The first of `cases`, which are `player`'s, that `board` meets.
  std::optional<CaseId> firstMet(const Board &board, Player player, ArrayRef<CaseId> cases) const {
    const MaskedRole &role = roleOf(player);
    for (CaseId id : cases)
      if (board.meets(role.caseConditions[id]) &&
          (!role.cases[id].goal || meetsGoal(board, player, *role.cases[id].goal)))
        return id;
    return std::nullopt;
  }

  /// The time just after `player` has made `count` moves from `time` on, or else `never`.
  size_t afterMoves(Player player, size_t time, size_t count) const;

  /// Equal for times from which the same turns follow.
  size_t phaseAt(size_t time) const {
    const size_t opening = turns.opening.size();
    return time < opening ? time : opening + (time - opening) % turns.cycle.size();
  }

  const Game &game;
  const Turns &turns;
  Board start;
  /// No play is longer, or `never`.
  size_t longest;
  /// Whether Black wins only by his own cases.
  bool onlyBlackEndsForBlack = true;
  /// The cells that either player may take when free, and that no other action has to do with.
  Board plainCells;
  /// White's bit of each cell on which no rule tells her stones from Black's.
  Board colorBlind;
  /// If Black's stones only come from stones of his, and each of his wins needs one: his bits on
  /// the cells from which that takes at least 0, 1, ... moves. Otherwise empty.
  std::vector<Board> approaches;
  /// Of the rules and the initial stones.
  std::vector<Symmetry> symmetries;

private:
  bool meetsGoal(const Board &board, Player player, const Goal &goal) const;

  void studyCells();

  std::array<MaskedRole, 2> roles;
  /// By player: the times just after each of his moves in the opening and one cycle,
  std::array<std::vector<uint32_t>, 2> moveEnds;
  /// and how many of them each phase has behind it.
  std::array<std::vector<uint32_t>, 2> movesBefore;
};

} // namespace gamec::searching
