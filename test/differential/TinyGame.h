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
  enum Kind { Sets, Path, Cut, Shape } kind = Sets;
  std::vector<Mask> sets;
  /// One for a path or cut; a shape's relations.
  std::vector<Graph> graphs;
  Mask sources = 0, targets = 0;
  /// Each point of a pattern is in some link, and they are numbered from 0.
  std::vector<std::vector<Link>> patterns;
};

struct Game {
  int numCells = 0;
  /// Black's, then White's.
  std::array<Mask, 2> stones{};
  std::array<std::vector<Term>, 2> goals;
  std::vector<Term> dual;
  /// 0 for Black, 1 for White.
  std::vector<int> schedule;
  /// Zero for any.
  Mask firstMoves = 0;
};

Game randomGame(uint32_t seed);
/// Each differs from `game` by one thing less.
std::vector<Game> smallerGames(const Game &game);
/// In the gamec language, with cells c0, c1, ...
std::string textOf(const Game &game);

bool isMet(const std::vector<Term> &goal, Mask owned, int numCells);

struct Answer {
  bool blackWins;
  /// If Black is to move and has not won yet.
  Mask winningMoves;
};

/// By trying every move in every position.
Answer playOut(const Game &game);

} // namespace tiny
