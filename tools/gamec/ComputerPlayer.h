#pragma once

#include "Game/Question.h"
#include "Search/Solution.h"

namespace gamec {

/// Chooses the moves of `gamec play`, and shows meanwhile that it is thinking.
class ComputerPlayer {
public:
  explicit ComputerPlayer(std::chrono::duration<double> timeout) : timeout(timeout) {}

  Expected<Solution> think(const Question &question) const;
  /// Chooses for whoever is to move. `result` is what `think` gives for the game.
  Expected<Move> chooseMove(const Question &question, const Solution &result) const;

private:
  Expected<Solution> think(const Question &question, bool shortest) const;
  Expected<Move> resist(Question lost) const;
  Expected<Move> chooseByRulebook(const Question &question, const Solution &result) const;

  std::chrono::duration<double> timeout;
};

} // namespace gamec
