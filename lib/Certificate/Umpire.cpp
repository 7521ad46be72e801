#include "Certificate/Umpire.h"

#include "Certificate/Goals.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringMap.h"

namespace gamec::checking {

using rulebook::Action;
using rulebook::Case;
using rulebook::Change;
using rulebook::Content;
using rulebook::Ending;
using rulebook::NoMove;
using rulebook::Outcome;
using rulebook::Role;

std::string NamedMove::word() const {
  return rank > 1 || name.contains('/') ? (name + "/" + Twine(rank)).str() : name.str();
}

static void flipView(Role &role) {
  auto flipTests = [](rulebook::Condition &condition) {
    for (rulebook::Test &test : condition)
      test.allowed = flipped(test.allowed);
  };
  for (Action &action : role.actions) {
    flipTests(action.condition);
    for (Change &change : action.effect)
      change.content = flipped(change.content);
  }
  for (Ending &ending : role.endings)
    for (Case &one : ending.cases)
      flipTests(one.condition);
}

static bool listShapes(Role &role, size_t numCells) {
  for (Ending &ending : role.endings) {
    for (Case &one : ending.cases) {
      if (!one.goal)
        continue;
      one.goal = withoutShapes(*one.goal, CellSet::all(numCells));
      if (!one.goal)
        return false;
    }
  }
  return true;
}

static std::vector<std::pair<uint32_t, uint32_t>> findFirstAlike(const Role &role) {
  llvm::StringMap<uint32_t> first;
  std::vector<std::pair<uint32_t, uint32_t>> result;
  for (const Action &action : role.actions) {
    auto firstWith = [&](StringRef key) {
      return first.try_emplace(key, result.size()).first->second;
    };
    std::string whole = action.name;
    for (Change change : action.effect)
      whole += ' ' + std::to_string(3 * indexOf(change.cell) + static_cast<size_t>(change.content));
    result.emplace_back(firstWith(action.name), firstWith(whole + ' '));
  }
  return result;
}

std::optional<Umpire> Umpire::of(const Game &game) {
  Umpire umpire(game);
  flipView(umpire.rules.roleOf(Player::White));
  for (size_t player : {0, 1}) {
    if (!listShapes(umpire.rules.roles[player], game.numCells()))
      return std::nullopt;
    umpire.firstAlike[player] = findFirstAlike(umpire.rules.roles[player]);
  }
  return umpire;
}

Position Umpire::start() const {
  Position position;
  for (const CellInfo &cell : game.cells)
    position.board.push_back(cell.stone ? stoneOf(*cell.stone) : Content::Free);
  position.outcome = rules.outcome || game.firstMoves ? rules.outcome : judgeIfStuck(position);
  return position;
}

std::vector<NamedMove> Umpire::movesIn(const Position &position) const {
  const Player mover = moverAt(position.time);
  const Role &role = roleOf(mover);
  const bool isRestricted = position.time == 0 && game.firstMoves;
  auto isListed = [&](size_t index) {
    return std::binary_search(game.firstMoves->begin(), game.firstMoves->end(),
                              static_cast<Cell>(index));
  };
  llvm::SmallDenseSet<uint32_t, 64> effects;
  llvm::SmallDenseMap<uint32_t, unsigned, 64> ranks;
  std::vector<NamedMove> moves;
  for (size_t index = 0; index < role.actions.size(); ++index) {
    const auto [name, effect] = firstAlike[static_cast<size_t>(mover)][index];
    if (!position.meets(role.actions[index].condition) || !effects.insert(effect).second)
      continue;
    const unsigned rank = ++ranks[name];
    if (!isRestricted || isListed(index))
      moves.push_back({index, role.actions[index].name, rank});
  }
  if (isRestricted ? isListed(passIndex(role)) : moves.empty() && role.noMove == NoMove::Passes) {
    unsigned rank = 1;
    for (const NamedMove &move : moves)
      rank = move.name == "pass" ? move.rank + 1 : rank;
    moves.push_back({passIndex(role), "pass", rank});
  }
  if (moves.empty())
    moves.push_back({resignIndex(role), "resign", 1});
  return moves;
}

Position Umpire::after(Position position, size_t move) const {
  const Player mover = moverAt(position.time++);
  const Role &role = roleOf(mover);
  if (move < role.actions.size())
    for (Change change : role.actions[move].effect)
      position.board[indexOf(change.cell)] = change.content;
  position.outcome =
      move == resignIndex(role) ? rulebook::winFor(opponentOf(mover)) : judge(position, mover);
  if (!position.outcome)
    position.outcome = judgeIfStuck(position);
  return position;
}

std::optional<Outcome> Umpire::judge(const Position &position, Player player) const {
  auto stones = [&] {
    CellSet owned(game.numCells());
    for (Cell cell : game.cells.ids())
      if (position.board[indexOf(cell)] == stoneOf(player))
        owned.insert(cell);
    return owned;
  };
  for (const Ending &ending : roleOf(player).endings)
    for (const Case &one : ending.cases)
      if (position.meets(one.condition) && (!one.goal || isMet(*one.goal, stones())))
        return outcomeOf(ending.result, player);
  return std::nullopt;
}

std::optional<Outcome> Umpire::judgeIfStuck(const Position &position) const {
  const Player mover = moverAt(position.time);
  const Role &role = roleOf(mover);
  auto isPossible = [&](const Action &action) { return position.meets(action.condition); };
  if (role.noMove == NoMove::Passes || role.noMove == NoMove::Resigns ||
      llvm::any_of(role.actions, isPossible))
    return std::nullopt;
  if (role.noMove == NoMove::Draws)
    return Outcome::Draw;
  return rulebook::winFor(role.noMove == NoMove::Wins ? mover : opponentOf(mover));
}

} // namespace gamec::checking
