#include "Game/Trait.h"

#include "Game/Goals/Kind.h"
#include "Game/Positional/View.h"

namespace gamec {

static bool isMonotone(const Goal &goal) {
  return !hasTermWhere(goal, [](const GoalTerm &term) { return !factsOf(term).isMonotone; });
}

bool hasTrait(const PositionalGame &game, Trait trait) {
  switch (trait) {
  case Trait::OnlyPlacements:
  case Trait::FixedTurns:
  case Trait::OnlyBoard:
    return true;
  case Trait::Monotone:
    return isMonotone(game.blackGoal) && isMonotone(game.whiteGoal);
  case Trait::Alternating:
    return alternates(game.schedule);
  case Trait::MakerBreaker:
    return game.whiteGoal.empty();
  case Trait::Rulebook:
    return false;
  }
  llvm_unreachable("every trait is covered");
}

bool hasTrait(const Question &question, Trait trait) {
  switch (trait) {
  case Trait::OnlyPlacements:
    return hasOnlyPlacements(question);
  case Trait::Monotone:
    // Rules that say no more than goals do are replaced by them first.
    return question.isPositional() && isMonotone(goalOf(question, Player::Black)) &&
           isMonotone(goalOf(question, Player::White));
  case Trait::Alternating:
    return question.rules->hasFixedTurns() && alternates(question.schedule());
  case Trait::MakerBreaker:
    return question.isPositional() && goalOf(question, Player::White).empty();
  case Trait::Rulebook:
    return !question.isPositional();
  case Trait::FixedTurns:
    return question.rules->hasFixedTurns();
  case Trait::OnlyBoard:
    return question.rules->hasOnlyBoard();
  }
  llvm_unreachable("every trait is covered");
}

StringRef describe(Trait trait) {
  switch (trait) {
  case Trait::OnlyPlacements:
    return "moves that only place a stone";
  case Trait::Monotone:
    return "a monotone game, in which an extra stone never hurts";
  case Trait::Alternating:
    return "players who alternate";
  case Trait::MakerBreaker:
    return "a White with no goal";
  case Trait::Rulebook:
    return "a game with a rulebook";
  case Trait::FixedTurns:
    return "a fixed order of turns";
  case Trait::OnlyBoard:
    return "a state that is only a board, and effects with no conditions";
  }
  llvm_unreachable("every trait is covered");
}

} // namespace gamec
