// Grounds BDDL: each action and goal at every place of the board where it fits.
#include "Game/Question.h"
#include "Import/Bddl.h"
#include "Import/BddlSyntax.h"
#include "Import/Depth.h"
#include "Import/Grid.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Path.h"

namespace gamec::bddl {
namespace {

/// The values of ?x and ?y, from 0.
using Parameters = std::array<int32_t, 2>;

/// Equal exactly for equal tests and effects.
std::string keyOf(ArrayRef<Test> tests, ArrayRef<Assignment> effect = {}) {
  std::string key;
  auto add = [&](Variable variable, uint32_t what) {
    const uint32_t word = indexOf(variable) << 4 | what;
    key.append(reinterpret_cast<const char *>(&word), sizeof word);
  };
  for (const Test &test : tests)
    add(test.variable, test.allowed.bits());
  for (Assignment assignment : effect)
    add(assignment.variable, 8 | indexOf(assignment.value));
  return key;
}

class Grounder {
public:
  Grounder(const Sources &sources, const Problem &problem) : sources(sources), problem(problem) {}

  Expected<Question> run(const Domain &domain) {
    makeBoard();
    GAMEC_TRY(placeStones());
    Question question;
    question.setBoard(board, rules);
    for (Player player : {Player::Black, Player::White}) {
      Role &role = rules.roleOf(player);
      role.noMove = NoMove::Resigns;
      GAMEC_TRY(addActions(domain[static_cast<size_t>(player)], player));
      GAMEC_TRY(addEnding(problem.goals[static_cast<size_t>(player)], player));
      nameDropsByColumn(role.actions, player);
    }
    if (problem.blackPassesFirst)
      question.firstMoves = MoveList{rules.roleOf(Player::Black).pass()};
    question.rules = std::make_shared<const Rules>(std::move(rules));
    return question;
  }

private:
  void makeBoard() {
    board.layout.emplace();
    for (uint32_t row = 0; row < problem.size[1]; ++row) {
      for (uint32_t column = 0; column < problem.size[0]; ++column) {
        board.cells.add({gridName(column, row), std::nullopt});
        board.layout->places.add({column, row, 0});
      }
    }
  }

  int32_t lastOn(size_t axis) const { return static_cast<int32_t>(problem.size[axis]) - 1; }

  int32_t valueOf(const Literal &literal, size_t axis, Parameters at) const {
    const auto [base, offset] = literal.place[axis];
    return offset + (base == Index::Base::First  ? 0
                     : base == Index::Base::Last ? lastOn(axis)
                                                 : at[axis]);
  }

  Cell cellOf(const Literal &literal, Parameters at) const {
    return static_cast<Cell>(valueOf(literal, 1, at) * problem.size[0] + valueOf(literal, 0, at));
  }

  /// Whatever the parameters are.
  bool isOffBoard(const Literal &literal) const {
    return llvm::any_of(std::array<size_t, 2>{0, 1}, [&](size_t axis) {
      return literal.place[axis].base == Index::Base::First &&
             literal.place[axis].offset > lastOn(axis);
    });
  }

  std::string offBoard() const {
    return "this cell is not on the board of " + std::to_string(problem.size[0]) + " columns and " +
           std::to_string(problem.size[1]) + " rows";
  }

  Error placeStones() {
    IdVector<Cell, const Literal *> given(board.numCells());
    for (const Literal &literal : problem.init) {
      if (isOffBoard(literal))
        return sources.error(literal.where, offBoard());
      const Cell cell = cellOf(literal, {});
      const Literal *before = std::exchange(given[cell], &literal);
      if (before && before->allowed != literal.allowed)
        return twoContents(cell, *before, literal);
      board.cells[cell].stone = ownerOf(*literal.allowed.sole());
    }
    return Error::success();
  }

  Error twoContents(Cell cell, const Literal &first, const Literal &second) const {
    return sources.error(second.where, board.cells[cell].name + " is given two contents",
                         {{first.where, "the other one is here"}});
  }

  /// The least and the greatest value of a parameter that keep it and `literals` on the board. One
  /// that is not used has one value.
  std::pair<int32_t, int32_t> rangeOf(ArrayRef<Literal> literals, size_t axis) const {
    int32_t least = 0;
    int32_t most = lastOn(axis);
    bool isUsed = false;
    for (const Literal &literal : literals) {
      if (const auto [base, offset] = literal.place[axis]; base == Index::Base::Parameter) {
        least = std::max(least, -offset);
        most = std::min(most, lastOn(axis) - offset);
        isUsed = true;
      }
    }
    return {least, isUsed ? most : 0};
  }

  Error forEachPlace(StringRef where, ArrayRef<Literal> literals,
                     function_ref<Error(Parameters)> visit) {
    if (llvm::any_of(literals, [&](const Literal &literal) { return isOffBoard(literal); }))
      return Error::success();
    const auto [left, right] = rangeOf(literals, 0);
    const auto [top, bottom] = rangeOf(literals, 1);
    if (left > right || top > bottom)
      return Error::success();
    size += std::max<uint64_t>(literals.size(), 1) * (right - left + 1) * (bottom - top + 1);
    if (size > limits::rulebookSize)
      return sources.error(where, "on this board the rules are over the limit of " +
                                      Twine(limits::rulebookSize) + " tests and changes");
    for (int32_t y = top; y <= bottom; ++y)
      for (int32_t x = left; x <= right; ++x)
        GAMEC_TRY(visit({x, y}));
    return Error::success();
  }

  std::optional<Tests> testsAt(const Conjunction &literals, Parameters at) const {
    SmallVector<Test, 8> tests;
    for (const Literal &literal : literals)
      tests.push_back({variableOf(cellOf(literal, at)), literal.allowed});
    return conjoin(std::move(tests));
  }

  /// Without what `tests` have made sure of already.
  Expected<Effect> effectAt(const Conjunction &literals, Parameters at, const Tests &tests) const {
    SmallVector<std::pair<Cell, const Literal *>> sorted;
    for (const Literal &literal : literals)
      sorted.emplace_back(cellOf(literal, at), &literal);
    llvm::sort(sorted);
    Effect effect;
    for (size_t index = 0; index < sorted.size(); ++index) {
      const auto [cell, literal] = sorted[index];

      if (index > 0 && sorted[index - 1].first == cell) {
        if (sorted[index - 1].second->allowed != literal->allowed)
          return twoContents(cell, *sorted[index - 1].second, *literal);
      } else if (rules.allowedBy(tests, variableOf(cell)) != literal->allowed) {
        effect.push_back({variableOf(cell), *literal->allowed.sole()});
      }
    }
    return effect;
  }

  std::string nameOf(const Schema &schema, const Tests &tests, const Effect &effect,
                     Player player) const {
    if (!effect.empty())
      return nameOfEffect(rules, effect, player);
    return (tests.empty() ? "" : rules.variables[tests[0].variable].name + "-") + schema.name.str();
  }

  Error addActions(ArrayRef<Schema> schemas, Player player) {
    std::vector<Action> &actions = rules.roleOf(player).actions;
    llvm::StringSet<> seen;
    for (const Schema &schema : schemas) {
      Conjunction literals = schema.precondition;
      llvm::append_range(literals, schema.effect);
      GAMEC_TRY(forEachPlace(schema.name, literals, [&](Parameters at) -> Error {
        std::optional<Tests> tests = testsAt(schema.precondition, at);
        if (!tests)
          return Error::success();
        GAMEC_TRY_VALUE(effect, effectAt(schema.effect, at, *tests));
        if (seen.insert(keyOf(*tests, effect)).second)
          actions.push_back(
              {nameOf(schema, *tests, effect, player), {std::move(*tests)}, std::move(effect)});
        return Error::success();
      }));
    }
    return Error::success();
  }

  Error addEnding(ArrayRef<Conjunction> alternatives, Player player) {
    Ending ending{Result::Win, {}};
    llvm::StringSet<> seen;
    bool hasWarned = false;
    for (const Conjunction &literals : alternatives) {
      for (const Literal &literal : literals)
        if (isOffBoard(literal) && !std::exchange(hasWarned, true))
          sources.warn(literal.where, offBoard() + ", so the line never holds");
      GAMEC_TRY(forEachPlace(literals[0].where, literals, [&](Parameters at) {
        std::optional<Tests> tests = testsAt(literals, at);
        if (tests && seen.insert(keyOf(*tests)).second)
          ending.cases.push_back({std::move(*tests)});
        return Error::success();
      }));
    }
    if (!ending.cases.empty())
      rules.roleOf(player).endings.push_back(std::move(ending));
    return Error::success();
  }

  /// Whether `action` takes a free cell that rests on a stone or on the edge, `down` rows further.
  bool isDrop(const Action &action, Player player, int32_t down) const {
    if (action.effect.size() != 1 || action.effect[0].value != stoneOf(player))
      return false;
    const Variable cell = action.effect[0].variable;
    SmallVector<Test, 8> tests = {{cell, noStone}};
    const int64_t below = indexOf(cell) + int64_t{down} * problem.size[0];
    if (below >= 0 && below < static_cast<int64_t>(board.numCells()))
      tests.push_back({static_cast<Variable>(below), anyStone});
    return action.condition.tests == conjoin(std::move(tests));
  }

  void nameDropsByColumn(std::vector<Action> &actions, Player player) const {
    auto allFall = [&](int32_t down) {
      return llvm::all_of(actions,
                          [&](const Action &action) { return isDrop(action, player, down); });
    };
    auto needsSupport = [](const Action &action) { return action.condition.tests.size() > 1; };
    if (llvm::any_of(actions, needsSupport) && (allFall(1) || allFall(-1)))
      for (Action &action : actions)
        action.name = std::to_string(indexOf(action.effect[0].variable) % problem.size[0] + 1);
  }

  const Sources &sources;
  const Problem &problem;
  BoardPosition board;
  Rules rules;
  /// Tests and changes so far, with those of duplicates.
  uint64_t size = 0;
};

} // namespace
} // namespace gamec::bddl

std::string gamec::domainBeside(StringRef path) {
  llvm::SmallString<128> beside = llvm::sys::path::parent_path(path);
  llvm::sys::path::append(beside, "domain.ig");
  return beside.str().str();
}

llvm::Expected<gamec::Question> gamec::readBddl(const Sources &sources, StringRef problem,
                                                function_ref<Expected<StringRef>()> loadDomain,
                                                std::optional<Depth> depth) {
  GAMEC_TRY_VALUE(parsed, bddl::parseProblem(sources, problem));
  if (!depth && !parsed.depth)
    return addNote(sources.error(problem.rtrim().take_back(0), "the section '#depth' is missing"),
                   "--depth can stand in for it");
  GAMEC_TRY_VALUE(text, loadDomain());
  GAMEC_TRY_VALUE(domain, bddl::parseDomain(sources, text));
  GAMEC_TRY_VALUE(question, bddl::Grounder(sources, parsed).run(domain));
  question.name = llvm::sys::path::filename(sources.nameOf(problem)).str();
  GAMEC_TRY(setDepth(question, depth.value_or(Depth{parsed.depth})));
  GAMEC_TRY(verify(question));
  return std::move(question);
}
