#include "TinyGame.h"

#include <algorithm>
#include <random>

namespace tiny {
namespace {

class Generator {
public:
  explicit Generator(uint32_t seed) : random(seed) {}

  Game generate(bool isNested) {
    const int kind = isNested ? 2 + below(8) : below(10);
    // The larger games give the optimizer something to do.
    const bool isLarge = below(3) == 0;
    columns = isLarge ? 3 + below(2) : 1 + below(3);
    rows = isLarge ? 3 : 1 + below(3);
    game.numCells = columns * rows;
    if (kind < 2) {
      game.goals[0] = {hexSide(true)};
      game.dual = {hexSide(false)};
    } else {
      game.goals[0] = anyGoal(1);
    }
    if (kind >= 7 || (kind < 2 && below(4) == 0))
      game.goals[1] = below(3) == 0 ? game.goals[0] : std::vector{anyTerm(1)};
    if (isNested)
      nestAGoal();
    if (kind < 2 ? below(3) == 0 : below(10) == 0)
      claimADoubtfulDual();

    for (int count = below(4); count > 0; --count)
      if (const Mask cell = 1U << below(game.numCells);
          ((game.stones[0] | game.stones[1]) & cell) == 0)
        game.stones[below(2)] |= cell;
    if (isMet(game.goals[0], game.stones[0], game.numCells) &&
        isMet(game.goals[1], game.stones[1], game.numCells))
      game.goals[1].clear();

    const bool alternates = below(3) != 0;
    const int first = below(5) == 0 ? 1 : 0;
    const int depth = isLarge ? 5 + below(6) : below(8);
    for (int time = 0; time < depth; ++time)
      game.schedule.push_back(alternates ? (time + first) % 2 : below(5) / 3);
    if (below(4) == 0)
      game.firstMoves = someCells(1 + below(3)) & ~game.stones[0] & ~game.stones[1];
    return game;
  }

private:
  int below(int bound) { return static_cast<int>(random() % bound); }
  Mask someCells(int count) {
    return count == 0 ? 0 : 1U << below(game.numCells) | someCells(count - 1);
  }

  Graph step(int dx, int dy, bool wraps) const {
    Graph graph(game.numCells);
    for (int cell = 0; cell < game.numCells; ++cell) {
      const int x = cell / rows + dx;
      const int y = cell % rows + dy;
      if (wraps || (x >= 0 && x < columns && y >= 0 && y < rows))
        graph[cell] = 1U << ((x + columns) % columns * rows + (y + rows) % rows);
    }
    return graph;
  }

  Term hexSide(bool isBlack) const {
    Term term{Term::Path, {}, {Graph(game.numCells)}, 0, 0, {}};
    for (int cell = 0; cell < game.numCells; ++cell) {
      for (const auto &[dx, dy] : {std::pair(1, 0), {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}})
        term.graphs[0][cell] |= step(dx, dy, false)[cell];
      const int along = isBlack ? cell % rows : cell / rows;
      term.sources |= along == 0 ? 1U << cell : 0;
      term.targets |= along == (isBlack ? rows : columns) - 1 ? 1U << cell : 0;
    }
    return term;
  }

  /// White's side of Hex with a small change, which may or may not matter.
  void claimADoubtfulDual() {
    Term dual = hexSide(false);
    const int a = below(game.numCells);
    const int b = below(game.numCells);
    const int change = below(4);
    if (change == 0)
      dual.sources ^= 1U << a;
    else
      dual.graphs[0][a] ^= 1U << b;
    if (change > 1)
      dual.graphs[0][b] ^= 1U << a;
    game.dual = {dual};
  }

  void nestAGoal() {
    std::vector<Term> &goal = game.goals[game.goals[1].empty() ? 0 : below(2)];
    goal[below(static_cast<int>(goal.size()))] = anyNewTerm(3);
  }

  std::vector<Term> anyGoal(int levels) {
    std::vector<Term> goal;
    for (int terms = below(6) == 0 ? 2 : 1; terms > 0; --terms)
      goal.push_back(anyTerm(levels));
    return goal;
  }

  /// A group, or goals inside a goal up to `levels` deep.
  Term anyNewTerm(int levels) {
    Term term;
    const int kind = levels == 0 ? 0 : below(6);
    term.kind = kind < 2 ? Term::Group : kind < 5 ? Term::AtLeast : Term::Blocking;
    const int size = term.kind == Term::Blocking ? 1 : 2 + below(3);
    for (int index = 0; index < size; ++index) {
      if (term.kind == Term::Group)
        term.sets.push_back(someCells(below(20) == 0 ? 0 : 1 + below(4)));
      else
        term.parts.push_back(below(4) == 0 ? anyOfSomeCells() : anyGoal(levels - 1));
    }
    if (term.kind == Term::Group)
      term.graphs = {below(2) == 0 ? hexSide(true).graphs[0] : anyGraph(false)};
    term.count = below(3) == 0 ? size : std::min(size, 2 + below(2)) - (below(8) == 0 && size > 1);
    return term;
  }

  std::vector<Term> anyOfSomeCells() {
    std::vector<Term> goal(1);
    for (int count = 1 + below(4); count > 0; --count)
      goal[0].sets.push_back(someCells(1));
    return goal;
  }

  Graph anyGraph(bool mayBeDirected = true) {
    Graph graph(game.numCells);
    const bool isDirected = mayBeDirected && below(4) == 0;
    for (int count = below(2 * game.numCells + 2); count > 0; --count) {
      const int a = below(game.numCells);
      const int b = below(game.numCells);
      graph[a] |= 1U << b;
      graph[b] |= isDirected ? 0 : 1U << a;
    }
    return graph;
  }

  Term anyTerm(int levels) {
    if (below(5) == 0)
      return anyNewTerm(levels);
    Term term;
    term.kind = below(5) == 0 ? Term::Sets : static_cast<Term::Kind>(below(4));
    if (term.kind == Term::Sets) {
      const int size = 2 + below(3);
      for (int count = below(2 * game.numCells + 1); count > 0; --count)
        term.sets.push_back(someCells(below(30) == 0 ? 1 : size + below(2)));
    } else if (term.kind == Term::Shape) {
      const bool wraps = below(3) == 0;
      term.graphs = {step(1, 0, wraps), below(5) == 0 ? anyGraph() : step(0, 1, wraps)};
      for (int count = 1 + below(4); count > 0; --count)
        term.patterns.push_back(anyPattern());
    } else {
      term = below(3) == 0
                 ? Term(hexSide(below(2) == 0))
                 : Term{{}, {}, {anyGraph()}, someCells(below(4)), someCells(1 + below(3)), {}};
      term.kind = below(3) == 0 ? Term::Cut : Term::Path;
    }
    return term;
  }

  std::vector<Link> anyPattern() {
    std::vector<Link> links;
    const int numPoints = 2 + below(3);
    for (int point = 1; point < numPoints; ++point) {
      links.push_back({below(2), below(point), point});
      if (below(2) == 0)
        std::swap(links.back().from, links.back().to);
    }
    if (below(8) == 0)
      links.push_back({below(2), below(numPoints), below(numPoints)});
    return links;
  }

  std::mt19937 random;
  Game game;
  int columns = 0;
  int rows = 0;
};

} // namespace

Game randomGame(uint32_t seed, bool isNested) { return Generator(seed).generate(isNested); }

} // namespace tiny
