#include "LemmaGames.h"

#include <algorithm>
#include <bitset>

namespace tiny {
namespace {

Mask allOf(int numCells) { return (1U << numCells) - 1; }

void joinAll(Graph &graph, Mask cells) {
  for (size_t cell = 0; cell < graph.size(); ++cell)
    if (cells >> cell & 1)
      graph[cell] |= cells & ~(1U << cell);
}

Game gameOn(const Graph &graph, const std::vector<Mask> &regions, bool isPath) {
  Game game;
  game.numCells = static_cast<int>(graph.size());
  Term &term = game.goals[0].emplace_back();
  term.kind = isPath ? Term::Path : Term::Group;
  term.graphs = {graph};
  term.sets = regions;
  term.count = static_cast<int>(regions.size());
  term.sources = regions[0];
  term.targets = regions[1];
  return game;
}

void playToTheEnd(Game &game, int first) {
  game.schedule.resize(game.numCells - std::bitset<32>(game.stones[0] | game.stones[1]).count());
  for (size_t time = 0; time < game.schedule.size(); ++time)
    game.schedule[time] = static_cast<int>((first + time) % 2);
}

} // namespace

Mask LemmaGames::someOf(Mask cells, int odds) {
  for (Mask cell = 1; cell <= cells; cell *= 2)
    if (below(odds) != 0)
      cells &= ~cell;
  return cells;
}

Game LemmaGames::connection() {
  Graph graph(4 + below(4));
  const int numCells = static_cast<int>(graph.size());
  for (int count = numCells + below(numCells); count > 0; --count) {
    const Mask cell = 1U << below(numCells);
    joinAll(graph, cell | 1U << below(numCells));
  }
  const bool isPath = below(2) == 0;
  if (isPath)
    graph[0] |= someOf(allOf(numCells) & ~1U, 4);
  std::vector<Mask> regions(isPath ? 2 : 2 + below(3));
  for (Mask &region : regions)
    region = someOf(allOf(numCells), 3);
  Game game = gameOn(graph, regions, isPath);
  game.goals[0][0].count -= regions.size() > 2 ? below(2) : 0;
  return game;
}

Game LemmaGames::planar(std::vector<std::vector<int>> &walks) {
  const int rim = 4 + below(3);
  Graph graph(rim + below(3));
  std::vector<std::vector<int>> faces(1);
  for (int cell = rim; cell-- > 0;)
    faces[0].push_back(cell);
  // Each inner cell splits a face in two.
  for (int cell = rim; cell < static_cast<int>(graph.size()); ++cell) {
    std::vector<int> &face = faces[below(faces.size())];
    std::rotate(face.begin(), face.begin() + below(face.size()), face.end());
    const int split = 1 + below(face.size() - 1);
    std::vector<int> other(face.begin() + split, face.end());
    other.insert(other.end(), {face[0], cell});
    face.resize(split + 1);
    face.push_back(cell);
    faces.push_back(other);
  }
  for (const std::vector<int> &face : faces)
    for (size_t place = 0; place < face.size(); ++place)
      joinAll(graph, 1U << face[place] | 1U << face[(place + 1) % face.size()]);

  std::vector<int> corners(below(2) == 0 ? 4 : 6);
  std::generate(corners.begin() + 1, corners.end(), [&] { return below(rim + 1); });
  corners.push_back(rim);
  std::sort(corners.begin(), corners.end());
  std::vector<Mask> regions(corners.size() / 2);
  for (size_t arc = 0; arc + 1 < corners.size(); ++arc) {
    walks.emplace_back();
    for (int place = corners[arc]; place <= corners[arc + 1]; ++place) {
      walks.back().push_back(place % rim);
      regions[arc / 2] |= arc % 2 == 0 ? 1U << place % rim : 0;
    }
  }
  walks.insert(walks.end(), faces.begin(), faces.end());
  return gameOn(graph, regions, regions.size() == 2 && below(2) == 0);
}

Game LemmaGames::switching() {
  Graph graph(3 + below(8));
  std::vector<Mask> hubs(2 + below(5));
  for (size_t cell = 0; cell < graph.size(); ++cell)
    for (int end = 0; end < 2; ++end)
      hubs[below(hubs.size())] |= 1U << cell;
  const int kind = below(3);
  if (kind == 0) {
    hubs[0] &= ~hubs[1];
    for (size_t hub = 2; hub < hubs.size(); ++hub)
      joinAll(graph, hubs[hub]);
  } else {
    for (Mask hub : hubs)
      joinAll(graph, hub);
  }
  hubs.resize(kind == 2 ? hubs.size() : 2);
  return gameOn(graph, hubs, kind != 2 && below(4) != 0);
}

Game LemmaGames::listed() {
  Game game;
  game.numCells = 4 + below(5);
  const bool needsEach = below(2) == 0;
  Term &term = game.goals[0].emplace_back();
  term.kind = needsEach ? Term::AtLeast : Term::Sets;
  term.count = 2 + below(3);
  for (int count = 0; count < term.count; ++count) {
    const Mask set = someOf(allOf(game.numCells), 2);
    term.sets.push_back(set);
    Term &anyOne = term.parts.emplace_back(1).front();
    for (Mask cell = 1; cell <= set; cell *= 2)
      if (set & cell)
        anyOne.sets.push_back(cell);
  }
  if (below(4) == 0)
    game.goals[1].emplace_back().sets = {someOf(allOf(game.numCells), 2)};
  return game;
}

Game LemmaGames::started(Game game) {
  const Mask all = allOf(game.numCells);
  game.stones[0] = someOf(all, 7);
  game.stones[1] = someOf(all & ~game.stones[0], 9);
  playToTheEnd(game, below(2));
  if (below(4) == 0)
    game.firstMoves = someOf(all & ~game.stones[0] & ~game.stones[1], 3);
  return game;
}

Game LemmaGames::changed(Game game) {
  Term &term = game.goals[0][0];
  const int cell = below(game.numCells);
  const Mask other = anyCell(game);
  const int player = below(2);
  const int first = game.schedule.empty() ? 0 : game.schedule[0];
  switch (below(7)) {
  case 0:
    game.stones[player] ^= other;
    game.stones[1 - player] &= ~other;
    game.firstMoves = 0;
    playToTheEnd(game, first);
    break;
  case 1:
    playToTheEnd(game, 1 - first);
    break;
  case 2:
    if (!game.schedule.empty() && player == 0)
      game.schedule[below(game.schedule.size())] ^= 1;
    else if (!game.schedule.empty())
      game.schedule.resize(1 + below(game.schedule.size()));
    break;
  case 3:
    game.firstMoves = other & ~game.stones[0] & ~game.stones[1];
    break;
  case 4:
    (player == 0 ? term.sources : term.targets) ^= other;
    term.sets[below(term.sets.size())] ^= other;
    break;
  default:
    for (Graph &graph : term.graphs) {
      for (int next = 0; next < game.numCells; ++next) {
        if (next != cell && below(3) == 0) {
          graph[cell] ^= 1U << next;
          graph[next] ^= term.kind == Term::Group || player == 0 ? 1U << cell : 0;
        }
      }
    }
  }
  return game;
}

} // namespace tiny
