// States a game with a rulebook, on either board.
//
// `on` says that Black has not won yet. It goes off when he shows that an ending or a player with
// no move gives him the game, or that White's move is illegal. While it is on, his moves must be
// legal and nothing else may end the game; after the last move it must be off.
#include "Encode/Encode.h"
#include "Encode/Rules/OpenGoals.h"
#include "Game/Rulebook/Conditions.h"

namespace gamec {
namespace ruleplay {
namespace {

using rulebook::NoMove;
using rulebook::winsByNoMove;

class Narrator : Setting {
public:
  Narrator(const Setting &setting, Board &board)
      : Setting(setting), board(board), openGoals(setting, board), on(logic.yes) {}

  /// False if the statement grows too large.
  bool tell() {
    // An expression takes several times the memory of a literal.
    constexpr size_t mostExprs = limits::formulaSize / 4;
    for (; !isLastChance() && on != logic.no; ++time) {
      if (logic.play.numExprs() > mostExprs)
        return false;
      takeTurn();
      for (const rulebook::Ending &ending : role().endings)
        tryEnding(ending);
    }
    demand(blackWinsIfStuck() && on != logic.no ? board.isStuck() : logic.no);
    return !openGoals.isTooLarge;
  }

private:
  Player mover() const { return game.rules->turns.moverAt(time); }
  const rulebook::Role &role() const { return game.rules->roleOf(mover()); }
  bool isRestricted() const { return time == 0 && game.firstMoves; }
  bool blackWinsIfStuck() const { return !isRestricted() && winsByNoMove(game, time); }

  /// Whether Black can now win only because the player to move is stuck. Then a last move of
  /// White's needs no variables.
  bool isLastChance() const {
    auto isLoss = [](const rulebook::Ending &ending) {
      return ending.result == rulebook::Result::Loss;
    };
    return time == game.depth() ||
           (time + 1 == game.depth() && mover() == Player::White && !winsByNoMove(game, time + 1) &&
            role().noMove != NoMove::Passes && llvm::none_of(role().endings, isLoss));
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

  void tryEnding(const rulebook::Ending &ending) {
    const bool isBlacks = outcomeOf(ending.result, mover()) == rulebook::Outcome::BlackWins;
    if (isBlacks)
      winIf(board.claim(board.meetsSome(ending.cases, mover())));
    else
      demand(board.meetsNone(ending.cases, mover()));
    for (const rulebook::Case &one : ending.cases) {
      if (!one.goal || !reach.isPossible(time + 1, mover(), one))
        continue;
      if (isBlacks)
        winIf(claimMet(one));
      else
        demand(openGoals.fails(one, mover(), time + 1));
    }
  }

  /// The cells that meet the goal are chosen after all moves, so `on` must not depend on them.
  Expr claimMet(const rulebook::Case &one) {
    const Expr flag =
        logic.play.value(logic.declare("met" + Twine(time + 1), Sort::Bool, Stage::Moves));
    logic.require(logic.implies(flag, openGoals.meets(one, mover())));
    return flag;
  }

  Board &board;
  OpenGoals openGoals;
  size_t time = 0;
  Expr on;
};

} // namespace
} // namespace ruleplay

Expected<Play> buildRulePlay(const Game &game, RuleBoard kind) {
  Play play;
  play.board = kind == RuleBoard::Lifted ? Play::Board::Lifted : Play::Board::Explicit;
  if (const std::optional<rulebook::Outcome> outcome = outcomeOf(game)) {
    if (outcome != rulebook::Outcome::BlackWins)
      play.require({});
    return play;
  }
  for (const CellInfo &cell : game.cells)
    play.cells.push_back({cell.name, std::nullopt});
  ruleplay::Logic logic(play);
  const Reach reach = kind == RuleBoard::Plain ? Reach(game, Work(0)) : Reach(game);
  const ruleplay::Setting setting{game, reach, logic};
  const std::unique_ptr<ruleplay::Board> board =
      kind == RuleBoard::Lifted ? makeLiftedBoard(setting)
                                : makeExplicitBoard(setting, kind == RuleBoard::Threats);
  if (!ruleplay::Narrator(setting, *board).tell())
    return formulaTooLarge();
  logic.finish();
  return play;
}

} // namespace gamec
