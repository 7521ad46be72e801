#include "Game/Rulebook/Verify.h"
#include "Game/Game.h"
#include "Game/Goals/Verifier.h"
#include "Support/Diagnostic.h"

#include "llvm/ADT/StringSet.h"

namespace gamec {

static void checkNames(const Game &game, GoalVerifier &verifier) {
  llvm::StringSet<> seen;
  for (const CellInfo &cell : game.cells) {
    verifier.require(isOneWord(cell.name), "a cell's name is empty or has a space in it");
    verifier.require(seen.insert(cell.name).second,
                     "two cells are named '" + Twine(cell.name) + "'");
  }
}

static void checkFirstMoves(const Game &game, GoalVerifier &verifier) {
  if (!game.firstMoves || !verifier.check(*game.firstMoves))
    return;
  verifier.require(!game.firstMoves->empty(), "no first move is allowed");
  for (Cell cell : *game.firstMoves)
    verifier.require(!game.cells[cell].stone,
                     "first move '" + game.cells[cell].name + "' is taken");
}

static void checkGraph(const BoardGraph &graph, GoalVerifier &verifier) {
  const bool isOfVertices = graph.cells == BoardGraph::Cells::Vertices;
  verifier.require((isOfVertices ? graph.vertices.size() : graph.edges.size()) == verifier.numCells,
                   "the graph is of another board");
  for (const auto &[from, to] : graph.edges)
    verifier.require(std::max(from, to) < graph.vertices.size(),
                     "an edge of the graph ends in no vertex");
}

Error verify(const Game &game) {
  GoalVerifier verifier(game.numCells());
  verifier.require(game.numCells() <= limits::cells,
                   "it has more than the limit of " + Twine(limits::cells) + " cells");
  verifier.require(game.depth() <= limits::depth,
                   "its depth is over the limit of " + Twine(limits::depth));
  checkNames(game, verifier);
  verifier.check(game.blackGoal);
  verifier.check(game.whiteGoal);
  if (game.dual)
    verifier.check(game.dual->network);
  if (game.layout)
    verifier.require(game.layout->places.size() == game.numCells(),
                     "the layout is of another board");
  if (game.graph)
    checkGraph(*game.graph, verifier);
  if (game.rules)
    rulebook::check(game, verifier);
  else
    checkFirstMoves(game, verifier);
  return verifier.problem.empty() ? Error::success()
                                  : makeError("invalid game: " + verifier.problem);
}

} // namespace gamec
