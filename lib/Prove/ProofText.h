// The text of a certificate of any version, as it is written.
#pragma once

#include "Prove/Prover.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::searching {

class ProofText {
public:
  /// Writes the header.
  ProofText(const Game &game, const Claim &claim);

  /// Both return the step's number. A step that holds in many positions is written only once.
  uint32_t addStep(const std::string &rule);
  uint32_t addLeaf(const std::string &rule);

  /// A step with a rule of version 3, which the certificate then has. Equal ones are written once.
  uint32_t add(StringRef rule, ArrayRef<uint32_t> steps, ArrayRef<Cell> cells = {});
  /// Its text, for a step that belongs to one position and goes to addStep.
  std::string describe(StringRef rule, ArrayRef<uint32_t> steps, ArrayRef<Cell> cells);

  /// For a rule that older versions lack.
  void requireVersion(unsigned version);
  /// The whole text, where `proof` shows the other verdict in the game of Black's opponent.
  std::string finishByMakersGame(StringRef proof);

  uint32_t size() const { return numSteps; }
  static bool isTooLong(size_t bytes);
  bool isFull() const { return isTooLong(text.size()); }
  std::string finish() { return std::move(text += "end\n"); }

private:
  const Game &game;
  std::string text;
  uint32_t numSteps = 0;
  llvm::StringMap<uint32_t> leaves;
};

} // namespace gamec::searching
