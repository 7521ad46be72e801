// Calls of functions, built in or declared.
#pragma once

#include "Elaborate/Consumer.h"
#include "Elaborate/Evaluator.h"
#include "Sema/Builtins.h"

namespace gamec::elab {

/// A function that finds the members of its list one by one gives them to `consumer`, if there is
/// one, and returns a list without them.
Value evaluateCall(Evaluator &eval, const ast::Expr &call, const Consumer *consumer = nullptr);

/// The same for a call that has the right number of arguments.
Value callBuiltin(Evaluator &eval, sema::Builtin builtin, const ast::Expr &call,
                  const Consumer *consumer = nullptr);

} // namespace gamec::elab
