// A no-win holds once Black cannot win in the moves left, even if White helps him.
#include "Certificate/Horizon.h"

#include "Certificate/Goals.h"

namespace gamec::checking {

using rulebook::Action;
using rulebook::Content;
using rulebook::Contents;
using rulebook::NoMove;

static constexpr Content everyContent[] = {Content::Free, Content::Own, Content::Other};

Horizon::Horizon(const Umpire &umpire, Verdict verdict, size_t depth)
    : umpire(umpire), verdict(verdict), depth(depth), blackMovesFrom(depth + 1),
      futures(umpire.start().board.size(), {Contents::Free, Contents::Own, Contents::Other}) {
  for (size_t time = depth; time-- > 0;)
    blackMovesFrom[time] = blackMovesFrom[time + 1] + (umpire.moverAt(time) == Player::Black);
  study(Player::Black);
  study(Player::White);
  // What is two changes away is in reach too. With three contents, nothing is further.
  for (auto &future : futures)
    for (Contents &reached : future)
      for (Content via : everyContent)
        if (has(reached, via))
          reached = reached | future[static_cast<size_t>(via)];
}

void Horizon::study(Player player) {
  Changes &most = mostChanges[static_cast<size_t>(player)];
  for (const Action &action : umpire.roleOf(player).actions) {
    Changes made{0, 0, 0, action.effect.size()};
    for (rulebook::Change change : action.effect) {
      ++made[static_cast<size_t>(change.content)];
      const auto test = llvm::partition_point(
          action.condition, [&](rulebook::Test each) { return each.cell < change.cell; });
      const bool isTested = test != action.condition.end() && test->cell == change.cell;
      for (Content before : everyContent) {
        Contents &future = futures[indexOf(change.cell)][static_cast<size_t>(before)];
        if (!isTested || has(test->allowed, before))
          future = future | only(change.content);
      }
    }
    for (size_t content = 0; content < most.size(); ++content)
      most[content] = std::max(most[content], made[content]);
  }
}

size_t Horizon::movesLeft(Player player, const Position &position) const {
  const size_t black = blackMovesFrom[position.time];
  return player == Player::Black ? black : depth - position.time - black;
}

size_t Horizon::changesLeft(size_t content, const Position &position) const {
  return movesLeft(Player::Black, position) * mostChanges[0][content] +
         movesLeft(Player::White, position) * mostChanges[1][content];
}

bool Horizon::mayBeMet(const rulebook::Case &one, Player player, const Position &position) const {
  auto futureOf = [&](Cell cell) {
    return futures[indexOf(cell)][static_cast<size_t>(position.board[indexOf(cell)])];
  };
  Changes needed{};
  for (rulebook::Test test : one.condition) {
    if (position.allows(test))
      continue;
    const Contents ways = test.allowed & futureOf(test.cell);
    if (ways == Contents::None)
      return false;
    ++needed[anyContent];
    for (Content content : everyContent)
      needed[static_cast<size_t>(content)] += ways == only(content) ? 1 : 0;
  }
  for (size_t content = 0; content < needed.size(); ++content)
    if (needed[content] > changesLeft(content, position))
      return false;
  if (!one.goal)
    return true;
  CellSet ownable(futures.size());
  for (Cell cell : IdRange<Cell>(futures.size()))
    if (has(futureOf(cell), stoneOf(player)))
      ownable.insert(cell);
  return isMet(*one.goal, ownable);
}

/// A change spoils at most one of the possible actions that test different cells.
bool Horizon::mayGetStuck(Player player, const Position &position) const {
  CellSet tested(futures.size());
  auto isTested = [&](rulebook::Test test) { return tested.contains(test.cell); };
  size_t spare = 0;
  for (const Action &action : umpire.roleOf(player).actions) {
    if (!position.meets(action.condition) || llvm::any_of(action.condition, isTested))
      continue;
    ++spare;
    for (rulebook::Test test : action.condition)
      tested.insert(test.cell);
  }
  return spare <= changesLeft(anyContent, position);
}

bool Horizon::mayHelpBlack(Player player, const Position &position) const {
  const rulebook::Role &role = umpire.roleOf(player);
  if (movesLeft(player, position) > 0)
    for (const rulebook::Ending &ending : role.endings)
      if (outcomeOf(ending.result, player) == rulebook::Outcome::BlackWins)
        for (const rulebook::Case &one : ending.cases)
          if (mayBeMet(one, player, position))
            return true;
  const bool beingStuckHelps = player == Player::Black
                                   ? role.noMove == NoMove::Wins
                                   : role.noMove == NoMove::Loses || role.noMove == NoMove::Resigns;
  return beingStuckHelps && mayGetStuck(player, position);
}

bool Horizon::isSettled(const Position &position) const {
  const bool blackHasWon = position.outcome == rulebook::Outcome::BlackWins;
  if (verdict == Verdict::Win)
    return blackHasWon;
  if (position.outcome || position.time == depth)
    return !blackHasWon;
  return !mayHelpBlack(Player::Black, position) && !mayHelpBlack(Player::White, position);
}

} // namespace gamec::checking
