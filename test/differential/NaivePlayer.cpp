#include "TinyGame.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace tiny {

static Mask reachedFrom(Mask starts, const Graph &graph, Mask within) {
  Mask reached = starts & within;
  for (Mask before = 0; std::exchange(before, reached) != reached;)
    for (size_t cell = 0; cell < graph.size(); ++cell)
      if (reached >> cell & 1)
        reached |= graph[cell] & within;
  return reached;
}

static bool hasPath(const Term &term, Mask within) {
  return (reachedFrom(term.sources, term.graphs[0], within) & term.targets) != 0;
}

static bool hasGroup(const Term &term, Mask owned, int numCells) {
  for (int cell = 0; cell < numCells; ++cell) {
    const Mask group = reachedFrom(1U << cell, term.graphs[0], owned);
    if (std::count_if(term.sets.begin(), term.sets.end(),
                      [&](Mask region) { return (region & group) != 0; }) >= term.count)
      return true;
  }
  return false;
}

static bool canPlace(const Term &term, const std::vector<Link> &pattern, std::vector<int> &cells,
                     Mask left) {
  bool isComplete = true;
  for (const Link &link : pattern) {
    if (std::max(link.from, link.to) >= static_cast<int>(cells.size()))
      isComplete = false;
    else if (!(term.graphs[link.relation][cells[link.from]] >> cells[link.to] & 1))
      return false;
  }
  for (int cell = 0; !isComplete && left >> cell != 0; ++cell) {
    cells.push_back(cell);
    isComplete = (left >> cell & 1) && canPlace(term, pattern, cells, left & ~(1U << cell));
    cells.pop_back();
  }
  return isComplete;
}

static bool isMet(const Term &term, Mask owned, int numCells) {
  std::vector<int> cells;
  switch (term.kind) {
  case Term::Sets:
    return std::any_of(term.sets.begin(), term.sets.end(),
                       [&](Mask set) { return (set & ~owned) == 0; });
  case Term::Path:
    return hasPath(term, owned);
  case Term::Cut:
    return !hasPath(term, ~owned);
  case Term::Shape:
    return std::any_of(term.patterns.begin(), term.patterns.end(),
                       [&](const auto &pattern) { return canPlace(term, pattern, cells, owned); });
  case Term::Group:
    return hasGroup(term, owned, numCells);
  case Term::AtLeast:
    return std::count_if(term.parts.begin(), term.parts.end(), [&](const auto &part) {
             return isMet(part, owned, numCells);
           }) >= term.count;
  case Term::Blocking:
    break;
  }
  return !isMet(term.parts[0], ((1U << numCells) - 1) & ~owned, numCells);
}

bool isMet(const std::vector<Term> &goal, Mask owned, int numCells) {
  return std::any_of(goal.begin(), goal.end(),
                     [&](const Term &term) { return isMet(term, owned, numCells); });
}

bool isDualTrue(const Game &game) {
  const Mask all = (1U << game.numCells) - 1;
  for (Mask black = 0; black <= all; ++black)
    if ((black & (game.stones[0] | game.stones[1])) == game.stones[0] &&
        isMet(game.goals[0], black, game.numCells) == isMet(game.dual, all & ~black, game.numCells))
      return false;
  return true;
}

Game withRolesSwapped(Game game) {
  if (game.goals[1].empty()) {
    Term &blocking = game.goals[1].emplace_back();
    blocking.kind = Term::Blocking;
    blocking.parts.push_back(std::exchange(game.goals[0], {}));
  }
  std::swap(game.goals[0], game.goals[1]);
  std::swap(game.stones[0], game.stones[1]);
  for (int &player : game.schedule)
    player = 1 - player;
  game.dual.clear();
  return game;
}

namespace {

struct NaivePlayer {
  const Game &game;
  std::unordered_map<uint64_t, bool> known;

  Answer answer(Mask black, Mask white, size_t time) {
    if (isMet(game.goals[1], white, game.numCells))
      return {false, 0};
    if (isMet(game.goals[0], black, game.numCells))
      return {true, 0};
    Mask moves = ((1U << game.numCells) - 1) & ~black & ~white;
    if (time == 0 && game.firstMoves != 0)
      moves = game.firstMoves;
    if (time == game.schedule.size() || moves == 0)
      return {false, 0};

    const bool isBlack = game.schedule[time] == 0;
    Mask winning = 0;
    for (Mask move = 1; move <= moves; move *= 2) {
      if ((moves & move) == 0)
        continue;
      const bool won = wins(black | (isBlack ? move : 0), white | (isBlack ? 0 : move), time + 1);
      winning |= won ? move : 0;
      if (won == isBlack && time > 0)
        return {won, 0};
    }
    return isBlack ? Answer{winning != 0, winning} : Answer{winning == moves, 0};
  }

  bool wins(Mask black, Mask white, size_t time) {
    const uint64_t key = uint64_t{black} << 32 | white;
    if (const auto found = known.find(key); found != known.end())
      return found->second;
    const bool result = answer(black, white, time).blackWins;
    return known[key] = result;
  }
};

} // namespace

Answer playOut(const Game &game) {
  return NaivePlayer{game, {}}.answer(game.stones[0], game.stones[1], 0);
}

} // namespace tiny
