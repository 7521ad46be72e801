// Chooses how a verdict is proved, and gives `search` its certificates.
#include "Game/Positional/View.h"
#include "Prove/ProofText.h"
#include "Prove/Prover.h"
#include "Search/Driver/Searcher.h"
#include "Search/Monotone/Breaker/MakersGame.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"
#include "Support/Try.h"

namespace gamec::searching {

static bool isProvedByMakersGame(const Decision &found) {
  return found.claim.depth >= found.view->freeCells().size() &&
         blocksToTheEnd(*found.view, found.horizon) &&
         !onlyBlocks(makersGameOf(*found.view).blackGoal);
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
  PositionalGame makers = makersGameOf(*found.view);
  makers.schedule.resize(found.claim.depth);
  GAMEC_TRY_VALUE(proof, search(questionOf(std::move(makers)), proving));
  return proof.certificate.empty()
             ? ""
             : ProofText(*found.view, found.claim).finishByMakersGame(proof.certificate);
}

static Expected<std::string> certify(const Decision &found) {
  auto moveAfter = [&](ArrayRef<Move> line) {
    return line.empty() ? GeneralAnswer{found.claim.verdict, found.advice}
                        : found.pool().decide(line);
  };
  MoveOracle oracle{moveAfter, found.signals, found.bytes};
  if (!found.view)
    return proveByRulebook(found.question, found.claim, oracle);
  if (found.horizon == 0 || winnerOf(*found.view))
    return proveByReplay(*found.view, found.claim, oracle);
  ProofText lemmas(*found.view, found.claim);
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
  return proveByReplay(*found.view, found.claim, oracle);
}

} // namespace gamec::searching

llvm::Expected<gamec::Solution> gamec::search(const Question &question,
                                              const SearchOptions &options) {
  return searching::runSearch(question, options, searching::certify);
}
