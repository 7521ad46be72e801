#include "Game/Restrict.h"

#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

namespace gamec {
namespace {

class Restrictor {
public:
  Restrictor(const PositionalGame &game, const CellSet &kept)
      : game(game), open(game.numCells()), renumbering(game.numCells()) {
    for (Cell cell : game.freeCells()) {
      if (kept.contains(cell)) {
        open.insert(cell);
        keep(cell);
      }
    }
  }

  Expected<PositionalGame> run() {
    result.name = game.name;
    result.colorsSwapped = game.colorsSwapped;
    restrictSchedule();
    if (const std::optional<Player> winner = winnerOf(game)) {
      if (winner == Player::Black)
        result.blackGoal.push_back(alreadyMet());
      return std::move(result);
    }

    for (Player player : {Player::Black, Player::White})
      if (hasTermWhere(game.goalOf(player),
                       [](const GoalTerm &term) { return factsOf(term).keepsStones; }))
        for (Cell cell : game.stonesOf(player).list())
          keep(cell);
    for (Player player : {Player::Black, Player::White})
      result.goalOf(player) = asSeenBy(player).apply(game.goalOf(player));
    if (const Restriction blocker = asSeenBy(Player::Black).ofOpponent();
        game.dual && !connects(game.dual->network, blocker.owned)) {
      result.dual = game.dual;
      result.dual->network = blocker.apply(game.dual->network);
    }
    if (tooManyEdges)
      return makeError("folding the stones away passes the limit of " + Twine(limits::edges) +
                       " edges");
    return std::move(result);
  }

private:
  void keep(Cell cell) { renumbering[cell] = result.cells.add(game.cells[cell]); }

  Restriction asSeenBy(Player player) {
    return {open, renumbering, result.numCells(), game.stonesOf(player), tooManyEdges};
  }

  void restrictSchedule() {
    result.schedule = game.schedule;
    result.movesPlayed = game.movesPlayed;
    if (!game.firstMoves || game.schedule.empty())
      return;
    const CellList allowed = asSeenBy(Player::Black).apply(*game.firstMoves);
    if (allowed.empty()) {
      result.schedule.erase(result.schedule.begin());
      result.movesPlayed.emplace_back();
    } else if (allowed.size() < open.count()) {
      result.firstMoves = allowed;
    }
  }

  const PositionalGame &game;
  CellSet open;
  Renumbering renumbering;
  PositionalGame result;
  bool tooManyEdges = false;
};

} // namespace

Expected<PositionalGame> restrictTo(const PositionalGame &game, const CellSet &kept) {
  return Restrictor(game, kept).run();
}

Error foldStones(PositionalGame &game) {
  return restrictTo(game, CellSet::all(game.numCells())).moveInto(game);
}

} // namespace gamec
