#pragma once

#include "Game/Cell.h"

#include "llvm/ADT/SmallBitVector.h"

namespace gamec::checking {

/// Is told how a replay goes, so that the proof can be played. It has no say in the verdict.
class Listener {
public:
  using Cells = llvm::SmallBitVector;
  virtual ~Listener() = default;

  /// The steps that it names are checked between these two. `used` is its level 0, and `liveSets`
  /// gives what each live set lacks.
  virtual void enter() = 0;
  virtual void leave(uint32_t step, const Cells &used,
                     function_ref<std::vector<Cells>()> liveSets) = 0;
  /// This is called in place of both, for a shared step that has been checked.
  virtual void reuse(uint32_t step) = 0;
  /// The step that was checked last answers these moves.
  virtual void cover(const Cells &moves) = 0;
  /// Each of `moves` is answered as `better` is, with the two cells swapped.
  virtual void dominate(Cell better, const Cells &moves) = 0;
};

} // namespace gamec::checking
