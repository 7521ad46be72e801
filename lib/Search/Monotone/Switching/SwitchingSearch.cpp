// Shannon's switching game, played in turn to the end. SwitchingPosition.h says who wins and why.
#include "Certificate/Aim.h"
#include "Game/Clock.h"
#include "Search/Driver/Engine.h"
#include "Search/Driver/ProofWriter.h"
#include "Search/Monotone/Switching/SwitchingPosition.h"

namespace gamec::searching {
namespace {

class SwitchingSearch final : public Engine {
public:
  SwitchingSearch(const PositionalGame &game, const Multigraph &graph, const Storage &storage)
      : game(game), clock(game.schedule), graph(graph), storage(storage) {}

  Answer decide(const Query &query, Budget &budget) override {
    const size_t time = query.line.size();
    std::optional<SwitchingPosition> position = after(query.line, budget);
    if (!position)
      return {};
    const auto [movesToWin, move] = std::move(*position).outcomeFor(moverAt(time));
    budget.visit(uint64_t{8} * graph.numHubs * game.numCells());
    const size_t movesLeft = clock.movesOf(Player::Black, time, query.horizon);
    if (movesToWin && *movesToWin <= movesLeft)
      return {Verdict::Win, move};
    if (!movesToWin || movesLeft == 0)
      return {Verdict::NoWin, time < query.horizon ? move : std::nullopt};
    // Passes have left him fewer moves than the trees may take.
    if (!bounded)
      bounded = prepareImplicitSearch(game, query.horizon, budget)(storage);
    return bounded->decide(query, budget);
  }

  bool prove(Player prover, ProofWriter &text, Budget &budget) override {
    if (game.numCells() > checking::maxCellsForLemmas)
      return false;
    if (addWinMovingSecond(prover, {}, text, budget) != 0)
      return true;
    if (moverAt(0) == prover)
      return proveFirstMove(text, budget);
    // The prover wins only because the opponent may not take every cell.
    SmallVector<uint32_t> replies;
    for (Cell move : game.firstMoves.value_or(CellList())) {
      const std::optional<Cell> reply = decide({move, game.depth()}, budget).move;
      const uint32_t step = addOpening({move, reply.value_or(pass)}, text, budget);
      if (step == 0)
        return false;
      replies.push_back(step);
    }
    return !replies.empty() && text.add("either", replies) != 0;
  }

private:
  Player moverAt(size_t time) const {
    return time % 2 == 0 ? game.schedule.front() : opponentOf(game.schedule.front());
  }

  CellOwners ownersAfter(ArrayRef<Cell> line) const {
    CellOwners owners;
    for (const CellInfo &cell : game.cells)
      owners.add(cell.stone);
    for (size_t time = 0; time < line.size(); ++time)
      if (line[time] != pass)
        owners[line[time]] = moverAt(time);
    return owners;
  }

  std::optional<SwitchingPosition> after(ArrayRef<Cell> line, Budget &budget) const {
    return SwitchingPosition::of(graph, ownersAfter(line), budget);
  }

  bool proveFirstMove(ProofWriter &text, Budget &budget) {
    const CellList moves = game.firstMoves
                               ? *game.firstMoves
                               : CellList{decide({{}, game.depth()}, budget).move.value_or(pass)};
    return llvm::any_of(moves, [&](Cell move) { return addOpening(move, text, budget) != 0; });
  }

  /// The step by which its mover takes the last cell of `line`, or 0 if that does not win.
  uint32_t addOpening(ArrayRef<Cell> line, ProofWriter &text, Budget &budget) const {
    const uint32_t step =
        line.back() == pass ? 0 : addWinMovingSecond(moverAt(line.size() - 1), line, text, budget);
    return step == 0 ? 0 : text.add("take", step, line.back());
  }

  /// Returns 0 if the prover has no such win after the line.
  uint32_t addWinMovingSecond(Player prover, ArrayRef<Cell> line, ProofWriter &text,
                              Budget &budget) const {
    const std::optional<SwitchingPosition> position = after(line, budget);
    if (!position)
      return 0;
    if (prover == Player::Black)
      return position->isWonMovingSecond() ? addTrees(*position, line, text) : 0;
    const std::optional<SwitchingPosition::Separation> separation = position->separation();
    return separation ? addForests(*separation, line, text) : 0;
  }

  uint32_t addForests(const SwitchingPosition::Separation &separation, ArrayRef<Cell> line,
                      ProofWriter &text) const {
    const CellOwners owners = ownersAfter(line);
    CellList stones;
    std::vector<CellList> hubs(graph.numHubs);
    for (Cell cell : owners.ids()) {
      if (owners[cell] == Player::White)
        stones.push_back(cell);
      else
        for (unsigned hub : graph.ends[cell])
          hubs[separation.blockOf[hub]].push_back(cell);
    }
    SmallVector<uint32_t> lists{text.add("cells", {}, stones)};
    for (const CellList &forest : separation.forests)
      lists.push_back(text.add("cells", {}, forest));
    for (size_t hub = 0; hub < hubs.size(); ++hub) {
      normalize(hubs[hub]);
      if (hub < 2 || !hubs[hub].empty())
        lists.push_back(text.add("cells", {}, hubs[hub]));
    }
    text.requireVersion(4);
    return text.add("forests", lists);
  }

  uint32_t addTrees(const SwitchingPosition &position, ArrayRef<Cell> line,
                    ProofWriter &text) const {
    const CellOwners owners = ownersAfter(line);
    CellList stones;
    for (Cell cell : owners.ids())
      if (owners[cell] == Player::Black && !graph.ends[cell].empty() &&
          position.isInBlock(graph.ends[cell][0]))
        stones.push_back(cell);
    SmallVector<uint32_t> lists;
    std::vector<CellList> hubs(graph.numHubs);
    for (unsigned forest : {0, 1}) {
      CellList tree = position.tree(forest);
      llvm::append_range(tree, stones);
      lists.push_back(text.add("cells", {}, tree));
      for (Cell cell : tree)
        for (unsigned hub : graph.ends[cell])
          hubs[hub].push_back(cell);
    }
    for (CellList &hub : hubs) {
      normalize(hub);
      if (!hub.empty())
        lists.push_back(text.add("cells", {}, hub));
    }
    return text.add("trees", lists);
  }

  const PositionalGame &game;
  const Clock clock;
  const Multigraph graph;
  const Storage storage;
  std::unique_ptr<Engine> bounded;
};

} // namespace

EngineMaker prepareSwitchingSearch(const PositionalGame &game, size_t horizon, Budget &) {
  if (!fillsBoardInTurn(game, horizon))
    return nullptr;
  std::optional<Multigraph> graph = multigraphOf(game.blackGoal);
  if (!graph)
    return nullptr;
  return [&game, graph = std::move(*graph)](const Storage &storage) {
    return std::make_unique<SwitchingSearch>(game, graph, storage);
  };
}

} // namespace gamec::searching
