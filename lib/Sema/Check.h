// Checks names and types in every branch of every declaration, and runs nothing.
#pragma once

#include "Sema/Mistakes.h"

namespace gamec::sema {

class Index;

struct Fault {
  enum class Reach : uint8_t {
    /// It is in a declaration itself, so nothing can run.
    Declaration,
    /// It is met whenever its board or game runs.
    Always,
    /// It is in a branch, a default or a function, which a run may never get to.
    Sometimes,
  };
  Mistake mistake;
  Reach reach;
  /// The board or game that holds it, if one does.
  const ast::Rules *rules;
};

/// The first few faults, in the order of the files and of their text. Each would be a mistake if it
/// were reached. What depends on values, such as whether a board has a cell e5, is left to the run.
std::vector<Fault> check(const Program &program, Index *index = nullptr);

} // namespace gamec::sema
