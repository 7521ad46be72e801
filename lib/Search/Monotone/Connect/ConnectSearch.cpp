// Hex, Y and their kin to the end of the game, by focused depth-first proof-number search as in
// Benzene (Arneson, Hayward and Henderson). White is treated as a second connector (see Disc.h).
#include "Analysis/BitSets.h"
#include "Analysis/Symmetry.h"
#include "Search/Driver/Engine.h"
#include "Search/Driver/Table.h"
#include "Search/Monotone/Connect/ConnectProver.h"
#include "Search/Monotone/Connect/Disc.h"
#include "Search/Monotone/Connect/Evaluation.h"

#include <cmath>

namespace gamec::searching {
namespace {

template <size_t Words>
ConnectBoard<Words> boardOf(const Disc &disc) {
  using Set = Bits<Words>;
  ConnectBoard<Words> board;
  auto &[black, white] = board.graphs;
  for (Cell cell : disc.edges.cells()) {
    board.cells.insert(indexOf(cell));
    black.neighbors[indexOf(cell)] = bitsOf<Set>(disc.edges[cell]);
  }
  for (ArrayRef<Cell> clique : disc.whiteCliques())
    for (Cell cell : clique)
      white.neighbors[indexOf(cell)] |= bitsOf<Set>(clique) - Set::of(indexOf(cell));
  for (ArrayRef<Cell> region : disc.regions)
    black.regions.push_back(bitsOf<Set>(region));
  for (ArrayRef<Cell> region : disc.whiteRegions())
    white.regions.push_back(bitsOf<Set>(region));
  return board;
}

/// Finds only those that keep the stones in place.
std::vector<Symmetry> symmetriesOfDisc(const PositionalGame &game, const Disc &disc) {
  std::array<Lists<Cell>, 3> families;
  for (const auto &[from, to] : disc.edges.edges())
    if (from < to)
      families[0].add({from, to});
  families[1].add(game.stonesOf(Player::Black).list());
  families[2].add(game.stonesOf(Player::White).list());
  return findSymmetries({&families[0], &families[1], &families[2], &disc.regions}, game.numCells(),
                        tuning::mostDiscSymmetries, Work(tuning::discSymmetrySteps));
}

template <size_t Words>
class ConnectSearch final : public Engine {
public:
  ConnectSearch(const PositionalGame &game, const Disc &disc, ArrayRef<Symmetry> symmetries,
                const Storage &storage)
      : game(game), disc(disc), board(boardOf<Words>(disc)), symmetries(symmetries.vec()),
        evaluator(board, storage.part(0, storage.bytes / 16)),
        table(storage.part(1, storage.bytes - storage.bytes / 16)) {
    initial.mover = static_cast<size_t>(game.schedule.front());
    for (Player player : {Player::Black, Player::White})
      initial.stones[static_cast<size_t>(player)] = bitsOf<Set>(game.stonesOf(player).list());
  }

  Answer decide(const Query &query, Budget &allowed) override {
    budget = &allowed;
    Position position = initial;
    for (Cell cell : query.line)
      position = cell == pass ? Position{position.stones, 1 - position.mover}
                              : position.after(indexOf(cell));
    const Node node = solve(position, {infinite, infinite});
    const auto mover = static_cast<Player>(position.mover);
    if (node.result == Result::Lost)
      return {aimOf(opponentOf(mover))};
    if (node.result == Result::Open)
      return {Verdict::Unknown, Cell{node.openMoves().front()}};
    if (node.move != Node::anyMove)
      return {aimOf(mover), Cell{node.move}};
    return {aimOf(mover),
            node.proof.any() ? std::optional(Cell{node.proof.first()}) : std::nullopt};
  }

  bool prove(Player prover, ProofWriter &text, Budget &allowed) override {
    budget = &allowed;
    const auto winner = static_cast<size_t>(prover);
    auto oracle = [&](const Stones &stones, const Set &moves) {
      return winningMove({stones, winner}, moves);
    };
    return ConnectProof<Words>{disc, board, winner, oracle}.write(
        initial.stones, initial.mover, bitsOf<Set>(game.firstMoves.value_or(CellList())), text);
  }

private:
  using Set = Bits<Words>;
  using Stones = typename ConnectBoard<Words>::Stones;
  using Result = typename Evaluation<Words>::Result;
  static constexpr float infinite = HUGE_VALF;

  struct Position {
    Stones stones;
    size_t mover;

    Position after(unsigned move) const {
      Position next{stones, 1 - mover};
      next.stones[mover].insert(move);
      return next;
    }
    Key key() const {
      Key result;
      result.add(stones[0], mover);
      result.add(stones[1], 2);
      return result;
    }
  };
  /// Guesses at the work that it takes to show that the player to move wins, or loses.
  struct Numbers {
    float toWin, toLose;
  };
  struct Node : Evaluation<Words> {
    Numbers numbers;

    bool knowsMoreThan(const Node &other) const { return this->isDecided() && !other.isDecided(); }
  };
  struct Child {
    unsigned move;
    Numbers numbers;
  };

  /// The position must have one among `moves`. Gives none if the search is stopped.
  std::optional<unsigned> winningMove(const Position &position, Set moves) {
    const Node node = solve(position, {infinite, infinite});
    if (node.move != Node::anyMove && moves.contains(node.move))
      return node.move;
    while (!budget->isExhausted()) {
      assert(moves.any() && "the search contradicts itself");
      const unsigned move = (moves.meets(node.proof) ? moves & node.proof : moves).first();
      if (solve(position.after(move), {infinite, infinite}).result == Result::Lost)
        return move;
      moves.erase(move);
    }
    return std::nullopt;
  }

  /// Searches until one of the node's numbers reaches its limit.
  Node solve(const Position &position, Numbers limit) {
    const uint64_t start = budget->spent;
    const Key key = position.key();
    const Node *known = table.find(key);
    if (known && known->isDecided())
      return *known;
    Node node = known ? *known : expand(position);
    const bool isSearched = !node.isDecided();
    if (isSearched) {
      const Visit visit(*budget, key);
      tryMoves({node.filled, position.mover}, node, limit);
      // Another job may have finished it meanwhile.
      if (const Node *other = table.find(key); other && other->isDecided())
        return *other;
    }
    if (node.isDecided())
      evaluator.conclude(position.stones, position.mover, node, isSearched);
    table.store(key, node, budget->spent - start);
    return node;
  }

  Node expand(const Position &position) {
    Node node{evaluator.evaluate(position.stones, position.mover, *budget), {}};
    for (const Symmetry &symmetry : symmetries) {
      auto isKept = [&](const Set &stones) { return imageOf(stones, symmetry) == stones; };
      if (node.isDecided() || !llvm::all_of(node.filled, isKept))
        continue;
      Set(node.open).forEach([&](unsigned move) {
        if (symmetry[move] != move && node.open.contains(symmetry[move]))
          node.open.erase(move);
      });
      node.proof = board.cells - node.filled[0] - node.filled[1];
    }
    return node;
  }

  static void learn(Node &node, size_t mover, Child &child, const Node &reply) {
    const Set move = Set::of(child.move);
    child.numbers = reply.numbers;
    if (reply.result == Result::Lost)
      node.decide(Result::Won, reply.proof | move, child.move);
    else if (reply.result == Result::Won)
      node.refute(reply.proof - move);
    // A move is no worse than one at a cell that it captures or kills.
    else if (node.open.meets(move))
      node.open -= (reply.filled[0] | reply.filled[1]) - reply.captured[1 - mover] - move;
  }

  /// The guess for a move not yet tried grows with the free cells.
  SmallVector<Child, 32> childrenOf(const Position &position, Node &node) {
    const unsigned numFree = (board.cells - position.stones[0] - position.stones[1]).count();
    float guess = 1;
    for (unsigned count = std::min(numFree, 100U); count > 0; --count)
      guess *= tuning::growthPerCell;
    SmallVector<Child, 32> children;
    for (unsigned move : node.openMoves()) {
      children.push_back({move, {guess, guess}});
      if (const Node *reply = table.find(position.after(move).key()))
        learn(node, position.mover, children.back(), *reply);
    }
    budget->spent += 50 * children.size();
    return children;
  }

  void tryMoves(const Position &position, Node &node, Numbers limit) {
    for (auto children = childrenOf(position, node); !node.isDecided();) {
      llvm::erase_if(children, [&](const Child &child) { return !node.open.contains(child.move); });
      // Only the best few moves count, and another joins them as each is refuted.
      const size_t width = std::min(children.size(), 1 + (2 * children.size() + 4) / 5);
      const llvm::MutableArrayRef<Child> focus(children.data(), width);
      node.numbers = {infinite, 0};
      for (const Child &child : focus) {
        node.numbers.toWin = std::min(node.numbers.toWin, child.numbers.toLose);
        node.numbers.toLose += child.numbers.toWin;
      }
      if (node.numbers.toWin >= limit.toWin || node.numbers.toLose >= limit.toLose ||
          budget->isExhausted())
        return;
      const auto [best, enough] = choose(focus, node.numbers);
      budget->attempt(best->move);
      // A little more, so that rounding cannot leave the child with nothing to do.
      const Numbers childLimit{
          (limit.toLose - node.numbers.toLose + best->numbers.toWin) * 1.001F,
          std::min(enough, std::max(limit.toWin, best->numbers.toLose) * 1.001F)};
      learn(node, position.mover, *best, solve(position.after(best->move), childLimit));
    }
  }

  /// The move that is easiest to prove, and how hard it may get before another is tried. One that
  /// another job has counts as harder, above all where every move is likely to fail.
  std::pair<Child *, float> choose(llvm::MutableArrayRef<Child> children, Numbers own) const {
    auto handicapOf = [&](const Child &child) -> float {
      return budget->isTaken(child.move) ? tuning::takenHandicaps[own.toLose < own.toWin ? 0 : 1]
                                         : 1;
    };
    Child *best = nullptr;
    float least = infinite, second = infinite;
    for (Child &child : children) {
      const float cost = child.numbers.toLose * handicapOf(child);
      second = std::min(second, std::max(least, cost));
      if (!best || cost < least)
        std::tie(best, least) = std::pair(&child, cost);
    }
    // Some way past the second best, so that the two do not take turns at every step.
    return {best, tuning::pastSecondBest * second / handicapOf(*best)};
  }

  const PositionalGame &game;
  const Disc disc;
  const ConnectBoard<Words> board;
  const std::vector<Symmetry> symmetries;
  Evaluator<Words> evaluator;
  Table<Node> table;
  Position initial;
  Budget *budget = nullptr;
};

} // namespace

EngineMaker prepareConnectSearch(const PositionalGame &game, size_t horizon, Budget &) {
  if (game.numCells() > Bits<6>::capacity || game.freeCells().size() <= tuning::fewCells ||
      !fillsBoardInTurn(game, horizon))
    return nullptr;
  std::optional<Disc> disc = discOf(game.blackGoal);
  if (!disc)
    return nullptr;
  return [&game, disc = *disc, symmetries = symmetriesOfDisc(game, *disc)](
             const Storage &storage) -> std::unique_ptr<Engine> {
    if (game.numCells() <= Bits<1>::capacity)
      return std::make_unique<ConnectSearch<1>>(game, disc, symmetries, storage);
    if (game.numCells() <= Bits<2>::capacity)
      return std::make_unique<ConnectSearch<2>>(game, disc, symmetries, storage);
    return std::make_unique<ConnectSearch<6>>(game, disc, symmetries, storage);
  };
}

} // namespace gamec::searching
