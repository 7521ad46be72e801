// Symmetry. If a permutation of the free cells maps each player's goal onto itself, the positions
// after a move and after its image are the same game, at any depth and for any schedule. So one
// first move of each orbit is enough: on an empty 3x3 board a corner, an edge and the centre.
//
// The goals are written as coloured blocks of cells. Permutations are guessed by colour refinement,
// within a budget, and each is checked against every block before it counts.
#include "Game/Rules.h"
#include "Game/WinningSets.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/IntEqClasses.h"

namespace gamec {
namespace {

using Colors = IdVector<Cell, uint64_t>;

uint64_t scramble(uint64_t value) {
  value = (value ^ value >> 31 ^ 0x2545F4914F6CDD1DULL) * 0x9E3779B97F4A7C15ULL;
  return value ^ value >> 29;
}

/// Families of blocks, each of which a symmetry must map onto itself.
std::optional<std::vector<Lists<Cell>>> blocksOf(const Game &game) {
  std::vector<Lists<Cell>> families;
  for (Player player : {Player::Black, Player::White}) {
    const Goal &goal = game.goalOf(player);
    families.emplace_back().add(game.stonesOf(player).list());
    if (auto sets = minimalWinningSets(goal, game.stonesOf(player),
                                       {stonesLeft(game, player), 50'000, 2'000'000})) {
      families.push_back(std::move(*sets));
      continue;
    }
    for (const GoalTerm &term : goal) {
      const auto *path = std::get_if<PathGoal>(&term);
      const auto *cut = std::get_if<CutGoal>(&term);
      const Network *network = path ? &path->network : cut ? &cut->network : nullptr;
      if (!network || !network->edges.isSymmetric())
        return std::nullopt;
      // One family for both borders: an undirected path may be turned round.
      families.emplace_back().add(network->sources);
      families.back().add(network->targets);
      families.emplace_back();
      for (const auto &[from, to] : network->edges.edges())
        if (from < to)
          families.back().add({from, to});
    }
  }
  return families;
}

class SymmetryFinder {
public:
  SymmetryFinder(std::vector<Lists<Cell>> blocks, size_t numCells)
      : families(std::move(blocks)), numCells(numCells) {
    for (const Lists<Cell> &family : families)
      members.emplace_back(family.begin(), family.end());
  }

  /// Cells in one class are symmetric. Some symmetric ones may stay apart.
  llvm::IntEqClasses orbits() {
    llvm::IntEqClasses classes(numCells);
    const Colors colors = refine(Colors(numCells));
    for (Cell a : colors.ids()) {
      for (uint32_t b = indexOf(a) + 1; b < numCells && work > 0; ++b, --work) {
        if (classes.findLeader(indexOf(a)) != indexOf(a))
          break;
        if (colors[a] != colors[Cell{b}] || classes.findLeader(b) != b)
          continue;
        if (const auto image = match(single(colors, a), single(colors, Cell{b}), 0))
          for (Cell cell : colors.ids())
            classes.join(indexOf(cell), indexOf((*image)[cell]));
      }
    }
    return classes;
  }

private:
  static std::vector<uint64_t> sorted(Colors colors) {
    std::vector<uint64_t> values = std::move(colors);
    llvm::sort(values);
    return values;
  }

  /// Gives cells different colours if the colours in their blocks differ, until that ends.
  Colors refine(Colors colors) {
    for (size_t count = 0; work > 0;) {
      Colors next = colors;
      for (size_t kind = 0; kind < families.size(); ++kind) {
        work -= static_cast<int64_t>(families[kind].flat().size() + 4 * numCells);
        for (ArrayRef<Cell> block : families[kind]) {
          uint64_t sum = kind;
          for (Cell cell : block)
            sum += scramble(colors[cell]);
          for (Cell cell : block)
            next[cell] += scramble(~sum);
        }
      }
      std::vector<uint64_t> distinct = sorted(colors = std::move(next));
      normalize(distinct);
      if (std::exchange(count, distinct.size()) >= distinct.size())
        break;
    }
    return colors;
  }

  Colors single(Colors colors, Cell cell) {
    colors[cell] = scramble(colors[cell] + 1);
    return refine(std::move(colors));
  }

  /// A symmetry that takes each cell to one with its colour in `to`.
  std::optional<IdVector<Cell, Cell>> match(const Colors &from, const Colors &to, unsigned depth) {
    constexpr unsigned deepest = 64;
    const std::vector<uint64_t> palette = sorted(from);
    if (work <= 0 || depth > deepest || palette != sorted(to))
      return std::nullopt;
    if (const auto shared = std::adjacent_find(palette.begin(), palette.end());
        shared != palette.end()) {
      const Colors pinned = single(from, Cell(llvm::find(from, *shared) - from.begin()));
      for (Cell cell : to.ids())
        if (to[cell] == *shared && work > 0)
          if (auto image = match(pinned, single(to, cell), depth + 1))
            return image;
      return std::nullopt;
    }
    auto rank = [&](uint64_t color) { return llvm::lower_bound(palette, color) - palette.begin(); };
    std::vector<Cell> byRank(numCells);
    for (Cell cell : to.ids())
      byRank[rank(to[cell])] = cell;
    IdVector<Cell, Cell> image;
    for (uint64_t color : from)
      image.push_back(byRank[rank(color)]);
    return isSymmetry(image) ? std::optional(image) : std::nullopt;
  }

  bool isSymmetry(const IdVector<Cell, Cell> &image) {
    CellList mapped;
    for (size_t kind = 0; kind < families.size(); ++kind) {
      work -= static_cast<int64_t>(4 * families[kind].flat().size());
      for (ArrayRef<Cell> block : families[kind]) {
        mapped.clear();
        for (Cell cell : block)
          mapped.push_back(image[cell]);
        normalize(mapped);
        if (!block.empty() && !members[kind].contains(mapped))
          return false;
      }
    }
    return true;
  }

  const std::vector<Lists<Cell>> families;
  std::vector<llvm::DenseSet<ArrayRef<Cell>>> members;
  const size_t numCells;
  int64_t work = 20'000'000;
};

} // namespace

Expected<bool> breakSymmetry(Game &game) {
  CellList moves = legalMoves(game);
  if (moves.size() < 2)
    return false;
  std::optional<std::vector<Lists<Cell>>> blocks = blocksOf(game);
  if (!blocks)
    return false;
  const llvm::IntEqClasses orbits = SymmetryFinder(std::move(*blocks), game.numCells()).orbits();
  std::vector<bool> isCovered(game.numCells());
  CellList kept;
  for (Cell move : moves) {
    if (const unsigned orbit = orbits.findLeader(indexOf(move)); !isCovered[orbit]) {
      isCovered[orbit] = true;
      kept.push_back(move);
    }
  }
  return keepFirstMoves(game, kept);
}

} // namespace gamec
