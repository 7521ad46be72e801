// Runs the statements of boards and games, and collects the game that they describe.
#pragma once

#include "Elaborate/Evaluator.h"
#include "Elaborate/GoalWords.h"
#include "Elaborate/RulesOfPlay.h"
#include "Game/Question.h"

namespace gamec::elab {

/// A game that may go on for ever needs a depth to be run, but not to be checked.
enum class Purpose : bool { Run, Check };

class GameBuilder {
public:
  explicit GameBuilder(Evaluator &evaluator)
      : eval(evaluator), words(evaluator), rules(evaluator) {}

  /// The body of one board or game. It may override its base's turns, depth and first move, and
  /// what happens when a player is stuck or the board is full.
  void runBody(ArrayRef<ast::Statement> body);
  Question finish(StringRef gameName, std::optional<Depth> depthOverride, Purpose purpose);

private:
  void run(ArrayRef<ast::Statement> block);
  void run(const ast::Statement &statement);
  void addPositions(const ast::Statement &statement);
  void define(StringRef name, Value value);
  void addLet(StringRef name, const ast::Expr &expr);
  void addStones(const ast::Statement &statement);
  Shared<GoalValue> goalOf(const ast::Statement &statement);
  void addEnding(const ast::Statement &statement);
  void setWhenStuck(const ast::Statement &statement);
  void setWhenFull(const ast::Statement &statement);
  void setDual(const ast::Statement &statement);
  void setDepth(const ast::Statement &statement);
  Schedule unroll(ArrayRef<ast::Turn> order);
  void setFirstMoves(Question &question) const;
  size_t fullDepth(const Question &question, StringRef gameName, Purpose purpose);
  static void sayOnce(llvm::StringMap<StringRef> &said, StringRef keyword, const Twine &what);

  Evaluator &eval;
  GoalWords words;
  RulesOfPlay rules;
  std::optional<Dual> dual;
  Turns turns = Turns::alternating(Player::Black);
  Depth depth;
  std::optional<CellList> firstCells;
  StringRef firstMovesText;
  /// What the body being run says of a full board, and where.
  std::optional<std::pair<Outcome, StringRef>> whenFull;
  llvm::StringMap<StringRef> saidInGame, saidInBody;
};

} // namespace gamec::elab
