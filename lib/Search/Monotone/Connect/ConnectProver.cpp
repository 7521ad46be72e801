#include "Search/Monotone/Connect/ConnectProver.h"

#include "Search/Monotone/Connect/ConnectionLemmas.h"
#include "Search/Monotone/Connect/FillIn.h"

namespace gamec::searching {
namespace {

template <size_t Words>
class ConnectProver {
public:
  using Set = Bits<Words>;
  using Stones = typename ConnectBoard<Words>::Stones;
  using Fact = typename Derivation<Words>::Fact;
  using Oracle = typename ConnectProof<Words>::Oracle;

  ConnectProver(const ConnectBoard<Words> &board, size_t winner, Oracle oracle)
      : board(board), graph(board.graphs[winner]), winner(winner), oracle(oracle) {}

  /// The first move is one of `firstMoves`, if there are any. None if the search is stopped.
  std::optional<Fact> prove(const Stones &stones, size_t mover, const Set &firstMoves) {
    if (!firstMoves.any())
      return win(stones, mover);
    if (mover == winner)
      return play(stones, firstMoves);
    SmallVector<Fact> parts;
    if (!answerAll(stones, firstMoves, parts))
      return std::nullopt;
    return derivation.either(parts);
  }

  Derivation<Words> derivation;

private:
  static Stones after(Stones stones, size_t mover, unsigned move) {
    stones[mover].insert(move);
    return stones;
  }
  Set freeIn(const Stones &stones) const { return board.cells - stones[0] - stones[1]; }

  std::optional<Fact> win(Stones stones, size_t mover) {
    const SmallVector<Set> pairs = fillIn(stones);
    std::optional<Fact> fact = mover == winner ? winMoving(stones) : winWaiting(stones);
    for (const Set &pair : llvm::reverse(pairs)) {
      if (fact && fact->needs.meets(pair)) {
        Set joining;
        pair.forEach([&](unsigned cell) {
          joining |= stonesToBypass(cell, stones[winner], fact->carrier | stones[winner]);
        });
        fact = derivation.capture(derivation.join(*fact, joining - pair), pair);
      }
      stones[winner] -= pair;
    }
    if (fact)
      fact = withoutDeadCells(*fact);
    if (fact && mover != winner)
      proved.push_back(*fact);
    return fact;
  }

  /// Gives the loser what is dead or hers, and the winner the pairs that he has captured.
  SmallVector<Set> fillIn(Stones &stones) {
    Stones filled = stones;
    fill.run(board, filled);
    Set left = fill.captured[winner];
    stones[1 - winner] = (filled[0] | filled[1]) - stones[winner] - left;
    const Set usable = board.cells - stones[1 - winner];
    SmallVector<Set> pairs;
    for (size_t count = SIZE_MAX; std::exchange(count, pairs.size()) != pairs.size();) {
      Set(left).forEach([&](unsigned a) {
        (left - Set::of(a)).forEach([&](unsigned b) {
          const Set pair = Set::of(a) | Set::of(b);
          if (pair.isWithin(left) && isBypassed(a, stones[winner] | pair, usable) &&
              isBypassed(b, stones[winner] | pair, usable)) {
            pairs.push_back(pair);
            stones[winner] |= pair;
            left -= pair;
          }
        });
      });
    }
    return pairs;
  }

  /// What is known without another move: one fact with no gaps, or else threats.
  SmallVector<Fact> knownFacts(const Stones &stones, bool semiSuffices) {
    SmallVector<Fact> facts;
    const Set &own = stones[winner];
    for (const Fact &fact : proved) {
      const Set missing = fact.needs - own;
      if ((fact.needs | fact.carrier).meets(stones[1 - winner]) || missing.count() > 1)
        continue;
      if (!missing.any())
        return {fact};
      if (!Derivation<Words>::gapsOf(facts).isWithin(fact.carrier | missing))
        facts.push_back(derivation.take(fact, missing.first()));
    }
    view.update(graph, own, freeIn(stones));
    if (view.isConnected)
      return {derivation.join({}, connectingStones(own))};
    if (semiSuffices && !facts.empty())
      return facts;
    connections.run(graph, view, semiSuffices);
    ConnectionLemmas<Words> lemmas(graph, view, connections, derivation);
    if (connections.win)
      return {lemmas.explain(*connections.win)};
    for (const auto &threat : connections.threats)
      facts.push_back(lemmas.explain(threat));
    return facts;
  }

  Set connectingStones(Set stones) {
    Set(stones).forEach([&](unsigned stone) {
      view.update(graph, stones - Set::of(stone), Set());
      if (view.isConnected)
        stones.erase(stone);
    });
    return stones;
  }

  std::optional<Fact> winMoving(const Stones &stones) {
    const SmallVector<Fact> facts = knownFacts(stones, true);
    if (facts.empty())
      return play(stones, freeIn(stones));
    return *std::min_element(facts.begin(), facts.end(), [](const Fact &a, const Fact &b) {
      return a.carrier.count() < b.carrier.count();
    });
  }

  std::optional<Fact> play(const Stones &stones, const Set &allowed) {
    const std::optional<unsigned> move = oracle(stones, allowed);
    const std::optional<Fact> rest =
        move ? win(after(stones, winner, *move), 1 - winner) : std::nullopt;
    return rest ? std::optional(derivation.take(*rest, *move)) : std::nullopt;
  }

  std::optional<Fact> winWaiting(const Stones &stones) {
    SmallVector<Fact> parts = knownFacts(stones, false);
    if (parts.size() == 1 && !parts[0].gaps.any())
      return parts[0];
    const Set free = freeIn(stones);
    const Set guarded = guardedCells(stones);
    // Cells of a carrier that he owns are no gaps, once the lemma needs them.
    if (!answerAll(stones,
                   guarded == free && parts.empty() ? Set::of(free.first()) : free - guarded,
                   parts))
      return std::nullopt;
    Derivation<Words>::dropSpareParts(parts, guarded | stones[winner]);
    return closeGaps(stones, parts);
  }

  /// Adds to `parts` until none of `moves` is a gap of all.
  bool answerAll(const Stones &stones, const Set &moves, SmallVector<Fact> &parts) {
    for (Set open; (open = moves & Derivation<Words>::gapsOf(parts)).any();) {
      const std::optional<Fact> reply =
          win(after(stones, 1 - winner, mostTelling(stones, open)), winner);
      if (!reply)
        return false;
      parts.push_back(*reply);
    }
    return true;
  }

  /// The cell that joins most others for both players. Its refutation is likely to serve for more.
  unsigned mostTelling(const Stones &stones, const Set &moves) {
    std::array<unsigned, Set::capacity> reach{};
    for (size_t player = 0; player < 2; ++player) {
      view.update(board.graphs[player], stones[player], freeIn(stones));
      moves.forEach([&](unsigned cell) { reach[cell] += view.around[cell].count(); });
    }
    return std::max_element(reach.begin(), reach.end()) - reach.begin();
  }

  /// Where the winner replies to make a move at `cell` dead.
  Set guardsOf(unsigned cell, const Stones &stones) {
    Set own, theirs, guards;
    view.findKillers(cell, own, theirs);
    own.forEach([&](unsigned killer) {
      if (isBypassed(cell, stones[winner] | Set::of(killer), board.cells - stones[1 - winner]))
        guards.insert(killer);
    });
    return guards;
  }

  Set guardedCells(const Stones &stones) {
    view.update(graph, stones[winner], freeIn(stones));
    Set guarded;
    view.free.forEach(
        [&](unsigned cell) { guarded |= guardsOf(cell, stones).any() ? Set::of(cell) : Set(); });
    return guarded;
  }

  Fact closeGaps(const Stones &stones, SmallVector<Fact> parts) {
    view.update(graph, stones[winner], freeIn(stones));
    const Set gaps = Derivation<Words>::gapsOf(parts);
    Set relied;
    for (const Fact &part : parts)
      relied |= part.carrier;
    SmallVector<Cell> pairs;
    Set joining = gaps & stones[winner];
    (gaps - stones[winner]).forEach([&](unsigned gap) {
      const Set guards = guardsOf(gap, stones);
      const unsigned guard = (guards.meets(relied) ? guards & relied : guards).first();
      pairs.append({Cell{gap}, Cell{guard}});
      joining |=
          stonesToBypass(gap, stones[winner] | Set::of(guard), board.cells - stones[1 - winner]) -
          Set::of(guard);
    });
    parts[0] = derivation.join(parts[0], joining);
    const Fact fact = derivation.either(parts);
    return pairs.empty() ? fact : derivation.guard(fact, pairs);
  }

  Fact withoutDeadCells(const Fact &fact) {
    Set usable = fact.needs | fact.carrier;
    SmallVector<Cell> dead;
    for (size_t count = SIZE_MAX; std::exchange(count, dead.size()) != dead.size();) {
      Set(usable).forEach([&](unsigned cell) {
        if (isBypassed(cell, fact.needs & usable, usable)) {
          usable.erase(cell);
          dead.push_back(Cell{cell});
        }
      });
    }
    return derivation.dropDead(fact, dead);
  }

  /// With two sides, the cells of a region are all next to each other.
  Set nextTo(const Set &cells) const {
    Set near = cells | graph.neighborsOf(cells);
    for (const Set &region : graph.regions)
      near |= graph.hasTwoSides() && region.meets(cells) ? region : Set();
    return near;
  }

  /// By the checker's rule, `stones` must join each neighbour of the cell to all others and to its
  /// regions.
  bool isBypassed(unsigned cell, const Set &stones, const Set &usable) const {
    const Set near = (nextTo(Set::of(cell)) & usable) - Set::of(cell);
    auto holdsCell = [&](const Set &region) { return region.contains(cell); };
    bool isJoined = !llvm::all_of(graph.regions, holdsCell);
    for (Set rest = near; isJoined && rest.any();) {
      Set group = Set::of(rest.first());
      rest -= group;
      Set touched = nextTo(group);
      for (Set added; (added = (touched & stones) - group - Set::of(cell)).any(); group |= added)
        touched |= nextTo(added);
      isJoined = near.isWithin(touched) && llvm::all_of(graph.regions, [&](const Set &region) {
                   return !holdsCell(region) || region.meets(group);
                 });
    }
    return isJoined;
  }

  Set stonesToBypass(unsigned cell, Set stones, const Set &usable) const {
    Set(stones).forEach([&](unsigned stone) {
      if (isBypassed(cell, stones - Set::of(stone), usable))
        stones.erase(stone);
    });
    return stones;
  }

  const ConnectBoard<Words> &board;
  const ConnectionGraph<Words> &graph;
  const size_t winner;
  const Oracle oracle;
  /// None of them has a gap.
  std::vector<Fact> proved;
  FillIn<Words> fill;
  View<Words> view;
  VirtualConnections<Words> connections;
};

} // namespace

template <size_t Words>
bool ConnectProof<Words>::write(const Stones &stones, size_t mover, const Set &firstMoves,
                                ProofWriter &text) const {
  const auto prover = std::make_unique<ConnectProver<Words>>(board, winner, oracle);
  const auto fact = prover->prove(stones, mover, firstMoves);
  if (!fact)
    return false;
  if (static_cast<Player>(winner) == Player::White)
    disc.write(text);
  prover->derivation.write(fact->step, text);
  return !text.isFull();
}

template struct ConnectProof<1>;
template struct ConnectProof<2>;
template struct ConnectProof<6>;

} // namespace gamec::searching
