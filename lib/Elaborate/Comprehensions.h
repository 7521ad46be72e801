// The expressions that bind names.
#pragma once

#include "Elaborate/Consumer.h"
#include "Elaborate/Evaluator.h"

namespace gamec::elab {

/// Calls `visit` once for each way to bind the names of a comprehension. It must keep no list.
void forEachBinding(Evaluator &eval, const ast::Expr &comprehension, function_ref<void()> visit);

/// Visits the members of the list `expr` until `visit` returns false. The names of a comprehension
/// are bound meanwhile, so `visit` must look up none, and it must keep no list. If there is no
/// member, returns List::whyEmpty.
Shared<Note> forEachMember(Evaluator &eval, const ast::Expr &expr,
                           function_ref<bool(const Value &)> visit);

Value evaluateComprehension(Evaluator &eval, const ast::Expr &comprehension);
Value evaluateFilter(Evaluator &eval, const ast::Expr &filter);

} // namespace gamec::elab
