// One HTML file on which to play a game, against a proof if there is one. Its script is in web/.
#pragma once

#include "Certificate/Certificate.h"

namespace gamec {

/// `sources` holds the certificate's text.
struct PageProof {
  const Sources &sources;
  Certificate certificate;
};

/// Checks the proof, whose depth the page then has. `standing` is shown where there is none.
Expected<std::string> makePage(Question question, const PageProof *proof, StringRef standing,
                               size_t mostBytes);

} // namespace gamec
