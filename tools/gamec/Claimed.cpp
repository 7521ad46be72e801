#include "Claimed.h"

#include "Game/Moves.h"
#include "Support/Try.h"

namespace gamec {

/// A win holds at any greater depth, and a no-win at any smaller one.
static bool settlesDepthOf(const Certificate &certificate, const Game &game) {
  return certificate.verdict == Verdict::Win ? certificate.depth <= game.depth()
                                             : certificate.depth >= usefulDepth(game);
}

static Expected<Certificate> loadCertificate(Sources &sources, StringRef path) {
  GAMEC_TRY_VALUE(text, sources.load(path));
  return readCertificate(sources, text);
}

/// A game that may go on for ever, and is given no depth, takes the certificate's.
static Expected<Game> loadToVerify(InputFlags &input, StringRef certificatePath) {
  Expected<Game> game = input.load();
  if (game || input.hasDepth() || !input.canLoadAgain() || certificatePath == "-")
    return game;
  Sources sources;
  Expected<Certificate> certificate = loadCertificate(sources, certificatePath);
  if (!certificate) {
    llvm::consumeError(certificate.takeError());
    return game;
  }
  llvm::consumeError(game.takeError());
  return input.load(Depth{certificate->depth});
}

Expected<Claimed> loadClaimed(InputFlags &input, Sources &sources, StringRef path) {
  GAMEC_TRY_VALUE(game, loadToVerify(input, path));
  GAMEC_TRY_VALUE(certificate, loadCertificate(sources, path));

  const bool settles = settlesDepthOf(certificate, game);
  const std::string gap =
      ("a '" + nameOf(certificate.verdict) +
       "' at this depth says nothing of the input's depth of " + Twine(game.depth()))
          .str();
  const Note advice{{},
                    "--depth=" + std::to_string(certificate.depth) + " checks it for that depth"};
  // The very game that was solved need not have its --depth repeated.
  if (!settles && (input.hasDepth() || !certificate.names(game)))
    return sources.error(certificate.depthText, gap, advice);
  if (certificate.depth > game.depth() && input.canLoadAgain())
    GAMEC_TRY(input.load(Depth{certificate.depth}).moveInto(game));
  if (!settles)
    sources.warn(certificate.depthText, "the claim does not settle the input's question: " + gap,
                 advice);
  return Claimed{std::move(game), certificate};
}

} // namespace gamec
