#include "Game/Positional/View.h"

#include "Game/WinningSets.h"

namespace gamec {

Question questionOf(PositionalGame game, std::optional<Turns> turns) {
  Question question;
  Rules rules;
  const Player next = game.schedule.empty() ? Player::Black : opponentOf(game.schedule.back());
  rules.turns = turns ? std::move(*turns) : Turns{game.schedule, {next, opponentOf(next)}};
  rules.positional = PositionalFacts{std::move(game.dual), game.whiteNeedsFullBoard};
  question.depth = game.depth();
  if (const std::optional<Player> winner = winnerOf(game))
    question.state.outcome = winFor(*winner);
  if (game.firstMoves)
    question.firstMoves = movesTaking(*game.firstMoves);
  if (game.whiteGoal.empty()) {
    rules.roleOf(Player::Black).noMove = NoMove::Loses;
    rules.roleOf(Player::White).noMove = NoMove::Wins;
  }
  for (Player player : bothPlayers) {
    const Gate goal = CircuitBuilder(rules.circuit).goal(player, std::move(game.goalOf(player)));
    rules.roleOf(player).endings = {{Result::Win, {{{}, goal}}}};
  }
  question.setBoard(std::move(game), rules);
  for (Player player : bothPlayers) {
    rules.roleOf(player).actions.reserve(rules.numCells);
    for (Cell cell : rules.cells())
      rules.roleOf(player).actions.add(placementOn(rules, cell, player));
  }
  question.rules = std::make_shared<const Rules>(std::move(rules));
  return question;
}

const Goal &goalOf(const Question &question, Player player) {
  assert(question.isPositional());
  const Gate gate = question.rules->roleOf(player).endings[0].cases[0].guard;
  return *question.rules->circuit.as<GoalTest>(gate)->goal;
}

const Dual *dualOf(const Question &question) {
  const std::optional<PositionalFacts> &facts = question.rules->positional;
  return facts && facts->dual ? &*facts->dual : nullptr;
}

/// The board, the schedule and the first moves of a game that has only placements.
static PositionalGame withNoGoals(const Question &question) {
  PositionalGame game;
  static_cast<BoardPosition &>(game) = question.board();
  game.schedule = question.schedule();
  if (question.firstMoves) {
    game.firstMoves.emplace();
    for (Move move : *question.firstMoves)
      game.firstMoves->push_back(cellTakenBy(question, move));
    normalize(*game.firstMoves);
  }
  return game;
}

PositionalGame viewOf(const Question &question) {
  PositionalGame game = withNoGoals(question);
  for (Player player : bothPlayers)
    game.goalOf(player) = goalOf(question, player);
  game.dual = question.rules->positional->dual;
  game.whiteNeedsFullBoard = question.rules->positional->whiteNeedsFullBoard;
  return game;
}

bool hasOnlyPlacements(const Question &question) {
  const Rules &rules = *question.rules;
  for (Player player : bothPlayers) {
    CellSet offered(rules.numCells);
    for (const Action &action : rules.roleOf(player).actions) {
      const std::optional<Cell> cell = placementOf(rules, action, player);
      if (!cell || offered.contains(*cell))
        return false;
      offered.insert(*cell);
    }
    for (Cell cell : rules.cells())
      if (question.state[variableOf(cell)] == noStone && !offered.contains(cell))
        return false;
  }
  return !question.firstMoves || question.firstMoves->back() < question.role().pass();
}

Cell cellTakenBy(const Question &question, Move move) {
  return *placementOf(*question.rules, question.role().actions[move], question.mover());
}

Move moveTaking(const Question &question, Cell cell) {
  if (question.isPositional())
    return moveTaking(cell);
  const std::vector<Action> &actions = question.role().actions;
  const auto takesIt = [&](const Action &action) {
    return placementOf(*question.rules, action, question.mover()) == cell;
  };
  return static_cast<Move>(llvm::find_if(actions, takesIt) - actions.begin());
}

static size_t numFreeCells(const Question &question) { return question.board().freeCells().size(); }

/// Whether Black could win within the depth because somebody has no move.
static bool fullBoardHelpsBlack(const Question &question) {
  return llvm::any_of(bothPlayers, [&](Player player) {
    const std::optional<DeadEnd> end = deadEndOf(*question.rules, player);
    return end && end->outcome == Outcome::BlackWins &&
           question.depth >= numFreeCells(question) + end->moves;
  });
}

/// A goal shares nothing, so it may be far larger than its gates. `room` bounds it.
static bool addGoalOf(const Rules &rules, Gate gate, Player owner, uint32_t nesting, uint64_t &room,
                      Goal &goal) {
  auto addCount = [&](const Count &count) {
    AtLeastGoal counted{count.needed, {}};
    for (Gate input : count.inputs)
      if (!addGoalOf(rules, input, owner, nesting + (count.needed == 1 ? 0 : 1), room,
                     count.needed == 1 ? goal : counted.parts.emplace_back()))
        return false;
    if (count.needed != 1)
      goal.push_back(count.needed == 0 ? GoalTerm(alreadyMet()) : std::move(counted));
    return true;
  };
  auto addTest = [&](Test test) {
    SetsGoal single;
    single.sets.add(cellOf(test.variable));
    goal.emplace_back(std::move(single));
    return rules.isCell(test.variable) && test.allowed == stoneOf(owner);
  };
  auto addGoal = [&](const GoalTest &asked) {
    return llvm::all_of(*asked.goal, [&](const GoalTerm &term) {
      return spendFrom(room, storageOf(goal.emplace_back(term)));
    });
  };
  return nesting < limits::goalNesting && spendFrom(room, 8) &&
         rules.circuit.visit(gate, addCount, addTest, addGoal);
}

std::optional<Goal> goalOfGate(const Rules &rules, Gate gate, Player owner) {
  if (const auto *asked = rules.circuit.as<GoalTest>(gate))
    return *asked->goal;
  uint64_t room = limits::rulebookSize;
  Goal goal;
  return addGoalOf(rules, gate, owner, 0, room, goal) ? std::optional(std::move(goal))
                                                      : std::nullopt;
}

std::optional<Goal> monotoneGoalOf(const Rules &rules, ArrayRef<Ending> endings, Player player) {
  Goal goal;
  SetsGoal listed;
  for (const Ending &ending : endings) {
    for (const Condition &one : ending.cases) {
      CellList set;
      for (const Test &test : one.tests)
        if (rules.isCell(test.variable) && test.allowed == stoneOf(player))
          set.push_back(cellOf(test.variable));
      if (ending.result != Result::Win || set.size() < one.tests.size())
        return std::nullopt;
      SetsGoal alone;
      (one.hasGuard() ? alone : listed).sets.add(set);
      if (!one.hasGuard())
        continue;
      std::optional<Goal> guard = goalOfGate(rules, one.guard, player);
      if (!guard)
        return std::nullopt;
      if (set.empty())
        llvm::append_range(goal, *guard);
      else
        goal.emplace_back(AtLeastGoal{2, {{std::move(alone)}, std::move(*guard)}});
    }
  }
  if (!listed.sets.empty())
    goal.insert(goal.begin(), std::move(listed));
  return goal;
}

std::vector<Condition> casesOf(const Lists<Cell> &sets, Player player, ArrayRef<Test> others) {
  std::vector<Condition> cases;
  for (ArrayRef<Cell> set : sets) {
    SmallVector<Test, 8> tests(others.begin(), others.end());
    for (Cell cell : set)
      tests.push_back({variableOf(cell), stoneOf(player)});
    if (std::optional<Tests> joined = conjoin(std::move(tests)))
      cases.push_back({std::move(*joined)});
  }
  return cases;
}

std::vector<Condition> casesOf(const Goal &goal, Player player, CircuitBuilder &gates) {
  std::vector<Condition> cases;
  Goal rest;
  for (const GoalTerm &term : goal) {
    if (const auto *listed = std::get_if<SetsGoal>(&term))
      llvm::append_range(cases, casesOf(listed->sets, player));
    else
      rest.push_back(term);
  }
  if (!rest.empty())
    cases.push_back({{}, gates.goal(player, std::move(rest))});
  return cases;
}

/// The game without what it says of a full board.
static std::optional<PositionalGame> withGoals(const Question &question) {
  const Rules &rules = *question.rules;
  if (question.state.outcome || !hasOnlyPlacements(question))
    return std::nullopt;
  PositionalGame game = withNoGoals(question);
  for (Player player : bothPlayers) {
    std::optional<Goal> goal = monotoneGoalOf(rules, rules.roleOf(player).endings, player);
    if (!goal)
      return std::nullopt;
    game.goalOf(player) = std::move(*goal);
  }
  // An ending is tried only after a move, and a goal before any.
  return winnerOf(game) ? std::nullopt : std::optional(std::move(game));
}

std::optional<PositionalGame> asPositional(const Question &question) {
  if (question.isPositional())
    return viewOf(question);
  return fullBoardHelpsBlack(question) ? std::nullopt : withGoals(question);
}

std::optional<PositionalGame> asBlockingGame(const Question &question) {
  const auto &[black, white] = question.rules->roles;
  if (!black.endings.empty() || black.noMove != NoMove::Wins || white.noMove != NoMove::Loses)
    return std::nullopt;
  if (const size_t numFree = numFreeCells(question); numFree == 0 || question.depth < numFree)
    return std::nullopt;
  std::optional<PositionalGame> game = withGoals(question);
  if (!game || llvm::errorToBool(blockerOf(std::exchange(game->whiteGoal, {}), game->numCells())
                                     .moveInto(game->blackGoal)))
    return std::nullopt;
  return game;
}

} // namespace gamec
