// From expressions and values to the goals of Game IR.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

void requireShallow(const GoalValue &goal, StringRef where);

/// `expr` is of the kind Goal.
Shared<GoalValue> evaluateGoal(Evaluator &eval, const ast::Expr &expr);

/// `call` is of the function `blocking`.
Shared<GoalValue> evaluateBlocking(Evaluator &eval, const ast::Expr &call);

/// A goal as it is, or a shape put on the board.
Shared<GoalValue> toGoal(Evaluator &eval, const Value &value, StringRef where);

/// The goal that is met when one of `alternatives` is.
Shared<GoalValue> eitherOf(Evaluator &eval, ArrayRef<Shared<GoalValue>> alternatives,
                           StringRef where);

/// The goal that is met when `count` of `parts` are.
Shared<GoalValue> atLeast(Evaluator &eval, size_t count, ArrayRef<Shared<GoalValue>> parts,
                          StringRef where);

} // namespace gamec::elab
