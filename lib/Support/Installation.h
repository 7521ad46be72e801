#pragma once

#include "Support/LLVM.h"

#include <string>

namespace gamec {

StringRef version();

/// The folder of the running program, where its sibling tools are.
std::string programDirectory();

/// The folder of the library games; its `solvers` folder has the solver descriptions.
std::string stdlibDirectory();

} // namespace gamec
