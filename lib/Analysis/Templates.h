// Static reasons why Black wins.
#pragma once

#include "Analysis/Family.h"

namespace gamec::threats {

/// If Black owns `stones` and White has nothing in `carrier`, he wins within `moves` more moves
/// even with White to move. Stones and moves together are never more than the family's moves.
struct Template {
  Mask stones;
  Mask carrier;
  unsigned moves;
};

/// Some of the templates, those with the most stones first. The sets themselves are among them.
std::vector<Template> findTemplates(const Family &family, Work &work);

/// With White to move: she loses unless she takes one of these. Empty if she loses anyway.
Mask mustPlay(const Family &family, Work &work);

} // namespace gamec::threats
