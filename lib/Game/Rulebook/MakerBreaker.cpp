// If every move takes a free cell, the first stones stay. So the rules are compared with those of a
// positional game on the boards that have these stones.
#include "Game/Rulebook/MakerBreaker.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Rulebook/Positional.h"

namespace gamec::rulebook {
namespace {

using Alternatives = std::vector<const Condition *>;

/// The boards that agree with what is known of each cell, as one player sees them.
class PartialBoard {
public:
  PartialBoard(const Game &game, Player viewer) {
    for (Cell cell : game.cells.ids())
      known.add(game.cells[cell].stone ? only(contentOf(game, cell, viewer)) : Contents::Any);
  }

  Contents allowedBy(Test test) const { return known[test.cell] & test.allowed; }

  bool mayMeet(const Condition &condition) const {
    return llvm::none_of(condition, [&](Test test) { return allowedBy(test) == Contents::None; });
  }

  /// Whether each of these boards that meets `given` meets one of the alternatives.
  bool implies(ArrayRef<Test> given, const Alternatives &alternatives) {
    std::vector<Test> before;
    for (Test test : given)
      before.push_back({test.cell, std::exchange(known[test.cell], allowedBy(test))});
    const bool isImplied = alwaysMeetsOne(alternatives);
    for (Test test : before)
      known[test.cell] = test.allowed;
    return isImplied;
  }

private:
  bool alwaysMeetsOne(const Alternatives &alternatives) {
    Alternatives left;
    std::optional<Test> split;
    for (const Condition *condition : alternatives) {
      if (!mayMeet(*condition))
        continue;
      const auto open =
          llvm::find_if(*condition, [&](Test test) { return allowedBy(test) != known[test.cell]; });
      if (open == condition->end())
        return true;
      split = split.value_or(*open);
      left.push_back(condition);
    }
    return split && implies(Test{split->cell, ~split->allowed}, left) && implies(*split, left);
  }

  IdVector<Cell, Contents> known;
};

/// The free cell that it takes, if that is all that it changes.
std::optional<Cell> soleCellTakenBy(const Action &action, const PartialBoard &board) {
  std::optional<Cell> taken;
  for (Change change : action.effect) {
    const Contents before =
        board.allowedBy({change.cell, allowedOn(action.condition, change.cell)});
    if (before == only(change.content))
      continue;
    if (taken || before != Contents::Free || change.content != Content::Own)
      return std::nullopt;
    taken = change.cell;
  }
  return taken;
}

bool takesAnyFreeCell(const Game &game, Player player) {
  PartialBoard board(game, player);
  IdVector<Cell, Alternatives> ways(game.numCells());
  for (const Action &action : game.rules->roleOf(player).actions) {
    if (!board.mayMeet(action.condition))
      continue;
    const std::optional<Cell> cell = soleCellTakenBy(action, board);
    if (!cell)
      return false;
    ways[*cell].push_back(&action.condition);
  }
  return llvm::all_of(game.freeCells(), [&](Cell cell) {
    return board.implies(Test{cell, Contents::Free}, ways[cell]);
  });
}

/// The case with only its tests for own stones. None if the ending is not always met then.
std::optional<Case> withOwnStonesOnly(const Case &one, const Ending &ending, PartialBoard &board) {
  Case relaxed{{}, one.goal};
  for (Test test : one.condition)
    if (board.allowedBy(test) == Contents::Own)
      relaxed.condition.push_back({test.cell, Contents::Own});
  if (relaxed.condition.size() == one.condition.size())
    return relaxed;
  Alternatives ways;
  for (const Case &other : ending.cases)
    if (!other.goal || (one.goal && areSame(*one.goal, *other.goal)))
      ways.push_back(&other.condition);
  return board.implies(relaxed.condition, ways) ? std::optional(relaxed) : std::nullopt;
}

} // namespace

std::optional<Goal> makersGoalOf(const Game &game) {
  if (!takesAnyFreeCell(game, Player::Black) || !takesAnyFreeCell(game, Player::White))
    return std::nullopt;
  PartialBoard board(game, Player::Black);
  std::vector<Ending> endings;
  for (const Ending &ending : game.rules->roleOf(Player::Black).endings) {
    endings.push_back({ending.result, {}});
    for (const Case &one : ending.cases) {
      if (!board.mayMeet(one.condition))
        continue;
      std::optional<Case> relaxed = withOwnStonesOnly(one, ending, board);
      if (!relaxed)
        return std::nullopt;
      endings.back().cases.push_back(std::move(*relaxed));
    }
  }
  return monotoneGoalOf(endings);
}

} // namespace gamec::rulebook
