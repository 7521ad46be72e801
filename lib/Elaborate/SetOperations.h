// Lists as sets. A result has each member once, in the order in which they first come.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

enum class SetOperation : uint8_t { Union, Intersection, Difference };

/// Of the arguments of `call`, or of the members of its only argument.
Value combineSets(Evaluator &eval, SetOperation operation, const ast::Expr &call);

} // namespace gamec::elab
