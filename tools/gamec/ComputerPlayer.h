#pragma once

#include "Game/Moves.h"
#include "Search/Search.h"

namespace gamec {

/// Chooses the moves of `gamec play`, and shows meanwhile that it is thinking.
class ComputerPlayer {
public:
  explicit ComputerPlayer(std::chrono::duration<double> timeout) : timeout(timeout) {}

  Expected<SearchResult> think(const Game &game) const;
  /// Chooses for whoever is to move. `result` is what `think` gives for the game.
  Expected<Move> chooseMove(const Game &game, const SearchResult &result) const;

private:
  Expected<SearchResult> think(const Game &game, bool shortest) const;
  Expected<Move> resist(Game lost) const;
  Expected<Move> chooseByRulebook(const Game &game, const SearchResult &result) const;

  std::chrono::duration<double> timeout;
};

} // namespace gamec
