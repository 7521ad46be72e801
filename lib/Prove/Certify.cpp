// Chooses how a verdict is proved, and gives the released `search` its certificates.
#include "Game/Rules.h"
#include "Prove/ProofText.h"
#include "Prove/Prover.h"
#include "Search/Driver/Searcher.h"
#include "Search/Monotone/Breaker/MakersGame.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"
#include "Support/Try.h"

namespace gamec::searching {

static bool isProvedByMakersGame(const Decision &found) {
  return found.claim.depth >= found.game.freeCells().size() &&
         blocksToTheEnd(found.game, found.horizon) &&
         !onlyBlocks(makersGameOf(found.game).blackGoal);
}

/// Pairings and potentials show that Maker has no win, and his own win needs no list of the ways to
/// block him.
static Expected<std::string> certifyByMakersGame(const Decision &found) {
  found.dropPools();
  SearchOptions proving;
  proving.certificate = true;
  proving.jobs = found.options.jobs;
  proving.memoryBytes = found.options.memoryBytes;
  proving.interrupted = [&] { return found.signals.stop.load(); };
  Game makers = makersGameOf(found.game);
  makers.schedule.resize(found.claim.depth);
  GAMEC_TRY_VALUE(proof, search(makers, proving));
  return proof.certificate.empty()
             ? ""
             : ProofText(found.game, found.claim).finishByMakersGame(proof.certificate);
}

static Expected<std::string> certify(const Decision &found) {
  auto moveAfter = [&](ArrayRef<Cell> line) {
    return line.empty() ? Answer{found.claim.verdict, found.advice} : found.pool().decide(line);
  };
  MoveOracle oracle{moveAfter, found.signals, found.bytes};
  if (found.game.rules)
    return proveByRulebook(found.game, found.claim, oracle);
  if (found.horizon == 0 || winnerOf(found.game))
    return proveByReplay(found.game, found.claim, oracle);
  ProofText lemmas(found.game, found.claim);
  if (found.pool().prove(found.claim.prover(), lemmas))
    return lemmas.finish();
  if (found.signals.stop)
    return "";
  if (lemmas.isFull())
    return makeError("the certificate would pass the limit of " + Twine(limits::fileBytes >> 20) +
                     " MiB");
  if (isProvedByMakersGame(found)) {
    Expected<std::string> text = certifyByMakersGame(found);
    if (text)
      return text;
    // Breaker's own strategy can be written without listing Maker's sets.
    llvm::consumeError(text.takeError());
  }
  oracle.pool = &found.pool();
  return proveByReplay(found.game, found.claim, oracle);
}

} // namespace gamec::searching

llvm::Expected<gamec::SearchResult> gamec::search(const Game &game, const SearchOptions &options) {
  return searching::runSearch(game, options, searching::certify);
}
