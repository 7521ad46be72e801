#include "TinyGame.h"

#include <algorithm>
#include <unordered_map>

namespace tiny {

static bool hasPath(const Term &term, Mask within, int numCells) {
  Mask reached = term.sources & within;
  for (int round = 0; round < numCells; ++round)
    for (int cell = 0; cell < numCells; ++cell)
      if (reached >> cell & 1)
        reached |= term.graphs[0][cell] & within;
  return (reached & term.targets) != 0;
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

bool isMet(const std::vector<Term> &goal, Mask owned, int numCells) {
  std::vector<int> cells;
  for (const Term &term : goal) {
    for (Mask set : term.sets)
      if ((set & ~owned) == 0)
        return true;
    for (const std::vector<Link> &pattern : term.patterns)
      if (canPlace(term, pattern, cells, owned))
        return true;
    if ((term.kind == Term::Path && hasPath(term, owned, numCells)) ||
        (term.kind == Term::Cut && !hasPath(term, ~owned, numCells)))
      return true;
  }
  return false;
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
