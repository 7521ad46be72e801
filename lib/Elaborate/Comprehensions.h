// The expressions that bind names.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

/// Calls `visit` once for each way to bind the names of a comprehension.
void forEachBinding(Evaluator &eval, const ast::Expr &comprehension, function_ref<void()> visit);

Value evaluateComprehension(Evaluator &eval, const ast::Expr &comprehension);
Value evaluateFilter(Evaluator &eval, const ast::Expr &filter);

} // namespace gamec::elab
