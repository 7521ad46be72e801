// Permutations of the cells that map each of some families of blocks onto itself.
//
// They are guessed by colour refinement, and each is checked against every block before it counts.
// Any selection of them is sound to use, so the search for them stops when its work is spent.
#pragma once

#include "Analysis/Work.h"
#include "Game/Cell.h"

#include "llvm/ADT/IntEqClasses.h"

namespace gamec {

/// The image of each cell.
using Symmetry = std::vector<uint16_t>;

template <typename Set>
Set imageOf(const Set &cells, const Symmetry &symmetry) {
  Set image;
  cells.forEach([&](unsigned cell) { image.insert(symmetry[cell]); });
  return image;
}

/// Finds up to `most` symmetries, without the identity.
std::vector<Symmetry> findSymmetries(ArrayRef<const Lists<Cell> *> families, size_t numCells,
                                     size_t most, Work work);

/// Cells in one class are symmetric. Some symmetric ones may stay apart.
llvm::IntEqClasses findOrbits(ArrayRef<const Lists<Cell> *> families, size_t numCells, Work work);

/// Isomorphic lists of families have the same fingerprint, on every machine. Others rarely do.
uint64_t fingerprintOf(ArrayRef<const Lists<Cell> *> families, size_t numCells);

} // namespace gamec
