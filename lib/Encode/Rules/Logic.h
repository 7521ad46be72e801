// Builds the propositional part of Play IR, with the prefix in stages.
#pragma once

#include "Encode/Core/Folding.h"

namespace gamec::ruleplay {

/// The parts of the prefix, outermost first.
enum class Stage : uint8_t {
  /// The moves, and between them what Black claims of the position.
  Moves,
  /// What Black shows for his claims that something holds.
  Witnesses,
  /// Where White attacks his claims that something does not.
  Challenges,
  Replies,
  /// The one cell of a lifted board.
  Probe,
};

/// A conjunction.
using Cube = SmallVector<Expr, 8>;

class Logic : public Folding {
public:
  using Folding::Folding;

  Var declare(const Twine &name, Sort sort, Stage stage,
              Quantifier quantifier = Quantifier::Exists);
  /// As many as tell `count` things apart, the least significant first.
  std::vector<Var> declareBits(const Twine &name, size_t count, Stage stage, Quantifier quantifier);
  /// Puts the variables that were declared on `play` itself into `stage`.
  void adopt(Stage stage);
  /// Orders the prefix by stages.
  void finish();

  Cube valuesOf(ArrayRef<Var> bits);
  Cube equals(ArrayRef<Expr> bits, uint64_t code);
  /// `codes` are in increasing order.
  Expr isAmong(ArrayRef<Expr> bits, ArrayRef<Cell> codes);
  /// That `bits` choose the one with this index of `count` things. Every code chooses one.
  Cube chooses(ArrayRef<Var> bits, size_t index, size_t count);
  /// The index of the thing that `code` chooses.
  static size_t chosenBy(uint64_t code, size_t numBits, size_t count);

private:
  IdVector<Var, std::optional<Stage>> stages;
};

} // namespace gamec::ruleplay
