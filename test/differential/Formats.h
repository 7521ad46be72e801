// A strict reading of the output formats, apart from the emitters.
#pragma once

#include "Support/LLVM.h"

namespace tiny {

/// Fails unless `text` is in the narrow form of QDIMACS that every solver reads.
llvm::Error checkQdimacs(llvm::StringRef text);

/// QDIMACS with the same truth value, if `text` is in the narrow form of QCIR.
llvm::Expected<std::string> qcirToQdimacs(llvm::StringRef text);

} // namespace tiny
