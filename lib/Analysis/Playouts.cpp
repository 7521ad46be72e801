#include "Analysis/Playouts.h"

#include "Analysis/Scramble.h"

#include "llvm/ADT/DenseMap.h"

namespace gamec::threats {
namespace {

class Playouts {
public:
  Playouts(const Family &family, ThreatIndex index)
      : family(family), index(std::move(index)), uses(family.moves), cells(family.cells()) {}

  void play(Player starter, const Mask &firstMoves, Work &work) {
    black = {};
    white = starter == Player::White ? maskOf(pick(firstMoves)) : Mask();
    live.clear();
    llvm::append_range(live, llvm::make_pointer_range(family.sets));
    // How many positions this one stands for.
    double weight = 1;
    for (unsigned numMoves = 1; numMoves + 1 < family.moves; ++numMoves) {
      const Mask useful = usefulCells(family.moves - numMoves + 1, work);
      if (!useful.any())
        return;
      black |= maskOf(pick(numMoves == 1 && starter == Player::Black ? firstMoves : useful));
      const Mask region = mustPlayRegion(numMoves, weight, work);
      if (!region.any())
        return;
      white |= maskOf(pick(region));
      weight *= region.count();
    }
  }

  std::vector<Threat> best(unsigned numMoves, size_t most) const {
    std::vector<std::pair<double, uint32_t>> ranked;
    for (const auto &[threat, use] : uses[numMoves])
      ranked.emplace_back(-use, threat);
    llvm::sort(ranked);
    std::vector<Threat> chosen;
    for (size_t rank = 0; rank < std::min(ranked.size(), most); ++rank)
      chosen.push_back(index.all[ranked[rank].second]);
    return chosen;
  }

private:
  /// The lower of two draws, since solvers like low codes.
  Cell pick(const Mask &among) {
    const auto options = cellsOf(among);
    const uint64_t draw = scramble(++numDraws);
    return options[std::min(static_cast<uint32_t>(draw) % options.size(),
                            (draw >> 32) % options.size())];
  }

  /// The free cells of live sets, without the dominated ones.
  Mask usefulCells(unsigned movesLeft, Work &work) {
    work.spend(100 + 3 * live.size());
    llvm::erase_if(live, [&](const Mask *set) {
      return set->meets(white) || (*set - black).count() > movesLeft;
    });
    Family rest{{}, movesLeft, family.numCells};
    // Among many sets few cells are dominated.
    constexpr size_t mostToCompare = 100;
    if (live.size() > mostToCompare)
      return cells - black - white;
    for (const Mask *set : live)
      rest.sets.push_back(*set - black);
    work.spend(20 * live.size());
    return rest.undominated(rest.cells());
  }

  /// The cells that stop all threats. Credits a few threats that leave no others.
  Mask mustPlayRegion(unsigned numMoves, double weight, Work &work) {
    active.clear();
    index.find(black, active, work);
    llvm::erase_if(active, [&](uint32_t at) {
      return index.all[at].carrier.meets(white) || numMoves + index.all[at].moves > family.moves;
    });
    Mask region = cells - black - white;
    auto cutOf = [&](uint32_t at) { return (region - index.all[at].carrier).count(); };
    // Few stones make it general, and one that is used already costs nothing more.
    auto meritOf = [&](uint32_t at) {
      return 2.0 * cutOf(at) + 4.0 * uses[numMoves].count(at) - index.all[at].stones.count();
    };
    for (;;) {
      llvm::erase_if(active, [&](uint32_t at) { return cutOf(at) == 0; });
      work.spend(10 * active.size());
      if (active.empty())
        return region;
      const uint32_t chosen =
          *std::max_element(active.begin(), active.end(),
                            [&](uint32_t a, uint32_t b) { return meritOf(a) < meritOf(b); });
      uses[numMoves][chosen] += weight * cutOf(chosen);
      region &= index.all[chosen].carrier;
    }
  }

  const Family &family;
  const ThreatIndex index;
  std::vector<llvm::DenseMap<uint32_t, double>> uses;
  const Mask cells;
  uint64_t numDraws = 0;

  Mask black, white;
  std::vector<const Mask *> live;
  std::vector<uint32_t> active;
};

} // namespace

std::vector<std::vector<Threat>> chooseThreats(const Family &family, Player starter,
                                               const Mask &firstMoves, size_t most,
                                               unsigned longest) {
  const int64_t steps = 3'000'000 * std::min<int64_t>(family.effort(), 10);
  Work work = family.budget(steps);
  Playouts playouts(family, findThreats(family, Joining::Wide, work, longest));
  work = family.budget(steps);
  const size_t mostGames =
      std::min<size_t>(5000 * family.effort(), 4 * family.sets.size() * family.sets.size());
  for (size_t game = 0; game < mostGames && work.spend(10); ++game)
    playouts.play(starter, firstMoves, work);
  std::vector<std::vector<Threat>> chosen;
  for (unsigned numMoves = 0; numMoves < family.moves; ++numMoves)
    chosen.push_back(playouts.best(numMoves, most));
  return chosen;
}

} // namespace gamec::threats
