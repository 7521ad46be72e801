#pragma once

#include "Support/LLVM.h"

namespace gamec::checking {

/// Just the words, to which the caller gives a place in the certificate.
inline Error fault(const Twine &words) {
  return llvm::createStringError(llvm::inconvertibleErrorCode(), words);
}

} // namespace gamec::checking
