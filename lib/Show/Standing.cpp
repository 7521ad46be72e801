#include "Show/Standing.h"

#include "Game/Model/Interpreter.h"
#include "Game/Positional/View.h"
#include "Game/Trait.h"
#include "Show/Scene.h"

namespace gamec {

StringRef titleOf(const Question &question, Player player) {
  return question.shownColorOf(player) == Player::Black ? "Black" : "White";
}

std::string describeVerdict(const Question &question, Verdict verdict, size_t depth) {
  return (titleOf(question, Player::Black) +
          (verdict == Verdict::Win ? " can force a win" : " has no forced win") + " within " +
          Twine(depth) + (depth == 1 ? " move" : " moves"))
      .str();
}

std::optional<Player> shownWinnerOf(const Question &question) {
  // A dual is only a claim, so Black must be blocked too.
  const CellSet white = stonesOf(*question.rules, question.state, Player::White);
  const Dual *dual = dualOf(question);
  if (dual && hasTrait(question, Trait::MakerBreaker) &&
      !question.rules->positional->whiteNeedsFullBoard && connects(dual->network, white) &&
      !holds(goalOf(question, Player::Black), white.complement()))
    return Player::White;
  return winnerOf(question);
}

std::string describeAims(const Scene &scene) {
  const Question &question = scene.question;
  if (!hasTrait(question, Trait::MakerBreaker))
    return "";
  const StringRef maker = titleOf(question, Player::Black);
  const StringRef breaker = titleOf(question, Player::White);
  if (!scene.isHex)
    return (breaker + " wins by preventing " + maker + "'s goal.").str();
  const bool goesDown = scene.joins[1] == question.shownColorOf(Player::Black);
  constexpr StringRef sides[] = {"left to right", "top to bottom"};
  return (maker + " wins by joining " + sides[goesDown ? 1 : 0] + ", and " + breaker +
          " by joining " + sides[goesDown ? 0 : 1] + ".")
      .str();
}

} // namespace gamec
