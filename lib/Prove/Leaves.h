// Writes the steps that name no other. Each is none if its rule does not hold. `sets` is what is
// left of the opponent's.
#pragma once

#include "Prove/Covering.h"
#include "Prove/ProofPosition.h"
#include "Prove/ThreatLines.h"
#include "Search/Driver/ProofWriter.h"

namespace gamec::searching {

class Leaves {
public:
  using Step = std::optional<WrittenStep>;

  Leaves(const ProofPosition &now, ProofWriter &text) : now(now), text(text) {}

  Step goal(const Lists<Cell> &sets, const Goal &own);
  Step potential(const Lists<Cell> &sets);
  /// `minimal` may leave out supersets. `enclosing`, if any, is the last `cover` on the line.
  Step pairs(const Lists<Cell> &sets, const Lists<Cell> &minimal, const Covering *enclosing);
  Step threats(const Lists<Cell> &sets, ThreatLines &lines);

  /// Gives the sets after `moves`, which are threats and their replies, and perhaps a win.
  Lists<Cell> relyOnThreats(ArrayRef<Cell> moves, Lists<Cell> sets, StepZone &zone) const;

private:
  const ProofPosition &now;
  ProofWriter &text;
};

} // namespace gamec::searching
