#include "Game/Model/Circuit.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec {

std::vector<Gate> Circuit::coneOf(ArrayRef<Gate> roots) const {
  std::vector<Gate> cone;
  llvm::SmallDenseSet<uint32_t, 32> seen;
  auto addAll = [&](ArrayRef<Gate> gates) {
    for (Gate gate : gates)
      if (seen.insert(indexOf(gate)).second)
        cone.push_back(gate);
  };
  addAll(roots);
  for (size_t next = 0; next < cone.size(); ++next)
    if (const Count *count = as<Count>(cone[next]))
      addAll(count->inputs);
  llvm::sort(cone);
  return cone;
}

Gate CircuitBuilder::test(Test test) {
  const auto [entry, isNew] = tests.try_emplace({indexOf(test.variable), test.allowed.bits()});
  return isNew ? entry->second = circuit.add(test) : entry->second;
}

Gate CircuitBuilder::atLeast(size_t needed, ArrayRef<Gate> inputs) {
  SmallVector<Gate, 16> key;
  for (Gate input : inputs) {
    if (input == trueGate)
      needed -= std::min<size_t>(needed, 1);
    else if (input != falseGate)
      key.push_back(input);
  }
  if (needed == 0 || needed > key.size())
    return needed == 0 ? trueGate : falseGate;
  if (key.size() == 1)
    return key[0];
  key.push_back(static_cast<Gate>(needed));
  const auto [entry, isNew] = counts.try_emplace(
      StringRef(reinterpret_cast<const char *>(key.data()), key.size_in_bytes()));
  if (isNew)
    entry->second = circuit.add(Count{static_cast<uint32_t>(needed), {key.begin(), key.end() - 1}});
  return entry->second;
}

Gate CircuitBuilder::goal(Player owner, Goal goal) {
  return circuit.add(GoalTest{owner, std::make_shared<const Goal>(std::move(goal))});
}

} // namespace gamec
