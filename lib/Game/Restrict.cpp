#include "Game/Restrict.h"

#include "Game/Network.h"
#include "Game/Rules.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

namespace gamec {
namespace {

class Restrictor {
public:
  Restrictor(const Game &game, const CellSet &kept)
      : game(game), open(game.numCells()), renumbering(game.numCells()) {
    for (Cell cell : game.freeCells()) {
      if (kept.contains(cell)) {
        open.insert(cell);
        keep(cell);
      }
    }
  }

  Expected<Game> run() {
    result.name = game.name;
    result.colorsSwapped = game.colorsSwapped;
    restrictSchedule();
    if (const std::optional<Player> winner = winnerOf(game)) {
      if (winner == Player::Black)
        result.blackGoal.push_back(alreadyMet());
      return std::move(result);
    }

    for (Player player : {Player::Black, Player::White})
      if (llvm::any_of(game.goalOf(player), [](const GoalTerm &term) {
            return std::holds_alternative<ShapeGoal>(term);
          }))
        for (Cell cell : game.stonesOf(player).list())
          keep(cell);
    for (Player player : {Player::Black, Player::White})
      restrictGoal(player);
    if (game.dual) {
      const CellSet lostToBlack = availableTo(Player::Black).complement();
      if (!connects(game.dual->network, lostToBlack))
        result.dual = Dual{restrict(game.dual->network, lostToBlack), game.dual->claimedAt};
    }
    if (tooManyEdges)
      return makeError("folding the stones away passes the limit of " + Twine(limits::edges) +
                       " edges");
    return std::move(result);
  }

private:
  void keep(Cell cell) { renumbering[cell] = result.cells.add(game.cells[cell]); }

  CellSet availableTo(Player player) const { return game.stonesOf(player) |= open; }

  CellList openCellsOf(ArrayRef<Cell> cells) const {
    CellList renumbered;
    for (Cell cell : cells)
      if (open.contains(cell))
        renumbered.push_back(*renumbering[cell]);
    return renumbered;
  }

  void restrictSchedule() {
    result.schedule = game.schedule;
    result.movesPlayed = game.movesPlayed;
    if (!game.firstMoves || game.schedule.empty())
      return;
    const CellList allowed = openCellsOf(*game.firstMoves);
    if (allowed.empty()) {
      result.schedule.erase(result.schedule.begin());
      result.movesPlayed.emplace_back();
    } else if (allowed.size() < open.count()) {
      result.firstMoves = allowed;
    }
  }

  void restrictGoal(Player player) {
    const CellSet owned = game.stonesOf(player);
    const CellSet available = availableTo(player);
    Goal &goal = result.goalOf(player);
    const Overloaded restrictTerm{
        [&](const SetsGoal &term) {
          SetsGoal left;
          for (ArrayRef<Cell> set : term.sets)
            if (llvm::all_of(set, [&](Cell cell) { return available.contains(cell); }))
              left.sets.add(openCellsOf(set));
          if (!left.sets.empty())
            goal.push_back(std::move(left));
        },
        [&](const PathGoal &term) {
          if (connects(term.network, available))
            goal.push_back(PathGoal{restrict(term.network, owned)});
        },
        [&](const CutGoal &term) {
          if (!connects(term.network, available.complement()))
            goal.push_back(CutGoal{restrict(term.network, available.complement())});
        },
        [&](const ShapeGoal &term) {
          if (holds({term}, available))
            goal.push_back(restrict(term, available));
        }};
    for (const GoalTerm &term : game.goalOf(player))
      std::visit(restrictTerm, term);
  }

  Network restrict(const Network &network, const CellSet &absorbed) {
    std::optional<Network> left = contract(network, open, absorbed, renumbering, result.numCells());
    tooManyEdges |= !left;
    return left ? std::move(*left) : Network();
  }

  ShapeGoal restrict(const ShapeGoal &shape, const CellSet &available) const {
    ShapeGoal left{{}, shape.patterns};
    for (const Relation &relation : shape.relations) {
      std::vector<Relation::Edge> edges;
      for (const auto &[from, to] : relation.edges())
        if (available.contains(from) && available.contains(to))
          edges.emplace_back(*renumbering[from], *renumbering[to]);
      left.relations.emplace_back(result.numCells(), edges);
    }
    return left;
  }

  const Game &game;
  CellSet open;
  Renumbering renumbering;
  Game result;
  bool tooManyEdges = false;
};

} // namespace

Expected<Game> restrictTo(const Game &game, const CellSet &kept) {
  return Restrictor(game, kept).run();
}

} // namespace gamec
