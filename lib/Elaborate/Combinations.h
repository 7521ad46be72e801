// The built-in functions that choose members of lists. Each gives its results to a consumer, and
// returns why there are none if there are none.
#pragma once

#include "Elaborate/Consumer.h"
#include "Elaborate/Evaluator.h"

namespace gamec::elab {

using Absence = std::optional<std::string>;

Absence makeSubsets(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence makePermutations(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence makePairs(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence makeProduct(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence makePower(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);

/// How many things to take: a number that is not negative.
size_t evaluateSize(Evaluator &eval, const ast::Expr &expr);

} // namespace gamec::elab
