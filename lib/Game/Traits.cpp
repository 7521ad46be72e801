#include "Game/Traits.h"

#include "Game/Goals/Kind.h"
#include "Game/Rulebook/Positional.h"
#include "Game/Rules.h"

namespace gamec {

std::optional<Trait> Traits::missingIn(const Game &game) const {
  // It says the most, where several are missing.
  if (has(Trait::Monotone) && !hasTrait(game, Trait::Monotone))
    return Trait::Monotone;
  for (unsigned index = 0; bits >> index != 0; ++index)
    if (const auto trait = static_cast<Trait>(index); has(trait) && !hasTrait(game, trait))
      return trait;
  return std::nullopt;
}

bool hasTrait(const Game &game, Trait trait) {
  auto canHurt = [](const GoalTerm &term) { return !factsOf(term).isMonotone; };
  switch (trait) {
  case Trait::OnlyPlacements:
    return !game.rules || rulebook::hasOnlyPlacements(game);
  case Trait::Monotone:
    // A rulebook that says no more than goals do is replaced by them first.
    return !game.rules && !hasTermWhere(game.blackGoal, canHurt) &&
           !hasTermWhere(game.whiteGoal, canHurt);
  case Trait::Alternating:
    return alternates(game.schedule);
  case Trait::MakerBreaker:
    return !game.rules && game.whiteGoal.empty();
  case Trait::Rulebook:
    return game.rules.has_value();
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
  }
  llvm_unreachable("every trait is covered");
}

} // namespace gamec
