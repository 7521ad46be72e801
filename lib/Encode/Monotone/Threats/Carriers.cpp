#include "Encode/Monotone/Threats/Carriers.h"

namespace gamec::threats {

PruningConditions carriersWithout(const Position &now, ArrayRef<Carrier> carriers) {
  // On a large board most cells miss most carriers, and one name then stands for many of these.
  constexpr size_t mostToList = 50'000;
  const size_t numCells = now.graph.names.size();
  const size_t perGroup =
      carriers.size() * numCells <= mostToList ? 1 : std::max<size_t>(16, carriers.size() / 256);
  PruningConditions avoiding(numCells);
  for (; !carriers.empty(); carriers = carriers.drop_front(std::min(perGroup, carriers.size()))) {
    const ArrayRef<Carrier> group = carriers.take_front(perGroup);
    Mask touched;
    Exprs members;
    for (const Carrier &carrier : group) {
      touched |= carrier.cells;
      members.push_back(carrier.holds);
    }
    const Expr some = now.gates.positive("some", now.gates.any(members));
    for (Cell cell : now.graph.cells()) {
      if (!has(touched, cell)) {
        avoiding[cell].push_back(some);
        continue;
      }
      for (const Carrier &carrier : group)
        if (!has(carrier.cells, cell))
          avoiding[cell].push_back(carrier.holds);
    }
  }
  return avoiding;
}

} // namespace gamec::threats
