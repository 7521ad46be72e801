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

/// Fails if writing `output` would replace one of `inputs`, under any name or link. "-" stands for
/// the file behind standard output or input, if there is one.
Error refuseToOverwrite(StringRef output, ArrayRef<std::string> inputs);

/// Fails if `path` ends like a well-known format, and not in one of `endings`, such as ".svg".
/// `written` is what the file would hold, in words.
Error checkEnding(StringRef path, StringRef written, ArrayRef<StringRef> endings);

/// What a process of ours wrote. Input from people goes through Sources.
Expected<std::string> readFile(StringRef path);

} // namespace gamec
