// From a `move` statement to the actions of a rulebook.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

/// Gives `add` an action for each of `movers`, each choice that `move` offers, and each way to meet
/// its condition.
void forEachAction(Evaluator &eval, const ast::Statement &move, ArrayRef<Player> movers,
                   function_ref<void(Player, rulebook::Action)> add);

} // namespace gamec::elab
