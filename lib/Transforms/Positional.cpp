// A rulebook that only says what goals can say gives way to them, and so to all other passes.
// Game/Rulebook/Positional.h says when that is.
#include "Game/Rulebook/Positional.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> makePositional(Game &game, Analyses &) {
  std::optional<Game> plain = rulebook::asPositional(game);
  if (!plain)
    plain = rulebook::asBlockingGame(game);
  if (plain)
    game = std::move(*plain);
  return plain.has_value();
}

const GamePass positionalPass{"positional",
                              "replace a rulebook by goals that say the same",
                              {Trait::Rulebook},
                              makePositional};

} // namespace gamec
