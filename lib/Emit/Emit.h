// Formulas in the narrow forms of QDIMACS and QCIR that every solver reads.
#pragma once

#include "Formula/Formula.h"

namespace gamec {

/// What was written, in the file's own variable numbers.
struct Emitted {
  struct FirstMove {
    std::string cell;
    /// An outermost assignment that makes all of these true plays `cell`.
    std::vector<int> literals;
  };

  size_t variables = 0;
  /// Clauses in QDIMACS, gates in QCIR.
  size_t constraints = 0;
  /// The cells that Black's first move can take in the formula. The passes may have dropped some
  /// or all; if they made that move themselves, it is the only one, with no literals.
  std::vector<FirstMove> firstMoves;
};

Emitted emitQdimacs(const Formula &formula, raw_ostream &out);
Emitted emitQcir(const Formula &formula, raw_ostream &out);

} // namespace gamec
