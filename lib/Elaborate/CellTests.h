// Goals that ask what cells hold: `free c`, `not own c`, and what is made of them.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

/// `call` is of `free`, `taken`, `own` or `other`, and `allowed` is what it means for Black.
Shared<GoalValue> evaluateTest(Evaluator &eval, const ast::Expr &call, Values allowed);
/// `call` is of `black` or `white`.
Shared<GoalValue> evaluateColorTest(Evaluator &eval, const ast::Expr &call, Player owner);

/// The goal that is met when `count` of `parts` are, from 1 to all of them.
Shared<GoalValue> combineTests(Evaluator &eval, size_t count, ArrayRef<Shared<GoalValue>> parts,
                               StringRef where);

/// Of a truth value or a goal.
Value negate(Evaluator &eval, const Value &value, StringRef where);

/// What follows a move's `when`: a truth value, or a goal that can be written as conditions.
Value evaluateGuard(Evaluator &eval, const ast::Expr &guard);

} // namespace gamec::elab
