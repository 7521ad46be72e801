#include "Analysis/Symmetry.h"

#include "Analysis/Scramble.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec {
namespace {

class SymmetryFinder {
public:
  using Colors = std::vector<uint64_t>;
  /// Returns whether to go on.
  using Visit = function_ref<bool(Symmetry)>;

  SymmetryFinder(ArrayRef<const Lists<Cell> *> families, Work &work)
      : families(families), members(families.size()), work(work) {}

  /// Recolours each cell by the colours of its blocks, until no more cells are told apart.
  Colors refine(Colors colors) {
    for (size_t classes = 0; work.isLeft();) {
      Colors next = colors;
      for (size_t family = 0; family < families.size(); ++family) {
        for (ArrayRef<Cell> block : *families[family]) {
          uint64_t sum = family + 1;
          for (Cell cell : block)
            sum += scramble(colors[indexOf(cell)] + 7);
          for (Cell cell : block)
            next[indexOf(cell)] += scramble(sum);
        }
        work.spend(families[family]->flat().size() + 4 * colors.size());
      }
      colors = next;
      normalize(next);
      if (std::exchange(classes, next.size()) >= next.size())
        break;
    }
    return colors;
  }

  /// Gives `cell` a colour of its own.
  Colors pin(Colors colors, size_t cell) {
    colors[cell] = scramble(colors[cell] + 1);
    return refine(std::move(colors));
  }

  /// Visits the symmetries that take each cell to one of its colour in `to`, and that need no more
  /// than `pins` cells pinned. False once `visit` is.
  bool match(const Colors &from, const Colors &to, unsigned pins, Visit visit) {
    const Colors palette = sorted(from);
    if (palette != sorted(to))
      return true;
    const auto repeated = std::adjacent_find(palette.begin(), palette.end());
    if (repeated == palette.end())
      return from == to || propose(from, to, palette, visit);
    if (pins == 0)
      return true;
    const Colors pinned = pin(from, llvm::find(from, *repeated) - from.begin());
    for (size_t cell = 0; cell < to.size() && work.isLeft(); ++cell)
      if (to[cell] == *repeated && !match(pinned, pin(to, cell), pins - 1, visit))
        return false;
    return true;
  }

private:
  static Colors sorted(Colors colors) {
    llvm::sort(colors);
    return colors;
  }

  bool propose(const Colors &from, const Colors &to, const Colors &palette, Visit visit) {
    auto rank = [&](uint64_t color) { return llvm::lower_bound(palette, color) - palette.begin(); };
    Symmetry byRank(to.size());
    for (size_t cell = 0; cell < to.size(); ++cell)
      byRank[rank(to[cell])] = cell;
    Symmetry image;
    for (uint64_t color : from)
      image.push_back(byRank[rank(color)]);
    return !keepsEveryBlock(image) || visit(std::move(image));
  }

  bool keepsEveryBlock(const Symmetry &image) {
    CellList mapped;
    for (size_t family = 0; family < families.size(); ++family) {
      if (members[family].empty())
        members[family].insert(families[family]->begin(), families[family]->end());
      work.spend(4 * families[family]->flat().size());
      for (ArrayRef<Cell> block : *families[family]) {
        mapped.clear();
        for (Cell cell : block)
          mapped.push_back(Cell{image[indexOf(cell)]});
        normalize(mapped);
        if (!block.empty() && !members[family].contains(mapped))
          return false;
      }
    }
    return true;
  }

  ArrayRef<const Lists<Cell> *> families;
  std::vector<llvm::DenseSet<ArrayRef<Cell>>> members;
  Work &work;
};

} // namespace

std::vector<Symmetry> findSymmetries(ArrayRef<const Lists<Cell> *> families, size_t numCells,
                                     size_t most, Work work) {
  constexpr unsigned mostPins = 12;
  SymmetryFinder finder(families, work);
  const SymmetryFinder::Colors colors = finder.refine(SymmetryFinder::Colors(numCells));
  std::vector<Symmetry> found;
  finder.match(colors, colors, mostPins, [&](Symmetry symmetry) {
    found.push_back(std::move(symmetry));
    return found.size() < most;
  });
  return found;
}

llvm::IntEqClasses findOrbits(ArrayRef<const Lists<Cell> *> families, size_t numCells, Work work) {
  constexpr unsigned mostPins = 64;
  SymmetryFinder finder(families, work);
  const SymmetryFinder::Colors colors = finder.refine(SymmetryFinder::Colors(numCells));
  llvm::IntEqClasses classes(numCells);
  auto join = [&](const Symmetry &image) {
    for (size_t cell = 0; cell < numCells; ++cell)
      classes.join(cell, image[cell]);
    return false;
  };
  for (unsigned a = 0; a < numCells; ++a)
    for (unsigned b = a + 1; b < numCells && classes.findLeader(a) == a && work.spend(1); ++b)
      if (colors[a] == colors[b] && classes.findLeader(b) == b)
        finder.match(finder.pin(colors, a), finder.pin(colors, b), mostPins, join);
  return classes;
}

uint64_t fingerprintOf(ArrayRef<const Lists<Cell> *> families, size_t numCells) {
  Work work(INT64_MAX);
  uint64_t sum = 0;
  for (uint64_t color : SymmetryFinder(families, work).refine(SymmetryFinder::Colors(numCells)))
    sum += scramble(color + 1);
  return sum;
}

} // namespace gamec
