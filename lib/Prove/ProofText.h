// The text of a certificate of any version, as it is written.
#pragma once

#include "Search/Driver/Engine.h"
#include "Search/Driver/ProofWriter.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::searching {

class ProofText final : public ProofWriter {
public:
  /// Writes the header. `schedule` is empty if the order of turns is not fixed.
  ProofText(unsigned version, const BoardPosition &board, const Schedule &schedule,
            const Claim &claim);
  ProofText(const PositionalGame &game, const Claim &claim)
      : ProofText(1, game, game.schedule, claim) {}

  uint32_t addStep(StringRef rule) override;
  uint32_t addLeaf(StringRef rule) override;
  std::string mention(uint32_t step) const override { return ' ' + std::to_string(step); }
  void requireVersion(unsigned version) override;
  bool isFull() const override { return isTooLong(text.size()); }

  /// The whole text, where `proof` shows the other verdict in the game of Black's opponent.
  std::string finishByMakersGame(StringRef proof);

  uint32_t size() const { return numSteps; }
  static bool isTooLong(size_t bytes);
  std::string finish() { return std::move(text += "end\n"); }

private:
  std::string text;
  uint32_t numSteps = 0;
  llvm::StringMap<uint32_t> leaves;
};

} // namespace gamec::searching
