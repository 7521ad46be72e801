// Collects what a spec says of moves and endings, and makes the game's rules. They are those of a
// positional game wherever its goals say the same.
#pragma once

#include "Elaborate/Evaluator.h"
#include "Elaborate/Gates.h"
#include "Game/Model/Cases.h"
#include "Game/Positional/PositionalGame.h"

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
  Outcome setWhenFull(Player player, ast::Fate fate);

  /// The question about the first state, with no depth and no first moves yet. `board` has the
  /// cells, and the dual if there is one.
  Question finish(PositionalGame board, const Turns &turns, StringRef gameName);

private:
  struct Side {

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

  void declareCells();
  void addAction(Player mover, Condition condition, const Action &blacks, StringRef where);
  void grow(uint64_t amount, StringRef where);

  void setGoals(PositionalGame &game) const;
  /// Once the goals are set.
  Question finishPositional(PositionalGame game, bool whiteWinsOnFullBoard) const;
  void setActions(StringRef gameName);
  void setNoMove(bool onlyPlaces);
  void setEndings();
  void setOutcome(State &state, StringRef gameName) const;
  void endWhenFull(State &state);
  std::string wordsOf(Player player) const;

  Evaluator &eval;
  /// By Player.
  std::array<Side, 2> sides;
  std::optional<Outcome> whenFull;
  const std::shared_ptr<Rules> rules = std::make_shared<Rules>();
  CaseLister cases{*rules};
  GateMaker gates{eval, cases.gates};
  /// The tests and assignments so far.
  uint64_t size = 0;
};

} // namespace gamec::elab
