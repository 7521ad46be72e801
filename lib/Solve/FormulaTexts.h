#pragma once

#include "Compile/Pipeline.h"
#include "Emit/Emit.h"
#include "Solve/Portfolio.h"

namespace gamec {

/// A formula in each format and shape that a portfolio reads. It is in memory first: whoever gives
/// up on a long compilation then has no file to remove.
class FormulaTexts {
public:
  static Expected<FormulaTexts> compile(const Question &question, CompileOptions options,
                                        const Portfolio &portfolio);

  /// Equal formulas have the same digest. Call it before `write`.
  std::string digest() const;
  /// Writes the files that a race on `stem` reads, and frees the texts.
  Error write(StringRef stem);
  /// The variables are numbered as in the file that this toolchain reads.
  const Emitted &emittedFor(const Toolchain &toolchain) const;

  /// A constant formula does not count as one with threats.
  FormulaKind formulaKind;

private:
  struct Text {
    SolverInput input;
    std::string bytes;
    Emitted emitted;
  };
  std::vector<Text> texts;
};

} // namespace gamec
