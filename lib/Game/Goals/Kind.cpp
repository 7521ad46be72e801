#include "Game/Goals/Kind.h"

namespace gamec {

KindFacts factsOf(const GoalTerm &term) {
  return withKind(term, [](const auto &kind, const auto &) { return kind.facts(); });
}

ArrayRef<Goal> partsOf(const GoalTerm &term) {
  return withKind(term, [](const auto &kind, const auto &data) { return kind.parts(data); });
}

bool hasTermWhere(const Goal &goal, function_ref<bool(const GoalTerm &)> test) {
  return llvm::any_of(goal, [&](const GoalTerm &term) {
    return test(term) ||
           llvm::any_of(partsOf(term), [&](const Goal &part) { return hasTermWhere(part, test); });
  });
}

bool listShapes(Goal &goal, const CellSet &owned, const ExpansionLimits &limits) {
  for (GoalTerm &term : goal) {
    if (std::holds_alternative<ShapeGoal>(term)) {
      std::optional<Lists<Cell>> sets = minimalWinningSets({term}, owned, limits);
      if (!sets)
        return false;
      term = SetsGoal{std::move(*sets)};
    }
    for (const Goal &part : partsOf(term))
      if (!listShapes(const_cast<Goal &>(part), owned, limits))
        return false;
  }
  return true;
}

bool holds(const GoalTerm &term, const CellSet &owned) {
  return withKind(term,
                  [&](const auto &kind, const auto &data) { return kind.holds(data, owned); });
}

CellSet usefulCells(const GoalTerm &term, const CellSet &owned, size_t maxSize) {
  return withKind(term, [&](const auto &kind, const auto &data) {
    return kind.usefulCells(data, owned, maxSize);
  });
}

bool addBlocks(const Goal &goal, Blocks &blocks) {
  return llvm::all_of(goal, [&](const GoalTerm &term) {
    return withKind(
        term, [&](const auto &kind, const auto &data) { return kind.addBlocks(data, blocks); });
  });
}

std::string summaryOf(const GoalTerm &term) {
  return withKind(term, [](const auto &kind, const auto &data) { return kind.summary(data); });
}

bool areSame(const GoalTerm &a, const GoalTerm &b) {
  return withKind(a, [&](const auto &kind, const auto &data) {
    const auto *other = std::get_if<std::decay_t<decltype(data)>>(&b);
    return other && kind.areSame(data, *other);
  });
}

bool areSame(const Goal &a, const Goal &b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](const GoalTerm &x, const GoalTerm &y) { return areSame(x, y); });
}

uint64_t storageOf(const Relation &relation) {
  constexpr uint64_t overhead = 64;
  return overhead + relation.numCells() + relation.numEdges();
}

uint64_t storageOf(const GoalTerm &term) {
  uint64_t size =
      withKind(term, [](const auto &kind, const auto &data) { return kind.storage(data); });
  for (const Goal &part : partsOf(term))
    for (const GoalTerm &inner : part)
      size += sizeof(GoalTerm) / 4 + storageOf(inner);
  return size;
}

} // namespace gamec
