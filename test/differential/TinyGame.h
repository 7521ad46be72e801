// A game of a few cells as bit masks. It shares no code with gamec, which only sees its text.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace tiny {

using Mask = uint32_t;
/// The successors of each cell.
using Graph = std::vector<Mask>;

struct Link {
  int relation, from, to;
};

struct Term {
  enum Kind { Sets, Path, Cut, Shape, Group, AtLeast, Blocking } kind = Sets;
  /// Or a group's regions.
  std::vector<Mask> sets;
  /// One for a path, cut or group; a shape's relations.
  std::vector<Graph> graphs;
  Mask sources = 0, targets = 0;
  /// Each point of a pattern is in some link, and they are numbered from 0.
  std::vector<std::vector<Link>> patterns;
  /// Of regions or parts.
  int count = 0;
  /// The goals that are counted, or the one that is blocked.
  std::vector<std::vector<Term>> parts = {};
};

struct Game {
  int numCells = 0;
  /// Black's, then White's.
  std::array<Mask, 2> stones{};
  std::array<std::vector<Term>, 2> goals;
  /// A claim, which may be false.
  std::vector<Term> dual;
  /// 0 for Black, 1 for White.
  std::vector<int> schedule;
  /// Zero for any.
  Mask firstMoves = 0;
};

/// With `isNested`, a goal is sure to have a group, a count or blocking.
Game randomGame(uint32_t seed, bool isNested = false);
/// Each differs from `game` by one thing less.
std::vector<Game> smallerGames(const Game &game);

/// One of the ways to write a game down.
struct Spelling {
  enum Moves { Unsaid, Explicit, Renamed, InCases } moves = Unsaid;
  /// What is said of a White with no goal. Anything but `Nothing` makes her wait for a full board.
  enum Ending { Nothing, SheWinsWhenFull, HeLosesWhenFull, WhenStuck } ending = Nothing;
  /// Each player has the other's colour.
  bool isMirrored = false;
  /// Black's goal is split by a test that makes no difference.
  bool hasGoalInCases = false;
  /// Of the cells, if it is not 0, 1, ...
  std::vector<int> order = {};
};

/// In the gamec language, with cells c0, c1, ...
std::string textOf(const Game &game, const Spelling &spelling = {});
std::string textOf(Mask cells);
/// For a goal with no shape. The statements that it needs are added to `relations`.
std::string textOf(const std::vector<Term> &goal, std::string &relations);

bool isMet(const std::vector<Term> &goal, Mask owned, int numCells);

/// Whether on each full board exactly one of Black's goal and the dual is met.
bool isDualTrue(const Game &game);

/// The game in which White's win is asked about. Without a goal, she wins by blocking Black's.
Game withRolesSwapped(Game game);

struct Answer {
  bool blackWins;
  /// If Black is to move and has not won yet.
  Mask winningMoves;
};

/// By trying every move in every position.
Answer playOut(const Game &game);

} // namespace tiny
