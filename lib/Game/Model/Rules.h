// The rules of any game.
//
// The player whose turn it is makes one of his actions whose condition holds. Then his endings are
// tried in order, and the first that is met ends the game. Otherwise it is the next turn; if its
// player has no action to make, her `noMove` says what happens.
#pragma once

#include "Game/Model/Circuit.h"

#include <array>

namespace gamec {

/// The index of one of the mover's actions, or one of the two that follow them.
enum class Move : uint32_t {};
using MoveList = std::vector<Move>;

// In a positional game, move i takes cell i.
constexpr Move moveTaking(Cell cell) { return Move{indexOf(cell)}; }
constexpr Cell cellOf(Move move) { return Cell{indexOf(move)}; }
MoveList movesTaking(ArrayRef<Cell> cells);
CellList cellsOf(ArrayRef<Move> moves);

/// A conjunction of tests in increasing order of variables, at most one a variable.
using Tests = SmallVector<Test, 1>;

/// The tests hold, and so does the guard. The tests alone are thus necessary, and an analysis that
/// needs no more than that may leave the guard out.
struct Condition {
  Tests tests;
  Gate guard = trueGate;

  bool hasGuard() const { return guard != trueGate; }
  bool operator==(const Condition &other) const {
    return tests == other.tests && guard == other.guard;
  }
};

/// Sets a variable, if `when` holds before the move and no earlier assignment has set it.
struct Assignment {
  Variable variable;
  Value value;
  Gate when = trueGate;

  bool operator==(const Assignment &other) const {
    return variable == other.variable && value == other.value && when == other.when;
  }
};

/// In order of variables. Unless it sets the turn, the next one in the order of turns follows.
using Effect = SmallVector<Assignment, 1>;

struct Action {
  /// What players call it, with no space or control character. Several actions may share a name, as
  /// the drops into one column do. Those that also have the same effect are one move.
  std::string name;
  Condition condition;
  Effect effect;
};

/// Met if any case is.
struct Ending {
  Result result;
  std::vector<Condition> cases;
};

struct Role {
  IdVector<Move, Action> actions;
  std::vector<Ending> endings;
  NoMove noMove = NoMove::Draws;

  /// Legal for a player who passes, or if it is among a question's first moves.
  Move pass() const { return static_cast<Move>(actions.size()); }
  Move resignation() const { return static_cast<Move>(actions.size() + 1); }
  /// Those two are the action with no condition and no effect.
  const Action &actionOf(Move move) const;
  /// Its tests and assignments, and one for each action and case.
  size_t size() const;
};

struct VariableInfo {
  std::string name;
  uint32_t numValues = valuesPerCell;
};

/// What a positional game says beside its moves and goals. PositionalGame explains both.
struct PositionalFacts {
  std::optional<Dual> dual;
  bool whiteNeedsFullBoard = false;
};

struct Rules {
  /// All but the turn.
  IdVector<Variable, VariableInfo> variables;
  size_t numCells = 0;
  /// Who moves for each value of the turn. The cycle is not empty.
  Turns turns = Turns::alternating(Player::Black);
  Circuit circuit;
  /// By Player.
  std::array<Role, 2> roles;
  /// Set if `questionOf` has made the rules from the goals of a positional game.
  std::optional<PositionalFacts> positional;
  /// Set, to the first state, if the spec only says how Black wins. White is then a Breaker, and
  /// if play from there is monotone she wins by blocking. It matters only to a question about her.
  std::optional<State> breakersStart;

  Role &roleOf(Player player) { return roles[indexOf(player)]; }
  const Role &roleOf(Player player) const { return roles[indexOf(player)]; }
  bool isCell(Variable variable) const { return indexOf(variable) < numCells; }
  IdRange<Cell> cells() const { return IdRange<Cell>(numCells); }
  const std::string &nameOf(Cell cell) const { return variables[variableOf(cell)].name; }
  Values domainOf(Variable variable) const { return Values::below(variables[variable].numValues); }
  /// The most values that a variable has.
  uint32_t widestDomain() const;

  Player moverAt(Value turn) const { return turns.moverAt(indexOf(turn)); }
  size_t numTurns() const { return turns.opening.size() + turns.cycle.size(); }
  Value turnAfter(Value turn) const {
    return static_cast<Value>(indexOf(turn) + 1 < numTurns() ? indexOf(turn) + 1
                                                             : turns.opening.size());
  }
  /// Whether no action sets the turn.
  bool hasFixedTurns() const;
  /// Whether the cells are all its variables, and no assignment has a condition or sets the turn.
  bool hasOnlyBoard() const;

  /// What `tests` allow `variable` to be.
  Values allowedBy(ArrayRef<Test> tests, Variable variable) const;
  /// The gates that its conditions and assignments name.
  std::vector<Gate> roots() const;
};

/// All of `tests` in their normal form. None if they contradict each other.
std::optional<Tests> conjoin(SmallVector<Test, 8> tests);

/// What an action does to one variable other than the turn.
struct Change {
  Variable variable;
  /// The values that it may have before, and that it may be given.
  Values before, given;
  /// Whether it is always given one.
  bool isCertain;
};
SmallVector<Change> changesOf(const Rules &rules, const Action &action);

/// The action by which `player` takes a free cell, under the cell's name.
Action placementOn(const Rules &rules, Cell cell, Player player);

/// The cell, if all that `action` asks is that it be free, and all that it does is take it.
std::optional<Cell> placementOf(const Rules &rules, const Action &action, Player player);

/// The name that an effect on cells suggests: "c3" for a stone, "a2-b3" for one that moves.
std::string nameOfEffect(const Rules &rules, ArrayRef<Assignment> effect, Player player);

/// How the game ends when a player has no action, and after how many more moves.
struct DeadEnd {
  Outcome outcome;
  uint32_t moves;
};
/// None if he passes.
std::optional<DeadEnd> deadEndOf(const Rules &rules, Player player);

/// Gives each player the other's role, turns and stones.
void swapColors(Rules &rules);
void swapColors(const Rules &rules, State &state);

} // namespace gamec
