// A file and all that it imports.
#pragma once

#include "Syntax/Ast.h"

#include <deque>

namespace gamec::sema {

/// Each file once, after those that it imports; so the last is the file `text` itself.
Expected<std::deque<ast::File>> loadProgram(Sources &sources, StringRef text,
                                            ArrayRef<std::string> importDirectories);

/// The library file to import for a board, game or shape called `name`.
std::optional<std::string> libraryFileDefining(StringRef name);

} // namespace gamec::sema
