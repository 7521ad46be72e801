// Hands the steps to the checker for their version and their kind.
#include "Certificate/Aim.h"
#include "Certificate/Replay.h"
#include "Support/Try.h"

namespace gamec {
namespace checking {

/// On a full board Black has met his goal exactly if White has not blocked it. So this game, in
/// which she is Black and wants to block, has the other verdict.
static Game opponentsGame(Game game) {
  game.blackGoal = Aim(std::move(game.blackGoal), false).asOwnGoal();
  for (CellInfo &cell : game.cells)
    if (cell.stone)
      cell.stone = opponentOf(*cell.stone);
  for (Player &player : game.schedule)
    player = opponentOf(player);
  return game;
}

static Error checkPositional(const Sources &sources, Certificate certificate, const Game &game,
                             Steps steps, Listener *listener) {
  if (const std::optional<StringRef> line = std::exchange(steps.makerLine, std::nullopt)) {
    const size_t numFree = llvm::count_if(game.cells, [](const CellInfo &c) { return !c.stone; });
    if (!game.whiteGoal.empty() || certificate.depth < numFree)
      return sources.error(*line,
                           "this needs a white with no goal, and a depth that fills the board");
    certificate.verdict = certificate.verdict == Verdict::Win ? Verdict::NoWin : Verdict::Win;
    return checkPositional(sources, certificate, opponentsGame(game), std::move(steps), listener);
  }
  return isLemma(steps.rules.back())
             ? checkLemmas(sources, certificate, game, steps)
             : Replay(sources, certificate, game, std::move(steps), listener).run();
}

Error checkSteps(const Sources &sources, const Certificate &certificate, const Game &game,
                 Steps steps, Listener *listener) {
  if (certificate.version == "2")
    return game.rules ? checkStrategy(sources, certificate, game, steps)
                      : sources.error(certificate.version,
                                      "the certificate is for another game: version 2 is for games "
                                      "with a rulebook, and the input is positional");
  if (!game.rules)
    return checkPositional(sources, certificate, game, std::move(steps), listener);
  Expected<Game> plain = withoutRulebook(game, certificate.depth);
  if (!plain)
    return sources.error(certificate.version,
                         "the certificate is for another game: version " + certificate.version +
                             " is for positional games, and the input is not one",
                         {{{}, llvm::toString(plain.takeError())}});
  return checkPositional(sources, certificate, *plain, std::move(steps), listener);
}

} // namespace checking

Expected<size_t> checkCertificate(const Sources &sources, const Certificate &certificate,
                                  const Game &game) {
  GAMEC_TRY_VALUE(steps, checking::readSteps(sources, certificate, game));
  const size_t numSteps = steps.rules.size();
  GAMEC_TRY(checking::checkSteps(sources, certificate, game, std::move(steps)));
  return numSteps;
}

} // namespace gamec
