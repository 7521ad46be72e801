#pragma once

#include "Support/LLVM.h"

#include <string>

namespace gamec {

StringRef version();

/// The folder of the running program, where its sibling tools are.
std::string programDirectory();

/// The folder of the library games; its `solvers` folder has the solver descriptions.
std::string stdlibDirectory();

/// The paths of a folder's files with the given ending, sorted. None if it cannot be read.
std::vector<std::string> filesIn(StringRef directory, StringRef extension);

/// The names that `import` and the command line find in the library, sorted.
std::vector<std::string> libraryNames();

} // namespace gamec
