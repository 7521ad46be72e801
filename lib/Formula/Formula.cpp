#include "Formula/Formula.h"

#include "Support/Diagnostic.h"

#include "llvm/Support/MathExtras.h"

namespace gamec {

Formula::Formula() : gateTable(1024) { addNode(Kind::Constant, {}); }

Node Formula::addNode(Kind kind, ArrayRef<Lit> inputs) {
  gateInputs.add(inputs);
  return kinds.add(kind);
}

Lit Formula::addVariable(Quantifier quantifier) {
  if (blocks.empty() || blocks.back().quantifier != quantifier)
    blocks.push_back({quantifier, {}});
  return litOf(blocks.back().variables.emplace_back(addNode(Kind::Variable, {})));
}

bool Formula::simplifyScratch(Lit neutral) {
  std::sort(scratch.begin(), scratch.end());
  Lit last = neutral;
  Lit *end = scratch.begin();
  for (Lit lit : scratch) {
    if (lit == ~last)
      return false;
    if (lit != last)
      *end++ = last = lit;
  }
  scratch.erase(end, scratch.end());
  return true;
}

Lit Formula::andOfScratch() {
  if (!simplifyScratch(Lit::True))
    return Lit::False;
  if (scratch.size() <= 1)
    return scratch.empty() ? Lit::True : scratch.front();
  return intern(Kind::And, scratch);
}

Lit Formula::makeAnd(ArrayRef<Lit> inputs) {
  scratch.assign(inputs.begin(), inputs.end());
  return andOfScratch();
}

Lit Formula::makeOr(ArrayRef<Lit> inputs) {
  scratch.clear();
  for (Lit lit : inputs)
    scratch.push_back(~lit);
  return ~andOfScratch();
}

Lit Formula::makeXor(Lit a, Lit b) {
  const bool positive = isNegated(a) == isNegated(b);
  const Node low = std::min(nodeOf(a), nodeOf(b));
  const Node high = std::max(nodeOf(a), nodeOf(b));
  if (low == high)
    return withSign(Lit::False, positive);
  if (kind(low) == Kind::Constant)
    return withSign(litOf(high), positive);
  return withSign(intern(Kind::Xor, {litOf(low), litOf(high)}), positive);
}

void Formula::addClause(ArrayRef<Lit> lits) {
  scratch.assign(lits.begin(), lits.end());
  if (!simplifyScratch(Lit::False))
    return;
  refuted |= scratch.empty();
  required.add(scratch);
}

Lit Formula::intern(Kind gateKind, ArrayRef<Lit> lits) {
  if (2 * numGates > gateTable.size()) {
    const std::vector<Slot> old = std::exchange(gateTable, std::vector<Slot>(4 * gateTable.size()));
    for (const Slot &slot : old) {
      if (slot.gate == Node{0})
        continue;
      size_t index = slot.hash;
      while (gateTable[index &= gateTable.size() - 1].gate != Node{0})
        ++index;
      gateTable[index] = slot;
    }
  }

  auto mixed = static_cast<uint64_t>(gateKind);
  for (Lit lit : lits)
    mixed = (mixed ^ mixed >> 29 ^ uint64_t{indexOf(lit)} << 8) * 0x9E3779B97F4A7C15ULL;
  const uint32_t hash = llvm::Hi_32(mixed);
  for (size_t index = hash;; ++index) {
    Slot &slot = gateTable[index &= gateTable.size() - 1];
    if (slot.gate == Node{0}) {
      slot = {hash, addNode(gateKind, lits)};
      ++numGates;
      return litOf(slot.gate);
    }
    if (slot.hash == hash && kind(slot.gate) == gateKind && inputs(slot.gate) == lits)
      return litOf(slot.gate);
  }
}

Error verify(const Formula &formula) {
  IdVector<Node, const Formula::Block *> blockOf(formula.numNodes());
  for (const Formula::Block &block : formula.prefix())
    for (Node variable : block.variables)
      blockOf[variable] = &block;

  const size_t numCells = formula.legend.cells.size();
  for (const Legend::Move &move : formula.legend.moves) {
    auto invalid = [&](StringRef problem) {
      return makeError("invalid formula: move " + Twine(move.number) + " " + problem);
    };
    if (move.names && !move.names->empty() &&
        move.variables.size() != llvm::Log2_64_Ceil(move.names->size()))
      return invalid("has the wrong number of variables for its names");
    if (!move.names &&
        move.variables.size() !=
            (move.perCell ? numCells : llvm::Log2_64_Ceil(std::max<size_t>(numCells, 1))))
      return invalid("has the wrong number of variables for the cells");
    for (Node variable : move.variables)
      if (!blockOf[variable] ||
          (blockOf[variable]->quantifier == Quantifier::Exists) != move.isBlack)
        return invalid("is not made of its player's variables");
  }
  return Error::success();
}

} // namespace gamec
