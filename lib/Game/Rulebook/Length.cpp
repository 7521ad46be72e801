// Play must end if it uses something up: free cells, stones, or the room of pieces that never turn
// back.
#include "Game/Rulebook/Length.h"

#include "Game/Rulebook/Conditions.h"

namespace gamec::rulebook {
namespace {

constexpr size_t endless = SIZE_MAX / 4;
constexpr Player bothPlayers[] = {Player::Black, Player::White};

/// The cells of one sort, free or taken, as a stock that moves draw on.
class Stock {
public:
  Stock(const Game &game, Contents sort) : rules(*game.rules), sort(sort) {
    for (Cell cell : game.cells.ids())
      size += has(sort, contentOf(game, cell, Player::Black)) ? 1 : 0;
    for (Player player : bothPlayers) {
      std::vector<int64_t> &least = leastUse[static_cast<size_t>(player)];
      least.assign(size + 1, noAction);
      for (const Action &action : rules.roleOf(player).actions)
        if (const size_t needed = need(action); needed <= size)
          least[needed] = std::min(least[needed], use(action));
      for (size_t left = 1; left <= size; ++left)
        least[left] = std::min(least[left], least[left - 1]);
    }
  }

  /// The actions that both players can make together, whoever moves when.
  size_t mostActions() const {
    const int64_t least = std::min(leastUse[0].back(), leastUse[1].back());
    return least <= 0 ? endless : size / least;
  }

  /// The time by which a player has no action, if nobody passes.
  size_t timeToRunOut() const {
    const Turns &turns = rules.turns;
    for (size_t time = 0, left = size, lastUse = turns.opening.size();; ++time) {
      const int64_t least = leastUse[static_cast<size_t>(turns.moverAt(time))][left];
      if (least == noAction)
        return time;
      if (least < 0 || time > lastUse + turns.cycle.size())
        return endless;
      left -= least;
      if (least > 0)
        lastUse = std::max(lastUse, time);
    }
  }

private:
  static constexpr int64_t noAction = INT64_MAX;

  bool isSurelyIn(Contents allowed) const { return (allowed & ~sort) == Contents::None; }
  size_t need(const Action &action) const {
    return llvm::count_if(action.condition, [&](Test test) { return isSurelyIn(test.allowed); });
  }
  /// The least by which the action reduces the stock.
  int64_t use(const Action &action) const {
    int64_t total = 0;
    for (Change change : action.effect)
      total += (isSurelyIn(allowedOn(action.condition, change.cell)) ? 1 : 0) -
               (has(sort, change.content) ? 1 : 0);
    return total;
  }

  const Rulebook &rules;
  Contents sort;
  size_t size = 0;
  /// By player and by what is left: the least use among the actions that need no more.
  std::array<std::vector<int64_t>, 2> leastUse;
};

/// From where to where `action` takes one of the mover's stones, if it adds no other.
std::optional<Relation::Edge> stepOf(const Action &action) {
  std::optional<Cell> from;
  std::optional<Cell> to;
  for (Change change : action.effect) {
    if (change.content == Content::Own && std::exchange(to, change.cell))
      return std::nullopt;
    if (change.content != Content::Own && allowedOn(action.condition, change.cell) == Contents::Own)
      from = change.cell;
  }
  return from && to ? std::optional(Relation::Edge(*from, *to)) : std::nullopt;
}

/// The most steps from each cell. Empty if steps can go round in a circle.
IdVector<Cell, size_t> longestWalks(const Relation &steps) {
  const Relation back = steps.reversed();
  IdVector<Cell, size_t> lengths(steps.numCells());
  IdVector<Cell, size_t> unmeasured;
  CellList measured;
  for (Cell cell : steps.cells())
    if (unmeasured.emplace_back(steps[cell].size()) == 0)
      measured.push_back(cell);
  for (size_t next = 0; next < measured.size(); ++next) {
    for (Cell cell : back[measured[next]]) {
      lengths[cell] = std::max(lengths[cell], lengths[measured[next]] + 1);
      if (--unmeasured[cell] == 0)
        measured.push_back(cell);
    }
  }
  if (measured.size() < steps.numCells())
    lengths.clear();
  return lengths;
}

/// The actions that `player` can make, if each moves a piece that never turns back.
size_t mostSteps(const Game &game, Player player) {
  for (const Action &action : game.rules->roleOf(opponentOf(player)).actions)
    if (llvm::any_of(action.effect, [](Change change) { return change.content == Content::Other; }))
      return endless;
  std::vector<Relation::Edge> steps;
  for (const Action &action : game.rules->roleOf(player).actions) {
    const std::optional<Relation::Edge> step = stepOf(action);
    if (!step)
      return endless;
    steps.push_back(*step);
  }
  const IdVector<Cell, size_t> lengths = longestWalks(Relation(game.numCells(), steps));
  if (lengths.size() < game.numCells())
    return endless;
  size_t total = 0;
  for (Cell cell : game.stonesOf(player).list())
    total += lengths[cell];
  return total;
}

/// The time at which it is `player`'s turn after `count` of his moves.
size_t timeOfTurn(const Turns &turns, Player player, size_t count) {
  const size_t perCycle = llvm::count(turns.cycle, player);
  if (count == endless || perCycle == 0)
    return endless;
  const size_t wholeCycles = (count - std::min(count, turns.opening.size())) / perCycle;
  count -= wholeCycles * perCycle;
  size_t time = 0;
  while (turns.moverAt(time) != player || count-- > 0)
    ++time;
  return time + wholeCycles * turns.cycle.size();
}

size_t boundFromTheRules(const Game &game) {
  const Rulebook &rules = *game.rules;
  auto anybody = [&](NoMove noMove) {
    return llvm::any_of(rules.roles, [&](const Role &role) { return role.noMove == noMove; });
  };
  const Stock room(game, Contents::Free);
  const Stock stones(game, Contents::Taken);
  const size_t black = mostSteps(game, Player::Black);
  const size_t white = mostSteps(game, Player::White);
  const bool opensWithPass = game.firstMoves && indexOf(game.firstMoves->back()) ==
                                                    passIndex(rules.roleOf(rules.turns.moverAt(0)));
  if (anybody(NoMove::Passes) || opensWithPass) {
    // After a whole cycle of passes nothing changes any more.
    const size_t actions = std::min({room.mostActions(), stones.mostActions(), black + white});
    const size_t wait = anybody(NoMove::Passes) ? rules.turns.cycle.size() : 1;
    return actions >= endless ? endless : rules.turns.opening.size() + 1 + (actions + 1) * wait;
  }
  return std::min({room.timeToRunOut(), stones.timeToRunOut(),
                   timeOfTurn(rules.turns, Player::Black, black),
                   timeOfTurn(rules.turns, Player::White, white)}) +
         (anybody(NoMove::Resigns) ? 1 : 0);
}

} // namespace

std::optional<size_t> boundOnLength(const Game &game) {
  const size_t bound = game.rules->outcome ? 0 : boundFromTheRules(game);
  return bound < endless ? std::optional(bound) : std::nullopt;
}

} // namespace gamec::rulebook
