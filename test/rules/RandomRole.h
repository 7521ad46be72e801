// Random actions and endings.
#pragma once

#include "Dice.h"
#include "RuledGame.h"

namespace tiny::ruled {

/// For the board of a game, and in what its form can say.
class RandomRole {
public:
  RandomRole(Dice &dice, const Game &game) : dice(dice), game(game) {}

  std::vector<Action> placements() const;
  std::vector<Action> drops() const;
  /// Like drops, along chains that wind through the board.
  std::vector<Action> dropsInChains();
  std::vector<Action> dominoes();
  std::vector<Action> pieces();
  /// With any tests and effects. They are the same at each place if `isRegular`.
  std::vector<Action> anyActions(bool isRegular);

  /// A win by own stones alone.
  Ending positionalWin(bool mayHaveTerms);
  std::vector<Ending> anyEndings(bool piecesMove);

private:
  /// On different cells.
  Literals anyLiterals(int count, bool isRegular);
  int anyTest();
  std::vector<Case> lines(int contents, bool areExact);
  std::vector<Case> ownSets();
  std::vector<Case> anyCases(bool piecesMove);
  Case everywhere(int contents) const;
  Term anyTerm();
  Literal fixed(int contents, int cell) const;

  Dice &dice;
  const Game &game;
};

} // namespace tiny::ruled
