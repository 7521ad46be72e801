#pragma once

#include "Support/LLVM.h"

namespace gamec::checking {

/// The error has no place yet. The caller gives it one in the certificate.
inline Error fault(const Twine &words) {
  return llvm::createStringError(llvm::inconvertibleErrorCode(), words);
}

} // namespace gamec::checking
