#pragma once

#include "Certificate/Certificate.h"
#include "InputFlags.h"

namespace gamec {

/// A certificate that has yet to be checked, and the input at a depth that reaches its own.
struct Claimed {
  Question question;
  Certificate certificate;
};

/// Fails unless the claim is about the input's question. `sources` gets the certificate's text, and
/// a warning to print once it is checked.
Expected<Claimed> loadClaimed(InputFlags &input, Sources &sources, StringRef path);

} // namespace gamec
