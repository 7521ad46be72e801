#pragma once

#include "Support/LLVM.h"

namespace gamec {

/// Runs `write` on the file `path`, or on standard output for "-". A regular file is replaced only
/// once all of it is written, so a failure leaves the old one as it was.
Error writeOutput(StringRef path, function_ref<Error(raw_ostream &)> write);

inline Error writeFile(StringRef path, StringRef text) {
  return writeOutput(path, [&](raw_ostream &out) {
    out << text;
    return Error::success();
  });
}

/// What a process of ours wrote. Input from people goes through Sources.
Expected<std::string> readFile(StringRef path);

} // namespace gamec
