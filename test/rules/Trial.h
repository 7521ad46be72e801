// One question about a random game, and the parts of gamec that must answer it as the naive player
// does.
#pragma once

#include "Dice.h"
#include "Harness.h"
#include "NaiveReferee.h"

namespace gamec {

struct Trial {
  const tiny::ruled::Game &spec;
  tiny::ruled::NaiveReferee &referee;
  /// Whose win is asked about: 0 for Black, 1 for White.
  int player;
  /// As gamec has read it. That player is its Black.
  Question game;
  tiny::ruled::Dice &dice;
  Tally &tally;

  bool isWonWithin(size_t depth) const {
    return static_cast<size_t>(referee.winDepths()[player]) <= depth;
  }
};

struct TextFile {
  /// Of its name.
  std::string ending;
  std::string text;
};

/// The input, and its domain if it has one.
std::vector<TextFile> filesOf(const tiny::ruled::Game &spec);

/// From the text of `spec`, with the win of `player` asked about.
Expected<Question> readRandomGame(const tiny::ruled::Game &spec, int player);

/// The first moves and their names, and the bound on the length of play.
Error checkRules(const Trial &trial);
/// The least depth of the same game with other colours, names and order of cells.
Error checkRespelled(const Trial &trial);
Error checkSearch(const Trial &trial, bool withCertificates);
/// Unless it `isThorough`, `auto` is tried now and then, and a lifted formula is of an endgame.
Error checkFormulas(const Trial &trial, FormulaJudge &judge, bool isThorough);

/// Whether gamec's first moves `moves` are the naive player's `expected`.
bool areSameMoves(const Trial &trial, ArrayRef<Move> moves,
                  ArrayRef<tiny::ruled::NaiveReferee::Move> expected);

} // namespace gamec
