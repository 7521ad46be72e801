// The textual form of Formula IR, described in docs/ir.md.
#pragma once

#include "Formula/Formula.h"
#include "Support/Sources.h"

namespace gamec {

void print(const Formula &formula, raw_ostream &out);

Expected<Formula> parseFormulaIR(const Sources &sources, StringRef text);

/// The file formats have no statement for the kind, so their readers take it from the comments.
FormulaKind kindStatedBy(ArrayRef<std::string> comments);

} // namespace gamec
