#include "Duality/Colorings.h"

#include "Game/Positional/PositionalGame.h"
#include "Game/WinningSets.h"

#include <random>

namespace gamec {
namespace {

class DualChecker {
public:
  explicit DualChecker(const PositionalGame &game)
      : game(game), free(game.freeCells()), stones(game.stonesOf(Player::Black)) {}

  ColoringSearch run() {
    constexpr size_t mostCellsToTryAll = 16;
    if (free.size() <= mostCellsToTryAll)
      tryAll();
    else
      trySamples();
    return {counterexample, free.size() <= mostCellsToTryAll};
  }

private:
  static constexpr uint64_t work = 12'000'000;

  bool blackWins(const CellSet &black) {
    spent += game.numCells();
    return holds(game.blackGoal, black);
  }

  void test(const CellSet &black) {
    spent += game.numCells();
    if (!counterexample && breaksDual(game, black))
      counterexample = black;
  }

  void tryAll() {
    for (uint32_t mask = 0; mask < 1U << free.size() && !counterexample; ++mask) {
      CellSet black = stones;
      for (size_t bit = 0; bit < free.size(); ++bit)
        if (mask >> bit & 1)
          black.insert(free[bit]);
      test(black);
    }
  }

  /// Both sides are monotone, so a claim that fails anywhere fails where Black has no stone to
  /// spare or White has none. Uniform colourings would almost never be such.
  void trySamples() {
    std::mt19937 random(1);
    std::vector<Cell> order = free;
    for (int trial = 0; trial < 400 && spent < work && !counterexample; ++trial) {
      for (size_t i = 1; i < order.size(); ++i)
        std::swap(order[i], order[random() % (i + 1)]);
      CellSet black = stones;
      flipWhileOutcomeStays(black, order, false);
      test(black);
      black |= CellSet(game.numCells(), free);
      flipWhileOutcomeStays(black, order, true);
      test(black);
    }
  }

  /// Gives the loser each of `cells` in turn, unless that changes the winner. Tries them in bulk.
  void flipWhileOutcomeStays(CellSet &black, ArrayRef<Cell> cells, bool outcome) {
    if (spent >= work)
      return;
    CellSet flipped = black;
    for (Cell cell : cells)
      outcome ? flipped.erase(cell) : flipped.insert(cell);
    if (blackWins(flipped) == outcome) {
      black = std::move(flipped);
    } else if (cells.size() > 1) {
      flipWhileOutcomeStays(black, cells.take_front(cells.size() / 2), outcome);
      flipWhileOutcomeStays(black, cells.drop_front(cells.size() / 2), outcome);
    }
  }

  const PositionalGame &game;
  const CellList free;
  const CellSet stones;
  uint64_t spent = 0;
  std::optional<CellSet> counterexample;
};

} // namespace

bool breaksDual(const PositionalGame &game, const CellSet &black) {
  return holds(game.blackGoal, black) == connects(game.dual->network, black.complement());
}

ColoringSearch tryColorings(const PositionalGame &game) { return DualChecker(game).run(); }

ColoringSearch tryMinimalSets(const PositionalGame &game) {
  const CellSet stones = game.stonesOf(Player::Black);
  const CellSet hers = game.stonesOf(Player::White);
  const size_t mostSets = 20'000'000 / (game.numCells() + 1);
  const auto sets =
      minimalWinningSets(game.blackGoal, stones, {game.numCells(), mostSets, 200'000'000});
  if (!sets)
    return {};
  for (ArrayRef<Cell> set : *sets) {
    CellSet black(game.numCells(), set);
    if (llvm::none_of(set, [&](Cell cell) { return hers.contains(cell); }) &&
        breaksDual(game, black |= stones))
      return {black};
  }
  return {std::nullopt, true};
}

} // namespace gamec
