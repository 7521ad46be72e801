#include "Encode/Goals/GoalBuilder.h"

namespace gamec {

void GoalBuilder::requireMet(const Goal &goal) {
  chooseAmong(goal.size(), "goal", [&](size_t index) {
    std::visit([&](const auto &term) { stateMet(term); }, goal[index]);
  });
}

void GoalBuilder::requireBlocked(const Goal &goal) {
  for (const GoalTerm &term : goal)
    std::visit([&](const auto &kind) { stateBlocked(kind); }, term);
}

void GoalBuilder::chooseAmong(size_t count, StringRef name, function_ref<void(size_t)> add,
                              size_t needed) {
  if (count == needed) {
    for (size_t index = 0; index < count; ++index)
      add(index);
    return;
  }
  // All are declared first: an alternative may bring universal variables.
  std::vector<Expr> chosen;
  for (size_t index = 0; index < count; ++index)
    chosen.push_back(play.value(play.declare(name + Twine(index), Sort::Bool)));
  require(atLeast(needed, chosen));
  const std::optional<Expr> outer = notChosen;
  for (size_t index = 0; index < count; ++index) {
    notChosen = play.negate(chosen[index]);
    add(index);
  }
  notChosen = outer;
}

void GoalBuilder::require(Expr expr) {
  play.require(notChosen ? play.any({*notChosen, expr}) : expr);
}

Expr GoalBuilder::isOwned(Term cell) {
  if (cell.kind != Term::Kind::Constant)
    return side.has(cell);
  std::optional<Expr> &atom = atoms[Cell{cell.index}];
  if (!atom)
    atom = side.has(cell);
  return *atom;
}

std::vector<Var> GoalBuilder::declareWitnesses(StringRef name, size_t count, Sort sort) {
  std::vector<Var> witnesses;
  for (size_t index = 0; index < count; ++index) {
    const Var variable = witnesses.emplace_back(play.declare(name + Twine(index), sort));
    if (sort == Sort::Cell)
      require(isOwned(variable));
    else
      play.require(play.each(play.everywhere(), play.any({play.negate(play.at(variable, thisCell)),
                                                          isOwned(thisCell)})));
  }
  return witnesses;
}

} // namespace gamec
