// The winning sets of a game in which the players alternate. Cells are numbered by their codes.
#pragma once

#include "Analysis/Openings.h"
#include "Encode/Threats/Knowledge.h"

namespace gamec::threats {

struct Hypergraph {
  /// None if Black has no set or only one move, or if the formula would be too large.
  static std::optional<Hypergraph> of(const PositionalGame &game, Analyses &analyses,
                                      Knowledge knowledge);

  bool isRace() const { return !whiteSets.empty(); }
  IdRange<Cell> cells() const { return names.ids(); }
  ArrayRef<Mask> setsOf(Player player) const {
    return player == Player::Black ? family.sets : whiteSets;
  }
  /// The first move is at time 0.
  Player moverAt(size_t time) const { return time % 2 == 0 ? starter : opponentOf(starter); }
  bool uses(FormulaRule rule) const { return knowledge.has(rule); }

  /// The heaviest cells come first, since solvers try low codes first.
  IdVector<Cell, std::string> names;
  Family family;
  std::vector<Mask> whiteSets;
  Player starter = Player::Black;
  Mask firstMoves;
  /// The number of the first move in the input's schedule.
  size_t firstNumber = 1;
  std::vector<Symmetry> symmetries;
  std::vector<Opening> openings;
  /// It is set if the openings decide the game.
  std::optional<Player> winner;
  /// It lacks the rules that would make this game's formula too large.
  Knowledge knowledge;
};

} // namespace gamec::threats
