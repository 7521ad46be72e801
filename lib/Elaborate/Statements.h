// Runs the statements of boards and games, and collects the game that they describe.
#pragma once

#include "Elaborate/Evaluator.h"
#include "Elaborate/GoalWords.h"
#include "Game/Rules.h"

namespace gamec::elab {

class GameBuilder {
public:
  explicit GameBuilder(Evaluator &evaluator) : eval(evaluator), words(evaluator) {}

  /// The body of one board or game. It may override the turns, depth and first move of its base.
  void runBody(ArrayRef<ast::Statement> body);
  Game finish(StringRef gameName, std::optional<Depth> depthOverride);

private:
  void run(ArrayRef<ast::Statement> block);
  void run(const ast::Statement &statement);
  void addPositions(const ast::Statement &statement);
  void define(StringRef name, Value value);
  void addLet(StringRef name, const ast::Expr &expr);
  void addStones(const ast::Statement &statement);
  Shared<GoalValue> goalOf(const ast::Statement &statement);
  void setGoal(const ast::Statement &statement);
  void setDual(const ast::Statement &statement);
  void setDepth(const ast::Statement &statement);
  Schedule unroll(ArrayRef<ast::Turn> order);
  static void sayOnce(llvm::StringMap<StringRef> &said, StringRef keyword, const Twine &what);

  Evaluator &eval;
  GoalWords words;
  Game game;
  Turns turns = Turns::alternating(Player::Black);
  Depth depth;
  StringRef firstMovesText;
  llvm::StringMap<StringRef> saidInGame, saidInBody;
};

} // namespace gamec::elab
