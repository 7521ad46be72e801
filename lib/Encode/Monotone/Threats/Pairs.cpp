#include "Encode/Monotone/Threats/Pairs.h"

#include <map>

namespace gamec::threats {

static void requireOneAtMost(GateBuilder &gates, ArrayRef<Expr> options) {
  Expr earlier = gates.no;
  for (const Expr &option : options) {
    gates.requireAny({gates.negate(earlier), gates.negate(option)});
    if (&option != &options.back())
      earlier = gates.negative("paired", gates.any({earlier, option}));
  }
}

Expr showPairing(const Position &now) {
  GateBuilder &gates = now.gates;
  if (!now.graph.uses(FormulaRule::Pairing))
    return gates.no;
  std::map<std::pair<Cell, Cell>, Expr> pairs;
  IdVector<Cell, Exprs> pairsOf(now.graph.names.size());
  auto pairOf = [&](Cell a, Cell b) {
    const auto [entry, isNew] = pairs.try_emplace({a, b});
    if (isNew) {
      entry->second = gates.newVariable("pair");
      gates.requireAny({gates.negate(entry->second), gates.all({now.isFree(a), now.isFree(b)})});
      pairsOf[a].push_back(entry->second);
      pairsOf[b].push_back(entry->second);
    }
    return entry->second;
  };
  Exprs covered;
  for (const auto &[set, isLive] : llvm::zip(now.graph.family.sets, now.liveSets(Player::Black))) {
    Exprs ways{gates.negate(isLive)};
    const auto cells = cellsOf(isLive == gates.no ? Mask() : set);
    for (size_t a = 0; a < cells.size(); ++a)
      for (size_t b = 0; b < a; ++b)
        ways.push_back(pairOf(cells[a], cells[b]));
    covered.push_back(gates.any(ways));
  }
  for (const Exprs &options : pairsOf)
    requireOneAtMost(gates, options);
  return gates.positive("pairing", gates.all(covered));
}

} // namespace gamec::threats
