// Each test and each change becomes a point of its own, tied to its cell. An action or a case is
// then a block of points, as a winning set is a block of cells.
#include "Analysis/RuleSymmetry.h"

#include "Game/Goals/Kind.h"

#include "llvm/ADT/DenseMap.h"

namespace gamec {
namespace {

class RuleBlocks {
public:
  explicit RuleBlocks(size_t numCells)
      : numPoints(numCells), numCells(numCells), families(numSorts) {
    addFamily().add(CellSet::all(numCells).list());
  }

  Lists<Cell> &addFamily() { return families.emplace_back(); }

  /// False if a goal has no form in blocks.
  bool add(const rulebook::Role &role) {
    Lists<Cell> actions;
    for (const rulebook::Action &action : role.actions)
      actions.add(blockOf(action.condition, action.effect));
    addFamily() = std::move(actions);
    return llvm::all_of(role.endings, [&](const rulebook::Ending &ending) { return add(ending); });
  }

  size_t numPoints;
  const size_t numCells;
  Blocks families;

private:
  /// Of tests, and after them of changes.
  static constexpr unsigned firstChangeSort = 8;
  static constexpr unsigned numSorts = firstChangeSort + 3;

  Cell pointOf(Cell cell, unsigned sort) {
    const auto [entry, isNew] = points.try_emplace({indexOf(cell), sort}, numPoints);
    if (isNew)
      families[sort].add({cell, static_cast<Cell>(numPoints++)});
    return Cell{entry->second};
  }

  CellList blockOf(const rulebook::Condition &condition, ArrayRef<rulebook::Change> effect = {}) {
    CellList block;
    for (rulebook::Test test : condition)
      block.push_back(pointOf(test.cell, static_cast<unsigned>(test.allowed)));
    for (rulebook::Change change : effect)
      block.push_back(
          pointOf(change.cell, firstChangeSort + static_cast<unsigned>(change.content)));
    normalize(block);
    return block;
  }

  bool add(const rulebook::Ending &ending) {
    Lists<Cell> plain;
    for (const rulebook::Case &one : ending.cases) {
      const CellList block = blockOf(one.condition);
      (one.goal ? addFamily() : plain).add(block);
      if (!one.goal)
        continue;
      // The sets show more symmetry than a path does, whose ends cannot trade places.
      if (auto sets =
              minimalWinningSets(*one.goal, CellSet(numCells), {numCells, 5'000, 1'000'000}))
        addFamily() = std::move(*sets);
      else if (!addBlocks(*one.goal, families))
        return false;
    }
    addFamily() = std::move(plain);
    return true;
  }

  llvm::DenseMap<std::pair<uint32_t, unsigned>, uint32_t> points;
};

} // namespace

std::vector<Symmetry> symmetriesOf(const Game &game, bool keepStones, size_t most, Work work) {
  RuleBlocks blocks(game.numCells());
  for (Player player : {Player::Black, Player::White}) {
    if (keepStones)
      blocks.addFamily().add(game.stonesOf(player).list());
    if (!blocks.add(game.rules->roleOf(player)))
      return {};
  }
  if (blocks.numPoints > std::numeric_limits<Symmetry::value_type>::max())
    return {};
  const SmallVector<const Lists<Cell> *> families(llvm::make_pointer_range(blocks.families));
  std::vector<Symmetry> found = findSymmetries(families, blocks.numPoints, most, work);
  for (Symmetry &symmetry : found)
    symmetry.resize(game.numCells());
  return found;
}

std::optional<PointBlocks> blocksOfRules(const Game &game) {
  RuleBlocks blocks(game.numCells());
  for (const rulebook::Role &role : game.rules->roles)
    if (!blocks.add(role))
      return std::nullopt;
  return PointBlocks{std::move(blocks.families), blocks.numPoints};
}

} // namespace gamec
