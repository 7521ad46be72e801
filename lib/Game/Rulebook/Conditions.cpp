#include "Game/Rulebook/Conditions.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::rulebook {

std::optional<Condition> conjoin(std::vector<Test> tests) {
  llvm::sort(tests, [](Test a, Test b) { return a.cell < b.cell; });
  Condition condition;
  for (Test test : tests) {
    if (!condition.empty() && condition.back().cell == test.cell)
      condition.back().allowed = condition.back().allowed & test.allowed;
    else if (test.allowed != Contents::Any)
      condition.push_back(test);
    if (!condition.empty() && condition.back().allowed == Contents::None)
      return std::nullopt;
  }
  return condition;
}

Contents allowedOn(const Condition &condition, Cell cell) {
  const auto found = llvm::partition_point(condition, [&](Test test) { return test.cell < cell; });
  return found != condition.end() && found->cell == cell ? found->allowed : Contents::Any;
}

Content contentOf(const Game &game, Cell cell, Player viewer) {
  const std::optional<Player> stone = game.cells[cell].stone;
  return !stone ? Content::Free : stone == viewer ? Content::Own : Content::Other;
}

StringRef nameOf(Contents contents) {
  constexpr StringRef names[] = {"none",  "free",    "own",   "not-other",
                                 "other", "not-own", "taken", "any"};
  return names[static_cast<size_t>(contents)];
}

const Action &actionOf(const Role &role, Cell move) {
  static const Action pass{"pass", {}, {}};
  return indexOf(move) < role.actions.size() ? role.actions[indexOf(move)] : pass;
}

bool winsByNoMove(const Game &game, size_t time) {
  const Player mover = game.rules->turns.moverAt(time);
  const NoMove noMove = game.rules->roleOf(mover).noMove;
  if (mover == Player::Black)
    return noMove == NoMove::Wins;
  return noMove == NoMove::Loses || (noMove == NoMove::Resigns && time < game.depth());
}

size_t sizeOf(const Role &role) {
  size_t size = 0;
  for (const Action &action : role.actions)
    size += 1 + action.condition.size() + action.effect.size();
  for (const Ending &ending : role.endings)
    for (const Case &one : ending.cases)
      size += 1 + one.condition.size();
  return size;
}

Action placementOn(const Game &game, Cell cell) {
  return {game.cells[cell].name, {{cell, Contents::Free}}, {{cell, Content::Own}}};
}

std::optional<Cell> placementOf(const Action &action) {
  if (action.effect.size() != 1 || action.effect[0].content != Content::Own)
    return std::nullopt;
  const Cell cell = action.effect[0].cell;
  return action.condition == Condition{{cell, Contents::Free}} ? std::optional(cell) : std::nullopt;
}

std::string nameOfEffect(const Game &game, ArrayRef<Change> effect) {
  SmallVector<StringRef> names;
  for (Content content : {Content::Free, Content::Own, Content::Other})
    for (Change change : effect)
      if (change.content == content)
        names.push_back(game.cells[change.cell].name);
  return names.empty() ? "pass" : llvm::join(names, "-");
}

std::vector<Case> casesOf(const Goal &goal) {
  std::vector<Case> cases;
  Goal rest;
  for (const GoalTerm &term : goal) {
    const auto *listed = std::get_if<SetsGoal>(&term);
    if (!listed) {
      rest.push_back(term);
      continue;
    }
    for (ArrayRef<Cell> set : listed->sets) {
      Condition &condition = cases.emplace_back().condition;
      for (Cell cell : set)
        condition.push_back({cell, Contents::Own});
    }
  }
  if (!rest.empty())
    cases.push_back({{}, std::move(rest)});
  return cases;
}

} // namespace gamec::rulebook
