#include "Elaborate/Gates.h"

#include "Game/Model/Cases.h"
#include "Game/Shapes.h"

namespace gamec::elab {

static bool isSymbolic(const GoalTerm &term) {
  return match(
      term, [](const SetsGoal &) { return false; }, [](const ShapeGoal &) { return false; },
      [](const AtLeastGoal &counted) {
        return llvm::any_of(counted.parts, [](const Goal &part) { return isSymbolic(part); });
      },
      [](const PathGoal &) { return true; }, [](const CutGoal &) { return true; },
      [](const GroupGoal &) { return true; }, [](const BlockingGoal &) { return true; });
}

bool isSymbolic(const Goal &goal) {
  return llvm::any_of(goal, [](const GoalTerm &term) { return isSymbolic(term); });
}

Gate GateMaker::of(const Shared<GoalValue> &goal, Player owner, bool mayHaveGoals,
                   StringRef place) {
  std::tie(player, allowsGoals, where) = std::tie(owner, mayHaveGoals, place);
  return ofValue(goal, /*isMet=*/true);
}

Gate GateMaker::ofValue(const Shared<GoalValue> &goal, bool isMet) {
  if (const auto *test = std::get_if<CellTest>(&goal->tests))
    return ofTest(test->cells, seenBy(test->isByColor ? Player::Black : player, test->allowed),
                  isMet);
  auto make = [&] {
    const auto *combination = std::get_if<Combination>(&goal->tests);
    if (!combination)
      return ofGoal(goal->terms, isMet);
    const bool arePartsMet = isMet != combination->isNegated;
    return ofCount(combination->count, combination->parts.size(), arePartsMet,
                   [&](size_t index) { return ofValue(combination->parts[index], arePartsMet); });
  };
  if (goal.use_count() == 1)
    return make();
  const auto [entry, isNew] = made.try_emplace({goal, player, isMet, allowsGoals});
  return isNew ? entry->second = make() : entry->second;
}

Gate GateMaker::ofTest(ArrayRef<Cell> cells, Values allowed, bool isMet) {
  return ofCount(cells.size(), cells.size(), isMet, [&](size_t index) {
    return gates.test({variableOf(cells[index]), isMet ? allowed : anyContent.without(allowed)});
  });
}

Gate GateMaker::ofGoal(const Goal &goal, bool isMet) {
  return ofCount(1, goal.size(), isMet, [&](size_t index) { return ofTerm(goal[index], isMet); });
}

Gate GateMaker::ofSets(const Lists<Cell> &sets, bool isMet) {
  return ofCount(1, sets.size(), isMet,
                 [&](size_t index) { return ofTest(sets[index], stoneOf(player), isMet); });
}

Gate GateMaker::ofTerm(const GoalTerm &term, bool isMet) {
  if (isSymbolic(term))
    return asGoal(term, isMet);
  if (const auto *listed = std::get_if<SetsGoal>(&term))
    return ofSets(listed->sets, isMet);
  if (const auto *counted = std::get_if<AtLeastGoal>(&term))
    return ofCount(counted->count, counted->parts.size(), isMet,
                   [&](size_t index) { return ofGoal(counted->parts[index], isMet); });
  const std::optional<Lists<Cell>> sets = placementsOf(std::get<ShapeGoal>(term));
  return sets ? ofSets(*sets, isMet) : asGoal(term, isMet);
}

Gate GateMaker::asGoal(const GoalTerm &term, bool isMet) {
  if (!isMet || !allowsGoals)
    fail(where, describeSizeLimit());
  eval.budget.spend(storageOf(term), where);
  return gates.goal(player, {term});
}

/// Fewer than k of n parts are met when n - k + 1 of them are not. `part` has the same `isMet`.
Gate GateMaker::ofCount(size_t count, size_t numParts, bool isMet,
                        function_ref<Gate(size_t)> part) {
  eval.budget.spend(1 + numParts, where);
  SmallVector<Gate> inputs;
  for (size_t index = 0; index < numParts; ++index)
    inputs.push_back(part(index));
  return gates.atLeast(isMet ? count : numParts + 1 - count, inputs);
}

/// None if they are too many.
std::optional<Lists<Cell>> GateMaker::placementsOf(const ShapeGoal &shape) {
  constexpr uint64_t allowance = limits::rulebookSize / 4;
  uint64_t left = allowance;
  Lists<Cell> sets;
  auto addSet = [&](ArrayRef<Cell> points) {
    CellList cells(points.begin(), points.end());
    normalize(cells);
    sets.add(cells);
    left -= std::min<uint64_t>(left, cells.size());
    return left > 0;
  };
  const CellSet board = CellSet::all(eval.board.size());
  const bool isComplete = llvm::all_of(shape.patterns, [&](const Pattern &pattern) {
    return forEachPlacement(shape, pattern, board, left, addSet);
  });
  eval.budget.spend(allowance - left, where);
  return isComplete ? std::optional(std::move(sets)) : std::nullopt;
}

} // namespace gamec::elab
