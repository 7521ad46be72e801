// Rules in the form that the search reads, with what follows from them.
#pragma once

#include "Analysis/Symmetry.h"
#include "Game/Question.h"
#include "Search/General/MaskedCircuit.h"

namespace gamec::searching {

/// The index of a case among all those of one player, which are in the order of his endings.
using CaseId = uint32_t;

struct MaskedRole {
  struct Case {
    Outcome outcome;
    Gate guard;
  };

  /// By move, the pass included.
  Lists<Mask> tests;
  IdVector<Move, Gate> guards;
  /// An effect has a patch, if only an empty one, for each word that it may change.
  Lists<Patch> effects;
  Lists<std::pair<Gate, Patch>> conditionalEffects;
  /// By move: the gates of its guard and assignments, and the earlier actions that are the same
  /// move.
  Lists<Gate> gatesRead;
  Lists<Move> twins;
  /// Whether some move reads a gate.
  bool hasGates = false;
  Move pass;
  std::optional<DeadEnd> deadEnd;

  std::vector<Case> cases;
  Lists<Mask> caseTests;
  /// The cases before this one have the outcome of the first.
  CaseId endOfFirstOutcome = 0;

  /// The most variables that one of his moves changes.
  size_t widestEffect = 1;
  /// The most of his actions that one move of either player makes impossible.
  size_t mostDisabled = 1;

  IdRange<Move> actions() const { return IdRange<Move>(indexOf(pass)); }
  ArrayRef<Mask> testsOf(Move move) const { return tests[indexOf(move)]; }
  ArrayRef<Patch> effectOf(Move move) const { return effects[indexOf(move)]; }
};

class MaskedRules {
public:
  static constexpr size_t never = UINT32_MAX / 2;

  /// `question` must outlive this.
  explicit MaskedRules(const Question &question)
      : MaskedRules(question, Transitions(*question.rules)) {}

  const MaskedRole &roleOf(Player player) const { return roles[indexOf(player)]; }

  size_t widestEffect() const { return std::max(roles[0].widestEffect, roles[1].widestEffect); }

  /// The soonest time just after `player` has made `count` moves from `time` on, or else `never`.
  size_t afterMoves(Player player, size_t time, size_t count) const;

  const Question &question;
  const Rules &rules;
  const bool hasFixedTurns;
  const BitLayout layout;
  const IdVector<Gate, MaskedGate> gates;
  Board start;
  /// No play is longer, or `never`.
  size_t longest;
  /// Whether Black wins only by his own cases, and at times that are known to be his.
  bool onlyBlackEndsForBlack;
  /// The cells that either player may take when free, and that no other action has to do with.
  Board plainCells;
  /// White's bit of each cell on which no rule tells her stones from Black's.
  Board colorBlind;
  /// If Black's stones only come from stones of his, and each of his wins needs one: his bits on
  /// the cells from which that takes at least 0, 1, ... moves. Otherwise empty.
  std::vector<Board> approaches;
  /// They keep the rules and the initial stones.
  std::vector<Symmetry> symmetries;

private:
  MaskedRules(const Question &question, const Transitions &transitions);
  void findPlainCells();
  void findColorBlindCells();

  std::array<MaskedRole, 2> roles;
  /// They start with the question's turn.
  const Turns turns;
  /// By player: the times just after each of his moves in the opening and one cycle,
  std::array<std::vector<uint32_t>, 2> moveEnds;
  /// and how many of them each place in the turns has behind it.
  std::array<std::vector<uint32_t>, 2> movesBefore;
};

} // namespace gamec::searching
