// Templates, grown backwards from the winning sets by two rules.
//
// A template with one stone taken off is a threat: Black, if it is his move, puts that stone back.
// Threats from the same stones whose carriers have no cell in common are a template, as one White
// stone cannot stop them all. So {a, x} and {a, y} give: own a, keep x and y free, win in one move.
// In Hex that finds bridges and edge templates, with the number of moves that they cost.
#include "Analysis/Templates.h"

#include <map>

namespace gamec::threats {

/// Joins each two of `threats`, with further ones until no cell is in all carriers.
static void combine(std::vector<Template> &threats, std::vector<Template> &found, Work &work) {
  constexpr size_t mostThreats = 24;
  constexpr size_t mostTemplates = 6;
  llvm::stable_sort(threats, [](const Template &a, const Template &b) {
    return std::pair(a.moves, a.carrier.count()) < std::pair(b.moves, b.carrier.count());
  });
  threats.resize(std::min(threats.size(), mostThreats));
  const size_t first = found.size();
  for (size_t j = 1; j < threats.size() && found.size() < first + mostTemplates; ++j) {
    work.spend(j * threats.size());
    for (size_t i = 0; i < j && found.size() < first + mostTemplates; ++i) {
      Template joined = threats[j];
      Mask common = joined.carrier;
      auto join = [&](const Template &threat) {
        if (!common.isWithin(threat.carrier)) {
          common &= threat.carrier;
          joined.carrier |= threat.carrier;
          joined.moves = std::max(joined.moves, threat.moves);
        }
      };
      join(threats[i]);
      llvm::for_each(threats, join);
      if (!common.any() &&
          std::none_of(found.begin() + first, found.end(), [&](const Template &known) {
            return known.moves <= joined.moves && known.carrier.isWithin(joined.carrier);
          }))
        found.push_back(joined);
    }
  }
}

std::vector<Template> findTemplates(const Family &family, Work &work) {
  std::vector<Template> found;
  std::map<Mask, std::vector<Template>> threatsByStones;
  for (unsigned size = std::min<unsigned>(family.moves, mostCells) + 1; size-- > 0;) {
    const size_t first = found.size();
    for (Mask set : family.sets)
      if (set.count() == size)
        found.push_back({set, {}, 0});
    for (auto &entry : std::exchange(threatsByStones, {}))
      if (work.isLeft())
        combine(entry.second, found, work);
    for (const Template &known : llvm::drop_begin(found, first)) {
      if (!work.spend(40 * size_t{size}))
        break;
      for (Cell stone : CellsOf{known.stones}) {
        const Mask rest = known.stones - maskOf(stone);
        threatsByStones[rest].push_back({rest, known.carrier | maskOf(stone), known.moves + 1});
      }
    }
  }
  return found;
}

Mask mustPlay(const Family &family, Work &work) {
  Mask region = Mask::all();
  for (const Template &known : findTemplates(family, work))
    if (known.stones.count() <= 1)
      region &= known.stones | known.carrier;
  return region;
}

} // namespace gamec::threats
