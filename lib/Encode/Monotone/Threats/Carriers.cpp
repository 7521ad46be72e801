#include "Encode/Monotone/Threats/Carriers.h"

namespace gamec::threats {

Excuses assetsAvoiding(const Position &now, ArrayRef<Asset> assets) {
  // On a large board most cells miss most assets, and one name then stands for many of these.
  constexpr size_t mostToList = 50'000;
  const size_t numCells = now.arena.names.size();
  const size_t perGroup =
      assets.size() * numCells <= mostToList ? 1 : std::max<size_t>(16, assets.size() / 256);
  Excuses avoiding(numCells);
  for (; !assets.empty(); assets = assets.drop_front(std::min(perGroup, assets.size()))) {
    const ArrayRef<Asset> group = assets.take_front(perGroup);
    Mask touched;
    Exprs members;
    for (const Asset &asset : group) {
      touched |= asset.cells;
      members.push_back(asset.holds);
    }
    const Expr some = now.wiring.claim("some", now.wiring.any(members));
    for (Cell cell : now.arena.cells()) {
      if (!has(touched, cell)) {
        avoiding[cell].push_back(some);
        continue;
      }
      for (const Asset &asset : group)
        if (!has(asset.cells, cell))
          avoiding[cell].push_back(asset.holds);
    }
  }
  return avoiding;
}

} // namespace gamec::threats
