// Takes the steps of a certificate. An engine writes its lemmas here, and lib/Prove keeps them.
#pragma once

#include "Game/Presentation.h"

namespace gamec::searching {

class ProofWriter {
public:
  explicit ProofWriter(const BoardPosition &board) : board(board) {}
  virtual ~ProofWriter() = default;

  /// Both return the step's number. A leaf may hold in many positions, and is written only once.
  virtual uint32_t addStep(StringRef rule) = 0;
  virtual uint32_t addLeaf(StringRef rule) = 0;
  /// Gives the word by which a rule names a step, with the space before it.
  virtual std::string mention(uint32_t step) const = 0;
  virtual void requireVersion(unsigned version) = 0;
  virtual bool isFull() const = 0;

  /// Adds a leaf with a rule of version 3, which the certificate then has.
  uint32_t add(StringRef rule, ArrayRef<uint32_t> steps, ArrayRef<Cell> cells = {}) {
    return addLeaf(describe(rule, steps, cells));
  }
  /// Gives the text of such a step, for addStep.
  std::string describe(StringRef rule, ArrayRef<uint32_t> steps, ArrayRef<Cell> cells) {
    requireVersion(3);
    std::string line = rule.str();
    for (uint32_t step : steps)
      line += mention(step);
    line += cells.empty() ? "" : " :";
    for (Cell cell : cells)
      line += ' ' + board.cells[cell].name;
    return line;
  }

private:
  const BoardPosition &board;
};

} // namespace gamec::searching
