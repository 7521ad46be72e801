#include "Encode/Monotone/Threats/Pairs.h"

#include <map>

namespace gamec::threats {

static void requireOneAtMost(Wiring &wiring, ArrayRef<Expr> options) {
  Expr earlier = wiring.no;
  for (const Expr &option : options) {
    wiring.demand({wiring.negate(earlier), wiring.negate(option)});
    if (&option != &options.back())
      earlier = wiring.admit("paired", wiring.any({earlier, option}));
  }
}

Expr showPairing(const Position &now) {
  Wiring &wiring = now.wiring;
  if (!now.arena.uses(FormulaRule::Pairing))
    return wiring.no;
  std::map<std::pair<Cell, Cell>, Expr> pairs;
  IdVector<Cell, Exprs> pairsOf(now.arena.names.size());
  auto pairOf = [&](Cell a, Cell b) {
    const auto [entry, isNew] = pairs.try_emplace({a, b});
    if (isNew) {
      entry->second = wiring.choose("pair");
      wiring.demand({wiring.negate(entry->second), wiring.all({now.isFree(a), now.isFree(b)})});
      pairsOf[a].push_back(entry->second);
      pairsOf[b].push_back(entry->second);
    }
    return entry->second;
  };
  Exprs covered;
  for (const auto &[set, isLive] : llvm::zip(now.arena.family.sets, now.liveSets(Player::Black))) {
    Exprs ways{wiring.negate(isLive)};
    const auto cells = cellsOf(isLive == wiring.no ? Mask() : set);
    for (size_t a = 0; a < cells.size(); ++a)
      for (size_t b = 0; b < a; ++b)
        ways.push_back(pairOf(cells[a], cells[b]));
    covered.push_back(wiring.any(ways));
  }
  for (const Exprs &options : pairsOf)
    requireOneAtMost(wiring, options);
  return wiring.claim("pairing", wiring.all(covered));
}

} // namespace gamec::threats
