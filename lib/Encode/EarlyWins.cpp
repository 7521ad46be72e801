#include "Encode/EarlyWins.h"

namespace gamec {
using namespace threats;

/// Each further move multiplies the clauses that say that White is too slow.
constexpr unsigned longestRace = 2;

EarlyWins::EarlyWins(const ThreatBoard &board, const Family &family, ArrayRef<Mask> whiteSets,
                     Work &work)
    : board(board), play(board.play), family(family), whiteSets(whiteSets),
      templates(findTemplates(family, work)) {
  // Those with the fewest stones are the most general.
  const size_t mostTemplates = 20'000 / family.moves;
  if (!whiteSets.empty())
    llvm::erase_if(templates, [](const Template &known) { return known.moves > longestRace; });
  size_t excess = templates.size() - std::min(templates.size(), mostTemplates);
  llvm::erase_if(templates, [&](const Template &known) {
    return known.moves > 0 && excess > 0 && excess-- > 0;
  });
}

void EarlyWins::requireWhiteSlower(Expr slow, Mask set, Mask lacking, Mask choices,
                                   unsigned moves) {
  if (moves > 0 && !set.isWithin(lacking)) {
    Mask earlier;
    for (Cell cell : CellsOf{choices}) {
      requireWhiteSlower(slow, set, lacking | maskOf(cell), earlier, moves - 1);
      earlier |= maskOf(cell);
    }
    return;
  }
  SmallVector<Expr> clause{play.negate(slow)};
  for (Cell cell : CellsOf{set})
    clause.push_back(has(lacking, cell) ? board.black(cell) : board.notWhite(cell));
  play.require(clause);
}

std::vector<Expr> EarlyWins::declareWhiteSlower(unsigned numStones, unsigned longest) {
  std::vector<Expr> slower;
  for (unsigned moves = 0; moves <= longest && !whiteSets.empty(); ++moves) {
    slower.push_back(flag("slow" + Twine(numStones) + "." + Twine(moves)));
    for (Mask set : whiteSets)
      requireWhiteSlower(slower.back(), set, {}, set, moves);
  }
  return slower;
}

void EarlyWins::offerStop(unsigned numStones) {
  const Expr next = flag("on" + Twine(numStones));
  std::vector<Expr> alternatives{next};
  for (Expr earlier : goesOn) {
    play.require({play.negate(next), earlier});
    alternatives.push_back(play.negate(earlier));
  }
  goesOn = {next};
  const std::vector<Expr> whiteIsSlower =
      declareWhiteSlower(numStones, std::min(longestRace, family.moves - numStones));
  if (!whiteIsSlower.empty())
    play.require({play.negate(next), whiteIsSlower[1]});
  const bool isLast = numStones + 1 == family.moves;
  if (isLast)
    requireLastThreats(next);
  for (const Template &known : templates) {
    // The last threats cover all else, but a win on the spot need not fear White's next move.
    if (known.stones.count() > numStones || numStones + known.moves > family.moves ||
        (isLast && (known.moves > 0 || whiteSets.empty())))
      continue;
    SmallVector<Expr> parts;
    if (!whiteIsSlower.empty())
      parts.push_back(whiteIsSlower[known.moves]);
    for (Cell cell : CellsOf{known.stones})
      parts.push_back(board.black(cell));
    for (Cell cell : CellsOf{known.carrier})
      parts.push_back(board.notWhite(cell));
    alternatives.push_back(flag("t" + Twine(numStones) + "." + Twine(alternatives.size())));
    play.require({play.negate(alternatives.back()), play.all(parts)});
  }
  play.require(alternatives);
}

void EarlyWins::requireLastThreats(Expr condition) {
  std::vector<Expr> isThreat;
  for (Mask set : family.sets) {
    const Expr isNot = play.negate(isThreat.emplace_back(flag("h" + Twine(isThreat.size()))));
    Mask earlier;
    for (Cell a : CellsOf{set}) {
      play.require({isNot, board.notWhite(a)});
      for (Cell b : CellsOf{earlier})
        play.require({isNot, board.black(a), board.black(b)});
      earlier |= maskOf(a);
    }
  }
  for (Cell cell : CellsOf{family.cells()}) {
    std::vector<Expr> survives{play.negate(condition), board.black(cell)};
    for (size_t index = 0; index < isThreat.size(); ++index)
      if (!has(family.sets[index], cell))
        survives.push_back(isThreat[index]);
    play.require(survives);
  }
  isThreat.push_back(play.negate(condition));
  play.require(isThreat);
}

} // namespace gamec
