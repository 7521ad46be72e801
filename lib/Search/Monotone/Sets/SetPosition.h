// The positions of SetSearch.cpp, which says why each rule is sound: how a move changes one, and
// which moves are worth trying.
#pragma once

#include "Analysis/BitSets.h"
#include "Analysis/Pairing.h"
#include "Analysis/Potential.h"
#include "Game/Clock.h"
#include "Search/Driver/Engine.h"
#include "Search/Driver/Table.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

template <size_t Words>
struct SetRules {
  using Set = Bits<Words>;

  struct Position {
    /// Black keeps only the sets that he has enough moves for.
    ArrayRef<Set> black;
    /// White keeps all that Black has not blocked, since zones depend on them.
    ArrayRef<Set> white;
    ArrayRef<const Symmetry *> symmetries;
    size_t time;
    /// The search ends just after a move of Black's.
    size_t end;
  };
  struct Survey {
    Set blackCells, blackThreats, whiteCells, whiteThreats;
    uint64_t potential = 0;
    unsigned fewestMissing = UINT32_MAX;
  };
  /// Black's moves, and what leaving the others out relies on.
  struct Options {
    Set open;
    /// These leave him too little potential.
    Set hopeless;
    /// These dominate others.
    Set dominant;
    /// The cells of the sets that need all of his moves, which any other move drops.
    Set urgent;
  };
  /// Each level of recursion has one.
  struct Frame {
    std::vector<Set> black, white;
    std::vector<const Symmetry *> symmetries;
    std::vector<uint64_t> moves;
  };

  explicit SetRules(const Schedule &schedule) : clock(schedule) {}

  Position shortened(Position position, size_t end, Frame &frame) {
    const unsigned moves = clock.movesOf(Player::Black, position.time, end);
    budget->spent += position.black.size() * Words / 2;
    position.black =
        filterSets(position.black, frame.black, [&](Set &s) { return s.count() <= moves; });
    position.end = end;
    return position;
  }

  Position after(Position position, unsigned move, Frame &frame) {
    const Set taken = move == noMove ? Set() : Set::of(move);
    budget->spent += position.black.size() * Words / 2 + position.white.size() * Words / 2;
    if (clock.moverAt(position.time++) == Player::Black) {
      // Only small sets are likely to lie within others.
      constexpr Comparisons fewSmall{3, 16};
      const unsigned moves = clock.movesOf(Player::Black, position.time, position.end);
      position.black = afterOwnMove(position.black, taken, moves, fewSmall, frame.black);
      position.white = afterBlock(position.white, taken, frame.white);
    } else {
      position.black = afterBlock(position.black, taken, frame.black);
      position.white = filterSets(position.white, frame.white, [&](Set &set) {
        set -= taken;
        return true;
      });
    }
    frame.symmetries.clear();
    for (const Symmetry *symmetry : position.symmetries)
      if (move == noMove || (*symmetry)[move] == move)
        frame.symmetries.push_back(symmetry);
    position.symmetries = frame.symmetries;
    return position;
  }

  Survey survey(const Position &position) const {
    Survey found;
    for (const Set &set : position.black) {
      const unsigned missing = set.count();
      found.blackCells |= set;
      found.blackThreats |= missing == 1 ? set : Set();
      found.potential += weightOfSet(missing);
      found.fewestMissing = std::min(found.fewestMissing, missing);
    }
    for (const Set &set : position.white) {
      found.whiteCells |= set;
      found.whiteThreats |= set.count() == 1 ? set : Set();
    }
    return found;
  }

  Key keyOf(const Position &position, const Survey &found) const {
    Key key;
    for (const Set &set : position.black)
      key.add(set, 0);
    for (const Set &set : position.white)
      key.add(set, 1);
    size_t length = position.end - position.time;
    if (!clock.alternates(position.time, position.end)) {
      key.add(uint64_t{position.time} << 32 | length, 2);
      return key;
    }
    // Once there are moves enough to fill every cell that counts, more make no difference.
    if (position.white.empty())
      length = std::min<size_t>(length, found.blackCells.count());
    key.add(2 * length + (clock.moverAt(position.time) == Player::Black ? 1 : 0), 3);
    return key;
  }

  /// Black's moves that are not dominated and leave him potential enough. Sets `weights`.
  Options promisingMoves(const Position &position, const Survey &found, unsigned moves,
                         bool isAnswered) {
    (found.blackCells | found.whiteCells).forEach([&](unsigned cell) {
      weights[cell] = 0;
      dominance.forget(cell);
    });
    // A set that needs all of his moves is lost unless he plays in it.
    uint64_t kept = 0;
    Set urgent;
    for (const Set &set : position.black) {
      const unsigned missing = set.count();
      const uint64_t weight = weightOfSet(missing);
      kept += missing < moves ? weight : 0;
      urgent |= missing < moves ? Set() : set;
      set.forEach([&](unsigned cell) {
        weights[cell] += missing < moves ? weight : 2 * weight;
        dominance.note(cell, set);
      });
    }
    Set open = found.blackCells | found.whiteCells;
    if (isAnswered)
      open.forEach([&](unsigned cell) {
        if (isPotentialTooLow(kept + weights[cell], Player::White))
          open.erase(cell);
      });
    const Set hopeless = (found.blackCells | found.whiteCells) - open;
    const unsigned whiteMoves = clock.movesOf(Player::White, position.time, position.end);
    Set live = found.blackCells;
    for (const Set &set : position.white) {
      if (const unsigned missing = set.count(); missing <= whiteMoves) {
        live |= set;
        set.forEach([&](unsigned cell) {
          weights[cell] += weightOfSet(missing + 1);
          dominance.note(cell, set);
        });
      }
    }
    open &= live;
    Set dominant;
    Set(open).forEach([&](unsigned cell) {
      dominant |= dominance.dominatorsOf(cell);
      dominance.dropIfDominated(cell, open, hopeless);
    });
    return {open, hopeless, dominant, urgent};
  }

  std::optional<Set> pairedCells(const Position &position, const Survey &found, bool isThorough) {
    const unsigned numCells = found.blackCells.count();
    if (position.black.size() > 2 * numCells)
      return std::nullopt;
    const Lists<Cell> sets = listsOf(position.black);
    const int choices = isThorough ? choicesForPairing(numCells) : static_cast<int>(numCells / 2);
    budget->spent += (4 + choices / 4) * sets.flat().size();
    Work work(Budget::unlimited);
    const auto pairs = findPairing(sets, Set::capacity, choices, work);
    return pairs ? std::optional(bitsOf<Set>(*pairs)) : std::nullopt;
  }

  /// White's moves that are not dominated. Sets `weights`.
  Set weighForPairing(const Position &position, Set open) {
    open.forEach([&](unsigned cell) {
      weights[cell] = 0;
      dominance.forget(cell);
    });
    for (const Set &set : position.black) {
      const uint64_t weight = weightForPairing(set.count());
      set.forEach([&](unsigned cell) {
        weights[cell] += weight;
        dominance.note(cell, set);
      });
    }
    Set(open).forEach([&](unsigned cell) { dominance.dropIfDominated(cell, open); });
    return open;
  }

  void weighForWhite(const Position &position, const Set &open) {
    open.forEach([&](unsigned cell) { weights[cell] = 0; });
    for (ArrayRef<Set> sets : {position.black, position.white})
      for (const Set &set : sets) {
        const uint64_t weight = weightOfSet(set.count());
        set.forEach([&](unsigned cell) { weights[cell] += weight; });
      }
  }

  /// Puts the heaviest first, and of equals the lowest.
  void orderMoves(const Set &open, Frame &frame) const {
    frame.moves.clear();
    open.forEach([&](unsigned cell) {
      frame.moves.push_back(~std::min<uint64_t>(weights[cell] >> 8, UINT64_MAX >> 16) << 16 | cell);
    });
    std::sort(frame.moves.begin(), frame.moves.end());
  }
  static unsigned moveOf(uint64_t entry) { return entry & UINT16_MAX; }

  Clock clock;
  Budget *budget = nullptr;
  std::array<uint64_t, Set::capacity> weights{};
  Dominance<Set> dominance;
};

} // namespace gamec::searching
