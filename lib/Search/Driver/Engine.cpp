#include "Search/Driver/Engine.h"

#include "Game/Clock.h"
#include "Game/Traits.h"

namespace gamec::searching {

bool fillsBoardInTurn(const Game &game, size_t horizon) {
  // A last cell that would go to White makes no difference.
  const size_t filled = horizon + (game.schedule[horizon - 1] == Player::Black ? 1 : 0);
  return filled >= game.freeCells().size() && Clock(game.schedule).alternates(0, horizon);
}

EngineMaker chooseEngine(const Game &game, size_t horizon, Budget &budget) {
  struct Choice {
    Traits needs;
    EngineMaker (*prepare)(const Game &, size_t, Budget &);
    /// Pairings would add nothing to what it knows.
    bool standsAlone = false;
  };
  constexpr Choice choices[] = {
      {{Trait::Rulebook, Trait::Alternating}, prepareColumnSearch},
      {{Trait::Rulebook}, prepareHandoverSearch},
      {{Trait::Rulebook}, prepareRuleSearch},
      {positional.with(Trait::MakerBreaker), prepareSwitchingSearch, true},
      {positional.with(Trait::MakerBreaker), prepareConnectSearch, true},
      {positional.with(Trait::MakerBreaker), prepareBreakerSearch, true},
      {positional.with(Trait::Alternating), prepareThreatSearch},
      {positional, prepareSetSearch},
      {positional, prepareImplicitSearch},
  };
  const uint64_t before = budget.spent;
  for (const Choice &choice : choices)
    if (!choice.needs.missingIn(game))
      if (EngineMaker make = choice.prepare(game, horizon, budget))
        return choice.standsAlone ? make : withPairings(game, horizon, make, budget.spent - before);
  llvm::report_fatal_error("no engine of the search takes this game");
}

} // namespace gamec::searching
