#include "Claimed.h"

#include "Game/Question.h"
#include "Support/Try.h"

namespace gamec {

/// A win holds at any greater depth, and a no-win at any smaller one.
static bool settlesDepthOf(const Certificate &certificate, const Question &question) {
  return certificate.verdict == Verdict::Win ? certificate.depth <= question.depth
                                             : certificate.depth >= usefulDepth(question);
}

static Expected<Certificate> loadCertificate(Sources &sources, StringRef path) {
  GAMEC_TRY_VALUE(text, sources.load(path));
  return readCertificate(sources, text);
}

/// A game that may go on for ever, and is given no depth, takes the certificate's.
static Expected<Question> loadToVerify(InputFlags &input, StringRef certificatePath) {
  Expected<Question> question = input.load();
  if (question || input.hasDepth() || !input.canLoadAgain() || certificatePath == "-")
    return question;
  Sources sources;
  Expected<Certificate> certificate = loadCertificate(sources, certificatePath);
  if (!certificate) {
    llvm::consumeError(certificate.takeError());
    return question;
  }
  llvm::consumeError(question.takeError());
  return input.load(Depth{certificate->depth});
}

Expected<Claimed> loadClaimed(InputFlags &input, Sources &sources, StringRef path) {
  GAMEC_TRY_VALUE(question, loadToVerify(input, path));
  GAMEC_TRY_VALUE(certificate, loadCertificate(sources, path));

  const bool settles = settlesDepthOf(certificate, question);
  const std::string gap =
      ("a '" + nameOf(certificate.verdict) +
       "' at this depth says nothing of the input's depth of " + Twine(question.depth))
          .str();
  const Note advice{{},
                    "--depth=" + std::to_string(certificate.depth) + " checks it for that depth"};
  // The very game that was solved need not have its --depth repeated.
  if (!settles && (input.hasDepth() || !certificate.names(question)))
    return sources.error(certificate.depthText, gap, advice);
  if (certificate.depth > question.depth && input.canLoadAgain())
    GAMEC_TRY(input.load(Depth{certificate.depth}).moveInto(question));
  if (!settles)
    sources.warn(certificate.depthText, "the claim does not settle the input's question: " + gap,
                 advice);
  return Claimed{std::move(question), certificate};
}

} // namespace gamec
