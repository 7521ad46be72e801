// Looks for a win of Black's by proof numbers, with forcing sequences at the leaves (Allis). The
// players must alternate. It tries every move of White's and only some of Black's, so a win that it
// finds is one, and its failure says nothing.
#pragma once

#include "Analysis/Potential.h"
#include "Search/Driver/Budget.h"
#include "Search/Monotone/Sets/SetGame.h"
#include "Search/Monotone/Threats/Forcing.h"

#include <deque>

namespace gamec::searching {

template <size_t Words>
class WinFinder {
public:
  using Set = Bits<Words>;

  /// Nobody has won yet.
  struct Position {
    Set black, white;
    Player mover;
    /// Only Black's moves count.
    unsigned movesLeft;

    Position after(unsigned move) const {
      Position next = *this;
      if (move != noMove)
        (mover == Player::Black ? next.black : next.white).insert(move);
      next.movesLeft -= mover == Player::Black ? 1 : 0;
      next.mover = opponentOf(mover);
      return next;
    }
  };

  WinFinder(const SetGame &game, const Storage &storage)
      : game(game), allCells(bitsOf<Set>(CellSet::all(game.cells.size()).list())),
        blackSets(game.black, game.cells.size()), whiteSets(game.white, game.cells.size()),
        blackForcing(blackSets, whiteSets), whiteForcing(whiteSets, blackSets), table(storage) {}

  /// A win if it has found one, and with Black to move its first move. It goes on from there when
  /// asked again.
  std::optional<unsigned> findWin(const Position &position, Budget &allowed) {
    budget = &allowed;
    const Number number = work(position, hopeless);
    hasGivenUp = number >= hopeless;
    if (number != 0)
      return std::nullopt;
    return position.mover == Player::Black ? lastWinningMove : noMove;
  }

  bool winsAtOnce(const Position &position, unsigned move) const {
    return (position.mover == Player::Black ? blackSets.threats(position.black, position.white)
                                            : whiteSets.threats(position.white, position.black))
        .contains(move);
  }

  /// It refers to the position last asked about.
  bool hasGivenUp = false;

private:
  /// A guess at how many positions are still to be proved, so 0 for a win.
  using Number = uint32_t;
  static constexpr Number hopeless = 1U << 30;

  using Attack = typename Forcing<Words>::Position;
  struct Child {
    unsigned move;
    Number number;
    /// This is a part of its number, unless it is won.
    Number penalty = 0;

    void setNumber(Number own) { number = own == 0 ? 0 : std::min(own + penalty, hopeless); }
  };
  using Children = SmallVector<Child, 32>;

  /// Symmetric positions get the same key.
  Key keyOf(const Position &position) {
    std::pair least(position.black, position.white);
    if (const size_t numStones = (position.black | position.white).count();
        numStones <= tuning::mostStonesToTurn) {
      for (const Symmetry &symmetry : game.symmetries)
        if (const Set black = imageOf(position.black, symmetry); !(least.first < black))
          least = std::min(least, {black, imageOf(position.white, symmetry)});
      budget->spent += game.symmetries.size() * numStones / 12;
    }
    Key key;
    key.add(least.first, 0);
    key.add(least.second, 1);
    key.add(2 * position.movesLeft + (position.mover == Player::Black ? 1 : 0), 2);
    return key;
  }

  /// The first move of a line that has won lately, and wins here too.
  std::optional<unsigned> recentWin(const Attack &attack) {
    const auto found = llvm::find_if(
        recentWins, [&](const auto &line) { return blackForcing.follows(attack, line); });
    if (found == recentWins.end())
      return std::nullopt;
    std::rotate(recentWins.begin(), found, found + 1);
    return recentWins.front().front();
  }

  /// Gives the first move of a win by threats. Black must be to move.
  std::optional<unsigned> quickWin(const Position &position) {
    budget->visit(Words * (blackSets.all.size() + whiteSets.all.size()) / 4 +
                  std::exchange(blackForcing.steps, 0));
    if (position.movesLeft == 0)
      return std::nullopt;
    if (const Set threats = blackSets.threats(position.black, position.white); threats.any())
      return threats.first();
    const Attack attack{position.black, position.white,
                        whiteSets.threats(position.white, position.black), position.movesLeft};
    if (const std::optional<unsigned> move = recentWin(attack))
      return move;
    const auto line = blackForcing.findWin(attack);
    if (!line)
      return std::nullopt;
    recentWins.push_front(*line);
    recentWins.resize(std::min(recentWins.size(), tuning::mostRecentWins));
    return line->front();
  }

  Number numberOf(const Key &key, function_ref<Number()> guess) {
    if (const Number *known = table.find(key))
      return *known;
    const uint64_t start = budget->spent;
    const Number number = guess();
    table.store(key, number, budget->spent - start);
    return number;
  }

  /// Adds to the weights of the cells that open sets lack, and gives those cells.
  static Set weigh(const SetsByCell<Words> &sets, const Set &own, const Set &other,
                   std::array<uint64_t, Set::capacity> &weights) {
    Set live;
    for (const Set &set : sets.all) {
      if (const Set lacking = set - own; !set.meets(other)) {
        lacking.forEach([&](unsigned cell) { weights[cell] += weightOfSet(lacking.count()); });
        live |= lacking;
      }
    }
    return live;
  }

  /// Rates how near a player is to making threats.
  static int prospects(const SetsByCell<Words> &sets, const Set &own, const Set &other) {
    int total = 0;
    for (const Set &set : sets.all) {
      const unsigned lacking = set.meets(other) ? 0 : (set - own).count();
      total += lacking == 2 ? 5 : lacking == 3 ? 1 : 0;
    }
    return total;
  }

  /// White has stopped Black's threats. The guess doubles as her prospects gain on his.
  Number guessAfterDefence(const Position &position) const {
    constexpr int doubling = 19, mostDoublings = 5;
    const int lead = 3 * prospects(whiteSets, position.white, position.black) -
                     2 * prospects(blackSets, position.black, position.white);
    const int scale = std::clamp(lead + mostDoublings * doubling, 0, 2 * mostDoublings * doubling);
    return 1 + ((doubling + scale % doubling) << scale / doubling >> mostDoublings);
  }

  /// The heaviest come first.
  Children blackMoves(const Position &position) {
    std::array<uint64_t, Set::capacity> weights{};
    const Set live = weigh(blackSets, position.black, position.white, weights) |
                     weigh(whiteSets, position.white, position.black, weights);
    const Set dangers = whiteSets.threats(position.white, position.black);
    Children children;
    if (position.movesLeft < 2 || dangers.count() > 1)
      return children;
    (dangers.any() ? dangers : live).forEach([&](unsigned move) { children.push_back({move, 0}); });
    llvm::stable_sort(children,
                      [&](Child a, Child b) { return weights[a.move] > weights[b.move]; });
    children.resize(std::min<size_t>(children.size(), tuning::mostBlackMoves));
    for (Child &child : children) {
      const Position next = position.after(child.move);
      const bool isThreat = blackSets.threatsThrough(child.move, next.black, next.white).any();
      child.penalty = isThreat && !dangers.any() ? tuning::threatPenalty : 0;
      child.setNumber(numberOf(keyOf(next), [&]() -> Number {
        if (dangers.any())
          return 1;
        const bool threatensSequence = !isThreat && quickWin(next.after(noMove));
        return (threatensSequence ? tuning::threatNumber : tuning::quietNumber) +
               tuning::numberPerRank * (&child - children.data());
      }));
    }
    return children;
  }

  /// Gives one hopeless child if she wins by threats herself. Symmetric moves count once.
  Children whiteMoves(const Position &position) {
    const Set dangers = blackSets.threats(position.black, position.white);
    Set moves =
        dangers.any() ? Set::of(dangers.first()) : allCells - position.black - position.white;
    if (position.movesLeft == 0 || !moves.any() ||
        whiteSets.threats(position.white, position.black).any() ||
        whiteForcing.findWin({position.white, position.black, dangers, position.movesLeft}))
      return {{noMove, hopeless}};
    budget->spent += std::exchange(whiteForcing.steps, 0);
    Children children;
    SmallVector<Key, 32> seen;
    moves.forEach([&](unsigned move) {
      const Position next = position.after(move);
      // Most moves lose to a known line, which is quicker to follow than to look up.
      const Attack attack{next.black, next.white,
                          whiteSets.threatsThrough(move, next.white, next.black), next.movesLeft};
      if (!dangers.any() && recentWin(attack))
        return;
      const Key key = keyOf(next);
      if (llvm::is_contained(seen, key))
        return;
      const Number number =
          numberOf(key, [&]() -> Number { return quickWin(next) ? 0 : guessAfterDefence(next); });
      if (number == 0)
        return;
      seen.push_back(key);
      children.push_back({move, number});
    });
    return children;
  }

  /// Works on the position until it is won, or its number reaches `limit`.
  Number work(const Position &position, Number limit) {
    const uint64_t start = budget->spent;
    const Key key = keyOf(position);
    const Visit visit(*budget, key);
    const Number number = position.mover == Player::Black ? chooseMove(position, limit)
                                                          : answerMoves(position, limit);
    table.store(key, number, budget->spent - start);
    return number;
  }

  Number chooseMove(const Position &position, Number limit) {
    if (const std::optional<unsigned> move = quickWin(position)) {
      lastWinningMove = *move;
      return 0;
    }
    for (Children children = blackMoves(position); !children.empty();) {
      llvm::stable_sort(children, [](Child a, Child b) { return a.number < b.number; });
      Child &best = children[0];
      lastWinningMove = best.move;
      if (best.number == 0 || best.number >= limit || budget->isExhausted())
        return best.number;
      // A little past the second best, so that the two do not take turns at every step.
      const Number second = children.size() > 1 ? children[1].number : hopeless;
      best.setNumber(
          work(position.after(best.move), std::min(limit, second + second / 2 + 1) - best.penalty));
    }
    return hopeless;
  }

  /// Takes the hardest first, which shows soonest if Black's last move was bad.
  Number answerMoves(const Position &position, Number limit) {
    for (Children children = whiteMoves(position);;) {
      uint64_t sum = 0;
      for (const Child &child : children)
        sum += child.number;
      if (sum == 0 || sum >= limit || budget->isExhausted())
        return std::min<uint64_t>(sum, hopeless);
      auto urgency = [&](Child child) {
        return std::pair(child.number != 0 && !budget->isTaken(child.move), child.number);
      };
      Child &hardest = *std::max_element(children.begin(), children.end(),
                                         [&](Child a, Child b) { return urgency(a) < urgency(b); });
      budget->attempt(hardest.move);
      hardest.number = work(position.after(hardest.move), limit - (sum - hardest.number));
    }
  }

  const SetGame &game;
  const Set allCells;
  const SetsByCell<Words> blackSets, whiteSets;
  Forcing<Words> blackForcing, whiteForcing;
  /// Most moves of White's lose to the same line as the one before.
  std::deque<typename Forcing<Words>::Line> recentWins;
  Table<Number> table;
  /// It wins the position that `chooseMove` last left, if that is won.
  unsigned lastWinningMove = noMove;
  Budget *budget = nullptr;
};

} // namespace gamec::searching
