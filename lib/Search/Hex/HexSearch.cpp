// Hex to the end of the game, by focused depth-first proof-number search as in Benzene (Arneson,
// Hayward and Henderson). Exactly one player connects on a full board, so White is treated as a
// second connector. That is a theorem about the board, which is checked here cell by cell; a dual
// that the input claims is never used.
//
// A proof comes with the free cells that it relies on: the winner still wins if the loser is given
// all others. So a move outside the proof that refutes another move is refuted too.
#include "Analysis/BitSets.h"
#include "Analysis/Grids.h"
#include "Game/Clock.h"
#include "Search/Engine.h"
#include "Search/Hex/Circuit.h"
#include "Search/Hex/HexConnections.h"
#include "Search/Table.h"

namespace gamec::searching {
namespace {

constexpr size_t maxHexWords = 6;

template <size_t Words>
HexBoard<Words> makeHexBoard(const Layout &layout, size_t blackAxis) {
  using Set = Bits<Words>;
  HexBoard<Words> board;
  board.numCells = layout.places.size();
  for (size_t player = 0; player < 2; ++player) {
    const Network network = hexNetwork(layout, blackAxis ^ player);
    board.borders[player] = {bitsOf<Set>(network.sources), bitsOf<Set>(network.targets)};
    for (Cell cell : network.edges.cells()) {
      board.cells.insert(indexOf(cell));
      board.neighbors[indexOf(cell)] = bitsOf<Set>(network.edges[cell]);
    }
  }
  return board;
}

template <size_t Words>
class HexSearch final : public Engine {
public:
  HexSearch(const Game &game, const HexBoard<Words> &board, const Storage &storage)
      : board(board), table(storage) {
    initial.mover = static_cast<size_t>(game.schedule.front());
    for (Cell cell : game.cells.ids())
      if (const std::optional<Player> stone = game.cells[cell].stone)
        initial.stones[static_cast<size_t>(*stone)].insert(indexOf(cell));
  }

  Answer decide(const Question &question, Budget &allowed) override {
    budget = &allowed;
    const std::optional<Position> position = replay(question.line);
    if (!position)
      return {};
    const Node node = solve(*position, {infinite, infinite}, Set());
    const auto mover = static_cast<Player>(position->mover);
    if (node.numbers.toLose == 0)
      return {aimOf(opponentOf(mover))};
    if (node.numbers.toWin == 0)
      return {aimOf(mover), directMove(*position, node)};
    return {Verdict::Unknown, Cell{orderedMoves(node).front()}};
  }

private:
  using Set = Bits<Words>;
  static constexpr uint32_t infinite = 1U << 30;
  static constexpr uint16_t noMove = UINT16_MAX;
  static constexpr size_t white = 1;

  struct Position {
    typename HexBoard<Words>::Stones stones;
    size_t mover;

    Position after(unsigned move) const {
      Position next{stones, 1 - mover};
      if (move != noMove)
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
  /// Guesses at how many positions it takes to show that the player to move wins, or loses.
  struct Numbers {
    uint32_t toWin = 1;
    uint32_t toLose = 1;
  };
  struct Node {
    Numbers numbers;
    uint16_t move = noMove;
    typename HexBoard<Words>::Stones filled;
    /// The moves that are not refuted.
    Set open;
    /// The cells that the winner relies on; until then, those that the refutations so far do.
    Set proof;
    /// The cells captured by the player to move.
    Set captured;
    std::array<uint8_t, Set::capacity> merit;

    bool isDecided() const { return numbers.toWin == 0 || numbers.toLose == 0; }
    void win(unsigned at, const Set &relied) {
      numbers = {0, infinite};
      move = at;
      proof = relied | captured;
    }
  };

  /// Black must finish before the schedule does, so a pass of White's becomes a stone that he has
  /// no use for. The last line is kept, so that lines that begin alike get the same stones.
  std::optional<Position> replay(ArrayRef<Cell> line) {
    size_t time = 0;
    while (time < std::min(line.size(), replayed.size()) && replayed[time].first == line[time])
      ++time;
    replayed.resize(time);
    Position position = time == 0 ? initial : replayed.back().second;
    for (Cell cell : line.drop_front(time)) {
      const Set free = board.cells - position.stones[0] - position.stones[1];
      unsigned move = cell != pass && free.contains(indexOf(cell)) ? indexOf(cell) : noMove;
      if (move == noMove && position.mover == white && free.any()) {
        const Node node = solve(position, {infinite, infinite}, Set());
        if (!node.isDecided())
          return std::nullopt;
        move = ((free - node.proof).any() ? free - node.proof : free).first();
      }
      position = position.after(move);
      replayed.emplace_back(cell, position);
    }
    return position;
  }

  /// Of the winning moves, one that does not dawdle: filling cells hides what is left to do.
  std::optional<Cell> directMove(const Position &position, const Node &node) {
    HexView<Words> &view = fill.views[position.mover];
    view.update(board, position.stones, position.mover);
    HexConnections<Words> &own = connections[position.mover];
    unsigned move = node.move;
    if (!view.isConnected) {
      own.run(board, view, false);
      unsigned smallest = UINT32_MAX;
      for (const auto &half : own.halfLinks())
        if (half.carrier.count() < smallest)
          std::tie(smallest, move) = std::pair(half.carrier.count(), half.key);
      for (const auto &link : own.links())
        if (link.carrier.count() < smallest)
          std::tie(smallest, move) = std::pair(link.carrier.count(), link.carrier.first());
    }
    if (move == noMove && node.proof.any())
      move = node.proof.first();
    return move == noMove ? std::nullopt : std::optional(Cell{move});
  }

  Node evaluate(const Position &position) {
    const size_t mover = position.mover;
    Node node{};
    node.filled = position.stones;
    fill.run(board, node.filled);
    budget->visit(40 * board.numCells);
    node.captured = fill.captured[mover];
    node.proof = fill.captured[1 - mover];
    if (fill.views[mover].isConnected) {
      node.win(noMove, Set());
      return node;
    }
    node.numbers = {infinite, 0};
    if (fill.views[1 - mover].isConnected)
      return node;

    HexConnections<Words> &theirs = connect(1 - mover, false);
    if (!theirs.links().empty()) {
      node.proof |= theirs.links().front().carrier;
      return node;
    }
    HexConnections<Words> &own = connect(mover, true);
    if (!own.halfLinks().empty()) {
      node.win(own.halfLinks().front().key, own.halfLinks().front().carrier);
      return node;
    }
    if (!own.links().empty()) {
      node.win(noMove, own.links().front().carrier);
      return node;
    }
    node.open = theirs.mustPlay;
    node.proof |= theirs.threats;
    rateMoves(node);
    dropInferiorMoves(node, mover, theirs.mustPlay);
    if (node.open.any())
      node.numbers = {1, static_cast<uint32_t>(widthFor(node.open.count()))};
    else if (!theirs.threats.any())
      node.proof |= fill.views[mover].free;
    return node;
  }

  HexConnections<Words> &connect(size_t player, bool halfSuffices) {
    connections[player].run(board, fill.views[player], halfSuffices);
    budget->spent += connections[player].steps;
    return connections[player];
  }

  void dropInferiorMoves(Node &node, size_t mover, const Set &mustPlay) const {
    mustPlay.forEach([&](unsigned move) {
      if (const Set &killers = fill.killers[1 - mover][move]; killers.any()) {
        node.open.erase(move);
        node.proof.insert((killers.meets(node.proof) ? killers & node.proof : killers).first());
        node.proof.insert(move);
      }
    });
    // The worst first, so that the best of equal moves stays.
    const SmallVector<uint16_t, 32> moves = orderedMoves(node);
    for (unsigned move : llvm::reverse(moves))
      if (!fill.killers[mover][move].isWithin(mustPlay - node.open))
        node.open.erase(move);
  }

  void rateMoves(Node &node) {
    std::array<float, Set::capacity> currents{};
    SmallVector<unsigned, 64> cells;
    fill.views[0].free.forEach([&](unsigned cell) { cells.push_back(cell); });
    for (size_t player = 0; player < 2; ++player) {
      const HexView<Words> &view = fill.views[player];
      const size_t size = cells.size() + view.groups.size();
      circuit.reset(size);
      for (size_t a = 0; a < cells.size(); ++a)
        for (size_t b = 0; b < a; ++b)
          if (board.neighbors[cells[a]].contains(cells[b]))
            circuit.join(a, b, 0.5F);
      for (size_t group = 0; group < view.groups.size(); ++group) {
        for (size_t a = 0; a < cells.size(); ++a)
          if (connections[player].areLinked(group, cells[a]))
            circuit.join(size - 1 - group, a, view.groups[group].contains(cells[a]) ? 1 : 0.5F);
        for (size_t other = 0; other < group; ++other)
          if (connections[player].areLinked(group, board.numCells + other))
            circuit.join(size - 1 - group, size - 1 - other, 2);
      }
      circuit.solve();
      budget->spent += size * size * size / 16;
      for (size_t a = 0; a < cells.size(); ++a)
        currents[cells[a]] += circuit.currentThrough(a);
    }
    llvm::stable_sort(cells, [&](unsigned a, unsigned b) { return currents[a] > currents[b]; });
    for (size_t rank = 0; rank < std::min<size_t>(cells.size(), UINT8_MAX); ++rank)
      node.merit[cells[rank]] = UINT8_MAX - rank;
  }

  static SmallVector<uint16_t, 32> orderedMoves(const Node &node) {
    SmallVector<uint16_t, 32> moves;
    node.open.forEach([&](unsigned move) { moves.push_back(move); });
    llvm::sort(moves, [&](unsigned a, unsigned b) {
      return std::pair(node.merit[b], a) < std::pair(node.merit[a], b);
    });
    return moves;
  }

  /// Only the best few moves count, and another joins them as each is refuted.
  static size_t widthFor(size_t numMoves) { return std::min(numMoves, 1 + (numMoves + 3) / 4); }

  /// Searches until one of the node's numbers reaches its limit.
  Node solve(const Position &position, Numbers limit, const Set &failed) {
    const uint64_t start = budget->spent;
    const Key key = position.key();
    const Node *known = table.find(key);
    Node node = known ? *known : evaluate(position);
    if (!node.isDecided()) {
      if (failed.meets(node.open)) {
        node.open -= failed;
        node.proof = board.cells - position.stones[0] - position.stones[1];
      }
      tryMoves(Position{node.filled, position.mover}, node, limit);
    }
    table.store(key, node, budget->spent - start);
    return node;
  }

  struct Child {
    unsigned move;
    Numbers numbers;
  };

  static void learn(Node &node, Child &child, const Node &reply) {
    child.numbers = reply.numbers;
    if (node.isDecided())
      return;
    if (reply.numbers.toLose == 0) {
      node.win(child.move, reply.proof | Set::of(child.move));
    } else if (reply.numbers.toWin == 0) {
      node.open &= reply.proof - Set::of(child.move);
      node.proof |= reply.proof;
    }
  }

  void tryMoves(const Position &position, Node &node, Numbers limit) {
    SmallVector<Child, 32> children;
    for (unsigned move : orderedMoves(node)) {
      children.push_back({move, {}});
      if (const Node *reply = table.find(position.after(move).key()))
        learn(node, children.back(), *reply);
    }
    budget->spent += 50 * children.size();
    while (!node.isDecided()) {
      llvm::erase_if(children, [&](const Child &child) { return !node.open.contains(child.move); });
      Child *best = nullptr;
      uint64_t second = infinite;
      uint64_t sum = 0;
      for (Child &child :
           llvm::make_range(children.begin(), children.begin() + widthFor(children.size()))) {
        sum += child.numbers.toWin;
        if (best)
          second = std::min<uint64_t>(second, std::max(best->numbers.toLose, child.numbers.toLose));
        if (!best || child.numbers.toLose < best->numbers.toLose)
          best = &child;
      }
      node.numbers = {best ? best->numbers.toLose : infinite,
                      static_cast<uint32_t>(std::min<uint64_t>(sum, infinite - 1))};
      if (!best || node.numbers.toWin >= limit.toWin || node.numbers.toLose >= limit.toLose ||
          budget->isExhausted())
        return;
      const Numbers childLimit{
          limit.toLose - node.numbers.toLose + best->numbers.toWin,
          static_cast<uint32_t>(std::min<uint64_t>(limit.toWin, second + second / 2 + 1))};
      learn(node, *best, solve(position.after(best->move), childLimit, Set()));
    }
  }

  HexBoard<Words> board;
  Table<Node> table;
  Position initial;
  std::vector<std::pair<Cell, Position>> replayed;
  HexFill<Words> fill;
  std::array<HexConnections<Words>, 2> connections;
  Circuit circuit;
  Budget *budget = nullptr;
};

template <size_t Words>
EngineMaker prepareHexOfSize(const Game &game, size_t axis) {
  return [&game, board = makeHexBoard<Words>(*game.layout, axis)](const Storage &storage) {
    return std::make_unique<HexSearch<Words>>(game, board, storage);
  };
}

} // namespace

EngineMaker prepareHexSearch(const Game &game, size_t horizon, Budget &) {
  // A last cell that would go to White makes no difference.
  const size_t filled = horizon + (game.schedule[horizon - 1] == Player::Black ? 1 : 0);
  const size_t numPoints = game.numCells() + 2;
  const auto *goal = soleTerm<PathGoal>(game.blackGoal);
  if (!goal || !game.layout || numPoints > Bits<maxHexWords>::capacity ||
      filled < game.freeCells().size() || !Clock(game.schedule).alternates(0, horizon))
    return nullptr;
  const std::optional<size_t> axis = hexAxisOf(goal->network, *game.layout);
  return !axis                            ? nullptr
         : numPoints <= Bits<1>::capacity ? prepareHexOfSize<1>(game, *axis)
         : numPoints <= Bits<2>::capacity ? prepareHexOfSize<2>(game, *axis)
                                          : prepareHexOfSize<maxHexWords>(game, *axis);
}

} // namespace gamec::searching
