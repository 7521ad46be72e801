// States a game with a rulebook, on either board.
//
// `on` says that Black has not won yet. It goes off when he shows that an ending or a player with
// no move gives him the game, or that White's move is illegal. While it is on, his moves must be
// legal and nothing else may end the game; after the last move it must be off.
#include "Encode/Encode.h"
#include "Encode/Rules/Board.h"

namespace gamec {
namespace ruleplay {
namespace {

class Unroller : Setting {
public:
  Unroller(const Setting &setting, Board &board) : Setting(setting), board(board), on(logic.yes) {}

  /// False if the statement grows too large.
  bool run() {
    // An expression takes several times the memory of a literal.
    constexpr size_t mostExprs = limits::formulaSize / 4;
    for (; !isLastChance() && on != logic.no; ++time) {
      if (logic.play.numExprs() > mostExprs)
        return false;
      takeTurn();
      for (const Ending &ending : role().endings)
        tryEnding(ending);
    }
    demand(blackWinsIfStuck() && on != logic.no ? board.isStuck() : logic.no);
    return !board.gates.isTooLarge;
  }

private:
  Player mover() const { return question.moverAt(time); }
  const Role &role() const { return rules.roleOf(mover()); }
  bool isRestricted() const { return time == 0 && question.firstMoves; }
  bool blackWinsIfStuck() const { return !isRestricted() && winsByNoMove(question, time); }

  /// Whether Black can now win only because the player to move is stuck. Then a last move of
  /// White's needs no variables.
  bool isLastChance() const {
    auto isLoss = [](const Ending &ending) { return ending.result == Result::Loss; };
    return time == question.depth ||
           (time + 1 == question.depth && mover() == Player::White &&
            !winsByNoMove(question, time + 1) && role().noMove != NoMove::Passes &&
            llvm::none_of(role().endings, isLoss));
  }

  void demand(Expr proof) { logic.require(logic.implies(on, proof)); }
  void winIf(Expr condition) {
    on = logic.define("on" + Twine(time + 1), logic.all({on, logic.negate(condition)}));
  }

  void takeTurn() {
    const bool mayPass = !isRestricted() && role().noMove == NoMove::Passes;
    const Expr passes =
        mayPass ? logic.define("pass" + Twine(time + 1), board.claim(board.isStuck())) : logic.no;
    if (mover() == Player::Black) {
      // At the first move that would leave the solver's assignment without a meaning.
      if (time > 0)
        winIf(board.winsAtOnce());
      if (blackWinsIfStuck())
        winIf(board.claim(board.isStuck()));
      demand(logic.any({passes, move(passes)}));
      return;
    }
    demand(logic.negate(board.winsAtOnce()));
    // With no move, whatever she tries is illegal. That must not help Black unless the rules say
    // so.
    if (!isRestricted() && !blackWinsIfStuck())
      demand(logic.any({passes, board.canMove()}));
    winIf(logic.all({logic.negate(passes), move(passes)}));
  }

  /// The board stands still once Black has won, so a solver need not look at White's later moves.
  Expr move(Expr passes) {
    return board.move(
        logic.define("idle" + Twine(time + 1), logic.any({passes, logic.negate(on)})));
  }

  void tryEnding(const Ending &ending) {
    const bool isBlacks = outcomeOf(ending.result, mover()) == Outcome::BlackWins;
    if (isBlacks)
      winIf(board.claim(board.meetsSome(ending.cases)));
    else
      demand(board.meetsNone(ending.cases));
    for (const Condition &one : ending.cases) {
      if (!one.hasGuard() || !reach.isPossible(time + 1, one))
        continue;
      const Expr guard =
          board.gates.valueOf(one.guard, isBlacks ? Gates::Aim::Meet : Gates::Aim::Avoid);
      if (isBlacks)
        winIf(logic.all({guard, board.claim(board.meetsTests(one))}));
      else
        demand(logic.any({logic.negate(guard), board.claim(board.failsTests(one))}));
    }
  }

  Board &board;

  size_t time = 0;
  Expr on;
};

} // namespace
} // namespace ruleplay

Expected<Play> buildRulePlay(const Question &question, RuleBoard kind) {
  Play play;
  play.board = kind == RuleBoard::Lifted ? Play::Board::Lifted : Play::Board::Explicit;
  if (const std::optional<Outcome> outcome = outcomeOf(question)) {
    if (outcome != Outcome::BlackWins)
      play.require({});
    return play;
  }
  for (Cell cell : question.rules->cells())
    play.cells.push_back({question.rules->nameOf(cell), std::nullopt});
  ruleplay::Logic logic(play);
  const Reach reach = kind == RuleBoard::Plain ? Reach(question, Work(0)) : Reach(question);
  const ruleplay::Setting setting{question, *question.rules, reach, logic};
  const std::unique_ptr<ruleplay::Board> board =
      kind == RuleBoard::Lifted ? makeLiftedBoard(setting)
                                : makeExplicitBoard(setting, kind == RuleBoard::Threats);
  if (!ruleplay::Unroller(setting, *board).run())
    return formulaTooLarge();
  logic.finish();
  return play;
}

} // namespace gamec
