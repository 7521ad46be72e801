// A permutation that maps each player's sets to themselves maps strategies to strategies of the
// same length. Any selection of them is sound to use, so the search for them may stop early.
#include "Search/SetGame.h"
#include "Search/Table.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec::searching {
namespace {

class SymmetryFinder {
public:
  explicit SymmetryFinder(const SetGame &game) : game(game), families{&game.black, &game.white} {}

  std::vector<Symmetry> run() {
    Colors colors(game.cells.size());
    refine(colors);
    match(colors, colors, 0);
    return std::move(found);
  }

private:
  using Colors = std::vector<uint64_t>;
  static constexpr size_t maxSymmetries = 400;
  static constexpr unsigned maxFixed = 12;
  static constexpr uint64_t maxWork = 5'000'000;

  static Colors sorted(Colors colors) {
    llvm::sort(colors);
    return colors;
  }

  /// Recolours each cell by the colours of its sets, until no more cells are told apart.
  void refine(Colors &colors) {
    for (size_t classes = 0; work < maxWork;) {
      Colors next = colors;
      for (size_t family = 0; family < families.size(); ++family) {
        for (ArrayRef<Cell> set : *families[family]) {
          uint64_t sum = family + 1;
          for (Cell cell : set)
            sum += scramble(colors[indexOf(cell)] + 7);
          for (Cell cell : set)
            next[indexOf(cell)] += scramble(sum);
        }
        work += families[family]->flat().size() + 4 * colors.size();
      }
      colors = next;
      normalize(next);
      if (std::exchange(classes, next.size()) == next.size())
        return;
    }
  }

  /// Finds the symmetries that map each cell to one of its colour in `to`.
  void match(const Colors &from, const Colors &to, unsigned numFixed) {
    const Colors palette = sorted(from);
    if (palette != sorted(to) || numFixed > maxFixed)
      return;
    const auto repeated = std::adjacent_find(palette.begin(), palette.end());
    if (repeated == palette.end())
      return propose(from, to);
    auto fix = [&](Colors colors, size_t cell) {
      colors[cell] = scramble(colors[cell] + 1);
      refine(colors);
      return colors;
    };
    const Colors fixed = fix(from, llvm::find(from, *repeated) - from.begin());
    for (size_t cell = 0; cell < to.size(); ++cell)
      if (to[cell] == *repeated && work < maxWork && found.size() < maxSymmetries)
        match(fixed, fix(to, cell), numFixed + 1);
  }

  void propose(const Colors &from, const Colors &to) {
    if (from == to)
      return;
    Symmetry symmetry;
    for (uint64_t color : from)
      symmetry.push_back(llvm::find(to, color) - to.begin());
    work += from.size() * from.size() / 8;
    CellList image;
    for (size_t family = 0; family < families.size(); ++family) {
      if (known[family].empty())
        for (ArrayRef<Cell> set : *families[family])
          known[family].insert(set);
      work += 4 * families[family]->flat().size();
      for (ArrayRef<Cell> set : *families[family]) {
        image.clear();
        for (Cell cell : set)
          image.push_back(Cell{symmetry[indexOf(cell)]});
        normalize(image);
        if (!known[family].contains(image))
          return;
      }
    }
    found.push_back(std::move(symmetry));
  }

  const SetGame &game;
  std::array<const Lists<Cell> *, 2> families;
  std::array<llvm::DenseSet<ArrayRef<Cell>>, 2> known;
  std::vector<Symmetry> found;
  uint64_t work = 0;
};

} // namespace

std::vector<Symmetry> findSymmetries(const SetGame &game) { return SymmetryFinder(game).run(); }

} // namespace gamec::searching
