// The built-in functions that make graphs and take them apart.
#pragma once

#include "Elaborate/Combinations.h"

namespace gamec::elab {

Value makeCompleteGraph(Evaluator &eval, const ast::Expr &call);
Value makeCycleGraph(Evaluator &eval, const ast::Expr &call);
Value makeGridGraph(Evaluator &eval, const ast::Expr &call);
Value makeListedGraph(Evaluator &eval, const ast::Expr &call);

Absence findVertices(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence findEdges(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence findIncidentEdges(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
/// In a graph, or under a relation.
Absence findNeighbours(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence findCycles(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence findMatchings(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);
Absence findCliques(Evaluator &eval, const ast::Expr &call, const Consumer &consumer);

} // namespace gamec::elab
