// A small game with rules of its own. It shares no code with gamec, which only sees its text.
#pragma once

#include "TinyGame.h"

#include <optional>

namespace tiny::ruled {

/// A set of contents, as the player whose rule it is sees them.
enum Contents : uint8_t { Free = 1, Own = 2, Other = 4, Taken = Own | Other, Any = Free | Taken };

/// A column or a row: a fixed one, or one at a distance from where the rule is applied.
struct Index {
  bool isRelative;
  int value;
};

/// In a condition the cell holds one of `contents`. In an effect it gets the only one.
struct Literal {
  int contents;
  Index x, y;
};

using Literals = std::vector<Literal>;

/// It applies at each cell from which all that it mentions is on the board.
struct Action {
  /// What follows `name` in the name of a move.
  enum Suffix { Nothing, Column, Place } suffix;
  std::string name;
  Literals condition;
  /// No two are ever on one cell.
  Literals effect;
};

struct Case {
  Literals condition;
  /// A path, a cut or a group that is needed too, or nothing.
  std::vector<Term> goal = {};
};

struct Ending {
  enum Result { Wins, Loses, Draws } result;
  std::vector<Case> cases;
};

struct Role {
  std::vector<Action> actions;
  std::vector<Ending> endings;
  enum NoMove { Wins, Loses, Draws, Passes, Resigns } noMove = Draws;
};

enum class Form { GameIR, Language, Bddl };

struct Game {
  std::string family;
  Form form = Form::GameIR;
  /// Cells are numbered row by row.
  int columns = 1, rows = 1;
  bool hasLayout = true;
  /// Black's, then White's.
  std::array<Mask, 2> stones{};
  std::array<Role, 2> roles;
  /// Who moves, 0 for Black and 1 for White: `opening` once, then `cycle` again and again.
  std::vector<int> opening, cycle = {0, 1};
  int depth = 0;
  /// Bit k allows the k-th of the moves that are possible at the start. If that allows none and
  /// there is no pass either, the first move is free.
  Mask firstMoves = 0;
  bool mayPassFirst = false;

  int numCells() const { return columns * rows; }
  int cellOf(const Literal &fixed) const { return fixed.y.value * columns + fixed.x.value; }
  int moverAt(size_t time) const {
    return time < opening.size() ? opening[time] : cycle[(time - opening.size()) % cycle.size()];
  }
};

/// Few are decided within two moves, and the depth is often the least that wins, or one less.
Game randomGame(uint32_t seed);

/// The same game with one rule for each place, in which all indices are fixed and names are whole.
/// No condition has two tests of one cell.
Game grounded(const Game &game);

/// Each has one thing less than `game`, or a plainer form.
std::vector<Game> smallerGames(const Game &game);

/// a1, b1, ...
std::string nameOfCell(const Game &game, int cell);
std::string colorOf(int player);
/// For an Ending::Result or a Role::NoMove.
std::string wordOf(int fate);

std::string gameIROf(const Game &game);
bool fitsLanguage(const Game &game);
/// `order` has the cells as the spec is to list them, if not row by row.
std::string specOf(const Game &game, std::vector<int> order = {});
/// The problem and the domain.
std::array<std::string, 2> bddlOf(const Game &game);

} // namespace tiny::ruled
