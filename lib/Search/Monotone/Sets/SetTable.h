// What SetSearch.cpp remembers of the positions that it has decided.
#pragma once

#include "Game/Verdict.h"
#include "Search/Driver/Table.h"
#include "Search/Monotone/RelevanceZone.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

template <typename Set>
class SetTable {
public:
  struct Proof {
    unsigned move = noMove;
    /// A win relies on these cells.
    RelevanceZone<Set> blackZone;
    /// A no-win relies on these cells, all at level 1: Black must not be given any.
    Set whiteZone;
  };

  explicit SetTable(const Storage &storage)
      : verdicts(storage.part(0, storage.bytes / 2)), zones(storage.part(1, storage.bytes / 2)) {}

  void remember(const Key &key, Verdict verdict, const Proof &proof, uint64_t work) {
    const bool isWin = verdict == Verdict::Win;
    const bool hasLevels = isWin && llvm::any_of(llvm::drop_begin(proof.blackZone.levels),
                                                 [](const Set &level) { return level.any(); });
    Known known{static_cast<uint16_t>(proof.move), verdict, hasLevels, {}};
    std::memcpy(known.cells.data(),
                (isWin ? proof.blackZone.level(1) : proof.whiteZone).words.data(), sizeof(Set));
    verdicts.store(key, known, work);
    if (hasLevels)
      zones.store(key, proof.blackZone, work);
  }

  std::optional<Verdict> recall(const Key &key, Proof &proof) const {
    const Known *known = verdicts.find(key);
    const RelevanceZone<Set> *zone = known && known->hasLevels ? zones.find(key) : nullptr;
    if (!known || (known->hasLevels && !zone))
      return std::nullopt;
    Set &cells = known->verdict == Verdict::Win ? proof.blackZone.level(1) : proof.whiteZone;
    if (zone)
      proof.blackZone = *zone;
    else
      std::memcpy(cells.words.data(), known->cells.data(), sizeof(Set));
    proof.move = known->move;
    return known->verdict;
  }

private:
  struct Known {
    uint16_t move;
    Verdict verdict;
    /// Whether its zone has more than level 1, and so is in `zones`.
    bool hasLevels;
    /// Level 1 of the winner's zone is kept as bytes, which need no padding.
    std::array<char, sizeof(Set)> cells;
  };

  Table<Known> verdicts;
  Table<RelevanceZone<Set>> zones;
};

} // namespace gamec::searching
