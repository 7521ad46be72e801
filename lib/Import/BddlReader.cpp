// Grounds BDDL: each action and goal at every place of the board where it fits.
#include "Game/Rulebook/Conditions.h"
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

using rulebook::Action;
using rulebook::Change;
using rulebook::Condition;
using rulebook::Content;
using rulebook::Contents;

/// The values of ?x and ?y, from 0.
using Parameters = std::array<int32_t, 2>;

Content soleContent(Contents contents) {
  return contents == Contents::Free  ? Content::Free
         : contents == Contents::Own ? Content::Own
                                     : Content::Other;
}

/// Equal exactly for equal conditions and effects.
std::string keyOf(const Condition &condition, ArrayRef<Change> effect = {}) {
  std::string key;
  auto add = [&](Cell cell, unsigned what) {
    const uint32_t word = indexOf(cell) << 4 | what;
    key.append(reinterpret_cast<const char *>(&word), sizeof word);
  };
  for (rulebook::Test test : condition)
    add(test.cell, static_cast<unsigned>(test.allowed));
  for (Change change : effect)
    add(change.cell, 8 | static_cast<unsigned>(change.content));
  return key;
}

class Grounder {
public:
  Grounder(const Sources &sources, const Problem &problem) : sources(sources), problem(problem) {}

  Expected<Game> run(const Domain &domain) {
    makeBoard();
    GAMEC_TRY(placeStones());
    game.rules.emplace();
    for (Player player : {Player::Black, Player::White}) {
      rulebook::Role &role = game.rules->roleOf(player);
      role.noMove = rulebook::NoMove::Resigns;
      GAMEC_TRY(addActions(domain[static_cast<size_t>(player)], player));
      GAMEC_TRY(addEnding(problem.goals[static_cast<size_t>(player)], player));
      nameDropsByColumn(role.actions);
    }
    if (problem.blackPassesFirst)
      game.firstMoves = CellList{static_cast<Cell>(passIndex(game.rules->roleOf(Player::Black)))};
    return std::move(game);
  }

private:
  void makeBoard() {
    game.layout.emplace();
    for (uint32_t row = 0; row < problem.size[1]; ++row) {
      for (uint32_t column = 0; column < problem.size[0]; ++column) {
        game.cells.add({gridName(column, row), std::nullopt});
        game.layout->places.add({column, row, 0});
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
    IdVector<Cell, const Literal *> given(game.numCells());
    for (const Literal &literal : problem.init) {
      if (isOffBoard(literal))
        return sources.error(literal.where, offBoard());
      const Cell cell = cellOf(literal, {});
      const Literal *before = std::exchange(given[cell], &literal);
      if (before && before->allowed != literal.allowed)
        return twoContents(cell, *before, literal);
      if (literal.allowed != Contents::Free)
        game.cells[cell].stone = literal.allowed == Contents::Own ? Player::Black : Player::White;
    }
    return Error::success();
  }

  Error twoContents(Cell cell, const Literal &first, const Literal &second) const {
    return sources.error(second.where, game.cells[cell].name + " is given two contents",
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

  std::optional<Condition> conditionAt(const Conjunction &literals, Parameters at,
                                       Player player) const {
    std::vector<rulebook::Test> tests;
    for (const Literal &literal : literals)
      tests.push_back({cellOf(literal, at), rulebook::seenBy(player, literal.allowed)});
    return rulebook::conjoin(std::move(tests));
  }

  /// Without what `condition` has made sure of already.
  Expected<std::vector<Change>> effectAt(const Conjunction &literals, Parameters at, Player player,
                                         const Condition &condition) const {
    SmallVector<std::pair<Cell, const Literal *>> sorted;
    for (const Literal &literal : literals)
      sorted.emplace_back(cellOf(literal, at), &literal);
    llvm::sort(sorted);
    std::vector<Change> effect;
    for (size_t index = 0; index < sorted.size(); ++index) {
      const auto [cell, literal] = sorted[index];
      const Contents result = rulebook::seenBy(player, literal->allowed);
      if (index > 0 && sorted[index - 1].first == cell) {
        if (sorted[index - 1].second->allowed != literal->allowed)
          return twoContents(cell, *sorted[index - 1].second, *literal);
      } else if (rulebook::allowedOn(condition, cell) != result) {
        effect.push_back({cell, soleContent(result)});
      }
    }
    return effect;
  }

  std::string nameOf(const Schema &schema, const Condition &condition,
                     ArrayRef<Change> effect) const {
    if (!effect.empty())
      return rulebook::nameOfEffect(game, effect);
    return (condition.empty() ? "" : game.cells[condition[0].cell].name + "-") + schema.name.str();
  }

  Error addActions(ArrayRef<Schema> schemas, Player player) {
    std::vector<Action> &actions = game.rules->roleOf(player).actions;
    llvm::StringSet<> seen;
    for (const Schema &schema : schemas) {
      Conjunction literals = schema.precondition;
      llvm::append_range(literals, schema.effect);
      GAMEC_TRY(forEachPlace(schema.name, literals, [&](Parameters at) -> Error {
        std::optional<Condition> condition = conditionAt(schema.precondition, at, player);
        if (!condition)
          return Error::success();
        GAMEC_TRY_VALUE(effect, effectAt(schema.effect, at, player, *condition));
        if (seen.insert(keyOf(*condition, effect)).second)
          actions.push_back(
              {nameOf(schema, *condition, effect), std::move(*condition), std::move(effect)});
        return Error::success();
      }));
    }
    return Error::success();
  }

  Error addEnding(ArrayRef<Conjunction> alternatives, Player player) {
    rulebook::Ending ending{rulebook::Result::Win, {}};
    llvm::StringSet<> seen;
    bool hasWarned = false;
    for (const Conjunction &literals : alternatives) {
      for (const Literal &literal : literals)
        if (isOffBoard(literal) && !std::exchange(hasWarned, true))
          sources.warn(literal.where, offBoard() + ", so the line never holds");
      GAMEC_TRY(forEachPlace(literals[0].where, literals, [&](Parameters at) {
        std::optional<Condition> condition = conditionAt(literals, at, player);
        if (condition && seen.insert(keyOf(*condition)).second)
          ending.cases.push_back({std::move(*condition)});
        return Error::success();
      }));
    }
    if (!ending.cases.empty())
      game.rules->roleOf(player).endings.push_back(std::move(ending));
    return Error::success();
  }

  /// Whether `action` takes a free cell that rests on a stone or on the edge, `down` rows further.
  bool isDrop(const Action &action, int32_t down) const {
    if (action.effect.size() != 1 || action.effect[0].content != Content::Own)
      return false;
    const Cell cell = action.effect[0].cell;
    std::vector<rulebook::Test> tests = {{cell, Contents::Free}};
    const int64_t below = indexOf(cell) + int64_t{down} * problem.size[0];
    if (below >= 0 && below < static_cast<int64_t>(game.numCells()))
      tests.push_back({static_cast<Cell>(below), Contents::Taken});
    return action.condition == rulebook::conjoin(std::move(tests));
  }

  void nameDropsByColumn(std::vector<Action> &actions) const {
    auto allFall = [&](int32_t down) {
      return llvm::all_of(actions, [&](const Action &action) { return isDrop(action, down); });
    };
    auto needsSupport = [](const Action &action) { return action.condition.size() > 1; };
    if (llvm::any_of(actions, needsSupport) && (allFall(1) || allFall(-1)))
      for (Action &action : actions)
        action.name = std::to_string(game.layout->places[action.effect[0].cell][0] + 1);
  }

  const Sources &sources;
  const Problem &problem;
  Game game;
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

llvm::Expected<gamec::Game> gamec::readBddl(const Sources &sources, StringRef problem,
                                            function_ref<Expected<StringRef>()> loadDomain,
                                            std::optional<Depth> depth) {
  GAMEC_TRY_VALUE(parsed, bddl::parseProblem(sources, problem));
  if (!depth && !parsed.depth)
    return addNote(sources.error(problem.rtrim().take_back(0), "the section '#depth' is missing"),
                   "--depth can stand in for it");
  GAMEC_TRY_VALUE(text, loadDomain());
  GAMEC_TRY_VALUE(domain, bddl::parseDomain(sources, text));
  GAMEC_TRY_VALUE(game, bddl::Grounder(sources, parsed).run(domain));
  game.name = llvm::sys::path::filename(sources.nameOf(problem)).str();
  GAMEC_TRY(setDepth(game, depth.value_or(Depth{parsed.depth})));
  return std::move(game);
}
