// The steps of a certificate before they have their numbers. Several threads may add to it, and
// the certificate does not show in which order they did.
#pragma once

#include "Prove/ProofText.h"

#include "llvm/Support/StringSaver.h"

#include <mutex>

namespace gamec::searching {

class ProofGraph final : public ProofWriter {
public:
  ProofGraph(const PositionalGame &game, const Claim &claim)
      : ProofWriter(game), text(game, claim) {}

  uint32_t addStep(StringRef rule) override;
  uint32_t addLeaf(StringRef rule) override;
  std::string mention(uint32_t step) const override;
  void requireVersion(unsigned version) override;
  bool isFull() const override { return ProofText::isTooLong(bytes); }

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
