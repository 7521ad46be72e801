#include "Game/Game.h"
#include "Game/Shapes.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/ADT/StringSet.h"

namespace gamec {
namespace {

class GameVerifier {
public:
  explicit GameVerifier(const Game &game) : game(game) {}

  std::string firstProblem() {
    require(game.numCells() <= limits::cells,
            "it has more than the limit of " + Twine(limits::cells) + " cells");
    require(game.depth() <= limits::depth,
            "its depth is over the limit of " + Twine(limits::depth));
    checkNames();
    for (Player player : {Player::Black, Player::White})
      for (const GoalTerm &term : game.goalOf(player))
        std::visit([&](const auto &kind) { check(kind); }, term);
    if (game.dual)
      check(game.dual->network);
    if (game.layout)
      require(game.layout->places.size() == game.numCells(), "the layout is of another board");
    if (game.firstMoves && checkList(*game.firstMoves)) {
      require(!game.firstMoves->empty(), "no first move is allowed");
      for (Cell cell : *game.firstMoves)
        require(!game.cells[cell].stone, "first move '" + game.cells[cell].name + "' is taken");
    }
    return problem;
  }

private:
  bool require(bool condition, const Twine &otherwise) {
    if (!condition && problem.empty())
      problem = otherwise.str();
    return condition;
  }

  void checkNames() {
    llvm::StringSet<> seen;
    for (const CellInfo &cell : game.cells) {
      const bool blank = llvm::any_of(cell.name, [](uint8_t c) { return c <= ' ' || c == 0x7f; });
      require(!cell.name.empty() && !blank, "a cell's name is empty or has a space in it");
      require(seen.insert(cell.name).second, "two cells are named '" + Twine(cell.name) + "'");
    }
  }

  bool checkList(ArrayRef<Cell> cells) {
    return require(std::adjacent_find(cells.begin(), cells.end(), std::greater_equal<>()) ==
                       cells.end(),
                   "a list of cells is out of order or repeats one") &&
           require(cells.empty() || indexOf(cells.back()) < game.numCells(),
                   "a cell is not on the board");
  }

  void check(const Relation &relation) {
    if (require(relation.numCells() == game.numCells(), "a relation is of another board"))
      for (Cell cell : relation.cells())
        checkList(relation[cell]);
  }
  void check(const Network &network) {
    check(network.edges);
    checkList(network.sources);
    checkList(network.targets);
  }
  void check(const SetsGoal &term) {
    for (ArrayRef<Cell> set : term.sets)
      checkList(set);
  }
  void check(const PathGoal &term) { check(term.network); }
  void check(const CutGoal &term) { check(term.network); }
  void check(const ShapeGoal &term) {
    for (const Relation &relation : term.relations)
      check(relation);
    for (const Pattern &pattern : term.patterns) {
      require(pattern.numPoints >= 1 && pattern.numPoints <= limits::shapePoints,
              "a pattern must have 1 to " + Twine(limits::shapePoints) + " points");
      for (const Pattern::Link &link : pattern.links)
        require(link.relation < term.relations.size() &&
                    std::max(link.from, link.to) < pattern.numPoints,
                "a link names a point or relation that its shape does not have");
    }
    // Placing a pattern is subgraph isomorphism. Bounded here, it is bounded on every part of the
    // board.
    const CellSet board = CellSet(game.numCells()).complement();
    for (const Pattern &pattern : term.patterns)
      require(!problem.empty() ||
                  forEachPlacement(term, pattern, board, placementWork, [](auto) { return true; }),
              "placing its shapes passes the limit of " + Twine(limits::elaborationSteps) +
                  " steps");
  }

  const Game &game;
  std::string problem;
  uint64_t placementWork = limits::elaborationSteps;
};

} // namespace

Error verify(const Game &game) {
  const std::string problem = GameVerifier(game).firstProblem();
  return problem.empty() ? Error::success() : makeError("invalid game: " + problem);
}

} // namespace gamec
