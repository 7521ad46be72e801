#include "TinyGame.h"

#include <algorithm>
#include <random>

namespace tiny {
namespace {

class Generator {
public:
  explicit Generator(uint32_t seed) : random(seed) {}

  Game generate() {
    const int kind = below(10);
    // The larger games give the optimizer something to do.
    const bool isLarge = below(3) == 0;
    columns = isLarge ? 3 + below(2) : 1 + below(3);
    rows = isLarge ? 3 : 1 + below(3);
    game.numCells = columns * rows;
    if (kind < 2) {
      game.goals[0] = {hexSide(true)};
      game.dual = {hexSide(false)};
    } else {
      for (int terms = below(6) == 0 ? 2 : 1; terms > 0; --terms)
        game.goals[0].push_back(anyTerm());
    }
    if (kind >= 7)
      game.goals[1] = below(3) == 0 ? game.goals[0] : std::vector{anyTerm()};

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

  Graph anyGraph() {
    Graph graph(game.numCells);
    const bool isDirected = below(4) == 0;
    for (int count = below(2 * game.numCells + 2); count > 0; --count) {
      const int a = below(game.numCells);
      const int b = below(game.numCells);
      graph[a] |= 1U << b;
      graph[b] |= isDirected ? 0 : 1U << a;
    }
    return graph;
  }

  Term anyTerm() {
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

Game randomGame(uint32_t seed) { return Generator(seed).generate(); }

std::vector<Game> smallerGames(const Game &game) {
  std::vector<Game> smaller;
  auto dropEach = [&](auto listOf) {
    Game copy = game;
    for (size_t index = 0; index < listOf(copy).size(); ++index) {
      auto &list = listOf(smaller.emplace_back(game));
      list.erase(list.begin() + index);
    }
  };
  dropEach([](Game & g) -> auto & { return g.schedule; });
  dropEach([](Game & g) -> auto & { return g.dual; });
  if (game.firstMoves != 0)
    smaller.emplace_back(game).firstMoves = 0;
  // A dual holds only as long as Black's goal stays as it is.
  for (int player = game.dual.empty() ? 0 : 1; player < 2; ++player) {
    dropEach([&](Game & g) -> auto & { return g.goals[player]; });
    for (size_t term = 0; term < game.goals[player].size(); ++term) {
      dropEach([&](Game & g) -> auto & { return g.goals[player][term].sets; });
      dropEach([&](Game & g) -> auto & { return g.goals[player][term].patterns; });
      const std::vector<Graph> &graphs = game.goals[player][term].graphs;
      for (size_t graph = 0; graph < graphs.size(); ++graph)
        for (int cell = 0; cell < game.numCells; ++cell)
          if (graphs[graph][cell] != 0)
            smaller.emplace_back(game).goals[player][term].graphs[graph][cell] = 0;
    }
  }
  return smaller;
}

} // namespace tiny
