// The checker for the certificates of docs/certificate-format.md. It uses the data types of Game IR
// and none of the algorithms on them, so that it shares no fault with the search or the passes.
#pragma once

#include "Game/Question.h"
#include "Game/Verdict.h"
#include "Support/Sources.h"

namespace gamec {

/// What a certificate claims. Each StringRef is a place in its text.
struct Certificate {
  Verdict verdict = Verdict::Unknown;
  size_t depth = 0;
  /// The rest of each line of the header.
  StringRef gameText, depthText, turnsText, cellsText;
  std::array<StringRef, 2> stonesText;
  StringRef steps;
  /// "1", "3" or "4" for a positional game, and "2" for one with a rulebook.
  StringRef version = "1";

  /// Whether it was written for a game of this name. The proof does not depend on that.
  bool names(const Presentation &game) const;
};

/// Reads the header. `text` is a file of `sources`.
Expected<Certificate> readCertificate(const Sources &sources, StringRef text);

/// Checks that the verdict holds for the first `certificate.depth` moves.
/// Returns the number of steps.
Expected<size_t> checkCertificate(const Sources &sources, const Certificate &certificate,
                                  const Question &question);

} // namespace gamec
