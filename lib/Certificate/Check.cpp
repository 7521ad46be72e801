// Hands the steps to the checker for their version and their kind.
#include "Certificate/Replay.h"
#include "Support/Try.h"

namespace gamec {
namespace checking {

Error checkSteps(const Sources &sources, const Certificate &certificate, const Game &game,
                 Steps steps, Listener *listener) {
  if (certificate.version == "2")
    return game.rules ? checkStrategy(sources, certificate, game, steps)
                      : sources.error(certificate.version,
                                      "the certificate is for another game: version 2 is for games "
                                      "with a rulebook, and the input is positional");
  auto checkOn = [&](const Game &positional) {
    return isLemma(steps.rules.back())
               ? checkLemmas(sources, certificate, positional, steps)
               : Replay(sources, certificate, positional, std::move(steps), listener).run();
  };
  if (!game.rules)
    return checkOn(game);
  Expected<Game> plain = withoutRulebook(game, certificate.depth);
  if (!plain)
    return sources.error(certificate.version,
                         "the certificate is for another game: version " + certificate.version +
                             " is for positional games, and the input is not one",
                         {{{}, llvm::toString(plain.takeError())}});
  return checkOn(*plain);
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
