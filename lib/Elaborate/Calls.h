// Calls of functions.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

Value evaluateCall(Evaluator &eval, const ast::Expr &call);

} // namespace gamec::elab
