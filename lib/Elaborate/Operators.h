// Infix and prefix operators.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

Value evaluateChain(Evaluator &eval, const ast::Expr &chain);
Value evaluatePrefix(Evaluator &eval, const ast::Expr &expr);

} // namespace gamec::elab
