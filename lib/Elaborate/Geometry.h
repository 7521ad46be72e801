// Shapes and lines, as patterns over the board's steps.
#pragma once

#include "Elaborate/Board.h"

namespace gamec::elab {

using RelationLookup = function_ref<Shared<RelationValue>(StringRef name)>;

/// One pattern for each different orientation that the shape may take.
ShapeGoal placeShape(ShapeValue shape, RelationLookup relationNamed, Board &board, StringRef where,
                     Budget &budget);

/// `length` cells in a row along any one of `directions`.
ShapeGoal makeLine(uint32_t length, std::vector<Relation> directions);

/// A step for each straight line of the board's grid, diagonals included.
std::vector<Relation> allDirections(Board &board, StringRef where, Budget &budget);

} // namespace gamec::elab
