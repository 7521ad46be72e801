#include "Search/Driver/Guess.h"

#include "Game/Network.h"
#include "Game/Positional/View.h"
#include "Search/Driver/Searcher.h"
#include "Support/Try.h"

namespace gamec {

/// Adds the free cells of the player's shortest path through each cell.
static void addPathLengths(const PositionalGame &game, const Network &network, Player player,
                           IdVector<Cell, double> &costs) {
  const CellSet stones = game.stonesOf(player);
  const size_t size = game.numCells();
  const std::optional<Network> left =
      connects(network, stones)
          ? std::nullopt
          : contract(network, CellSet(size, game.freeCells()), stones, keepingAll(size), size);
  if (!left)
    return;
  const auto there = distancesFrom(left->edges, left->sources, {});
  const auto back = distancesFrom(left->edges.reversed(), left->targets, {});
  for (Cell cell : game.cells.ids())
    costs[cell] += there[cell] + back[cell];
}

/// Adds less than 1.
static void addDistancesFromMiddle(const Layout &layout, IdVector<Cell, double> &costs) {
  std::array<double, 3> middle{};
  for (const auto &place : layout.places)
    for (size_t axis = 0; axis < middle.size(); ++axis)
      middle[axis] += static_cast<double>(place[axis]) / costs.size();
  for (Cell cell : costs.ids()) {
    double squares = 0;
    for (const auto &[at, centre] : llvm::zip(layout.places[cell], middle))
      squares += (at - centre) * (at - centre);
    costs[cell] += squares / (squares + 1);
  }
}

/// The most central of the cells that both players' paths need most.
static Move guessAtSight(const PositionalGame &game) {
  IdVector<Cell, double> costs(game.numCells());
  if (const auto *path = soleTerm<PathGoal>(game.blackGoal))
    addPathLengths(game, path->network, Player::Black, costs);
  if (game.dual)
    addPathLengths(game, game.dual->network, Player::White, costs);
  if (game.layout)
    addDistancesFromMiddle(*game.layout, costs);
  const CellList legal = legalMoves(game);
  return moveTaking(*std::min_element(legal.begin(), legal.end(),
                                      [&](Cell a, Cell b) { return costs[a] < costs[b]; }));
}

Expected<Move> guessMove(const Question &question, const Solution &result,
                         const SearchOptions &options) {
  if (result.advice && !result.isAdviceArbitrary)
    return *result.advice;
  const PositionalGame game = viewOf(question);
  if (result.verdict == Verdict::Unknown)
    return guessAtSight(game);
  // With nothing better to do, take the cell that the other player would like most.
  PositionalGame flipped = game;
  flipped.schedule.front() = opponentOf(game.schedule.front());
  GAMEC_TRY_VALUE(other, searching::runSearch(questionOf(std::move(flipped)), options, nullptr));
  return other.advice ? *other.advice : guessAtSight(game);
}

} // namespace gamec
