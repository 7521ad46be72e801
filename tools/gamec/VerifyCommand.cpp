#include "Claimed.h"
#include "Commands.h"
#include "Show/Standing.h"
#include "Support/Json.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

static void printClaim(const Certificate &certificate, const Question &question, size_t numSteps,
                       raw_ostream &out) {
  out << "Verified: " << describeVerdict(question, certificate.verdict, certificate.depth) << " ("
      << numSteps << (numSteps == 1 ? " step).\n" : " steps).\n");
}

static void printClaimAsJson(const Certificate &certificate, const Question &question,
                             raw_ostream &out) {
  llvm::json::OStream json(out);
  json.object([&] {
    json.attribute("verdict", nameOf(certificate.verdict));
    json.attribute("depth", static_cast<int64_t>(certificate.depth));
    json.attribute("player", nameOf(question.shownColorOf(Player::Black)));
  });
  out << '\n';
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
  Sources sources;
  GAMEC_TRY_VALUE(claim, loadClaimed(input, sources, path));
  const Question &question = claim.question;
  const Certificate &certificate = claim.certificate;
  GAMEC_TRY_VALUE(numSteps, checkCertificate(sources, certificate, question));

  sources.takeWarnings().print(llvm::errs(), "gamec", true);
  GAMEC_TRY(writeOutput("-", [&](raw_ostream &out) {
    if (json)
      printClaimAsJson(certificate, question, out);
    else
      printClaim(certificate, question, numSteps, out);
    return Error::success();
  }));
  return ExitCode::Done;
}

} // namespace gamec
