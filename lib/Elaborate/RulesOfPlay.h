// Collects what a spec says of moves and endings. It makes a rulebook of that, unless the goals of
// a positional game say the same.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

class RulesOfPlay {
public:
  struct Ending {
    ast::Fate fate;
    Shared<GoalValue> goal;
    StringRef where;
    /// The goal in its author's words.
    std::string words;
  };

  explicit RulesOfPlay(Evaluator &evaluator) : eval(evaluator) {}

  void addMoves(const ast::Statement &move, ArrayRef<Player> movers);
  void addEnding(Player player, Ending ending) {
    sideOf(player).endings.push_back(std::move(ending));
  }
  void setWhenStuck(Player player, ast::Fate fate) { sideOf(player).whenStuck = fate; }
  /// Returns the outcome that this means.
  rulebook::Outcome setWhenFull(Player player, ast::Fate fate);

  /// Sets the goals or the rulebook of `game`, which has its cells and no first moves yet.
  void finish(Game &game, const Turns &turns, StringRef gameName);

private:
  struct Side {
    std::vector<rulebook::Action> actions;
    bool hasMoveStatement = false;
    std::vector<Ending> endings;
    std::optional<ast::Fate> whenStuck;
  };

  Side &sideOf(Player player) { return sides[static_cast<size_t>(player)]; }
  const Side &sideOf(Player player) const { return sides[static_cast<size_t>(player)]; }
  bool declaresMoves() const { return sides[0].hasMoveStatement || sides[1].hasMoveStatement; }
  bool saysHowPlayRunsOut() const { return whenFull || sides[0].whenStuck || sides[1].whenStuck; }
  bool hasOnlyWins() const;
  bool hasMonotoneGoals() const;
  /// Whether the spec says no more of how play ends than that Black wins by a goal.
  bool isWhiteBreaker() const;

  void setGoals(Game &game) const;
  /// Once the goals are set.
  void finishPositional(Game &game, bool whiteWinsOnFullBoard) const;
  void setActions(Game &game, StringRef gameName);
  void setNoMove(Game &game);
  void setEndings(Game &game);
  void setOutcome(Game &game, StringRef gameName) const;
  std::string wordsOf(Player player) const;

  Evaluator &eval;
  /// By Player.
  std::array<Side, 2> sides;
  std::optional<rulebook::Outcome> whenFull;
  /// The tests and changes so far.
  uint64_t size = 0;
};

} // namespace gamec::elab
