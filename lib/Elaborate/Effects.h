// What a `move` statement does, for one of the choices that it offers.
#pragma once

#include "Elaborate/Evaluator.h"
#include "Game/Model/Rules.h"

namespace gamec::elab {

/// The action as Black would make it, with no condition. `rules` has the names of the cells.
Action evaluateAction(Evaluator &eval, const ast::Statement &move, const Rules &rules);

} // namespace gamec::elab
