#include "Show/Standing.h"

#include "Game/Rules.h"
#include "Show/Scene.h"

namespace gamec {

StringRef titleOf(const Game &game, Player player) {
  return game.shownColorOf(player) == Player::Black ? "Black" : "White";
}

std::string describeVerdict(const Game &game, Verdict verdict, size_t depth) {
  return (titleOf(game, Player::Black) +
          (verdict == Verdict::Win ? " can force a win" : " has no forced win") + " within " +
          Twine(depth) + (depth == 1 ? " move" : " moves"))
      .str();
}

std::optional<Player> shownWinnerOf(const Game &game) {
  // A dual is only a claim, so Black must be blocked too.
  const CellSet white = game.stonesOf(Player::White);
  if (game.dual && game.whiteGoal.empty() && !game.whiteNeedsFullBoard &&
      connects(game.dual->network, white) && !holds(game.blackGoal, white.complement()))
    return Player::White;
  return winnerOf(game);
}

std::string describeAims(const Scene &scene) {
  const Game &game = scene.game;
  if (game.rules || !game.whiteGoal.empty())
    return "";
  const StringRef maker = titleOf(game, Player::Black);
  const StringRef breaker = titleOf(game, Player::White);
  if (!scene.isHex)
    return (breaker + " wins by preventing " + maker + "'s goal.").str();
  const bool goesDown = scene.joins[1] == game.shownColorOf(Player::Black);
  constexpr StringRef sides[] = {"left to right", "top to bottom"};
  return (maker + " wins by joining " + sides[goesDown ? 1 : 0] + ", and " + breaker +
          " by joining " + sides[goesDown ? 0 : 1] + ".")
      .str();
}

} // namespace gamec
