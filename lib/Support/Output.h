#pragma once

#include "Support/LLVM.h"

namespace gamec {

/// Runs `write` on the file `path`, or on standard output for "-". A regular file is replaced only
/// once all of it is written, so a failure leaves the old one as it was.
Error writeOutput(StringRef path, function_ref<Error(raw_ostream &)> write);

} // namespace gamec
