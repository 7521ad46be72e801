// The steps of a certificate before they have their numbers. Several threads may add to it, and
// the certificate does not show in which order they did.
#pragma once

#include "Prove/ProofText.h"

#include "llvm/Support/StringSaver.h"

#include <mutex>

namespace gamec::searching {

class ProofGraph {
public:
  ProofGraph(const Game &game, const Claim &claim) : text(game, claim) {}

  /// The word by which a rule names a step, with the space before it.
  static std::string mention(uint32_t step);

  // As in ProofText.
  uint32_t addStep(StringRef rule);
  uint32_t addLeaf(StringRef rule);
  uint32_t add(StringRef rule, ArrayRef<uint32_t> steps, ArrayRef<Cell> cells = {});
  std::string describe(StringRef rule, ArrayRef<uint32_t> steps, ArrayRef<Cell> cells);
  bool isFull() const { return ProofText::isTooLong(bytes); }

  /// Numbers the steps in the order in which the checker finishes them. None if it is too long.
  std::optional<std::string> finish(uint32_t root);

private:
  uint32_t append(StringRef rule);
  uint32_t copy(uint32_t step, std::vector<uint32_t> &numbers);

  std::mutex mutex;
  ProofText text;
  llvm::BumpPtrAllocator arena;
  llvm::StringMap<uint32_t> leaves;
  std::vector<StringRef> rules;
  std::atomic<size_t> bytes{0};
};

} // namespace gamec::searching
