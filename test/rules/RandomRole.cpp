#include "RandomRole.h"

#include <algorithm>

namespace tiny::ruled {

static Literal near(int contents, int dx = 0, int dy = 0) {
  return {contents, {true, dx}, {true, dy}};
}

Literal RandomRole::fixed(int contents, int cell) const {
  return {contents, {false, cell % game.columns}, {false, cell / game.columns}};
}

std::vector<Action> RandomRole::placements() const {
  return {{Action::Place, "", {near(Free)}, {near(Own)}}};
}

std::vector<Action> RandomRole::drops() const {
  const Index column{true, 0};
  const Index floor{false, game.rows - 1};
  return {{Action::Column, "", {near(Free), near(Taken, 0, 1)}, {near(Own)}},
          {Action::Column, "", {{Free, column, floor}}, {{Own, column, floor}}}};
}

std::vector<Action> RandomRole::dropsInChains() {
  std::vector<int> tops(dice.between(2, 5), -1);
  std::vector<int> cells;
  for (int cell = 0; cell < game.numCells(); ++cell)
    cells.insert(cells.begin() + dice.below(cell + 1), cell);
  std::vector<Action> actions;
  for (int cell : cells) {
    const int chain = dice.below(tops.size());
    actions.push_back(
        {Action::Nothing, std::to_string(chain), {fixed(Free, cell)}, {fixed(Own, cell)}});
    if (tops[chain] >= 0)
      actions.back().condition.push_back(fixed(Taken, tops[chain]));
    tops[chain] = cell;
  }
  return actions;
}

std::vector<Action> RandomRole::dominoes() {
  std::vector<Action> actions;
  const int second = dice.oneOf({Own, Own, Own, Other});
  for (int count = dice.between(1, 2), dx = dice.below(2); count > 0; --count, dx = 1 - dx)
    actions.push_back({Action::Place,
                       dx == 0 ? "upright-" : "flat-",
                       {near(Free), near(Free, dx, 1 - dx)},
                       {near(Own), near(second, dx, 1 - dx)}});
  if (dice.oneIn(4))
    actions.push_back(placements()[0]);
  return actions;
}

std::vector<Action> RandomRole::pieces() {
  std::vector<Action> actions;
  const bool neverTurnBack = !dice.oneIn(3);
  for (int count = dice.between(2, 4); count > 0; --count) {
    const int dy = neverTurnBack ? 1 : dice.between(-1, 1);
    const int dx = dy == 0 ? dice.oneOf({-1, 1}) : dice.between(-1, 1);
    const int target = dice.oneOf<int>({Free, Free, Free | Other, Free | Other, Other, Any});
    Action step{Action::Place,
                "step" + std::to_string(count) + "-",
                {near(Own)},
                {near(dice.oneIn(10) ? Other : Free), near(Own, dx, dy)}};
    if (target != Any)
      step.condition.push_back(near(target, dx, dy));
    if (dice.oneIn(10)) {
      step.condition = {near(Own), near(Other, dx, dy), near(Free, 2 * dx, 2 * dy)};
      step.effect = {near(Free), near(Free, dx, dy), near(Own, 2 * dx, 2 * dy)};
    }
    actions.push_back(step);
  }
  if (dice.oneIn(6))
    actions.push_back({Action::Nothing, "stay", {near(Own)}, Literals(dice.below(2), near(Own))});
  if (dice.oneIn(8))
    actions.push_back(placements()[0]);
  return actions;
}

int RandomRole::anyTest() {
  return dice.oneIn(2) ? dice.oneOf({Free, Own}) : dice.between(1, Any - 1);
}

Literals RandomRole::anyLiterals(int count, bool isRegular) {
  const bool hasFixedColumn = !isRegular || dice.oneIn(8);
  const bool hasFixedRow = !isRegular || dice.oneIn(8);
  Literals literals;
  for (int index = 0; index < count; ++index) {
    const int reach = index > 0 || dice.oneIn(8) ? 1 : 0;
    const Literal next{
        anyTest(),
        {!hasFixedColumn, hasFixedColumn ? dice.below(game.columns) : dice.between(-reach, reach)},
        {!hasFixedRow, hasFixedRow ? dice.below(game.rows) : dice.between(-reach, reach)}};
    if (std::none_of(literals.begin(), literals.end(), [&](const Literal &seen) {
          return seen.x.value == next.x.value && seen.y.value == next.y.value;
        }))
      literals.push_back(next);
  }
  return literals;
}

std::vector<Action> RandomRole::anyActions(bool isRegular) {
  std::vector<Action> actions;
  const bool shareNames = dice.oneIn(3);
  for (int count = isRegular ? dice.between(1, 3) : dice.between(4, 11); count > 0; --count) {
    Action action{isRegular && !shareNames ? Action::Place : Action::Nothing,
                  "m" + std::to_string(shareNames ? dice.below(2) : count),
                  {},
                  {}};
    for (Literal literal : anyLiterals(dice.between(1, 3), isRegular)) {
      const bool isFirst = action.condition.empty() && action.effect.empty();
      if (isFirst && dice.oneIn(2))
        literal.contents = Free;
      if (!dice.oneIn(6))
        action.condition.push_back(literal);
      literal.contents = dice.oneOf({Own, Own, Own, Free, Other});
      if (isFirst ? !dice.oneIn(12) : dice.oneIn(2))
        action.effect.push_back(literal);
    }
    actions.push_back(action);
    // The same move on another condition.
    if (dice.oneIn(8)) {
      action.condition = anyLiterals(dice.between(1, 2), isRegular);
      actions.push_back(action);
    }
  }
  return actions;
}

std::vector<Case> RandomRole::lines(int contents, bool areExact) {
  const int length = std::min(dice.oneOf({2, 3, 3, game.numCells() > 15 ? 4 : 3}),
                              std::max(game.columns, game.rows) - (areExact ? 1 : 0));
  std::vector<Case> cases;
  for (const auto &[dx, dy] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
    if (dice.oneIn(5))
      continue;
    Literals &line = cases.emplace_back().condition;
    for (int step = 0; step < std::max(length, 1); ++step)
      line.push_back(near(contents, step * dx, step * dy));
    if (areExact)
      line.push_back(near(dice.oneOf<int>({Free | Other, Free, Other}), -dx, -dy));
  }
  return cases;
}

std::vector<Case> RandomRole::ownSets() {
  std::vector<Case> cases;
  const bool isRegular = dice.oneIn(3);
  for (int count = isRegular ? dice.between(1, 3) : dice.between(2, game.numCells() + 2); count > 0;
       --count) {
    cases.push_back({anyLiterals(dice.between(3, 4), isRegular)});
    for (Literal &literal : cases.back().condition)
      literal.contents = Own;
  }
  return cases;
}

Case RandomRole::everywhere(int contents) const {
  Case result;
  for (int cell = 0; cell < game.numCells(); ++cell)
    result.condition.push_back(fixed(contents, cell));
  return result;
}

Term RandomRole::anyTerm() {
  Term term;
  term.kind = dice.oneOf({Term::Path, Term::Path, Term::Cut, Term::Group, Term::Group});
  Graph &graph = term.graphs.emplace_back(game.numCells());
  const int mostSteps = dice.between(1, 2);
  // Left, right, top and bottom.
  std::vector<Mask> sides(4);
  for (int cell = 0; cell < game.numCells(); ++cell) {
    const int x = cell % game.columns;
    const int y = cell / game.columns;
    for (int other = 0; other < game.numCells(); ++other) {
      const int dx = std::abs(other % game.columns - x);
      const int dy = std::abs(other / game.columns - y);
      graph[cell] |= std::max(dx, dy) == 1 && dx + dy <= mostSteps ? 1U << other : 0;
    }
    const bool isOn[] = {x == 0, x == game.columns - 1, y == 0, y == game.rows - 1};
    for (int side = 0; side < 4; ++side)
      sides[side] |= isOn[side] ? 1U << cell : 0;
  }
  if (term.kind == Term::Group) {
    term.sets = sides;
    term.count = dice.between(3, 4);
    return term;
  }
  const int side = 2 * dice.below(2);
  term.sources = sides[side];
  term.targets = sides[side + 1];
  if (dice.oneIn(3)) {
    const int from = dice.below(game.numCells());
    graph[from] ^= 1U << dice.below(game.numCells());
    graph[from] &= ~(1U << from);
  }
  return term;
}

Ending RandomRole::positionalWin(bool mayHaveTerms) {
  if (mayHaveTerms && game.form != Form::Bddl && dice.oneIn(3))
    return {Ending::Wins, {{{}, {anyTerm()}}}};
  return {Ending::Wins, dice.oneIn(2) ? lines(Own, false) : ownSets()};
}

std::vector<Case> RandomRole::anyCases(bool piecesMove) {
  if (piecesMove && !dice.oneIn(3))
    return dice.oneIn(4) ? std::vector{everywhere(Free | Own)}
                         : std::vector{Case{{{Own, {true, 0}, {false, game.rows - 1}}}}};
  const int kind = dice.below(10);
  if (kind < 3)
    return lines(dice.oneOf({Own, Own, Own, Own, Taken, Other}), dice.oneIn(3));
  if (kind < 5)
    return ownSets();
  if (kind == 5 && dice.oneIn(2))
    return {everywhere(Taken)};
  if (kind == 6 && game.form != Form::Bddl)
    return {{anyLiterals(dice.below(3), false), {anyTerm()}}};
  std::vector<Case> cases;
  const bool isRegular = dice.oneIn(2);
  for (int count = dice.between(1, isRegular ? 2 : 5); count > 0; --count) {
    cases.push_back({anyLiterals(dice.between(3, 5), isRegular)});
    if (!dice.oneIn(4))
      cases.back().condition[0].contents = Own;
  }
  return cases;
}

std::vector<Ending> RandomRole::anyEndings(bool piecesMove) {
  std::vector<Ending> endings;
  for (int count = dice.oneOf({0, 1, 1, 1, 1, 2, 2, 3}); count > 0; --count) {
    const Ending::Result result = dice.oneOf(
        {Ending::Wins, Ending::Wins, Ending::Wins, Ending::Loses, Ending::Loses, Ending::Draws});
    endings.push_back({game.form == Form::Bddl ? Ending::Wins : result, anyCases(piecesMove)});
  }
  return endings;
}

} // namespace tiny::ruled
