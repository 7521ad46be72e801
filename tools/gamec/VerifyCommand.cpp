#include "Certificate/Certificate.h"
#include "Commands.h"
#include "Game/Moves.h"
#include "InputFlags.h"
#include "Support/Json.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

/// A win holds at any greater depth, and a no-win at any smaller one.
static bool settlesDepthOf(const Certificate &certificate, const Game &game) {
  return certificate.verdict == Verdict::Win ? certificate.depth <= game.depth()
                                             : certificate.depth >= usefulDepth(game);
}

static void printClaim(const Certificate &certificate, const Game &game, size_t numSteps,
                       raw_ostream &out) {
  out << "Verified: " << (game.colorsSwapped ? "White" : "Black")
      << (certificate.verdict == Verdict::Win ? " can force a win" : " has no forced win")
      << " within " << certificate.depth << (certificate.depth == 1 ? " move (" : " moves (")
      << numSteps << (numSteps == 1 ? " step).\n" : " steps).\n");
}

static void printClaimAsJson(const Certificate &certificate, const Game &game, raw_ostream &out) {
  llvm::json::OStream json(out);
  json.object([&] {
    json.attribute("verdict", nameOf(certificate.verdict));
    json.attribute("depth", static_cast<int64_t>(certificate.depth));
    json.attribute("player", nameOf(game.shownColorOf(Player::Black)));
  });
  out << '\n';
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

Expected<ExitCode> runVerify(Arguments arguments) {
  InputFlags input;
  cl::opt<std::string> path(cl::Positional, cl::desc("CERT"));
  cl::opt<bool> json("json", cl::desc("Print the claim that was checked as one JSON object"));
  if (!parseOptions(arguments, "Checks a certificate that `gamec solve --certificate` wrote.\n\n"
                               "EXAMPLE: gamec verify hex -D size=4 hex.cert\n"))
    return ExitCode::Failed;
  if (path.empty())
    return makeError("verify takes an input and a certificate");
  GAMEC_TRY_VALUE(game, loadToVerify(input, path));
  Sources sources;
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
  GAMEC_TRY_VALUE(numSteps, checkCertificate(sources, certificate, game));

  if (!settles) {
    sources.warn(certificate.depthText, "the claim does not settle the input's question: " + gap,
                 advice);
    sources.takeWarnings().print(llvm::errs(), "gamec", true);
  }
  GAMEC_TRY(writeOutput("-", [&](raw_ostream &out) {
    if (json)
      printClaimAsJson(certificate, game, out);
    else
      printClaim(certificate, game, numSteps, out);
    return Error::success();
  }));
  return ExitCode::Done;
}

} // namespace gamec
