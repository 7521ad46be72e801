// Undirected graphs drawn in the plane without crossings.
#pragma once

#include "Game/Cell.h"

#include <optional>

namespace gamec {

/// For each vertex, its neighbours in their order around it.
using Rotation = Lists<Cell>;

/// Runs Boost's planarity test. Gives none if the graph is not planar.
std::optional<Rotation> findRotation(const Relation &symmetric);

/// The faces of a connected graph. None unless Euler's formula shows that the rotation is planar,
/// so it may be a mere guess.
std::optional<Lists<Cell>> facesOf(const Relation &symmetric, const Rotation &rotation);

} // namespace gamec
