// The values that `-D` gives to parameters.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

Value parseSetting(Evaluator &eval, const ast::Parameter &parameter, StringRef text);

} // namespace gamec::elab
