// A small game with nested conditions, variables beside its cells, effects with conditions and
// moves that say who is next. It shares no code with gamec, which only sees its text.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tiny::states {

/// By variable, and last the turn. The cells come first, and hold 0 if free, 1 for Black and 2 for
/// White.
using Values = std::vector<int>;

struct Formula {
  enum Kind { Test, AtLeast, Not, Path } kind = AtLeast;
  /// The variable, how many parts must hold, or the player whose path it is. A path leads from one
  /// of the first two cells to the last, by steps of one or two.
  int number = 0;
  /// A bit for each value that a test allows.
  unsigned allowed = 0;
  std::vector<Formula> parts = {};
};

struct Assignment {
  int variable, value;
  std::optional<Formula> when = {};
};

struct Action {
  Formula condition;
  /// Of those of one variable, the first that applies counts.
  std::vector<Assignment> effect;
};

/// The first three are also the results of endings.
enum Fate { Wins, Loses, Draws, Passes };

struct Ending {
  Fate fate;
  Formula condition;
};

struct Role {
  std::vector<Action> actions;
  std::vector<Ending> endings;
  Fate whenStuck = Draws;
};

struct Game {
  int numCells = 0;
  /// By variable, and last the turn: how many values it has.
  std::vector<int> sizes;
  Values start;
  /// Who moves for each value of the turn, 0 for Black. They repeat.
  std::vector<int> movers;
  std::array<Role, 2> roles;
  int depth = 0;
  /// Otherwise it is written as Game IR.
  bool isInLanguage = false;

  int turn() const { return static_cast<int>(sizes.size()) - 1; }
  bool setsTurn() const;
};

Game randomGame(uint32_t seed);

/// Each has one thing less than `game`.
std::vector<Game> smallerGames(const Game &game);

/// Action i is named "mi".
std::string textOf(const Game &game);

constexpr int never = 1000;

/// He tries every move in every position.
class NaivePlayer {
public:
  struct Position {
    Values values;
    /// The winner, 2 for a draw, or none if play goes on.
    std::optional<int> end = {};
  };

  explicit NaivePlayer(const Game &game) : game(game) {}

  Position start() const { return settled({game.start}); }
  int moverIn(const Position &position) const { return game.movers[position.values.back()]; }
  /// The positions after each legal move, by its name.
  std::map<std::string, Position> movesIn(const Position &position) const;
  /// The least number of moves in which `player` can force a win, or `never` if over `depth`.
  int leastDepth(int player, const Position &position, int depth);
  bool holds(const Formula &formula, const Values &values) const;

private:
  Position after(const Values &before, const std::vector<Assignment> &effect) const;
  Position settled(Position position) const;

  const Game &game;
  std::map<std::tuple<int, int, Values>, int> known;
};

} // namespace tiny::states
